namespace GeoNotebooks;

/// <summary>
/// Decides how often a problem is tried from one start. Nearly always once, in full steps. But from a start so far that a step had to be
/// shortened, different paths can end in different minima. A small problem then takes two more, and keeps the least sum of squares.
/// </summary>
internal sealed class Approaches(Problem problem, ConditionBlocks blocks, AdjustmentOptions options)
{
    /// <summary>Full steps that have not settled by now never will.</summary>
    private const int MostPlainIterations = 50;

    /// <summary>Sums of squares within this fraction belong to one minimum.</summary>
    private const double SameMinimum = 1e-6;

    /// <summary>Nor does a difference this small count, between two exact fits.</summary>
    private const double ExactFit = 1e-18;

    public static bool IsLower(double squares, double than) => squares < (1 - SameMinimum) * than - ExactFit;

    public SolvedProblem SolveFrom(double[] start)
    {
        try
        {
            return options.TakesFullSteps ? InFullSteps(start, options) : Controlled(start, leavesSingularStart: false);
        }
        catch (AdjustmentException singular) when (singular.IsSingular && !problem.Planned && !problem.IllConditioned)
        {
            return FromSingularStart(start, singular);
        }
    }

    private static SolvedProblem? Try(Func<SolvedProblem> solve)
    {
        try
        {
            return solve();
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }

    /// <summary>Finds out whether it is the observations that fall short, the arithmetic or the start.</summary>
    private SolvedProblem FromSingularStart(double[] start, AdjustmentException singular)
    {
        var nearby = RegularValues.Near(start, new(problem, blocks), NewFactor(), singular.Undetermined);
        if (nearby is null)
        {
            if (AsIllConditioned(start) is { } weak)
            {
                return weak;
            }

            throw singular;
        }

        if (!options.TakesFullSteps && Try(() => Controlled(start, leavesSingularStart: true)) is { } arrived)
        {
            return arrived;
        }

        // A start at the least sum of squares is not to blame: the solution itself is singular, as on the danger circle.
        var staying = NewControl(leavesSingularStart: true);
        Try(() => Estimator.Iterate(staying, options with { Iterations = null }, start));
        var leaving = NewControl(leavesSingularStart: false);
        var elsewhere = Try(() => Estimator.Iterate(leaving, options with { Iterations = null }, nearby));
        if (IsLower(elsewhere?.Squares ?? leaving.Squares, staying.Squares))
        {
            throw Diagnosis.PoorStart(singular);
        }

        throw singular;
    }

    /// <summary>A network that N cannot resolve is too weak to be of use, but a polynomial of high degree is not.</summary>
    /// <remarks>In a large problem, rounding builds up until a true defect would pass for such a weakness.</remarks>
    private SolvedProblem? AsIllConditioned(double[] start)
    {
        if (problem.Owner is not Model || start.Length > Factorisation.MostDense)
        {
            return null;
        }

        return Try(() => new Approaches(problem with { IllConditioned = true }, blocks, options).SolveFrom(start));
    }

    private SolvedProblem Controlled(double[] start, bool leavesSingularStart)
    {
        var first = NewControl(leavesSingularStart);
        SolvedProblem solved;
        try
        {
            solved = Estimator.Iterate(first, options, start);
        }
        catch (AdjustmentException failure) when (failure.Diverged)
        {
            // A minimum above the values that were passed on the way would be a false one.
            var other = ByOtherPaths(start, leavesSingularStart);
            if (other is null || IsLower(first.Squares, other.Squares))
            {
                throw;
            }

            return other;
        }

        var isSmall = start.Length <= Factorisation.MostDense;
        if (!isSmall || solved.Steps.TrueForAll(step => step.Damping == 0))
        {
            return solved;
        }

        return Lower(solved, ByOtherPaths(start, leavesSingularStart))!;
    }

    private SolvedProblem? ByOtherPaths(double[] start, bool leavesSingularStart)
    {
        var cautious = NewControl(leavesSingularStart, cautious: true);
        var briefly = options with { MaxIterations = Math.Min(options.MaxIterations, MostPlainIterations) };
        var byShortSteps = Try(() => Estimator.Iterate(cautious, options, start));
        var byFullSteps = Try(() => InFullSteps(start, briefly) with { Options = options });
        return Lower(byShortSteps, byFullSteps);
    }

    private static SolvedProblem? Lower(SolvedProblem? preferred, SolvedProblem? other)
    {
        if (preferred is null || other is null)
        {
            return preferred ?? other;
        }

        return IsLower(other.Squares, preferred.Squares) ? other : preferred;
    }

    private SolvedProblem InFullSteps(double[] start, AdjustmentOptions limits) =>
        Estimator.Iterate(new Stepper(new(problem, blocks), NewFactor(), limits), limits, start);

    private StepControl NewControl(bool leavesSingularStart, bool cautious = false) =>
        new(new(problem, blocks), NewFactor(), options, cautious) { LeavesSingularStart = leavesSingularStart };

    private Factorisation NewFactor() => Factorisation.For(blocks, problem.Unknowns.Length, options.Sparse);
}

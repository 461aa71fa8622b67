namespace GeoNotebooks;

/// <summary>
/// Takes a full step only if it keeps a fair part of the gain in <see cref="Merit"/> that the linearised conditions promise.
/// Otherwise it takes a <see cref="DampedStep"/>, with a λ that rises until the step does, and falls again after a success.
/// </summary>
internal sealed class StepControl(Linearisation linear, Factorisation factor, AdjustmentOptions options, bool cautious = false)
    : Stepper(linear, factor, options)
{
    /// <summary>The part of its promise that a full step must keep.</summary>
    private const double FairFull = 0.1;

    /// <summary>A shortened step is taken for almost any gain.</summary>
    private const double FairShortened = 1e-3;

    /// <summary>λ falls after a step that keeps more of its promise than this.</summary>
    private const double Faithful = 0.5;

    /// <summary>The factors on λ after a failure, which doubles with each failure in a row, and after a faithful step.</summary>
    private const double Rise = 2;
    private const double Fall = 3;

    /// <summary>Below this, λ D is lost in the rounding of N. Above its inverse, the step is lost in the rounding of P.</summary>
    private const double LeastDamping = 1e-15;

    private const double UsualDamping = 1e-3;

    /// <summary>A cautious path starts with a λ this large, and tries full steps only once it has fallen to the next figure.</summary>
    private const double CautiousDamping = 100;
    private const double TrustedDamping = 1e-9;

    /// <summary>This many shortened steps must together gain the next figure times what a full one promises.</summary>
    private const int Patience = 8;
    private const double LeastProgress = 1e-4;

    private readonly Queue<(Standing Standing, double Damping)> trail = [];
    private readonly Holds holds = new(relative: cautious);
    private double damping = cautious ? CautiousDamping : UsualDamping;
    private Merit merit = null!;
    private Standing here;

    /// <summary>Whether a step has been in doubt. From then on, the residuals that a step predicts are not trusted.</summary>
    private bool isFar;

    /// <summary>Whether to go on from a start where N is singular, and not report it.</summary>
    public bool LeavesSingularStart { get; init; }

    /// <summary>The sum of squares that has been reached, with the price of any constraint that does not hold yet.</summary>
    public double Squares => merit.Gain(here, new(0, 0));

    public override void Begin(double[] unknowns)
    {
        base.Begin(unknowns);
        merit = new(Linear);
        holds.Note(Linear);
        here = merit.Measure();
    }

    /// <summary>N may be singular at some values on the way. A shortened step needs no regular N, and leads away from them.</summary>
    public override NormalEquations SolveNormalEquations()
    {
        while (true)
        {
            try
            {
                return new(Linear, Factor, Options.Cancellation);
            }
            catch (AdjustmentException failure) when (Steps.Count > 0 || LeavesSingularStart)
            {
                var mayGoOn = failure.IsSingular && Steps.Count < Options.IterationLimit - 1;
                if (!mayGoOn || !TakeShortened(Settle(Linear.AtUnknowns), [], mustGain: true))
                {
                    throw Failure(failure);
                }
            }
        }
    }

    public override void Take(LinearStep step, double[][] freedoms)
    {
        var mayBeFull = step.IsFinite && (!cautious || damping < TrustedDamping);
        if (mayBeFull && !isFar && TakeIfPlainlyGood(step))
        {
            return;
        }

        var origin = Settle(step.Unknowns);
        if (mayBeFull && Kept(origin, step) >= FairFull)
        {
            Arrive(step);
            return;
        }

        if (IsStalled(origin.Standing, step) || !TakeShortened(origin, freedoms, mustGain: false))
        {
            throw Failure(Diagnosis.NoBetterStep());
        }
    }

    /// <summary>Where the least sum of squares lies at a singular N, the full step goes on promising what no step delivers.</summary>
    private bool IsStalled(Standing now, LinearStep full)
    {
        trail.Enqueue((now, damping));
        if (trail.Count <= Patience)
        {
            return false;
        }

        // While λ falls, the steps are still growing.
        var earlier = trail.Dequeue();
        var promised = merit.Gain(now, new(full.Squares, 0));
        return damping >= earlier.Damping && merit.Gain(earlier.Standing, now) < LeastProgress * promised;
    }

    /// <summary>The usual case, which costs nothing: the next iteration needs this linearisation anyway.</summary>
    private bool TakeIfPlainlyGood(LinearStep step)
    {
        var promised = merit.Promised(here, new(step.Squares, 0));
        var there = MeasureAfter(step);
        if (!(promised > 0 && merit.Gain(here, there) >= FairFull * promised))
        {
            return false;
        }

        here = there;
        Steps.Add(step);
        return true;
    }

    /// <summary>Goes back to where a step began, and measures that place exactly.</summary>
    private Origin Settle(double[] unknowns)
    {
        isFar = true;
        Projection.Linearise(Linear, unknowns);
        here = merit.Measure();
        holds.Note(Linear);
        return new(unknowns, Linear.AtResiduals, here, merit.Noise(here));
    }

    /// <param name="origin">Where from.</param>
    /// <param name="freedoms">The movements that change no condition.</param>
    /// <param name="mustGain">Whether a step that changes the merit only by rounding is of no use.</param>
    private bool TakeShortened(Origin origin, double[][] freedoms, bool mustGain)
    {
        var diagonal = holds.Diagonal();
        for (var rise = Rise; damping < 1 / LeastDamping; rise *= Rise)
        {
            Options.Cancellation.ThrowIfCancellationRequested();
            Linear.Evaluate(origin.Unknowns, origin.Residuals);
            var change = DampedStep.Solve(Linear, Factor, diagonal, damping, freedoms, Options.Cancellation);
            var step = LinearStep.Of(Linear, change, previous: null) with { Damping = damping };
            var kept = Kept(origin, step);
            if (kept >= FairShortened)
            {
                if (kept > Faithful)
                {
                    damping = Math.Max(damping / Fall, LeastDamping);
                }

                Arrive(step);
                return !mustGain || merit.Gain(origin.Standing, here) > origin.Noise;
            }

            damping *= rise;
        }

        return false;
    }

    /// <summary>The part of its promise that a step keeps; not a number if it ends where the conditions have no value.</summary>
    private double Kept(Origin origin, LinearStep step)
    {
        var lack = (1 - DampedStep.ShareOfWay(step.Damping)) * origin.Standing.Lack;
        var promised = merit.Promised(origin.Standing, new(step.Squares, lack));
        return (merit.Gain(origin.Standing, MeasureAfter(step)) + origin.Noise) / (Math.Max(0, promised) + origin.Noise);
    }

    /// <summary>Stays where the last trial ended.</summary>
    private void Arrive(LinearStep step)
    {
        here = merit.Measure();
        Steps.Add(step with { ResidualsAfter = Linear.AtResiduals });
    }

    private Standing MeasureAfter(LinearStep step)
    {
        try
        {
            if (isFar)
            {
                Projection.Linearise(Linear, step.Result());
            }
            else
            {
                Linear.Evaluate(step.Result(), step.ResidualsAfter);
            }

            return merit.Measure();
        }
        catch (AdjustmentException)
        {
            return Standing.Nowhere;
        }
    }

    /// <summary>Where a step begins, its merit, and how much of a change in that may be rounding.</summary>
    private sealed record Origin(double[] Unknowns, double[] Residuals, Standing Standing, double Noise);
}

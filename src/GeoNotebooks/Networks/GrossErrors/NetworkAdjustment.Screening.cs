namespace GeoNotebooks;

// What snooping and the robust methods ask of a network.
public sealed partial class NetworkAdjustment : ISurveyed
{
    IEnumerable<int[]> ISurveyed.Vectors => Model.Vectors;

    /// <summary>The warnings of a screened result, in place of its model's.</summary>
    private IReadOnlyList<string>? OwnWarnings { get; init; }

    /// <summary>For a network that could not be adjusted whole, what was left out to reach this result.</summary>
    internal List<Culprit>? GrossErrors { get; init; }

    Screening? ISurveyed.Screen()
    {
        if (GrossErrors is not null)
        {
            return new(With(Solved, Sigmas), GrossErrors);
        }

        // A simulated or reweighted result no longer has its survey's values.
        var isOfSurvey = Problem.Observations == Model.Problem.Observations && Converged;
        if (!isOfSurvey || new GrossErrorSearch(Model.Survey, Solved.Options with { Iterations = null }, this).Run() is not { } screening)
        {
            return null;
        }

        // A pattern in this fit comes first. Failing that, the gross error may have hidden one.
        var screened = (NetworkAdjustment)screening.Fit;
        var known = new Lazy<List<ResidualPattern>>(() => patterns.Value is [_, ..] found ? found : screened.patterns.Value);
        var onThisModel = SolveOnThisModel(screened, screening.Found);
        var fit = new NetworkAdjustment(onThisModel is null ? screened.Model : Model, onThisModel ?? screened.Solved, Sigmas, known)
        {
            OwnWarnings = screened.Warnings,
        };
        return screening with { Fit = fit };
    }

    /// <summary>
    /// The search builds a model of its own. If that has the same unknowns and observations as this one, its solution is found again
    /// here, so that formulas written on this result serve the screened one too.
    /// </summary>
    private SolvedProblem? SolveOnThisModel(NetworkAdjustment screened, List<Culprit> culprits)
    {
        static IEnumerable<object> Names(NetworkModel model) => model.Problem.Unknowns.Select(unknown => unknown.Name);
        if (!screened.Model.Places.SequenceEqual(Model.Places) || !Names(screened.Model).SequenceEqual(Names(Model)))
        {
            return null;
        }

        var rejecting = new Rejecting(Problem);
        foreach (var culprit in culprits)
        {
            rejecting.Add(culprit.Index);
        }

        try
        {
            var solved = rejecting.Solve(Solved.Options, screened.Solved.Unknowns[..Problem.Unknowns.Length]);

            // A sum of squares is counted in whole variances, so one of them tells another minimum from rounding.
            return solved.Squares < screened.SumOfSquares + 1 ? solved : null;
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }
}

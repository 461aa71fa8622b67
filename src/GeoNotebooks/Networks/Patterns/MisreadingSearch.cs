namespace GeoNotebooks;

/// <summary>Tries each <see cref="Misreading"/> on a survey whose adjustment is a wreck, or failed.</summary>
internal static class MisreadingSearch
{
    /// <summary>Each trial costs an adjustment, so with more observations than this only the first, a mirrored frame, is tried.</summary>
    public const int MostForEveryTrial = 5000;

    /// <summary>A survey that is read rightly converges well within this. One that is not should fail soon.</summary>
    private const int MostIterations = 15;

    /// <summary>How many times smaller RᵀWR must become.</summary>
    private const double LeastImprovement = 100;

    /// <summary>Two trials whose RᵀWR differ by less than this many variance factors cannot be told apart: w² at Baarda's 0.1 %.</summary>
    private const double Margin = 10.8;

    /// <param name="survey">As it was read.</param>
    /// <param name="options">Those of its adjustment.</param>
    /// <param name="wreck">That adjustment; null if it failed.</param>
    public static List<ResidualPattern> Find(Survey survey, AdjustmentOptions options, NetworkAdjustment? wreck)
    {
        options.Progress?.Report("looking for a mirrored frame or a wrong unit");
        var brief = options with { Iterations = null, Progress = null, MaxIterations = Math.Min(options.MaxIterations, MostIterations) };
        var misreadings = Misreading.Of(survey).Take(survey.Observations.Count > MostForEveryTrial ? 1 : int.MaxValue);
        var cures = new List<(Misreading Misreading, double Squares, double Factor)>();
        foreach (var misreading in misreadings)
        {
            if (Undone(survey, misreading, brief) is { VarianceFactor: { } factor } trial && Cures(trial, wreck))
            {
                cures.Add((misreading, trial.SumOfSquares, factor));
            }
        }

        if (cures.Count == 0)
        {
            return [];
        }

        // Of those that fit equally well, the one listed first is named, so that rounding does not choose.
        var least = cures.MinBy(cure => cure.Squares);
        var equal = cures.FindAll(cure => cure.Squares < least.Squares + Margin * Math.Max(1, least.Factor));
        var best = equal[0];
        var outcome = wreck is null
            ? $"the adjustment converges, with a variance factor of {Numbers.Significant(best.Factor, 3)}"
            : PatternSearch.Fall(wreck.SumOfSquares, best.Squares);
        var rivals = equal.Select(cure => cure.Misreading.Cause).Except([best.Misreading.Cause]);
        return [new(best.Misreading.Cause, best.Misreading.Finding, $"Read that way, {outcome}.", [.. rivals])];
    }

    /// <summary>Null if that does not adjust either.</summary>
    private static NetworkAdjustment? Undone(Survey survey, Misreading misreading, AdjustmentOptions options)
    {
        var copy = survey.Copy();
        misreading.Undo(copy);
        try
        {
            return NetworkSolver.Adjust(copy, options);
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }

    /// <summary>A trial that fits because it set the awkward observations aside cures nothing.</summary>
    private static bool Cures(NetworkAdjustment trial, NetworkAdjustment? wreck)
    {
        if (trial.VarianceFactor > PatternSearch.Wreck)
        {
            return false;
        }

        if (wreck is null)
        {
            return trial.Observations.Count >= UsableIn(trial.Model.Survey);
        }

        return trial.Observations.Count >= wreck.Observations.Count && LeastImprovement * trial.SumOfSquares < wreck.SumOfSquares;
    }

    /// <summary>How many observations are left without those of points that have too few, however they are read.</summary>
    private static int UsableIn(Survey survey)
    {
        var inUse = new ObservationsInUse(survey);
        inUse.DropUnderobserved();
        return inUse.Observations.Count(observation => observation.Kind.IsMeasured);
    }
}

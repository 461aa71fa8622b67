namespace GeoNotebooks;

/// <summary>Decides how often a survey is tried: from its own starting values, and from fresh ones if those lead nowhere good.</summary>
internal static class NetworkSolver
{
    /// <summary>With a variance factor above this, given starting values may have led to a false minimum.</summary>
    private const double Suspicious = 100;

    public static NetworkAdjustment Design(Survey survey, AdjustmentOptions options) =>
        new NetworkAttempt(survey, options, planned: true).Solve(trusted: _ => Axes.Both);

    public static NetworkAdjustment Adjust(Survey survey, AdjustmentOptions options)
    {
        if (survey.Observations.Find(LacksValue) is { } unmeasured)
        {
            throw NetworkMessages.NotMeasured(unmeasured);
        }

        NetworkAdjustment fit;
        try
        {
            fit = new NetworkAttempt(survey, options, planned: false).Solve(trusted: _ => Axes.Both);
        }
        catch (AdjustmentException) when (HasStartingValues(survey))
        {
            if (FromFreshStarts(survey, options) is { } rescued)
            {
                return rescued;
            }

            throw;
        }

        var isDoubtful = fit.VarianceFactor > Suspicious && HasStartingValues(survey);
        if (isDoubtful && FromFreshStarts(survey, options) is { } other && IsClearlyBetter(other, fit))
        {
            return other;
        }

        return fit;
    }

    private static bool LacksValue(NetworkObservation observation) => observation is { Value: null, Excluded: null, Kind.IsMeasured: true };

    private static bool IsClearlyBetter(NetworkAdjustment fit, NetworkAdjustment than) =>
        fit.Observations.Count == than.Observations.Count && fit.SumOfSquares < than.SumOfSquares / 2;

    /// <summary>The coordinates of a point that place the network, and so are more than a start.</summary>
    private static Axes Anchored(Survey survey, NetworkPoint point) => survey.Free ? Axes.Both : point.Fixed | point.Datum;

    private static bool HasStartingValues(Survey survey) => survey.Points.Exists(point => (point.Given & ~Anchored(survey, point)) != 0);

    /// <summary>Null if that fails too, or if the user asked for a set number of iterations from their own start.</summary>
    private static NetworkAdjustment? FromFreshStarts(Survey survey, AdjustmentOptions options)
    {
        if (options.Iterations is not null)
        {
            return null;
        }

        var attempt = new NetworkAttempt(survey, options, planned: false);
        attempt.InUse.Warnings.Add(NetworkMessages.FreshStarts);
        try
        {
            return attempt.Solve(trusted: point => Anchored(survey, survey.Points[point]));
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }
}

namespace GeoNotebooks;

/// <summary>Tells whether an error has bent a network so far that its linearised tests can no longer be trusted to find it.</summary>
internal static class Grossness
{
    /// <summary>Any observation with a larger w is gross, and none with one under the next figure.</summary>
    private const double AlwaysGross = 1000;
    private const double NeverGross = 10;

    /// <summary>In between, an error is gross beyond this fraction of its sight: about 1 gon, or 2 m in 100.</summary>
    private const double OfSight = 0.02;

    public static bool IsIn(NetworkAdjustment fit)
    {
        // No w exceeds the root of the sum of squares, so a small sound network needs no statistics.
        return fit.SumOfSquares > NeverGross * NeverGross && fit.Observations.Any(IsGross);
    }

    private static bool IsGross(AdjustedObservation observation)
    {
        var w = Math.Abs(observation.W ?? 0);
        if (w < NeverGross || w > AlwaysGross)
        {
            return w > AlwaysGross;
        }

        var error = w / Math.Sqrt(observation.Control.Seen);
        var kind = ((NetworkObservation)observation.Input.Name).Kind;
        if (kind.IsAngle)
        {
            return error > OfSight;
        }

        return kind.Clue is ClueType.LevelLength or ClueType.SlopeLength && error > OfSight * Math.Abs(observation.Observed);
    }
}

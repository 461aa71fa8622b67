namespace GeoNotebooks;

/// <summary>The middle one of several values, which a blunder does not move. Of two it is one, never a mixture.</summary>
internal static class Median
{
    public static double Of(IEnumerable<double> values)
    {
        var sorted = values.Order().ToArray();
        return sorted[sorted.Length / 2];
    }

    public static double OfAngles(double[] radians)
    {
        var mean = Math.Atan2(radians.Sum(Math.Sin), radians.Sum(Math.Cos));
        return mean + Of(radians.Select(angle => Angle.Wrap(angle - mean)));
    }
}

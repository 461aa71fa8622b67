namespace GeoNotebooks;

/// <summary>The middle one of several values, which a blunder does not move. Of two it is one, never a mixture.</summary>
internal static class Median
{
    public static double Of(IEnumerable<double> values) => SortAndPick([.. values]);

    public static double OfAngles(double[] radians)
    {
        var sines = 0.0;
        var cosines = 0.0;
        foreach (var angle in radians)
        {
            sines += Math.Sin(angle);
            cosines += Math.Cos(angle);
        }

        var mean = Math.Atan2(sines, cosines);
        return mean + SortAndPick(Array.ConvertAll(radians, angle => Angle.Wrap(angle - mean)));
    }

    private static double SortAndPick(double[] values)
    {
        Array.Sort(values);
        return values[values.Length / 2];
    }
}

namespace GeoNotebooks;

/// <summary>
/// N is singular everywhere if the observations fall short. Otherwise it is so only at special values, such as points in line, an
/// amplitude of zero or an exponential that has died out, and almost any others will do.
/// </summary>
internal static class RegularValues
{
    /// <summary>An unknown is nudged by this many of the standard deviations that it would have if the others were known.</summary>
    private const double NudgeInSigmas = 30;

    /// <summary>But by no more than this fraction of its value, or of 1.</summary>
    private const double MostNudge = 0.01;

    /// <summary>An unknown may be so large that no condition feels it. It is divided by ten up to this many times.</summary>
    private const int Shrinkings = 4;

    /// <summary>Multiples of the golden ratio, less their whole part, never repeat: no pattern survives a nudge by them.</summary>
    private const double GoldenRatio = 1.618033988749895;

    /// <summary>Values near a singular start at which N is regular, or null.</summary>
    /// <param name="start">P.</param>
    /// <param name="linear">The conditions.</param>
    /// <param name="factor">Room for N.</param>
    /// <param name="undetermined">The unknowns that nothing holds at the start.</param>
    public static double[]? Near(double[] start, Linearisation linear, Factorisation factor, int[] undetermined)
    {
        linear.Evaluate(start, new double[linear.Problem.Observations.Length]);
        var diagonal = linear.Diagonal();
        double[] nudged = [.. start.Select((value, i) => value + Nudge(value, diagonal[i], i))];
        if (IsRegular(nudged, linear, factor))
        {
            return nudged;
        }

        // Coordinates have no such place: a point can be too far from the others, but not from the origin.
        if (linear.Problem.Owner is not Model)
        {
            return null;
        }

        for (var round = 0; round < Shrinkings; round++)
        {
            foreach (var unknown in undetermined)
            {
                nudged[unknown] /= 10;
            }

            if (IsRegular(nudged, linear, factor))
            {
                return nudged;
            }
        }

        return null;
    }

    private static double Nudge(double value, double diagonal, int index)
    {
        var size = Math.Min(NudgeInSigmas / Math.Sqrt(diagonal), MostNudge * Math.Max(1, Math.Abs(value)));
        var square = (index + 1.0) * (index + 1.0);
        return size * (GoldenRatio * square % 1);
    }

    private static bool IsRegular(double[] unknowns, Linearisation linear, Factorisation factor)
    {
        try
        {
            linear.Evaluate(unknowns, linear.AtResiduals);
            _ = new NormalEquations(linear, factor, CancellationToken.None);
            return true;
        }
        catch (AdjustmentException)
        {
            return false;
        }
    }
}

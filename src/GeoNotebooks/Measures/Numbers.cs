namespace GeoNotebooks;

/// <summary>Reads and writes numbers the same way in every culture.</summary>
internal static class Numbers
{
    /// <summary>From here on a double has no decimals to speak of, so it is written with an exponent.</summary>
    private const double Huge = 1e15;

    /// <summary>The most decimals that a <see cref="decimal"/> holds.</summary>
    private const int MostDecimals = 28;

    /// <summary>What lies more than this many places beyond the last one shown counts as rounding noise.</summary>
    private const int GuardDecimals = 5;

    /// <summary>Added to a logarithm, so that a value a rounding error short of a power of ten counts as that power.</summary>
    private const double LogSlack = 1e-10;

    /// <summary>Values in the millions, as grid coordinates are, never take an exponent.</summary>
    private const int Millions = 6;

    /// <summary>Accepts a decimal point or a decimal comma, but no thousands separator, infinity or NaN.</summary>
    public static bool TryParse(string text, out double value) =>
        double.TryParse(text.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);

    public static string Fixed(double value, int decimals)
    {
        if (double.IsInfinity(value))
        {
            return value > 0 ? "∞" : "-∞";
        }

        if (double.IsNaN(value) || Math.Abs(value) >= Huge)
        {
            return value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        // Rounding in two stages sends a tie the same way whatever the noise in the last bits, and decimal has no negative zero.
        var settled = Math.Round((decimal)value, Math.Min(decimals + GuardDecimals, MostDecimals));
        var rounded = Math.Round(settled, Math.Min(decimals, MostDecimals), MidpointRounding.AwayFromZero);
        return rounded.ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>At most so many significant digits (whole digits are all kept), with an exponent only for very large values and for those below 10 to the power <paramref name="leastFixed"/>.</summary>
    public static string Significant(double value, int digits, int leastFixed = -4)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return Fixed(value, 0);
        }

        var exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)) + LogSlack);
        if (exponent < leastFixed || exponent > Math.Max(Millions, digits - 1))
        {
            return value.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        }

        var text = Fixed(value, Math.Max(0, digits - 1 - exponent));
        return text.Contains('.', StringComparison.Ordinal) ? text.TrimEnd('0').TrimEnd('.') : text;
    }
}

namespace GeoNotebooks;

/// <summary>Reads and writes numbers the same way in every culture.</summary>
internal static class Numbers
{
    /// <summary>Accepts a decimal point or a decimal comma, but no thousands separator, infinity or NaN.</summary>
    public static bool TryParse(string text, out double value) =>
        double.TryParse(text.Replace(',', '.').Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out value)
        && double.IsFinite(value);

    public static string Fixed(double value, int decimals)
    {
        if (!(Math.Abs(value) < 1e15))
        {
            return double.IsInfinity(value) ? (value > 0 ? "∞" : "-∞") : value.ToString("0.###e0", CultureInfo.InvariantCulture);
        }

        // Rounding in two stages sends a tie the same way whatever the noise in the last bits, and decimal has no negative zero.
        var settled = Math.Round((decimal)value, Math.Min(decimals + 5, 28));
        return Math.Round(settled, Math.Min(decimals, 28), MidpointRounding.AwayFromZero)
            .ToString("F" + decimals.ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
    }

    /// <summary>At most so many significant digits (whole digits are all kept), with an exponent only for very large values and for those below 10 to the power <paramref name="leastFixed"/>.</summary>
    public static string Significant(double value, int digits, int leastFixed = -4)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return Fixed(value, 0);
        }

        var exponent = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-10);
        if (exponent < leastFixed || exponent > Math.Max(6, digits - 1))
        {
            return value.ToString("0." + new string('#', digits - 1) + "e0", CultureInfo.InvariantCulture);
        }

        var text = Fixed(value, Math.Max(0, digits - 1 - exponent));
        return text.Contains('.', StringComparison.Ordinal) ? text.TrimEnd('0').TrimEnd('.') : text;
    }
}

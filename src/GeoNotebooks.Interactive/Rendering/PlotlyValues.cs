namespace GeoNotebooks.Interactive;

/// <summary>Text and numbers as a stored chart holds them: escaped, short, and the same on every machine.</summary>
internal static class PlotlyValues
{
    /// <summary>Plotly reads a few HTML tags in any text, and only these three entities reliably.</summary>
    public static string Plain(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    public static string Lines(string text) => Plain(text).Replace("\n", "<br>", StringComparison.Ordinal);

    public static double Pixels(double value) => ToDecimals(value, 1);

    public static double Part(double value) => ToDecimals(value, 4);

    /// <summary>To a hundredth of a pixel: enough to zoom, and short enough to store.</summary>
    public static double Rounded(double value, double span)
    {
        // A little over four, so that no round span is a tie.
        const double DigitsOfSpan = 4.013;
        return ToDecimals(value, -(int)Math.Floor(Math.Log10(span) - DigitsOfSpan));
    }

    public static double On(Scale scale, double value)
    {
        if (!scale.Axis.Logarithmic)
        {
            return Rounded(value, scale.Span);
        }

        // Zero has no digits to keep, and like a negative value it lies off this axis.
        return value > 0 ? Rounded(value, value) : 0;
    }

    public static string LegendName(int row) => row == 0 ? "legend" : Invariant($"legend{row + 1}");

    /// <summary>The nudge settles ties alike on every machine, and adding zero drops the sign of −0.</summary>
    private static double ToDecimals(double value, int decimals)
    {
        const double Nudge = 1e-4;
        var power = Math.Pow(10, Math.Abs(decimals));
        var rounded = decimals >= 0 ? Math.Round(value * power + Nudge) / power : Math.Round(value / power + Nudge) * power;
        return rounded + 0.0;
    }
}

namespace GeoNotebooks.Interactive;

/// <summary>Round values for axes, scale bars and colour bars.</summary>
internal static class Ticks
{
    // An end that is a round value but for rounding counts as that value: within this part of a step, or of itself on a logarithmic axis.
    private const double StepNoise = 1e-6;
    private const double RatioNoise = 1e-9;

    // A tick that is smaller than this, and needs more decimals than these, is written with an exponent.
    private const double SmallTick = 1e-3;
    private const int MostDecimals = 6;

    /// <summary>The nearest of 1, 2 or 5 times a power of ten.</summary>
    public static double Round(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));

        // The bounds lie just above the geometric means of their neighbours: √2, √10 and √50.
        var digit = (value / power) switch
        {
            < 1.42 => 1,
            < 3.17 => 2,
            < 7.1 => 5,
            _ => 10,
        };
        return power * digit;
    }

    /// <summary>About so many ticks between two ends, all in the scaled units of the axis.</summary>
    public static (double At, string Text)[] Along(double low, double high, double count, bool logarithmic) =>
        logarithmic ? LogarithmicTicks(low, high, count) : LinearTicks(low, high, count);

    /// <summary>The edges of about so many classes that cover a range.</summary>
    public static double[] Edges(double low, double high, int count, bool logarithmic) =>
        logarithmic ? LogarithmicEdges(low, high) : LinearEdges(low, high, count);

    private static (double At, string Text)[] LinearTicks(double low, double high, double count)
    {
        var step = Round((high - low) / count);
        var first = Math.Ceiling(low / step - StepNoise);
        var last = Math.Floor(high / step + StepNoise);
        var decimals = Math.Max(0, (int)Math.Ceiling(-Math.Log10(step) - StepNoise));
        string TextOf(double value) =>
            decimals > MostDecimals && Math.Abs(value) < SmallTick ? Numbers.Significant(value, 4) : Numbers.Fixed(value, decimals);
        return [.. Multiples(step, first, (int)(last - first) + 1).Select(value => (value, TextOf(value)))];
    }

    private static (double At, string Text)[] LogarithmicTicks(double low, double high, double count)
    {
        var decades = high - low;
        double[] digits = decades switch
        {
            > 3 => [1],
            > 0.9 => [1, 2, 5],
            _ => [1, 1.5, 2, 3, 4, 5, 6, 7, 8],
        };

        // Of many decades, only every second or third has a tick.
        var every = (int)Math.Ceiling(decades / (count + 2));
        var values = Decades(low, high, digits).Where(value => every == 1 || Math.Round(Math.Log10(value)) % every == 0);
        var ticks = values.Select(value => (At: Math.Log10(value), Numbers.Significant(value, 3)));
        return [.. ticks.Where(tick => tick.At >= low - RatioNoise && tick.At <= high + RatioNoise)];
    }

    private static double[] LinearEdges(double low, double high, int count)
    {
        var step = Round((high - low) / count);
        var first = Math.Floor(low / step + StepNoise);
        var last = Math.Ceiling(high / step - StepNoise);
        return [.. Multiples(step, first, Math.Max(2, (int)(last - first) + 1))];
    }

    private static double[] LogarithmicEdges(double low, double high)
    {
        var decades = Math.Log10(high / low);
        double[] digits = decades switch
        {
            > 4 => [1],
            > 1.8 => [1, 2, 5],
            _ => [1, 1.5, 2, 3, 5, 7],
        };
        var all = Decades(Math.Log10(low), Math.Log10(high), digits).ToList();
        var first = Math.Max(0, all.FindLastIndex(edge => edge <= low * (1 + RatioNoise)));
        var last = all.FindIndex(edge => edge >= high * (1 - RatioNoise));

        // An all but flat range can lie on one edge, and a class needs two.
        return last > first ? [.. all[first..(last + 1)]] : [low, 2 * low];
    }

    private static IEnumerable<double> Multiples(double step, double first, int count) =>
        Enumerable.Range(0, count).Select(i => (first + i) * step);

    /// <summary>These digits times each power of ten from below one logarithm to above another.</summary>
    private static IEnumerable<double> Decades(double low, double high, double[] digits) =>
        Enumerable
            .Range((int)Math.Floor(low), (int)(Math.Ceiling(high) - Math.Floor(low)) + 1)
            .SelectMany(power => digits.Select(digit => digit * Math.Pow(10, power)));
}

namespace GeoNotebooks.Interactive;

/// <summary>Round values for axes, scale bars and colour bars.</summary>
internal static class Ticks
{
    /// <summary>The nearest of 1, 2 or 5 times a power of ten.</summary>
    public static double Round(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power
            * (value / power) switch
            {
                < 1.42 => 1,
                < 3.17 => 2,
                < 7.1 => 5,
                _ => 10,
            };
    }

    /// <summary>About so many ticks between two ends, all in the scaled units of the axis.</summary>
    public static (double At, string Text)[] Along(double low, double high, double count, bool logarithmic)
    {
        if (logarithmic)
        {
            var every = (int)Math.Ceiling((high - low) / (count + 2));
            var values = Decades(
                    low,
                    high,
                    high - low > 3 ? [1]
                        : high - low > 0.9 ? [1, 2, 5]
                        : [1, 1.5, 2, 3, 4, 5, 6, 7, 8]
                )
                .Where(value => every == 1 || Math.Round(Math.Log10(value)) % every == 0);
            return
            [
                .. values
                    .Select(value => (At: Math.Log10(value), Numbers.Significant(value, 3)))
                    .Where(tick => tick.At >= low - 1e-9 && tick.At <= high + 1e-9),
            ];
        }

        var step = Round((high - low) / count);
        var (first, decimals) = (Math.Ceiling(low / step - 1e-6), Math.Max(0, (int)Math.Ceiling(-Math.Log10(step) - 1e-6)));
        return
        [
            .. Enumerable
                .Range(0, (int)(Math.Floor(high / step + 1e-6) - first) + 1)
                .Select(i => (first + i) * step)
                .Select(value =>
                    (value, decimals > 6 && Math.Abs(value) < 1e-3 ? Numbers.Significant(value, 4) : Numbers.Fixed(value, decimals))
                ),
        ];
    }

    /// <summary>The edges of about so many classes that cover a range.</summary>
    public static double[] Edges(double low, double high, int count, bool logarithmic)
    {
        if (logarithmic)
        {
            var span = Math.Log10(high / low);
            var all = Decades(
                    Math.Log10(low),
                    Math.Log10(high),
                    span > 4 ? [1]
                        : span > 1.8 ? [1, 2, 5]
                        : [1, 1.5, 2, 3, 5, 7]
                )
                .ToList();
            return
            [
                .. all[
                    Math.Max(0, all.FindLastIndex(edge => edge <= low * (1 + 1e-9)))..(all.FindIndex(edge => edge >= high * (1 - 1e-9)) + 1)
                ],
            ];
        }

        var step = Round((high - low) / count);
        var first = Math.Floor(low / step + 1e-6);
        return [.. Enumerable.Range(0, Math.Max(2, (int)(Math.Ceiling(high / step - 1e-6) - first) + 1)).Select(i => (first + i) * step)];
    }

    private static IEnumerable<double> Decades(double low, double high, double[] digits) =>
        Enumerable
            .Range((int)Math.Floor(low), (int)(Math.Ceiling(high) - Math.Floor(low)) + 1)
            .SelectMany(power => digits.Select(digit => digit * Math.Pow(10, power)));
}

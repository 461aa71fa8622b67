namespace GeoNotebooks.Cli;

/// <summary>Tells whether two numbers, as printed, are one result computed on two machines.</summary>
internal static class PrintedNumbers
{
    /// <summary>Anything smaller is a zero with rounding noise.</summary>
    private const double Zero = 1e-12;

    /// <summary>The share of a value that another order of operations may change.</summary>
    private const double RelativeNoise = 1e-10;

    /// <summary>From this many digits, the last may round the other way. In a shorter decimal that is too rare to excuse a changed result.</summary>
    private const int LongDecimal = 7;

    /// <summary>One unit of the last digit, with room for the rounding of the difference.</summary>
    private const double OneUnit = 1.001;

    /// <param name="stored">One number.</param>
    /// <param name="fresh">The other.</param>
    /// <param name="drawn">Whether they are positions in a picture, any of which may round the other way.</param>
    public static bool Agree(string stored, string fresh, bool drawn)
    {
        var (digits, unit) = new[] { stored, fresh }.Select(LastDigit).MinBy(last => last.Unit);

        // A whole number is a count.
        if (unit == 1)
        {
            return false;
        }

        var a = double.Parse(stored, CultureInfo.InvariantCulture);
        var b = double.Parse(fresh, CultureInfo.InvariantCulture);
        var gap = Math.Abs(a - b);
        var size = Math.Max(Math.Abs(a), Math.Abs(b));
        if (size < Zero || gap <= RelativeNoise * size)
        {
            return true;
        }

        var mayRoundOtherWay = digits >= LongDecimal || drawn;
        return mayRoundOtherWay && gap <= OneUnit * unit;
    }

    /// <summary>How many significant digits a number has, and what the last is worth.</summary>
    private static (int Digits, double Unit) LastDigit(string number)
    {
        var parts = number.Split('e', 'E');
        var mantissa = parts[0];
        var exponent = parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0;
        var point = mantissa.IndexOf('.', StringComparison.Ordinal);
        var decimals = point < 0 ? 0 : mantissa.Length - point - 1;
        var digits = mantissa.TrimStart('-', '0', '.').Count(char.IsDigit);
        return (digits, Math.Pow(10, exponent - decimals));
    }
}

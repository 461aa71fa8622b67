namespace GeoNotebooks.Interactive;

/// <summary>Writes a figure's values to the digits of the print, and computed ones to one more.</summary>
internal sealed class PrintedDigits
{
    /// <summary>The digits of values that fixed decimals do not suit.</summary>
    private const int SignificantDigits = 5;

    // With no print to follow: so many digits, in fixed decimals if some value is above this size.
    private const int UnprintedDigits = 6;
    private const double LeastUnprinted = 0.01;

    // A print is followed in fixed decimals unless it has a smaller value, a smaller part of its largest, or more decimals.
    private const double LeastPrinted = 1e-5;
    private const double LeastPart = 1e-4;
    private const int ManyDecimals = 6;

    /// <summary>A computed value this near to a whole number is one.</summary>
    private const double WholeTolerance = 1e-9;

    private readonly double tolerance;

    /// <summary>None where the values take significant digits instead.</summary>
    private readonly (int Printed, int Computed)? decimals;

    public PrintedDigits(double[]? printed, double[] computed, double tolerance, int usualDecimals)
    {
        this.tolerance = tolerance;
        var sizes = (printed ?? computed).Select(Math.Abs).Where(size => size > tolerance).DefaultIfEmpty(1).ToArray();
        if (sizes.Max() >= Digits.BeyondCoordinates)
        {
            return;
        }

        var trusted = Math.Max(0, (int)Math.Round(-Math.Log10(tolerance)));
        var whole = computed.All(value => Math.Abs(value - Math.Round(value)) <= Math.Min(tolerance, WholeTolerance));
        if (printed is null && sizes.Max() > LeastUnprinted)
        {
            var places = whole ? 0 : UnprintedDecimals(sizes.Max(), usualDecimals, trusted);
            decimals = (places, places);
        }
        else if (printed is not null && SuitsFixedDecimals(printed, sizes, trusted))
        {
            var places = printed.Max(DecimalsOf);
            decimals = whole && places == 0 ? (0, 0) : (places, places + 1);
        }
    }

    public string OfPrinted(double value) =>
        decimals is { } places ? Numbers.Fixed(value, places.Printed) : Numbers.Significant(value, SignificantDigits);

    public string OfComputed(double value)
    {
        if (decimals is { } places)
        {
            return Numbers.Fixed(value, places.Computed);
        }

        return Math.Abs(value) <= tolerance ? "0" : Numbers.Significant(value, SignificantDigits);
    }

    /// <summary>Six digits, or the decimals usual for the unit, but never noise.</summary>
    private static int UnprintedDecimals(double largest, int usual, int trusted)
    {
        var wholeDigits = 1 + (int)Math.Log10(largest);
        var wanted = Math.Max(UnprintedDigits - wholeDigits, usual);
        return Math.Clamp(wanted, 0, Math.Max(0, trusted - 1));
    }

    private static bool SuitsFixedDecimals(double[] printed, double[] sizes, int trusted)
    {
        var noneTiny = sizes.Min() >= LeastPrinted && sizes.Min() > LeastPart * Math.Min(1, sizes.Max());
        return noneTiny && printed.Max(DecimalsOf) <= Math.Max(ManyDecimals, trusted);
    }

    /// <summary>How many decimals a value was printed with.</summary>
    private static int DecimalsOf(double value)
    {
        const int Most = 12;
        const int IfEndless = 5;
        const double RoundingNoise = 1e-14;
        for (var places = 0; places <= Most; places++)
        {
            if (Math.Abs(Math.Round(value, places) - value) <= RoundingNoise * Math.Abs(value))
            {
                return places;
            }
        }

        return IfEndless;
    }
}

namespace GeoNotebooks.Interactive;

/// <summary>Values of one unit as a surveyor writes them: lengths in m and their errors in mm, angles in the input's unit and their errors in its small one.</summary>
internal readonly record struct Measure(string Unit, AngleUnit Angles)
{
    public const double MmPerMetre = 1e3;

    /// <summary>In radians, about a milligon. A more precise angle shows a fifth decimal of a gon.</summary>
    private const double FineAngle = 1.5e-5;

    /// <summary>A σ that is a power of ten must get the same decimals however it was rounded.</summary>
    private const double Nudge = 1e-6;

    private const int MostDecimals = 15;

    public (double Size, string Symbol) Small =>
        Unit switch
        {
            "m" => (1e-3, "mm"),
            "rad" => AngleText.SmallUnit(Angles),
            _ => (1, Unit),
        };

    public static Measure Of(AdjustedObservation observation) => new(observation.Unit, observation.Solved.Problem.Angles);

    public Cell Value(double value, double sigma = 0) =>
        Cell.Number(
            Unit switch
            {
                "m" => Numbers.Fixed(value, 4) + " m",
                "rad" when Angles == AngleUnit.Gon && sigma is > 0 and < FineAngle => new Angle(value).ToString(Angles, 5),
                "rad" => new Angle(value).ToString(Angles, null),
                _ when sigma > 0 => $"{Numbers.Fixed(value, DecimalsFor(sigma))} {Unit}".TrimEnd(),
                _ => $"{Digits.Of(value)} {Unit}".TrimEnd(),
            }
        );

    /// <summary>A residual or a standard deviation, to the digits that <paramref name="sigma"/> supports.</summary>
    public Cell Error(double? value, double sigma)
    {
        if (value is not { } error)
        {
            return Cell.Number(Digits.None);
        }

        var (size, symbol) = Small;
        var decimals = Unit is "m" or "rad" ? Math.Clamp(DecimalsFor(sigma / size) - 1, 1, 3) : DecimalsFor(sigma);
        var space = symbol is "" or "\"" ? "" : " ";
        return Cell.Number(Numbers.Fixed(error / size, decimals) + space + symbol);
    }

    /// <summary>Enough to show three digits of σ.</summary>
    private static int DecimalsFor(double sigma)
    {
        if (!(sigma > 0))
        {
            return 2;
        }

        var leadingPower = (int)Math.Floor(Math.Log10(sigma) + Nudge);
        return Math.Clamp(2 - leadingPower, 0, MostDecimals);
    }
}

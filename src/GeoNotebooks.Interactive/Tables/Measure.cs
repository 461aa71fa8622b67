namespace GeoNotebooks.Interactive;

/// <summary>Values of one unit as a surveyor writes them: lengths in m and their errors in mm, angles in the input's unit and their errors in its small one.</summary>
internal readonly record struct Measure(string Unit, AngleUnit Angles)
{
    public (double Size, string Symbol) Small =>
        Unit switch
        {
            "m" => (1e-3, "mm"),
            "rad" => AngleText.SmallUnit(Angles),
            _ => (1, Unit),
        };

    public static Measure Of(AdjustedObservation observation) => new(observation.Unit, observation.Solved.Problem.Angles);

    public Cell Value(double value, double sigma = 0) =>
        new(
            Unit switch
            {
                "m" => Numbers.Fixed(value, 4) + " m",
                "rad" => new Angle(value).ToString(Angles, Angles == AngleUnit.Gon && sigma is > 0 and < 1.5e-5 ? 5 : null),
                _ => $"{(sigma > 0 ? Numbers.Fixed(value, DecimalsFor(sigma)) : Digits.Of(value))} {Unit}".TrimEnd(),
            },
            true
        );

    /// <summary>A residual or a standard deviation, to the digits that <paramref name="sigma"/> supports.</summary>
    public Cell Error(double? value, double sigma)
    {
        var (size, symbol) = Small;
        var decimals = Unit is "m" or "rad" ? Math.Clamp(DecimalsFor(sigma / size) - 1, 1, 3) : DecimalsFor(sigma);
        return new(
            value is { } error ? Numbers.Fixed(error / size, decimals) + (symbol is "" or "\"" ? symbol : " " + symbol) : Digits.None,
            true
        );
    }

    private static int DecimalsFor(double sigma) => sigma > 0 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(sigma) + 1e-6), 0, 15) : 2;
}

namespace GeoNotebooks;

/// <summary>An adjusted or propagated value with its standard deviation.</summary>
public sealed record Estimate
{
    /// <summary>For a value without error: a tenth of a millimetre, or of a milligon.</summary>
    private const int ExactDecimals = 4;

    /// <summary>More would show only rounding noise.</summary>
    private const int MostDecimals = 12;

    internal Estimate(string name, double value, double sigma, string unit, Sigmas sigmas, int degreesOfFreedom)
    {
        Name = name;
        Value = value;
        Sigma = sigma;
        Unit = unit;
        Sigmas = sigmas;
        DegreesOfFreedom = degreesOfFreedom;
    }

    /// <summary>What was estimated.</summary>
    public string Name { get; }

    /// <summary>The value, in <see cref="Unit"/>.</summary>
    public double Value { get; }

    /// <summary>The standard deviation, in <see cref="Unit"/>.</summary>
    public double Sigma { get; }

    /// <summary>"m", "rad", the user's own unit, or empty.</summary>
    public string Unit { get; }

    /// <summary>Whether <see cref="Sigma"/> is a priori or a posteriori.</summary>
    public Sigmas Sigmas { get; }

    internal int DegreesOfFreedom { get; }

    /// <summary>The value and standard deviation of an angle.</summary>
    /// <exception cref="InvalidOperationException">The estimate has another unit.</exception>
    public (Angle Value, Angle Sigma) AsAngle()
    {
        if (Unit is not ("rad" or ""))
        {
            throw new InvalidOperationException($"{Name} is in {Unit}, and no angle.");
        }

        return (new(Value), new(Sigma));
    }

    /// <summary>The value and its standard deviation, to the digits that the latter supports.</summary>
    public override string ToString() =>
        Unit == "rad" ? Format(new Angle(Value).Gon, new Angle(Sigma).Gon, "gon") : Format(Value, Sigma, Unit);

    internal static string Describe(Sigmas sigmas) => sigmas == Sigmas.APriori ? "a priori" : "a posteriori";

    /// <summary>Two places beyond the power of ten nearest to the standard deviation, which then shows two or three digits.</summary>
    private static int DecimalsFor(double sigma)
    {
        var nearestPower = (int)Math.Floor(Math.Log10(sigma) + 0.5);
        return Math.Clamp(2 - nearestPower, 0, MostDecimals);
    }

    private string Format(double value, double sigma, string unit)
    {
        var decimals = sigma > 0 ? DecimalsFor(sigma) : ExactDecimals;
        var prefix = Name == "" ? "" : $"{Name} = ";
        var suffix = unit == "" ? "" : $" {unit}";
        return $"{prefix}{Numbers.Fixed(value, decimals)}{suffix}, σ = {Numbers.Fixed(sigma, decimals)}{suffix} ({Describe(Sigmas)})";
    }
}

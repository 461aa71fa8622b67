namespace GeoNotebooks;

/// <summary>Where a standard deviation gets its scale.</summary>
public enum Sigmas
{
    /// <summary>From the stated precisions of the observations. Intervals use the normal and χ² distributions.</summary>
    APriori,

    /// <summary>Scaled by the variance factor that the residuals give. Intervals use Student's and Fisher's distributions.</summary>
    APosteriori,
}

/// <summary>An adjusted or propagated value with its standard deviation.</summary>
public sealed record Estimate
{
    internal Estimate(string name, double value, double sigma, string unit, Sigmas sigmas, int degreesOfFreedom) =>
        (Name, Value, Sigma, Unit, Sigmas, DegreesOfFreedom) = (name, value, sigma, unit, sigmas, degreesOfFreedom);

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
    public (Angle Value, Angle Sigma) AsAngle() =>
        Unit is "rad" or "" ? (new(Value), new(Sigma)) : throw new InvalidOperationException($"{Name} is in {Unit}, and no angle.");

    /// <summary>The value and its standard deviation, to the digits that the latter supports.</summary>
    public override string ToString()
    {
        var (value, sigma, unit) = Unit == "rad" ? (new Angle(Value).Gon, new Angle(Sigma).Gon, "gon") : (Value, Sigma, Unit);
        var decimals = sigma > 0 ? Math.Clamp(2 - (int)Math.Floor(Math.Log10(sigma) + 0.5), 0, 12) : 4;
        unit = unit == "" ? "" : " " + unit;
        return $"{(Name == "" ? "" : Name + " = ")}{Numbers.Fixed(value, decimals)}{unit}, σ = {Numbers.Fixed(sigma, decimals)}{unit} ({Describe(Sigmas)})";
    }

    internal static string Describe(Sigmas sigmas) => sigmas == Sigmas.APriori ? "a priori" : "a posteriori";
}

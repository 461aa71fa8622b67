namespace GeoNotebooks;

/// <summary>What the residuals say of the precision of one group of observations.</summary>
public sealed record VarianceComponent
{
    internal VarianceComponent(string group, double? factor, double? sigma, double redundancy)
    {
        Group = group;
        Factor = factor;
        Sigma = sigma;
        Redundancy = redundancy;
    }

    /// <summary>The group; in a network, the kind of observation.</summary>
    public string Group { get; }

    /// <summary>The factor on its stated variances: 4 means that its errors are twice the stated size. Null if the group is too weak to estimate.</summary>
    public double? Factor { get; }

    /// <summary>The standard deviation of the factor.</summary>
    public double? Sigma { get; }

    /// <summary>The group's share of the degrees of freedom.</summary>
    public double Redundancy { get; }

    /// <summary>The group and its factor.</summary>
    public override string ToString() =>
        Factor is { } factor
            ? $"{Group}: {Numbers.Significant(factor, 3)} ± {Numbers.Significant(Sigma ?? 0, 2)}"
            : $"{Group}: too weak to estimate, so kept as stated";
}

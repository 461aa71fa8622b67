namespace GeoNotebooks;

/// <summary>What a design must reach, a priori. A part that is not set is not asked for.</summary>
public sealed record DesignTarget
{
    /// <summary>The largest semi-major axis that any point may have, in metres.</summary>
    public double? SemiMajor { get; init; }

    /// <summary>The confidence of those ellipses; none for standard ellipses.</summary>
    public double? Confidence { get; init; }

    /// <summary>The largest standard deviation that any height may have, in metres.</summary>
    public double? SigmaZ { get; init; }

    /// <summary>The least redundancy number that any observation may have.</summary>
    public double? Redundancy { get; init; }

    /// <summary>Whether a design or result determines every point and meets every part.</summary>
    public bool IsMetBy(NetworkAdjustment design) => design.Model.InUse.Dropped.Count == 0 && Shortfall(design) == 0;

    /// <summary>What is asked for.</summary>
    public override string ToString()
    {
        var parts = new List<string>();
        if (SemiMajor is { } axis)
        {
            var ellipse = Confidence is { } level ? Numbers.Significant(100 * level, 4) + " %" : "standard";
            parts.Add($"{ellipse} semi-axes of at most {Numbers.Significant(1e3 * axis, 4)} mm");
        }

        if (SigmaZ is { } sigma)
        {
            parts.Add($"σz of at most {Numbers.Significant(1e3 * sigma, 4)} mm");
        }

        if (Redundancy is { } least)
        {
            parts.Add($"redundancy numbers of at least {Numbers.Significant(least, 3)}");
        }

        return Wording.List(parts);
    }

    /// <summary>The sum of the fractions by which each point and observation misses.</summary>
    internal double Shortfall(NetworkAdjustment design)
    {
        var asksSomething = (SemiMajor ?? SigmaZ ?? Redundancy) is not null;
        var isPossible = SemiMajor is null or > 0 && SigmaZ is null or > 0 && Redundancy is null or (> 0 and < 1);
        if (!asksSomething || !isPossible)
        {
            throw new ArgumentException("A target needs a semi-major axis or a σz above zero, or a redundancy number between 0 and 1.");
        }

        // A redundancy number misses by falling short, so its ratio is mirrored in 1.
        var ofObservations = design.Observations.Sum(observation => Excess(2 - observation.Redundancy / Redundancy));
        return design.APriori.Points.Sum(ShortfallOf) + ofObservations;
    }

    /// <summary>Zero for a ratio within its limit, and for one that is not asked for.</summary>
    private static double Excess(double? ratio) => Math.Max(0, (ratio ?? 1) - 1);

    private double ShortfallOf(AdjustedPoint point)
    {
        var inPlan = point.IsAdjusted(Xyz.X) ? Excess(point.Ellipse(Confidence).SemiMajor / SemiMajor) : 0;
        var inHeight = point.IsAdjusted(Xyz.Z) ? Excess(point.SigmaZ / SigmaZ) : 0;
        return inPlan + inHeight;
    }
}

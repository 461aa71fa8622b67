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
    public override string ToString() =>
        Wording.List(
            new[]
            {
                SemiMajor is { } axis
                    ? $"{(Confidence is { } level ? Numbers.Significant(100 * level, 4) + " %" : "standard")} semi-axes of at most {Numbers.Significant(1e3 * axis, 4)} mm"
                    : null,
                SigmaZ is { } sigma ? $"σz of at most {Numbers.Significant(1e3 * sigma, 4)} mm" : null,
                Redundancy is { } least ? $"redundancy numbers of at least {Numbers.Significant(least, 3)}" : null,
            }.OfType<string>()
        );

    /// <summary>The sum of the fractions by which each point and observation misses.</summary>
    internal double Shortfall(NetworkAdjustment design)
    {
        if (
            (SemiMajor ?? SigmaZ ?? Redundancy) is null
            || !(SemiMajor is null or > 0 && SigmaZ is null or > 0 && Redundancy is null or (> 0 and < 1))
        )
        {
            throw new ArgumentException("A target needs a semi-major axis or a σz above zero, or a redundancy number between 0 and 1.");
        }

        static double Excess(double? ratio) => Math.Max(0, ratio - 1 ?? 0);
        return design.APriori.Points.Sum(point =>
                (point.IsAdjusted(0) ? Excess(point.Ellipse(Confidence).SemiMajor / SemiMajor) : 0)
                + (point.IsAdjusted(2) ? Excess(point.SigmaZ / SigmaZ) : 0)
            ) + design.Observations.Sum(observation => Excess(2 - observation.Redundancy / Redundancy));
    }
}

/// <summary>Something that could be measured: one observation, or several that go together, such as a new station's round.</summary>
/// <param name="Name">What tables call it.</param>
/// <param name="Add">Adds it to a network, such as <c>network => network.Distance("A", "B", null, Mm(3))</c>.</param>
/// <param name="Cost">What it takes to measure, in any unit. Candidates are compared by their gain over their cost.</param>
public sealed record Candidate(string Name, Action<Network> Add, double Cost = 1)
{
    /// <summary>Its name.</summary>
    public override string ToString() => Name;
}

/// <summary>What a network would be with one more candidate.</summary>
public sealed record Prospect
{
    internal Prospect(Candidate candidate, double gain, NetworkAdjustment? design) => (Candidate, Gain, Design) = (candidate, gain, design);

    /// <summary>What is added.</summary>
    public Candidate Candidate { get; }

    /// <summary>The fraction of the shortfall, or of the points' error, that it removes, over its cost.</summary>
    public double Gain { get; }

    /// <summary>The design with it; null if even then nothing is determined.</summary>
    public NetworkAdjustment? Design { get; }

    /// <summary>The candidate and its gain.</summary>
    public override string ToString() => $"{Candidate}: gain {Numbers.Fixed(100 * Gain, 1)} %";
}

/// <summary>The outcome of a greedy search, which finds a good design but not always the cheapest.</summary>
public sealed record Improvement
{
    internal Improvement(Network network, IReadOnlyList<Prospect> steps, DesignTarget target, bool met) =>
        (Network, Steps, Target, Met) = (network, steps, target, met);

    /// <summary>The network with the chosen candidates.</summary>
    public Network Network { get; }

    /// <summary>What was chosen, in order, each with the design that it led to.</summary>
    public IReadOnlyList<Prospect> Steps { get; }

    /// <summary>What was asked for.</summary>
    public DesignTarget Target { get; }

    /// <summary>Whether the target is met.</summary>
    public bool Met { get; }

    /// <summary>The verdict.</summary>
    public override string ToString() =>
        Met
            ? $"The target ({Target}) is met with {Wording.Count(Steps.Count, "addition")}."
            : $"The target ({Target}) is not met: after {Wording.Count(Steps.Count, "addition")}, no candidate brings it nearer.";
}

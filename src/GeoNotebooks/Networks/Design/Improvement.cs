namespace GeoNotebooks;

/// <summary>The outcome of a greedy search, which finds a good design but not always the cheapest.</summary>
public sealed record Improvement
{
    internal Improvement(Network network, IReadOnlyList<Prospect> steps, DesignTarget target, bool met)
    {
        Network = network;
        Steps = steps;
        Target = target;
        Met = met;
    }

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

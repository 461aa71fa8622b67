namespace GeoNotebooks;

/// <summary>How to repeat a survey many times.</summary>
public sealed record SimulationOptions
{
    /// <summary>What the errors of all the trials follow from.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>The blunders planted in every trial.</summary>
    public IReadOnlyList<Blunder> Blunders { get; init; } = [];

    /// <summary>The most cores to use; by default all. The result does not depend on it.</summary>
    public int? Cores { get; init; }

    /// <summary>Is told after each tenth of the trials.</summary>
    public IProgress<string>? Progress { get; init; }

    /// <summary>Stops the run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }
}

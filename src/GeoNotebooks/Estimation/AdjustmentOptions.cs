namespace GeoNotebooks;

/// <summary>How the estimator iterates.</summary>
public sealed record AdjustmentOptions
{
    /// <summary>The number of iterations after which an adjustment that has not converged fails. The default is 50.</summary>
    public int MaxIterations { get; init; } = 50;

    /// <summary>Runs exactly this many iterations and returns the result, converged or not, as a hand computation would.</summary>
    public int? Iterations { get; init; }

    /// <summary>
    /// Linearises at the raw observations in every iteration, as the Gembloux course does. The default, at the adjusted
    /// observations, is the rigorous one; they differ only where a condition is not linear in its observations.
    /// </summary>
    public bool LineariseAtObserved { get; init; }

    /// <summary>Is told of each stage of a long run.</summary>
    public IProgress<string>? Progress { get; init; }

    /// <summary>Stops a long run with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Forces one route, so that tests can compare the two.</summary>
    internal bool? Sparse { get; init; }
}

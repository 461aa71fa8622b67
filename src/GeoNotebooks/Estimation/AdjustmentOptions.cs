namespace GeoNotebooks;

/// <summary>How the estimator iterates.</summary>
public sealed record AdjustmentOptions
{
    /// <summary>The number of iterations after which an adjustment that has not converged fails. The default is 500.</summary>
    public int MaxIterations { get; init; } = 500;

    /// <summary>
    /// The iteration stops when a step moves the unknowns and residuals by less than this fraction of a standard deviation:
    /// the a priori one, or the a posteriori one if that is smaller. The default is 0.0001.
    /// </summary>
    public double Tolerance { get; init; } = 1e-4;

    /// <summary>
    /// Takes every step in full, as the textbooks do, even one that makes the fit worse. By default such a step is shortened.
    /// <see cref="Iterations"/> and <see cref="LineariseAtObserved"/> imply this.
    /// </summary>
    public bool PlainGaussNewton { get; init; }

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

    internal int IterationLimit => Iterations ?? MaxIterations;

    internal bool TakesFullSteps => PlainGaussNewton || LineariseAtObserved || Iterations is not null;

    internal void Validate()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(IterationLimit, 1, nameof(Iterations));
        if (!(Tolerance > 0 && double.IsFinite(Tolerance)))
        {
            throw new ArgumentException(Invariant($"The tolerance is {Tolerance}: it must be above zero."));
        }
    }
}

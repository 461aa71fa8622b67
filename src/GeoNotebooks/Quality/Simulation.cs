namespace GeoNotebooks;

/// <summary>An error to plant in a simulated observation.</summary>
/// <param name="Observation">Its name.</param>
/// <param name="Size">What is added to it, in metres or the observation's own unit; radians for an angle.</param>
public sealed record Blunder(string Observation, double Size)
{
    /// <summary>A blunder in an angle.</summary>
    public Blunder(string observation, Angle size)
        : this(observation, size.Radians) { }
}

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

/// <summary>
/// Repeats a survey in the computer. The adjusted values of a design or a result are taken as the truth, each observation gets a
/// normal error with its a priori covariance, and the model is adjusted again, starting from the truth.
/// </summary>
public static class Simulation
{
    /// <summary>One simulated survey, adjusted. Its observations hold the simulated values.</summary>
    /// <exception cref="AdjustmentException">It does not converge.</exception>
    public static TFit Simulate<TFit>(this TFit truth, long seed, params IEnumerable<Blunder> blunders)
        where TFit : Adjustment => Trial(truth, new(seed), Means(truth, blunders));

    /// <summary>Many simulated surveys, on all cores.</summary>
    /// <param name="truth">A design or a result.</param>
    /// <param name="trials">How many.</param>
    /// <param name="measure">What to keep of each. It runs on several threads at once, so it must change nothing.</param>
    /// <param name="options">The seed, blunders and progress.</param>
    public static Trials<T> MonteCarlo<TFit, T>(this TFit truth, int trials, Func<TFit, T> measure, SimulationOptions? options = null)
        where TFit : Adjustment
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(trials, 1);
        options ??= new();
        var (means, values, failures, done) = (Means(truth, options.Blunders), new T[trials], new string?[trials], 0);
        try
        {
            Parallel.For(
                0,
                trials,
                new() { MaxDegreeOfParallelism = options.Cores ?? Environment.ProcessorCount, CancellationToken = options.Cancellation },
                trial =>
                {
                    try
                    {
                        // Each trial has its own stream of errors, so the order in which they run cannot matter.
                        values[trial] = measure(Trial(truth, new(options.Seed * 0x1_0000_0001 + trial + 1), means));
                    }
                    catch (AdjustmentException failure)
                    {
                        failures[trial] = failure.Message;
                    }

                    if (Interlocked.Increment(ref done) is var count && count % Math.Max(1, trials / 10) == 0)
                    {
                        options.Progress?.Report(Invariant($"{count} of {trials} trials"));
                    }
                }
            );
        }
        catch (AggregateException wrapped)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(wrapped.InnerExceptions[0]);
        }

        return new([.. values.Where((_, trial) => failures[trial] is null)], [.. failures.OfType<string>()]);
    }

    /// <summary>The true values with the blunders in them, and a normal error on each.</summary>
    internal static double[] Measure(Adjustment truth, Noise noise, double[] means) =>
        [.. truth.Solved.Errors(noise).Zip(means, (error, mean) => mean + error)];

    internal static double[] Means(Adjustment truth, IEnumerable<Blunder> blunders)
    {
        var means = truth.Observations.Select(observation => observation.Adjusted).ToArray();
        foreach (var (name, size) in blunders)
        {
            means[truth.Observation(name).Index] += double.IsFinite(size)
                ? size
                : throw new ArgumentException($"The blunder in {name} is not a finite number.");
        }

        return means;
    }

    private static TFit Trial<TFit>(TFit truth, Noise noise, double[] means)
        where TFit : Adjustment
    {
        var observations = truth.Problem.Observations.Zip(Measure(truth, noise, means), (observation, value) =>
            observation with
            {
                Value = value,
                Weight = 1,
            }
        );
        return (TFit)truth.With(truth.Solved.Again([.. observations], null), truth.Planned ? Sigmas.APosteriori : truth.Sigmas);
    }
}

/// <summary>What a Monte Carlo run kept of each trial.</summary>
/// <typeparam name="T">What was kept.</typeparam>
public sealed class Trials<T> : ITrials
{
    internal Trials(IReadOnlyList<T> values, IReadOnlyList<string> failures) => (Values, Failures) = (values, failures);

    /// <summary>One value for each trial that converged, in order.</summary>
    public IReadOnlyList<T> Values { get; }

    /// <summary>Why each of the other trials has none.</summary>
    public IReadOnlyList<string> Failures { get; }

    /// <summary>The share of all the trials in which something holds, with its sampling error. A trial that failed counts as one in which it does not.</summary>
    public Estimate Share(Func<T, bool> holds)
    {
        var count = Values.Count + Failures.Count;
        var share = (double)Values.Count(holds) / count;
        return new(
            Failures.Count == 0 ? "" : $"share, counting {Wording.Count(Failures.Count, "failed trial")}",
            share,
            Math.Sqrt(share * (1 - share) / count),
            "",
            Sigmas.APriori,
            0
        );
    }

    /// <summary>How many trials there were, and how many failed.</summary>
    public override string ToString() =>
        $"{Wording.Count(Values.Count + Failures.Count, "trial")}, "
        + (Failures.Count == 0 ? "all converged." : Invariant($"of which {Failures.Count} failed. The first: {Failures[0]}"));
}

/// <summary>Trials of any kind of value.</summary>
internal interface ITrials;

namespace GeoNotebooks;

/// <summary>
/// Repeats a survey in the computer. The adjusted values of a design or a result are taken as the truth, each observation gets a
/// normal error with its a priori covariance, and the model is adjusted again, starting from the truth.
/// </summary>
public static class Simulation
{
    /// <summary>2³² + 1, more than there can be trials, so that runs with neighbouring seeds share no trial.</summary>
    private const long SeedSpacing = 0x1_0000_0001;

    private const int ProgressReports = 10;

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
        var means = Means(truth, options.Blunders);
        var values = new T[trials];
        var failures = new string?[trials];
        var trialsPerReport = Math.Max(1, trials / ProgressReports);
        var done = 0;
        InParallel(trials, options, trial =>
        {
            // Each trial has its own stream of errors, so the order in which they run cannot matter.
            var noise = new Noise(options.Seed * SeedSpacing + trial + 1);
            try
            {
                values[trial] = measure(Trial(truth, noise, means));
            }
            catch (AdjustmentException failure)
            {
                failures[trial] = failure.Message;
            }

            var count = Interlocked.Increment(ref done);
            if (count % trialsPerReport == 0)
            {
                options.Progress?.Report(Invariant($"{count} of {trials} trials"));
            }
        });

        var converged = values.Where((_, trial) => failures[trial] is null);
        return new([.. converged], [.. failures.OfType<string>()]);
    }

    /// <summary>The true values with the blunders in them, and a normal error on each.</summary>
    internal static double[] Measure(Adjustment truth, Noise noise, double[] means) =>
        [.. truth.Solved.Errors(noise).Zip(means, (error, mean) => mean + error)];

    internal static double[] Means(Adjustment truth, IEnumerable<Blunder> blunders)
    {
        var means = truth.Observations.Select(observation => observation.Adjusted).ToArray();
        foreach (var (name, size) in blunders)
        {
            var index = truth.Observation(name).Index;
            if (!double.IsFinite(size))
            {
                throw new ArgumentException($"The blunder in {name} is not a finite number.");
            }

            means[index] += size;
        }

        return means;
    }

    private static TFit Trial<TFit>(TFit truth, Noise noise, double[] means)
        where TFit : Adjustment
    {
        var values = Measure(truth, noise, means);
        var observations = truth.Problem.Observations.Zip(values, (observation, value) => observation with { Value = value, Weight = 1 });
        var solved = truth.Solved.Again([.. observations], null);
        var sigmas = truth.Planned ? Sigmas.APosteriori : truth.Sigmas;
        return (TFit)truth.With(solved, sigmas);
    }

    /// <summary>Runs every trial. An exception reaches the caller as it was thrown, not wrapped.</summary>
    private static void InParallel(int trials, SimulationOptions options, Action<int> run)
    {
        var parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = options.Cores ?? Environment.ProcessorCount,
            CancellationToken = options.Cancellation,
        };
        try
        {
            Parallel.For(0, trials, parallel, run);
        }
        catch (AggregateException wrapped)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(wrapped.InnerExceptions[0]);
        }
    }
}

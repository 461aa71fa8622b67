namespace GeoNotebooks;

/// <summary>What a Monte Carlo run kept of each trial.</summary>
/// <typeparam name="T">What was kept.</typeparam>
public sealed class Trials<T> : ITrials
{
    internal Trials(IReadOnlyList<T> values, IReadOnlyList<string> failures)
    {
        Values = values;
        Failures = failures;
    }

    /// <summary>One value for each trial that converged, in order.</summary>
    public IReadOnlyList<T> Values { get; }

    /// <summary>Why each of the other trials has none.</summary>
    public IReadOnlyList<string> Failures { get; }

    /// <summary>The share of all the trials in which something holds, with its sampling error. A trial that failed counts as one in which it does not.</summary>
    public Estimate Share(Func<T, bool> holds)
    {
        var count = Values.Count + Failures.Count;
        var share = (double)Values.Count(holds) / count;
        var sigma = Math.Sqrt(share * (1 - share) / count);
        var name = Failures.Count == 0 ? "" : $"share, counting {Wording.Count(Failures.Count, "failed trial")}";
        return new(name, share, sigma, "", Sigmas.APriori, 0);
    }

    /// <summary>How many trials there were, and how many failed.</summary>
    public override string ToString()
    {
        var trials = Wording.Count(Values.Count + Failures.Count, "trial");
        var outcome = Failures.Count == 0 ? "all converged." : Invariant($"of which {Failures.Count} failed. The first: {Failures[0]}");
        return $"{trials}, {outcome}";
    }
}

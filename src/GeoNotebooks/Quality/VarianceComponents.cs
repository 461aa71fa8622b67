namespace GeoNotebooks;

/// <summary>
/// A factor on the variances of each group of observations, by Förstner's iteration: each group's RᵀWR over its redundancy, until all are 1.
/// A group with less than one degree of freedom, or whose residuals vanish, keeps its stated variances.
/// </summary>
/// <typeparam name="TFit">The kind of result.</typeparam>
public sealed class VarianceComponents<TFit> : IReweighted
    where TFit : Adjustment
{
    /// <summary>Factors that are still changing after this many rounds are reported as such.</summary>
    private const int MostRounds = 200;

    /// <summary>Errors ten times their stated size.</summary>
    private const double Implausible = 100;

    internal VarianceComponents(TFit fit, Func<AdjustedObservation, string> groupOf)
    {
        var groups = fit
            .Observations.Where(observation => !observation.Rejected)
            .GroupBy(groupOf, observation => observation.Index)
            .Select(group => new VarianceGroup(group.Key, [.. group]))
            .ToArray();
        Fit = fit;
        while (!Converged && Rounds < MostRounds)
        {
            var observations = fit.Problem.Observations.ToArray();
            foreach (var group in groups)
            {
                group.Estimate(Fit.Solved);
                group.ApplyTo(observations);
            }

            Converged = groups.All(group => group.Settled);
            Rounds++;
            var solved = Fit.Solved.Again(observations, Invariant($"variance components, round {Rounds}"));
            Fit = (TFit)Fit.With(solved, Fit.Sigmas);
        }

        var variances = new HelmertMatrix(Fit.Solved, groups).RelativeVariances();
        Groups = [.. groups.Zip(variances, Describe)];
    }

    /// <summary>The adjustment with the estimated variances.</summary>
    public TFit Fit { get; }

    /// <summary>The groups, in the order they first appear.</summary>
    public IReadOnlyList<VarianceComponent> Groups { get; }

    /// <summary>How many times the adjustment was repeated.</summary>
    public int Rounds { get; }

    /// <summary>Whether the factors settled.</summary>
    public bool Converged { get; }

    Adjustment IReweighted.Result => Fit;

    bool IReweighted.Settled => Converged && Groups.All(group => group.Sigma < group.Factor && group.Factor < Implausible);

    bool IReweighted.EstimatesPrecisions => true;

    IEnumerable<object> IReweighted.Changes => Groups;

    /// <summary>A group by name.</summary>
    public VarianceComponent this[string group] =>
        Groups.FirstOrDefault(each => each.Group == group)
        ?? throw new KeyNotFoundException(
            $"There is no group named '{group}'. There are {Wording.List(Groups.Select(each => each.Group))}."
        );

    /// <summary>The factors, and any reason to doubt them.</summary>
    public override string ToString()
    {
        var text = $"Factors on the stated variances. {string.Join("; ", Groups)}.";
        var vague = Groups.Where(group => group.Sigma >= group.Factor).ToList();
        if (vague.Count > 0)
        {
            text += $" The data say next to nothing of {Wording.List(vague.Select(group => group.Group))}.";
        }

        if (Groups.Any(group => group.Factor >= Implausible))
        {
            text += " A factor this large more often means a blunder or a wrong unit than a poor precision: snoop first.";
        }

        if (!Converged)
        {
            text += Invariant($" They were still changing after {Rounds} rounds.");
        }

        return text;
    }

    private VarianceComponent Describe(VarianceGroup group, double relativeVariance)
    {
        var redundancy = group.RedundancyIn(Fit.Solved);
        if (group.Weak)
        {
            return new(group.Name, null, null, redundancy);
        }

        return new(group.Name, group.Factor, group.Factor * Math.Sqrt(relativeVariance), redundancy);
    }
}

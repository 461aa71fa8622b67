using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>What the residuals say of the precision of one group of observations.</summary>
public sealed record VarianceComponent
{
    internal VarianceComponent(string group, double? factor, double? sigma, double redundancy) =>
        (Group, Factor, Sigma, Redundancy) = (group, factor, sigma, redundancy);

    /// <summary>The group; in a network, the kind of observation.</summary>
    public string Group { get; }

    /// <summary>The factor on its stated variances: 4 means that its errors are twice the stated size. Null if the group is too weak to estimate.</summary>
    public double? Factor { get; }

    /// <summary>The standard deviation of the factor.</summary>
    public double? Sigma { get; }

    /// <summary>The group's share of the degrees of freedom.</summary>
    public double Redundancy { get; }

    /// <summary>The group and its factor.</summary>
    public override string ToString() =>
        Factor is { } factor
            ? $"{Group}: {Numbers.Significant(factor, 3)} ± {Numbers.Significant(Sigma ?? 0, 2)}"
            : $"{Group}: too weak to estimate, so kept as stated";
}

/// <summary>
/// A factor on the variances of each group of observations, by Förstner's iteration: each group's RᵀWR over its redundancy, until all are 1.
/// A group with less than one degree of freedom, or whose residuals vanish, keeps its stated variances.
/// </summary>
/// <typeparam name="TFit">The kind of result.</typeparam>
public sealed class VarianceComponents<TFit> : IReweighted
    where TFit : Adjustment
{
    private const int MostRounds = 200;

    /// <summary>Errors ten times their stated size.</summary>
    private const double Implausible = 100;

    /// <summary>Up to this many observations, the precision of the factors is exact; beyond it, it comes from random probes.</summary>
    private const int MostExact = 400;

    internal VarianceComponents(TFit fit, Func<AdjustedObservation, string> groupOf)
    {
        var groups = fit
            .Observations.Where(observation => !observation.Rejected)
            .GroupBy(groupOf, observation => observation.Index)
            .Select(group => (Name: group.Key, Members: group.ToArray()))
            .ToArray();
        var (factors, weak) = (Array.ConvertAll(groups, _ => 1.0), new bool[groups.Length]);
        double Redundancy(int group) => groups[group].Members.Sum(i => Fit.Solved.Controls[i].Redundancy);
        for (Fit = fit; !Converged && Rounds < MostRounds; Rounds++)
        {
            var (observations, before) = (fit.Problem.Observations[..], factors[..]);
            for (var g = 0; g < groups.Length; g++)
            {
                var next =
                    factors[g]
                    * groups[g].Members.Sum(i => Fit.Solved.Residuals[i] * Fit.Solved.Controls[i].WeightedResidual)
                    / Redundancy(g);

                // A group may start with little redundancy only because its stated precision is far too good.
                weak[g] |= !(next > 1e-10) || (Redundancy(g) < 1 && (next < 1.001 * factors[g] || Redundancy(g) < 1e-6));
                factors[g] = weak[g] ? 1 : next;
                Array.ForEach(groups[g].Members, i =>
                    observations[i] = observations[i] with { Factor = observations[i].Factor * factors[g] }
                );
            }

            Converged = factors.Zip(before).All(pair => Math.Abs(pair.First / pair.Second - 1) < 1e-4);
            Fit = (TFit)Fit.With(Fit.Solved.Again(observations, Invariant($"variance components, round {Rounds + 1}")), Fit.Sigmas);
        }

        var estimated = Enumerable.Range(0, groups.Length).Where(g => !weak[g]).ToList();
        var variances = Variances([.. groups.Select(group => group.Members)], estimated, Redundancy);
        Groups =
        [
            .. groups.Select(
                (group, g) =>
                    new VarianceComponent(
                        group.Name,
                        weak[g] ? null : factors[g],
                        weak[g] ? null : factors[g] * Math.Sqrt(variances[estimated.IndexOf(g)]),
                        Redundancy(g)
                    )
            ),
        ];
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

    IEnumerable<object> IReweighted.Changes => Groups;

    /// <summary>A group by name.</summary>
    public VarianceComponent this[string group] =>
        Groups.FirstOrDefault(each => each.Group == group)
        ?? throw new KeyNotFoundException(
            $"There is no group named '{group}'. There are {Wording.List(Groups.Select(each => each.Group))}."
        );

    /// <summary>The factors, and any reason to doubt them.</summary>
    public override string ToString() =>
        $"Factors on the stated variances. {string.Join("; ", Groups)}."
        + (
            Groups.Where(group => group.Sigma >= group.Factor).ToList() is [_, ..] vague
                ? $" The data say next to nothing of {Wording.List(vague.Select(group => group.Group))}."
                : ""
        )
        + (
            Groups.Any(group => group.Factor >= Implausible)
                ? " A factor this large more often means a blunder or a wrong unit than a poor precision: snoop first."
                : ""
        )
        + (Converged ? "" : Invariant($" They were still changing after {Rounds} rounds."));

    /// <summary>The diagonal of 2 H⁻¹, where Helmert's H sums ρᵢⱼ ρⱼᵢ over two groups, and a row of H sums to its group's redundancy.</summary>
    private double[] Variances(int[][] groups, List<int> estimated, Func<int, double> redundancy)
    {
        var (helmert, noise) = (new double[groups.Length, groups.Length], new Noise(1));
        foreach (var h in estimated.Where(_ => groups.Length > 1))
        {
            var probes =
                Fit.Observations.Count <= MostExact
                    ? groups[h].Select(i => new[] { (Index: i, Size: 1.0) })
                    : Enumerable
                        .Range(0, 16)
                        .Select(_ => Array.ConvertAll(groups[h], i => (Index: i, Size: noise.Uniform() < 0.5 ? -0.25 : 0.25)));
            foreach (var products in probes.Select(Fit.Solved.Echo))
            {
                for (var g = 0; g < groups.Length; g++)
                {
                    helmert[h, g] += g == h ? 0 : groups[g].Sum(i => products[i]);
                }
            }
        }

        if (estimated.Count == 0)
        {
            return [];
        }

        double Shared(int g, int h) => estimated.Contains(h) ? (helmert[g, h] + helmert[h, g]) / 2 : helmert[g, h];
        var eigen = Matrix<double>
            .Build.Dense(estimated.Count, estimated.Count, (i, j) =>
                i != j
                    ? Shared(estimated[i], estimated[j])
                    : redundancy(estimated[i]) - Enumerable.Range(0, groups.Length).Sum(other => Shared(estimated[i], other))
            )
            .Evd(Symmetricity.Symmetric);

        // Groups that the data cannot tell apart get a very large variance, not an infinite one.
        return
        [
            .. estimated.Select(
                (_, i) =>
                    2 * eigen.EigenValues.Select((value, k) => Math.Pow(eigen.EigenVectors[i, k], 2) / Math.Max(value.Real, 1e-9)).Sum()
            ),
        ];
    }
}

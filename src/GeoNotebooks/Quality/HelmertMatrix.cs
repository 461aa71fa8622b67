using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// The precision of variance components. With ρ = Q_RR W, an entry of Helmert's H sums ρᵢⱼ ρⱼᵢ over two groups, and the
/// relative variances of the factors are the diagonal of 2 H⁻¹. A row of H sums to its group's redundancy, which gives H's own diagonal.
/// </summary>
internal sealed class HelmertMatrix(SolvedProblem solved, VarianceGroup[] groups)
{
    /// <summary>Up to this many observations, each gets a probe of its own and H is exact. A probe costs two solves.</summary>
    private const int MostExact = 400;

    /// <summary>Beyond that, a group gets this many probes of random signs, since a standard deviation need only be rough.</summary>
    private const int RandomProbes = 16;

    /// <summary>1/√<see cref="RandomProbes"/>, so that the sum over the probes is their mean.</summary>
    private const double ProbeSize = 0.25;

    /// <summary>Groups that the data cannot tell apart make H singular. This gives them a very large variance, not an infinite one.</summary>
    private const double LeastEigenvalue = 1e-9;

    /// <summary>The variance of each group's factor, over the square of that factor. It is 0 for a weak group, which has none.</summary>
    public double[] RelativeVariances()
    {
        var variances = new double[groups.Length];
        var estimated = Enumerable.Range(0, groups.Length).Where(g => !groups[g].Weak).ToArray();
        if (estimated.Length == 0)
        {
            return variances;
        }

        var probed = ProbeBetweenGroups(estimated);
        var helmert = Matrix<double>.Build.Dense(estimated.Length, estimated.Length, (i, j) => Entry(probed, estimated[i], estimated[j]));
        var eigen = helmert.Evd(Symmetricity.Symmetric);
        for (var i = 0; i < estimated.Length; i++)
        {
            var ofInverse = 0.0;
            for (var k = 0; k < estimated.Length; k++)
            {
                ofInverse += Math.Pow(eigen.EigenVectors[i, k], 2) / Math.Max(eigen.EigenValues[k].Real, LeastEigenvalue);
            }

            variances[estimated[i]] = 2 * ofInverse;
        }

        return variances;
    }

    /// <summary>The rows of H for the estimated groups, with zeros on the diagonal.</summary>
    private double[,] ProbeBetweenGroups(int[] estimated)
    {
        var probed = new double[groups.Length, groups.Length];
        if (groups.Length == 1)
        {
            return probed;
        }

        // A fixed seed, so that the same data always give the same result.
        var noise = new Noise(1);
        foreach (var g in estimated)
        {
            foreach (var probe in Probes(groups[g].Members, noise))
            {
                var products = solved.Echo(probe);
                for (var h = 0; h < groups.Length; h++)
                {
                    if (h != g)
                    {
                        probed[g, h] += groups[h].Members.Sum(i => products[i]);
                    }
                }
            }
        }

        return probed;
    }

    /// <summary>Vectors of errors in a group's observations, in standard deviations.</summary>
    private IEnumerable<(int Index, double Size)[]> Probes(int[] members, Noise noise)
    {
        if (solved.Residuals.Length <= MostExact)
        {
            foreach (var member in members)
            {
                yield return [(member, 1)];
            }

            yield break;
        }

        for (var count = 0; count < RandomProbes; count++)
        {
            var probe = new (int Index, double Size)[members.Length];
            for (var i = 0; i < members.Length; i++)
            {
                probe[i] = (members[i], noise.Uniform() < 0.5 ? -ProbeSize : ProbeSize);
            }

            yield return probe;
        }
    }

    private double Entry(double[,] probed, int g, int h)
    {
        if (g != h)
        {
            return Shared(probed, g, h);
        }

        var withOthers = Enumerable.Range(0, groups.Length).Sum(other => Shared(probed, g, other));
        return groups[g].RedundancyIn(solved) - withOthers;
    }

    /// <summary>H is symmetric, so an entry that was probed from both sides takes the mean.</summary>
    private double Shared(double[,] probed, int g, int h) => groups[h].Weak ? probed[g, h] : (probed[g, h] + probed[h, g]) / 2;
}

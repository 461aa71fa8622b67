namespace GeoNotebooks;

/// <summary>
/// Snoops on without adjusting again. With S = W Q_RR W and g = W R, rejecting observation k takes S's column s out of both:
/// g −= s g_k / s_k, and S −= s sᵀ / s_k. That costs one solve with the factor, and is exact while the linearisation holds.
/// </summary>
internal sealed class Downdating
{
    private readonly SolvedProblem solved;
    private readonly double[] g;
    private readonly double[] seen;

    /// <summary>Each earlier column s, over the root of its s_k.</summary>
    private readonly List<double[]> removed = [];

    public Downdating(SolvedProblem solved)
    {
        this.solved = solved;
        g = Array.ConvertAll(solved.Controls, control => control.WeightedResidual);
        seen = Array.ConvertAll(solved.Controls, control => control.Seen);
        for (var i = 0; i < seen.Length; i++)
        {
            if (solved.Problem.Observations[i].Blunder >= 0)
            {
                seen[i] = 0;
            }
        }
    }

    /// <summary>The w of every observation as it now stands; zero where nothing checks it.</summary>
    public void FillW(double[] w)
    {
        var observations = solved.Problem.Observations;
        for (var i = 0; i < w.Length; i++)
        {
            var sigma = observations[i].WeightedSigma;
            var isControlled = seen[i] * sigma * sigma > AdjustedObservation.Uncontrolled;
            w[i] = isControlled ? g[i] / Math.Sqrt(seen[i]) : 0;
        }
    }

    public void Reject(int observation)
    {
        var unit = new double[g.Length];
        unit[observation] = 1;
        var column = solved.Unexplained(unit);
        foreach (var earlier in removed)
        {
            Cholesky.AddTo(column, -earlier[observation], earlier);
        }

        var root = Math.Sqrt(column[observation]);
        var w = g[observation] / root;
        for (var i = 0; i < column.Length; i++)
        {
            column[i] /= root;
            g[i] -= column[i] * w;
            seen[i] -= column[i] * column[i];
        }

        seen[observation] = 0;
        removed.Add(column);
    }
}

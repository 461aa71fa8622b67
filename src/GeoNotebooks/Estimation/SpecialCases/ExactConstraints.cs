using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// A condition without observations, cᵀΔP = m, must hold exactly. It first joins N with an ordinary weight, so that it fixes
/// whatever only it can fix. After the solve it is applied as a further observation of zero variance. With the gain k = Q c:
/// ΔP += k (m − cᵀΔP) / cᵀk, and Q −= k kᵀ / cᵀk. The result does not depend on the first weight.
/// </summary>
internal sealed class ExactConstraints(Linearisation linear)
{
    private readonly List<int> blocks = linear.Blocks.Constraints();

    /// <summary>Scales each constraint to the observations of its unknowns, and adds it to their diagonal of N.</summary>
    public void WeighLikeNeighbours(double[] diagonal)
    {
        foreach (var block in blocks)
        {
            var scale = ScaleOf(block, diagonal);
            foreach (ref var entry in linear.A(block))
            {
                entry *= scale;
            }

            linear.Misclosures[linear.Blocks.Conditions.Starts[block]] *= scale;
        }

        // Only now, so that no constraint is scaled to another.
        foreach (var block in blocks)
        {
            linear.AddToDiagonal(block, diagonal);
        }
    }

    /// <summary>Corrects ΔP and Q, one constraint after another, so that all hold exactly.</summary>
    /// <param name="step">ΔP.</param>
    /// <param name="cofactors">Q.</param>
    /// <param name="share">The part of each misclosure that the step is to close: less than 1 for a shortened step.</param>
    public void Enforce(double[] step, CofactorMatrix cofactors, double share = 1)
    {
        foreach (var block in blocks)
        {
            var selector = new double[linear.Misclosures.Length];
            selector[linear.Blocks.Conditions.Starts[block]] = 1;
            var c = linear.MultiplyTransposed(selector);
            var gain = cofactors.Times(c);

            // The constraint is in N with unit weight, so this is at most 1. Nothing is left of it if earlier constraints say the same.
            var variance = Dot(c, gain);
            if (!(variance > Singular))
            {
                throw Diagnosis.Dependent(linear.Problem.Conditions[linear.Blocks.Conditions[block][0]]);
            }

            var misclosure = share * Dot(selector, linear.Misclosures) - Dot(c, step);
            AddTo(step, misclosure / variance, gain);
            cofactors.Add(Scaled(-1 / variance, gain), gain);
        }
    }

    /// <summary>The largest factor with which a constraint outweighs the observations of none of its unknowns; 1 if they have none.</summary>
    private double ScaleOf(int block, double[] diagonal)
    {
        var row = linear.A(block).ToArray();
        var unknowns = linear.Blocks.Unknowns[block].ToArray();
        var scales = unknowns.Select((unknown, i) => Math.Sqrt(diagonal[unknown]) / Math.Abs(row[i]));
        return scales.Where(scale => scale > 0 && double.IsFinite(scale)).DefaultIfEmpty(1).Min();
    }
}

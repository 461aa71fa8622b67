using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// Any amount of a freedom g can be added to a solution. Baarda's S-transformation chooses the amount that keeps the datum unknowns
/// nearest their starting values P₀. With d the part of g on those unknowns, s = d / dᵀd and S = I − g sᵀ:
/// P − P₀ becomes S (P − P₀), and Q becomes S Q Sᵀ. Freedoms whose parts d are orthogonal can be removed one at a time.
/// </summary>
/// <param name="problem">Which unknowns are in the datum, and where they started.</param>
/// <param name="freedoms">The movements that change no condition.</param>
/// <param name="diagonal">The diagonal of N.</param>
internal sealed class FreeDatum(Problem problem, double[][] freedoms, double[] diagonal)
{
    /// <summary>The datum has no hold on a freedom whose dᵀd is this small beside gᵀg or the largest dᵀd: it is lost in their sixteen digits.</summary>
    private const double NoHold = 1e-14;

    /// <summary>An unknown takes part in a movement of length 1 if it moves by more than this, the root of <see cref="NoHold"/>.</summary>
    private const double NoMovement = 1e-7;

    /// <summary>Moves ΔP and Q to the datum.</summary>
    /// <param name="unknowns">P.</param>
    /// <param name="step">ΔP.</param>
    /// <param name="cofactors">Q.</param>
    /// <param name="part">How much of P's own departure from the datum the step is to undo: less than 1 for a shortened step.</param>
    /// <exception cref="AdjustmentException">Some freedom moves no datum unknown, as when the problem has no free datum at all.</exception>
    public void Impose(double[] unknowns, double[] step, CofactorMatrix cofactors, double part = 1)
    {
        var axes = Movements.PrincipalAxes(freedoms, PartInDatum);
        RequireHold(axes);
        foreach (var (movement, weight) in axes)
        {
            var share = Scaled(1 / weight, PartInDatum(movement));
            double[] fromStart = [.. step.Select((change, i) => part * (unknowns[i] - problem.Unknowns[i].Start) + change)];
            AddTo(step, -Dot(share, fromStart), movement);

            // S Q Sᵀ = Q + g cᵀ + c gᵀ, with c = −Q s + g (sᵀQ s) / 2.
            var cross = Scaled(-1, cofactors.Times(share));
            AddTo(cross, -Dot(share, cross) / 2, movement);
            cofactors.AddForDatum(movement, cross);
        }
    }

    private double[] PartInDatum(double[] movement) => [.. movement.Select((entry, i) => problem.Unknowns[i].InDatum ? entry : 0)];

    private void RequireHold((double[] Movement, double Weight)[] axes)
    {
        var firmest = axes[^1].Weight;
        var loose = new List<double[]>();
        foreach (var (movement, weight) in axes)
        {
            if (weight <= NoHold * Math.Max(firmest, Dot(movement, movement)))
            {
                loose.Add(Movements.Levelled(movement, diagonal));
            }
        }

        if (loose.Count == 0)
        {
            return;
        }

        bool Moves(int unknown) => loose.Any(movement => Math.Abs(movement[unknown]) > NoMovement);
        var undetermined = Enumerable.Range(0, problem.Unknowns.Length).Where(Moves);
        throw Diagnosis.Singular(problem, [.. undetermined], freedoms);
    }
}

namespace GeoNotebooks;

/// <summary>
/// Levenberg and Marquardt's step, (N + λ D) ΔP = t. The diagonal matrix λ D holds each unknown back, as an observation of its
/// present value would. As λ grows the step shrinks, and turns downhill. It goes 1 / (1 + λ) of the way to each exact constraint,
/// and to the datum.
/// </summary>
internal static class DampedStep
{
    public static double ShareOfWay(double damping) => 1 / (1 + damping);

    /// <param name="linear">The conditions, just linearised.</param>
    /// <param name="factor">Room for N.</param>
    /// <param name="holds">The diagonal of D, which is not zero.</param>
    /// <param name="damping">λ.</param>
    /// <param name="freedoms">The movements that change no condition.</param>
    /// <param name="cancellation">Stops a long factorisation.</param>
    public static double[] Solve(
        Linearisation linear,
        Factorisation factor,
        double[] holds,
        double damping,
        double[][] freedoms,
        CancellationToken cancellation
    )
    {
        // Scaled to the damped diagonal, a constraint keeps its say however large λ is.
        double[] diagonal = [.. holds.Select(hold => (1 + damping) * hold)];
        var constraints = new ExactConstraints(linear);
        constraints.WeighLikeNeighbours(diagonal);

        NormalEquations.Form(linear, factor);
        for (var unknown = 0; unknown < holds.Length; unknown++)
        {
            factor.Add([unknown], [Math.Sqrt(damping * holds[unknown])]);
        }

        factor.Factor(0, cancellation);
        var cofactors = new CofactorMatrix(factor);
        var step = cofactors.Times(linear.MultiplyTransposed(linear.Misclosures));
        constraints.Enforce(step, cofactors, ShareOfWay(damping));
        if (freedoms.Length > 0)
        {
            new FreeDatum(linear.Problem, freedoms, diagonal).Impose(linear.AtUnknowns, step, cofactors, ShareOfWay(damping));
        }

        return step;
    }
}

namespace GeoNotebooks;

/// <summary>
/// The bare record that the estimator keeps of one linearisation and the step that it gave. It holds no matrix:
/// the public <see cref="Iteration"/> rebuilds those from it when someone asks.
/// </summary>
/// <param name="Unknowns">P, where the conditions were linearised.</param>
/// <param name="Residuals">R, likewise.</param>
/// <param name="Step">ΔP.</param>
/// <param name="Squares">RᵀWR after the step.</param>
/// <param name="Size">How far the unknowns and residuals moved, in a priori standard deviations per unknown.</param>
internal sealed record LinearStep(double[] Unknowns, double[] Residuals, double[] Step, double Squares, double Size)
{
    /// <summary>P + ΔP.</summary>
    public double[] Result() => [.. Unknowns.Select((value, i) => value + Step[i])];
}

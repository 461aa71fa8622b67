namespace GeoNotebooks;

/// <summary>
/// The bare record that the estimator keeps of one linearisation and the step that it gave. It holds no matrix:
/// the public <see cref="Iteration"/> rebuilds those from it when someone asks.
/// </summary>
/// <param name="Unknowns">P, where the conditions were linearised.</param>
/// <param name="Residuals">R, likewise.</param>
/// <param name="Step">ΔP.</param>
/// <param name="ResidualsAfter">R after the step.</param>
/// <param name="Squares">RᵀWR after the step.</param>
/// <param name="Size">How far the unknowns and residuals moved, in a priori standard deviations per unknown.</param>
internal sealed record LinearStep(
    double[] Unknowns,
    double[] Residuals,
    double[] Step,
    double[] ResidualsAfter,
    double Squares,
    double Size
)
{
    /// <summary>Marquardt's λ; zero for a full step.</summary>
    public double Damping { get; init; }

    public bool IsFinite => double.IsFinite(Size + Squares);

    /// <summary>A step of the unknowns, with the residuals of least weighted squares that go with it.</summary>
    public static LinearStep Of(Linearisation linear, double[] step, LinearStep? previous)
    {
        var (residuals, squares) = linear.Residuals(step);
        var size = SizeOf(linear, step, previous?.ResidualsAfter ?? linear.AtResiduals, residuals);
        return new(linear.AtUnknowns, linear.AtResiduals, step, residuals, squares, size);
    }

    /// <summary>P + ΔP.</summary>
    public double[] Result()
    {
        var result = (double[])Unknowns.Clone();
        Cholesky.AddTo(result, 1, Step);
        return result;
    }

    /// <summary>In a priori standard deviations, so that metres and radians compare.</summary>
    private static double SizeOf(Linearisation linear, double[] step, double[] residualsBefore, double[] residualsAfter)
    {
        var observations = linear.Problem.Observations;
        var sum = 0.0;
        foreach (var change in linear.Multiply(step))
        {
            sum += change * change;
        }

        for (var i = 0; i < residualsAfter.Length; i++)
        {
            var change = (residualsAfter[i] - residualsBefore[i]) / observations[i].WeightedSigma;
            sum += change * change;
        }

        return Math.Sqrt(sum / Math.Max(1, step.Length));
    }
}

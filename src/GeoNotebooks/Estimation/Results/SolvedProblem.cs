using MathNet.Numerics.LinearAlgebra;
using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// The end of a whole run of the estimator, in bare arrays with a reference variance of 1: the final values, the last equations, and a
/// <see cref="LinearStep"/> for each iteration. <see cref="Adjustment"/> is its public face, as <see cref="Iteration"/> is that of one step.
/// </summary>
internal sealed partial record SolvedProblem(
    Linearisation Linear,
    NormalEquations Normal,
    AdjustmentOptions Options,
    List<LinearStep> Steps,
    double[] Unknowns,
    double[] Residuals,
    int DegreesOfFreedom,
    bool Converged
)
{
    /// <summary>The vectors b, c, H b and H c of <see cref="MeasureBlock"/>.</summary>
    private const int WorkingVectors = 4;

    private Control[]? controls;

    public Problem Problem => Linear.Problem;

    /// <summary>RᵀWR.</summary>
    public double Squares => Steps[^1].Squares;

    public int RejectedCount => Problem.Blunders.Length;

    /// <summary>The model's own unknowns. Those that take up rejected observations come after them.</summary>
    public int UnknownCount => Unknowns.Length - Problem.BlunderUnknowns;

    public Control[] Controls => controls ??= MeasureControl();

    public Matrix<double> ObservationCovariance()
    {
        var sigmas = Array.ConvertAll(Problem.Observations, observation => observation.WeightedSigma);
        var matrix = LabelledMatrix.Blank(sigmas.Length, sigmas.Length);
        matrix.SetDiagonal(Array.ConvertAll(sigmas, sigma => sigma * sigma));
        foreach (var (i, j, coefficient) in Problem.Correlations)
        {
            var covariance = coefficient * sigmas[i] * sigmas[j];
            matrix[i, j] = covariance;
            matrix[j, i] = covariance;
        }

        return matrix;
    }

    /// <summary>The column of B for one observation, over all the conditions.</summary>
    public double[] Influence(int observation)
    {
        var blocks = Linear.Blocks;
        var block = blocks.OfObservation[observation];
        var count = blocks.Observations[block].Length;
        var place = blocks.PlaceOf(observation);
        var column = new double[Linear.Misclosures.Length];
        for (var row = 0; row < blocks.Conditions[block].Length; row++)
        {
            column[blocks.Conditions.Starts[block] + row] = Linear.B(block)[row * count + place];
        }

        return column;
    }

    private Control[] MeasureControl()
    {
        var blocks = Linear.Blocks;
        var result = new Control[Residuals.Length];
        var remainder = Linear.Remainder(Normal.Step);
        double[] work = [];
        for (var block = 0; block < blocks.Count; block++)
        {
            var rows = blocks.Conditions[block].Length;
            var count = blocks.Observations[block].Length;
            var needed = rows * (rows + count + WorkingVectors);
            if (work.Length < needed)
            {
                work = new double[needed];
            }

            if (rows > 0 && count > 0)
            {
                MeasureBlock(block, remainder.AsSpan(blocks.Conditions.Starts[block], rows), work, result);
            }
        }

        return result;
    }

    private void MeasureBlock(int block, ReadOnlySpan<double> remainder, Span<double> work, Control[] result)
    {
        var observations = Linear.Blocks.Observations[block];
        var rows = remainder.Length;
        var count = observations.Length;
        var hat = work[..(rows * rows)];
        var spread = work.Slice(rows * rows, rows * count);
        work = work[(rows * rows + rows * count)..];
        Normal.Cofactors.Project(Linear, block, hat);
        for (var row = 0; row < rows; row++)
        {
            Linear.TimesCovariance(block, Linear.B(block).Slice(row * count, count), spread.Slice(row * count, count));
        }

        // With H = A Q Aᵀ, and b and c the observation's columns of B and of B Q: Q_RR = cᵀ(I − H)c, and so on.
        var b = work[..rows];
        var c = work.Slice(rows, rows);
        var hatB = work.Slice(2 * rows, rows);
        var hatC = work.Slice(3 * rows, rows);
        for (var i = 0; i < count; i++)
        {
            for (var row = 0; row < rows; row++)
            {
                b[row] = Linear.B(block)[row * count + i];
                c[row] = spread[row * count + i];
            }

            for (var row = 0; row < rows; row++)
            {
                hatB[row] = Dot(hat.Slice(row * rows, rows), b);
                hatC[row] = Dot(hat.Slice(row * rows, rows), c);
            }

            result[observations[i]] = new(
                Redundancy: Dot(c, b) - Dot(c, hatB),
                ResidualVariance: Math.Max(0, Dot(c, c) - Dot(c, hatC)),
                Seen: Math.Max(0, Dot(b, b) - Dot(b, hatB)),
                Absorbed: Math.Max(0, Dot(b, hatB)),
                WeightedResidual: Dot(b, remainder)
            );
        }
    }
}

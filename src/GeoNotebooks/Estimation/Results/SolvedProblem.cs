using MathNet.Numerics.LinearAlgebra;
using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>One iteration: where it linearised and what it found. Its matrices are rebuilt from this when someone asks.</summary>
internal sealed record LinearStep(double[] Unknowns, double[] Residuals, double[] Step, double Squares, double Size)
{
    public double[] Result() => [.. Unknowns.Select((value, i) => value + Step[i])];
}

/// <summary>How well the rest of the problem checks one observation.</summary>
/// <param name="Redundancy">(Q_RR W)ᵢᵢ.</param>
/// <param name="ResidualVariance">(Q_RR)ᵢᵢ.</param>
/// <param name="Seen">(W Q_RR W)ᵢᵢ: what a unit blunder adds to RᵀWR.</param>
/// <param name="Absorbed">What the same blunder adds to ΔPᵀ N ΔP instead.</param>
/// <param name="WeightedResidual">(W R)ᵢ.</param>
internal readonly record struct Control(double Redundancy, double ResidualVariance, double Seen, double Absorbed, double WeightedResidual);

/// <summary>What the estimator found, in bare arrays with a reference variance of 1. <see cref="Adjustment"/> is its public face.</summary>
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
    private Control[]? controls;

    public Problem Problem => Linear.Problem;

    public int RejectedCount { get; } = Linear.Problem.Observations.Count(observation => observation.Blunder >= 0);

    /// <summary>The model's own unknowns. Those that take up rejected observations come after them.</summary>
    public int UnknownCount => Unknowns.Length - RejectedCount;

    public Control[] Controls => controls ??= MeasureControl();

    public Matrix<double> ObservationCovariance()
    {
        var sigmas = Array.ConvertAll(Problem.Observations, observation => observation.WeightedSigma);
        var matrix = LabelledMatrix.Blank(sigmas.Length, sigmas.Length);
        matrix.SetDiagonal(Array.ConvertAll(sigmas, sigma => sigma * sigma));
        foreach (var (i, j, coefficient) in Problem.Correlations)
        {
            matrix[i, j] = matrix[j, i] = coefficient * sigmas[i] * sigmas[j];
        }

        return matrix;
    }

    /// <summary>The column of B for one observation, over all the conditions.</summary>
    public double[] Influence(int observation)
    {
        var blocks = Linear.Blocks;
        var block = blocks.OfObservation[observation];
        var column = new double[Linear.Misclosures.Length];
        for (var row = 0; row < blocks.Conditions[block].Length; row++)
        {
            column[blocks.Conditions.Starts[block] + row] = Linear.B(block)[
                row * blocks.Observations[block].Length + blocks.PlaceOf(observation)
            ];
        }

        return column;
    }

    private Control[] MeasureControl()
    {
        var blocks = Linear.Blocks;
        var result = new Control[Residuals.Length];
        var remainder = Linear.Remainder(Normal.Step);
        var work = new double[64];
        for (var block = 0; block < blocks.Count; block++)
        {
            var (rows, count) = (blocks.Conditions[block].Length, blocks.Observations[block].Length);
            var needed = rows * (rows + count + 4);
            work = work.Length < needed ? new double[needed] : work;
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
        var (rows, count) = (remainder.Length, observations.Length);
        var hat = work[..(rows * rows)];
        var spread = work.Slice(rows * rows, rows * count);
        work = work[(rows * rows + rows * count)..];
        Normal.Project(block, hat);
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
                Dot(c, b) - Dot(c, hatB),
                Math.Max(0, Dot(c, c) - Dot(c, hatC)),
                Math.Max(0, Dot(b, b) - Dot(b, hatB)),
                Math.Max(0, Dot(b, hatB)),
                Dot(b, remainder)
            );
        }
    }
}

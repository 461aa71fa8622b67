using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// The conditions as M^o R + M^p ΔP = m, block by block. Each block is multiplied by the square root of its
/// W_e = (M^o Q M^oᵀ)⁻¹, after which its rows are independent and of unit weight: A = √W_e M^p, B = √W_e M^o, N = AᵀA.
/// </summary>
internal sealed class Linearisation
{
    private readonly int[] startOfA;
    private readonly int[] startOfB;
    private readonly double[] entriesOfA;
    private readonly double[] entriesOfB;

    public Linearisation(Problem problem, Blocks blocks)
    {
        (Problem, Blocks) = (problem, blocks);
        (startOfA, startOfB) = (new int[blocks.Count + 1], new int[blocks.Count + 1]);
        for (var block = 0; block < blocks.Count; block++)
        {
            startOfA[block + 1] = checked(startOfA[block] + blocks.Conditions[block].Length * blocks.Unknowns[block].Length);
            startOfB[block + 1] = checked(startOfB[block] + blocks.Conditions[block].Length * blocks.Observations[block].Length);
        }

        (entriesOfA, entriesOfB, Misclosures) = (new double[startOfA[^1]], new double[startOfB[^1]], new double[problem.Conditions.Length]);
    }

    public Problem Problem { get; }

    public Blocks Blocks { get; }

    /// <summary>√W_e m, in the order of the blocks.</summary>
    public double[] Misclosures { get; }

    /// <summary>A block's rows of A, over its own unknowns.</summary>
    public Span<double> A(int block) => entriesOfA.AsSpan(startOfA[block]..startOfA[block + 1]);

    /// <summary>A block's rows of B, over its own observations.</summary>
    public Span<double> B(int block) => entriesOfB.AsSpan(startOfB[block]..startOfB[block + 1]);

    /// <param name="unknowns">P, where to linearise.</param>
    /// <param name="residuals">R, likewise.</param>
    /// <param name="weighted">False leaves M^p, M^o and m as they are, for inspection.</param>
    public void Evaluate(double[] unknowns, double[] residuals, bool weighted = true)
    {
        Array.Clear(entriesOfA);
        Array.Clear(entriesOfB);
        var columnOf = new int[unknowns.Length];
        var derivatives = new double[16];
        for (var block = 0; block < Blocks.Count; block++)
        {
            var (width, count) = (Blocks.Unknowns[block].Length, Blocks.Observations[block].Length);
            for (var column = 0; column < width; column++)
            {
                columnOf[Blocks.Unknowns[block][column]] = column;
            }

            for (var row = 0; row < Blocks.Conditions[block].Length; row++)
            {
                ref readonly var condition = ref Problem.Conditions[Blocks.Conditions[block][row]];
                var arguments = Problem.ArgumentsOf(condition);
                derivatives = derivatives.Length < arguments.Length ? new double[arguments.Length] : derivatives;
                var misclosure = -Problem.Evaluate(condition.Formula, arguments, unknowns, residuals, derivatives);
                var total = 0.0;
                for (var i = 0; i < arguments.Length; i++)
                {
                    if (Problem.UnknownOf(arguments[i]) is >= 0 and var unknown)
                    {
                        total += A(block)[row * width + columnOf[unknown]] += derivatives[i];
                    }

                    if (arguments[i].Kind == VariableKind.Observation)
                    {
                        B(block)[row * count + Blocks.PlaceOf(arguments[i].Index)] += derivatives[i];
                        misclosure += derivatives[i] * residuals[arguments[i].Index];
                    }
                }

                Misclosures[Blocks.Conditions.Starts[block] + row] = double.IsFinite(total + misclosure)
                    ? misclosure
                    : throw Diagnosis.NotFinite(condition);
            }

            if (weighted && count > 0)
            {
                Weigh(block);
            }
        }
    }

    /// <summary>A times a vector over the unknowns.</summary>
    public double[] Multiply(double[] vector)
    {
        var product = new double[Misclosures.Length];
        for (var block = 0; block < Blocks.Count; block++)
        {
            var unknowns = Blocks.Unknowns[block];
            for (var (row, entry) = (Blocks.Conditions.Starts[block], startOfA[block]); row < Blocks.Conditions.Starts[block + 1]; row++)
            {
                foreach (var unknown in unknowns)
                {
                    product[row] += entriesOfA[entry++] * vector[unknown];
                }
            }
        }

        return product;
    }

    /// <summary>Aᵀ times a vector over the conditions.</summary>
    public double[] MultiplyTransposed(double[] vector)
    {
        var product = new double[Problem.Unknowns.Length];
        for (var block = 0; block < Blocks.Count; block++)
        {
            var unknowns = Blocks.Unknowns[block];
            for (var (row, entry) = (Blocks.Conditions.Starts[block], startOfA[block]); row < Blocks.Conditions.Starts[block + 1]; row++)
            {
                foreach (var unknown in unknowns)
                {
                    product[unknown] += entriesOfA[entry++] * vector[row];
                }
            }
        }

        return product;
    }

    /// <summary>What is left of the weighted misclosures after a step.</summary>
    public double[] Remainder(double[] step)
    {
        var remainder = (double[])Misclosures.Clone();
        AddTo(remainder, -1, Multiply(step));
        return remainder;
    }

    /// <summary>R = Q M^oᵀ W_e (m − M^p ΔP), and RᵀWR.</summary>
    public (double[] Residuals, double Squares) Residuals(double[] step)
    {
        var remainder = Remainder(step);
        var residuals = new double[Problem.Observations.Length];
        var spread = new double[1];
        for (var block = 0; block < Blocks.Count; block++)
        {
            var observations = Blocks.Observations[block];
            spread = spread.Length < observations.Length ? new double[observations.Length] : spread;
            for (var row = 0; row < Blocks.Conditions[block].Length; row++)
            {
                TimesCovariance(block, B(block).Slice(row * observations.Length, observations.Length), spread);
                for (var i = 0; i < observations.Length; i++)
                {
                    residuals[observations[i]] += spread[i] * remainder[Blocks.Conditions.Starts[block] + row];
                }
            }
        }

        return (residuals, Dot(remainder, remainder));
    }

    /// <summary>Q times a vector over a block's observations.</summary>
    public void TimesCovariance(int block, ReadOnlySpan<double> vector, Span<double> product)
    {
        var observations = Blocks.Observations[block];
        var count = observations.Length;
        var scaled = count <= 64 ? stackalloc double[count] : new double[count];
        for (var i = 0; i < count; i++)
        {
            scaled[i] = vector[i] * Problem.Observations[observations[i]].WeightedSigma;
        }

        var correlations = Blocks.Correlations(block);
        for (var i = 0; i < count; i++)
        {
            product[i] =
                Problem.Observations[observations[i]].WeightedSigma
                * (correlations is null ? scaled[i] : Dot(correlations.AsSpan(i * count, count), scaled));
        }
    }

    private void Weigh(int block)
    {
        var (rows, count) = (Blocks.Conditions[block].Length, Blocks.Observations[block].Length);
        var cofactor = rows <= 8 ? stackalloc double[rows * rows] : new double[rows * rows];
        var spread = count <= 64 ? stackalloc double[count] : new double[count];
        for (var i = 0; i < rows; i++)
        {
            TimesCovariance(block, B(block).Slice(i * count, count), spread);
            for (var j = 0; j <= i; j++)
            {
                cofactor[i * rows + j] = Dot(B(block).Slice(j * count, count), spread[..count]);
            }
        }

        if (Factor(cofactor, rows, Singular) is [var dependent, ..])
        {
            throw Diagnosis.Dependent(Problem.Conditions[Blocks.Conditions[block][dependent]]);
        }

        Forward(cofactor, rows, A(block));
        Forward(cofactor, rows, B(block));
        Forward(cofactor, rows, Misclosures.AsSpan(Blocks.Conditions.Starts[block], rows));
    }
}

using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// The conditions as M^o R + M^p ΔP = m, block by block. Each block is multiplied by the square root of its
/// W_e = (M^o Q M^oᵀ)⁻¹, after which its rows are independent and of unit weight: A = √W_e M^p, B = √W_e M^o, N = AᵀA.
/// </summary>
internal sealed class Linearisation
{
    /// <summary>Up to this many numbers, half a kilobyte, a block's working array lies on the stack. Nearly every block is smaller.</summary>
    public const int MostOnStack = 64;

    /// <summary>Room for the arguments of a usual condition. It grows for a longer formula.</summary>
    private const int UsualArguments = 16;

    private readonly int[] startOfA;
    private readonly int[] startOfB;
    private readonly double[] entriesOfA;
    private readonly double[] entriesOfB;

    public Linearisation(Problem problem, ConditionBlocks blocks)
    {
        Problem = problem;
        Blocks = blocks;
        startOfA = new int[blocks.Count + 1];
        startOfB = new int[blocks.Count + 1];
        for (var block = 0; block < blocks.Count; block++)
        {
            startOfA[block + 1] = checked(startOfA[block] + blocks.Conditions[block].Length * blocks.Unknowns[block].Length);
            startOfB[block + 1] = checked(startOfB[block] + blocks.Conditions[block].Length * blocks.Observations[block].Length);
        }

        entriesOfA = new double[startOfA[^1]];
        entriesOfB = new double[startOfB[^1]];
        Misclosures = new double[problem.Conditions.Length];
    }

    public Problem Problem { get; }

    public ConditionBlocks Blocks { get; }

    /// <summary>√W_e m, in the order of the blocks.</summary>
    public double[] Misclosures { get; }

    /// <summary>P, where the conditions were last linearised.</summary>
    public double[] AtUnknowns { get; private set; } = [];

    /// <summary>R, likewise.</summary>
    public double[] AtResiduals { get; private set; } = [];

    /// <summary>A block's rows of A, over its own unknowns.</summary>
    public Span<double> A(int block) => entriesOfA.AsSpan(startOfA[block]..startOfA[block + 1]);

    /// <summary>A block's rows of B, over its own observations.</summary>
    public Span<double> B(int block) => entriesOfB.AsSpan(startOfB[block]..startOfB[block + 1]);

    /// <param name="unknowns">P, where to linearise.</param>
    /// <param name="residuals">R, likewise.</param>
    /// <param name="weighted">False leaves M^p, M^o and m as they are, for inspection.</param>
    public void Evaluate(double[] unknowns, double[] residuals, bool weighted = true)
    {
        AtUnknowns = unknowns;
        AtResiduals = residuals;
        Array.Clear(entriesOfA);
        Array.Clear(entriesOfB);
        var columnOf = new int[unknowns.Length];
        var derivatives = new double[UsualArguments];
        for (var block = 0; block < Blocks.Count; block++)
        {
            var ownUnknowns = Blocks.Unknowns[block];
            for (var column = 0; column < ownUnknowns.Length; column++)
            {
                columnOf[ownUnknowns[column]] = column;
            }

            var conditions = Blocks.Conditions[block];
            var width = ownUnknowns.Length;
            var count = Blocks.Observations[block].Length;
            for (var row = 0; row < conditions.Length; row++)
            {
                ref readonly var condition = ref Problem.Conditions[conditions[row]];
                if (derivatives.Length < condition.Formula.Inputs.Length)
                {
                    derivatives = new double[condition.Formula.Inputs.Length];
                }

                var value = Problem.Evaluate(condition.Formula, Problem.ArgumentsOf(condition), unknowns, residuals, derivatives);
                var rowOfA = A(block).Slice(row * width, width);
                var rowOfB = B(block).Slice(row * count, count);
                var misclosure = FillRow(condition, value, derivatives, residuals, columnOf, rowOfA, rowOfB);
                Misclosures[Blocks.Conditions.Starts[block] + row] = misclosure;
            }

            if (weighted && count > 0)
            {
                Weigh(block);
            }
        }
    }

    /// <summary>Adds a block's share to the diagonal of N = AᵀA.</summary>
    public void AddToDiagonal(int block, double[] diagonal)
    {
        var a = A(block);
        var unknowns = Blocks.Unknowns[block];
        for (var i = 0; i < a.Length; i++)
        {
            diagonal[unknowns[i % unknowns.Length]] += a[i] * a[i];
        }
    }

    /// <summary>The diagonal of N without the exact constraints, which have no weight of their own.</summary>
    public double[] Diagonal()
    {
        var diagonal = new double[Problem.Unknowns.Length];
        for (var block = 0; block < Blocks.Count; block++)
        {
            if (!Blocks.IsConstraint(block))
            {
                AddToDiagonal(block, diagonal);
            }
        }

        return diagonal;
    }

    /// <summary>A times a vector over the unknowns.</summary>
    public double[] Multiply(double[] vector)
    {
        var product = new double[Misclosures.Length];
        for (var block = 0; block < Blocks.Count; block++)
        {
            var unknowns = Blocks.Unknowns[block];
            var entry = startOfA[block];
            for (var row = Blocks.Conditions.Starts[block]; row < Blocks.Conditions.Starts[block + 1]; row++)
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
            var entry = startOfA[block];
            for (var row = Blocks.Conditions.Starts[block]; row < Blocks.Conditions.Starts[block + 1]; row++)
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
        var remainder = Multiply(step);
        for (var row = 0; row < remainder.Length; row++)
        {
            remainder[row] = Misclosures[row] - remainder[row];
        }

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
            // A shortened step leaves part of a constraint's misclosure, which no residual takes up.
            if (Blocks.IsConstraint(block))
            {
                remainder[Blocks.Conditions.Starts[block]] = 0;
            }

            var observations = Blocks.Observations[block];
            if (spread.Length < observations.Length)
            {
                spread = new double[observations.Length];
            }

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

    /// <summary>The covariance Q of the observations times a vector over a block's observations.</summary>
    public void TimesCovariance(int block, ReadOnlySpan<double> vector, Span<double> product)
    {
        var observations = Blocks.Observations[block];
        var count = observations.Length;
        var scaled = count <= MostOnStack ? stackalloc double[count] : new double[count];
        for (var i = 0; i < count; i++)
        {
            scaled[i] = vector[i] * Problem.Observations[observations[i]].WeightedSigma;
        }

        var correlations = Blocks.Correlations(block);
        for (var i = 0; i < count; i++)
        {
            var correlated = correlations is null ? scaled[i] : Dot(correlations.AsSpan(i * count, count), scaled);
            product[i] = Problem.Observations[observations[i]].WeightedSigma * correlated;
        }
    }

    /// <summary>Deals a condition's derivatives to its rows of M^p and M^o, and returns its misclosure m = M^o R − value.</summary>
    private double FillRow(
        in Condition condition,
        double value,
        double[] derivatives,
        double[] residuals,
        int[] columnOf,
        Span<double> rowOfA,
        Span<double> rowOfB
    )
    {
        var arguments = Problem.ArgumentsOf(condition);
        var misclosure = -value;

        // A sum is finite only if all its terms are, so one test serves the whole row.
        var checksum = 0.0;
        for (var i = 0; i < arguments.Length; i++)
        {
            var (kind, index) = arguments[i];
            if (kind == VariableKind.Unknown)
            {
                ref var entry = ref rowOfA[columnOf[index]];
                entry += derivatives[i];
                checksum += entry;
            }
            else if (kind == VariableKind.Observation)
            {
                rowOfB[Blocks.PlaceOf(index)] += derivatives[i];
                misclosure += derivatives[i] * residuals[index];
                foreach (var (unknown, factor) in Problem.SharesOf(index))
                {
                    rowOfA[columnOf[unknown]] += factor * derivatives[i];
                }
            }
        }

        if (!double.IsFinite(checksum + misclosure))
        {
            throw Diagnosis.NotFinite(condition);
        }

        return misclosure;
    }

    /// <summary>Factors a block's M^o Q M^oᵀ as L Lᵀ, and multiplies its rows by √W_e = L⁻¹.</summary>
    private void Weigh(int block)
    {
        var rows = Blocks.Conditions[block].Length;
        var count = Blocks.Observations[block].Length;
        var cofactor = rows * rows <= MostOnStack ? stackalloc double[rows * rows] : new double[rows * rows];
        var spread = count <= MostOnStack ? stackalloc double[count] : new double[count];
        for (var i = 0; i < rows; i++)
        {
            TimesCovariance(block, B(block).Slice(i * count, count), spread);
            for (var j = 0; j <= i; j++)
            {
                cofactor[i * rows + j] = Dot(B(block).Slice(j * count, count), spread[..count]);
            }
        }

        var dependent = Factor(cofactor, rows, Singular);
        if (dependent.Length > 0)
        {
            throw Diagnosis.Dependent(Problem.Conditions[Blocks.Conditions[block][dependent[0]]]);
        }

        Forward(cofactor, rows, A(block));
        Forward(cofactor, rows, B(block));
        Forward(cofactor, rows, Misclosures.AsSpan(Blocks.Conditions.Starts[block], rows));
    }
}

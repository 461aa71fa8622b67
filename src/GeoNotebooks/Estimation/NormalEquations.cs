using MathNet.Numerics.LinearAlgebra;
using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// Solves N ΔP = t and stands for the cofactor matrix Q of the unknowns. Q is the inverse that the factorisation gives,
/// plus a few products of two vectors for weak directions, exact constraints and a free datum, so it is never formed whole.
/// </summary>
internal sealed class NormalEquations
{
    /// <summary>N alone cannot tell a pivot this small from rounding noise, so it is examined against A.</summary>
    private const double Doubtful = 1e-6;

    /// <summary>A movement whose weight, relative to the diagonal of N, is below this changes no condition.</summary>
    private const double Weightless = 1e-17;

    private readonly Factorisation factor;
    private readonly double[] diagonal;
    private readonly List<(double[] Left, double[] Right)> terms = [];
    private readonly int termsBeforeDatum;

    public NormalEquations(Linearisation linear, Factorisation factor, double[] unknowns, CancellationToken cancellation)
    {
        (Linear, this.factor, diagonal) = (linear, factor, new double[unknowns.Length]);
        var constraints = SumDiagonal();
        Freedoms = Examine(FactorAndHold(cancellation));
        Step = Times(linear.MultiplyTransposed(linear.Misclosures));
        constraints.ForEach(Enforce);
        termsBeforeDatum = terms.Count;
        if (Freedoms.Length > 0)
        {
            ChooseDatum(unknowns);
        }
    }

    public Linearisation Linear { get; }

    public double[] Step { get; }

    /// <summary>The ways in which the unknowns can move without changing any condition. Their number is the datum defect.</summary>
    public double[][] Freedoms { get; }

    /// <summary>Q times a vector.</summary>
    public double[] Times(double[] vector)
    {
        var product = (double[])vector.Clone();
        factor.Solve(product);
        terms.ForEach(term => AddTo(product, Dot(term.Right, vector), term.Left));
        return product;
    }

    /// <summary>An entry of Q, or null if it would take a solve.</summary>
    public double? Cofactor(int row, int column)
    {
        var entry = factor.Inverse(row, column);
        foreach (var (left, right) in terms)
        {
            entry += left[row] * right[column];
        }

        return entry;
    }

    /// <summary>Fills a block's part of A Q Aᵀ, row-major. The datum has no part in it.</summary>
    public void Project(int block, Span<double> hat)
    {
        var unknowns = Linear.Blocks.Unknowns[block];
        var a = Linear.A(block);
        var (rows, width) = (Linear.Blocks.Conditions[block].Length, unknowns.Length);
        var column = width <= 64 ? stackalloc double[width] : new double[width];
        var left = rows <= 64 ? stackalloc double[rows] : new double[rows];
        var right = rows <= 64 ? stackalloc double[rows] : new double[rows];
        hat.Clear();
        for (var k = 0; k < width + termsBeforeDatum; k++)
        {
            // The factor's inverse column by column, then the products of two vectors.
            for (var i = 0; i < width; i++)
            {
                column[i] = k < width ? factor.Inverse(unknowns[i], unknowns[k])!.Value : terms[k - width].Left[unknowns[i]];
            }

            for (var row = 0; row < rows; row++)
            {
                left[row] = Dot(a.Slice(row * width, width), column);
                right[row] = k < width ? a[row * width + k] : 0;
                for (var i = 0; k >= width && i < width; i++)
                {
                    right[row] += a[row * width + i] * terms[k - width].Right[unknowns[i]];
                }
            }

            for (var row = 0; row < rows; row++)
            {
                AddTo(hat.Slice(row * rows, rows), left[row], right);
            }
        }
    }

    private static double[] Scaled(double by, double[] vector) => Array.ConvertAll(vector, entry => by * entry);

    private static double[] Combine(double[][] vectors, Vector<double> weights)
    {
        var sum = new double[vectors[0].Length];
        for (var i = 0; i < vectors.Length; i++)
        {
            AddTo(sum, weights[i], vectors[i]);
        }

        return sum;
    }

    /// <summary>The combinations of some vectors whose images are orthogonal, each with the squared length of its image, shortest first.</summary>
    private static (double[] Vector, double Weight)[] PrincipalAxes(double[][] vectors, Func<double[], double[]> image)
    {
        var images = Array.ConvertAll(vectors, vector => image(vector));
        var eigen = Matrix<double>
            .Build.Dense(vectors.Length, vectors.Length, (i, j) => Dot(images[i], images[j]))
            .Evd(Symmetricity.Symmetric);
        return [.. eigen.EigenVectors.EnumerateColumns().Select((weights, i) => (Combine(vectors, weights), eigen.EigenValues[i].Real))];
    }

    /// <summary>Sums the diagonal of N, and returns the blocks that are exact constraints, each given the weight of its neighbours.</summary>
    private List<int> SumDiagonal()
    {
        var blocks = Linear.Blocks;
        var constraints = new List<int>();
        void AddSquares(int block)
        {
            var a = Linear.A(block);
            var unknowns = blocks.Unknowns[block];
            for (var i = 0; i < a.Length; i++)
            {
                diagonal[unknowns[i % unknowns.Length]] += a[i] * a[i];
            }
        }

        for (var block = 0; block < blocks.Count; block++)
        {
            if (blocks.Observations[block].Length > 0)
            {
                AddSquares(block);
            }
            else
            {
                constraints.Add(block);
            }
        }

        foreach (var block in constraints)
        {
            var row = Linear.A(block).ToArray();
            var scales = blocks.Unknowns[block].ToArray().Select((unknown, i) => Math.Sqrt(diagonal[unknown]) / Math.Abs(row[i]));
            var scale = scales.Where(s => s > 0 && double.IsFinite(s)).DefaultIfEmpty(1).Min();
            Scaled(scale, row).CopyTo(Linear.A(block));
            Linear.Misclosures[blocks.Conditions.Starts[block]] *= scale;
        }

        constraints.ForEach(AddSquares);
        return constraints;
    }

    private int[] FactorAndHold(CancellationToken cancellation)
    {
        int[] Factor(double threshold)
        {
            factor.Clear();
            for (var block = 0; block < Linear.Blocks.Count; block++)
            {
                factor.Add(Linear.Blocks.Unknowns[block], Linear.A(block));
            }

            return factor.Factor(threshold, cancellation);
        }

        // Each held unknown costs a solve and a full vector, so only so many can be examined.
        var most = Math.Clamp(20_000_000 / Math.Max(1, Linear.Misclosures.Length), 20, 400);
        var held = Factor(Linear.Problem.Defect > 0 ? 1e-2 : Doubtful);
        held = held.Length > most && Linear.Problem.Defect > 0 ? Factor(Doubtful) : held;
        held = held.Length > most ? Factor(1e-11) : held;
        return held.Length > most ? throw Diagnosis.Singular(Linear.Problem, held, []) : held;
    }

    /// <summary>Sorts the movements that the held unknowns allow into the free, which it returns, and the merely weak, which join Q.</summary>
    private double[][] Examine(int[] held)
    {
        if (held.Length == 0)
        {
            return [];
        }

        var movements = new double[held.Length][];
        for (var k = 0; k < held.Length; k++)
        {
            var movement = new double[diagonal.Length];
            movement[held[k]] = 1;

            // The other unknowns follow as well as they can; a second round removes the rounding of the first.
            for (var round = 0; round < 2; round++)
            {
                AddTo(movement, -1, Times(Linear.MultiplyTransposed(Linear.Multiply(movement))));
            }

            foreach (var other in movements.AsSpan(0, k))
            {
                AddTo(movement, -Dot(Levelled(movement), Levelled(other)), other);
            }

            var levelled = Levelled(movement);
            movements[k] = Scaled(1 / Math.Sqrt(Dot(levelled, levelled)), movement);
        }

        var axes = PrincipalAxes(movements, Linear.Multiply);
        var free = Math.Max(Linear.Problem.Defect, axes.Count(axis => axis.Weight <= Weightless));
        terms.AddRange(axes.Skip(free).Select(axis => (Scaled(1 / axis.Weight, axis.Vector), axis.Vector)));
        return [.. axes.Take(free).Select(axis => axis.Vector)];
    }

    /// <summary>A movement in units that make metres and radians comparable.</summary>
    private double[] Levelled(double[] movement)
    {
        var levelled = new double[movement.Length];
        for (var i = 0; i < movement.Length; i++)
        {
            levelled[i] = movement[i] * (diagonal[i] > 0 ? Math.Sqrt(diagonal[i]) : 1);
        }

        return levelled;
    }

    /// <summary>Makes a constraint hold exactly, as a further observation of zero variance would.</summary>
    private void Enforce(int block)
    {
        var picked = new double[Linear.Misclosures.Length];
        picked[Linear.Blocks.Conditions.Starts[block]] = 1;
        var row = Linear.MultiplyTransposed(picked);
        var gain = Times(row);
        var variance = Dot(row, gain);
        if (!(variance > Singular))
        {
            throw Diagnosis.Dependent(Linear.Problem.Conditions[Linear.Blocks.Conditions[block][0]]);
        }

        AddTo(Step, (Dot(picked, Linear.Misclosures) - Dot(row, Step)) / variance, gain);
        terms.Add((Scaled(-1 / variance, gain), gain));
    }

    /// <summary>Baarda's S-transformation: removes each free movement so that the datum unknowns stay nearest their starting values.</summary>
    private void ChooseDatum(double[] unknowns)
    {
        var parameters = Linear.Problem.Unknowns;
        double[] InDatum(double[] movement) => [.. movement.Select((entry, i) => parameters[i].InDatum ? entry : 0)];
        var axes = PrincipalAxes(Freedoms, InDatum);
        var unheld = axes.Where(axis => axis.Weight <= 1e-14 * Math.Max(axes[^1].Weight, Dot(axis.Vector, axis.Vector)))
            .Select(axis => Levelled(axis.Vector))
            .ToArray();
        if (unheld.Length > 0)
        {
            var moving = Enumerable.Range(0, unknowns.Length).Where(i => unheld.Any(movement => Math.Abs(movement[i]) > 1e-7));
            throw Diagnosis.Singular(Linear.Problem, [.. moving], Freedoms);
        }

        foreach (var (movement, weight) in axes)
        {
            var share = Scaled(1 / weight, InDatum(movement));
            AddTo(Step, -Dot(share, [.. Step.Select((step, i) => unknowns[i] - parameters[i].Start + step)]), movement);
            var cross = Scaled(-1, Times(share));
            AddTo(cross, -Dot(share, cross) / 2, movement);
            terms.AddRange([(movement, cross), (cross, movement)]);
        }
    }
}

using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// The cofactor matrix of the unknowns, as Q = (L Lᵀ)⁻¹ + Σ u vᵀ. The first part is the factorisation's. Each weak movement,
/// exact constraint and freedom adds a product or two of vectors, so Q is never formed whole and the factor stays sparse.
/// </summary>
internal sealed class CofactorMatrix(Factorisation factor)
{
    private readonly List<(double[] Left, double[] Right)> products = [];

    /// <summary>How many products, at the end of the list, are the datum's.</summary>
    private int datumProducts;

    /// <summary>Q += left rightᵀ.</summary>
    public void Add(double[] left, double[] right) => products.Add((left, right));

    /// <summary>Q += movement crossᵀ + cross movementᵀ, for a movement that changes no condition. These must be added last.</summary>
    public void AddForDatum(double[] movement, double[] cross)
    {
        Add(movement, cross);
        Add(cross, movement);
        datumProducts += 2;
    }

    /// <summary>Q times a vector.</summary>
    public double[] Times(double[] vector)
    {
        var result = (double[])vector.Clone();
        factor.Solve(result);
        foreach (var (left, right) in products)
        {
            AddTo(result, Dot(right, vector), left);
        }

        return result;
    }

    /// <summary>An entry of Q, or null if it would take a solve.</summary>
    public double? Entry(int row, int column)
    {
        var entry = factor.Inverse(row, column);
        foreach (var (left, right) in products)
        {
            entry += left[row] * right[column];
        }

        return entry;
    }

    /// <summary>Fills a block's part of A Q Aᵀ, row-major, as a sum of products (A u)(A v)ᵀ. The datum has no part in it.</summary>
    public void Project(Linearisation linear, int block, Span<double> hat)
    {
        var unknowns = linear.Blocks.Unknowns[block];
        var a = linear.A(block);
        var rows = linear.Blocks.Conditions[block].Length;
        var width = unknowns.Length;
        var u = width <= Linearisation.MostOnStack ? stackalloc double[width] : new double[width];
        var aTimesV = rows <= Linearisation.MostOnStack ? stackalloc double[rows] : new double[rows];
        hat.Clear();

        // The factor's inverse, column by column: u is column k, and v is the unit vector k.
        for (var k = 0; k < width; k++)
        {
            for (var i = 0; i < width; i++)
            {
                u[i] = factor.Inverse(unknowns[i], unknowns[k])!.Value;
            }

            for (var row = 0; row < rows; row++)
            {
                aTimesV[row] = a[row * width + k];
            }

            AddProjected(hat, a, u, aTimesV);
        }

        for (var k = 0; k < products.Count - datumProducts; k++)
        {
            var (left, right) = products[k];
            aTimesV.Clear();
            for (var i = 0; i < width; i++)
            {
                u[i] = left[unknowns[i]];
                for (var row = 0; row < rows; row++)
                {
                    aTimesV[row] += a[row * width + i] * right[unknowns[i]];
                }
            }

            AddProjected(hat, a, u, aTimesV);
        }
    }

    /// <summary>hat += (A u)(A v)ᵀ.</summary>
    private static void AddProjected(Span<double> hat, ReadOnlySpan<double> a, ReadOnlySpan<double> u, ReadOnlySpan<double> aTimesV)
    {
        var rows = aTimesV.Length;
        for (var row = 0; row < rows; row++)
        {
            var aTimesU = Dot(a.Slice(row * u.Length, u.Length), u);
            AddTo(hat.Slice(row * rows, rows), aTimesU, aTimesV);
        }
    }
}

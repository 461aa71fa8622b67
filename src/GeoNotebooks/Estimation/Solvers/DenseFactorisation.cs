namespace GeoNotebooks;

/// <summary>The route for small problems: the whole matrix, and its whole inverse on demand.</summary>
internal sealed class DenseFactorisation(int size) : Factorisation
{
    private readonly double[] matrix = new double[size * size];
    private double[]? inverse;

    public override void Clear()
    {
        Array.Clear(matrix);
        inverse = null;
    }

    public override void Add(ReadOnlySpan<int> unknowns, ReadOnlySpan<double> rows)
    {
        for (; rows.Length > 0; rows = rows[unknowns.Length..])
        {
            for (var i = 0; i < unknowns.Length; i++)
            {
                for (var j = 0; j < unknowns.Length; j++)
                {
                    matrix[unknowns[i] * size + unknowns[j]] += rows[i] * rows[j];
                }
            }
        }
    }

    public override int[] Factor(double threshold, CancellationToken cancellation) => Cholesky.Factor(matrix, size, threshold);

    public override void Solve(Span<double> vector) => Cholesky.Solve(matrix, vector);

    public override double? Inverse(int row, int column)
    {
        inverse ??= Invert();
        return inverse[row * size + column];
    }

    private double[] Invert()
    {
        var columns = new double[size * size];
        for (var i = 0; i < size; i++)
        {
            columns[i * size + i] = 1;
            Solve(columns.AsSpan(i * size, size));
        }

        return columns;
    }
}

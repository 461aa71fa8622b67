using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>A Math.NET matrix whose rows and columns have names. The unit of an entry is that of its row times that of its column. A vector has one column.</summary>
public sealed class LabelledMatrix
{
    /// <summary>The most entries that a result will put in a dense matrix: 200 MB.</summary>
    private const long MostEntries = 25_000_000;

    /// <summary>Labels a matrix.</summary>
    /// <exception cref="ArgumentException">The labels do not match its size.</exception>
    public LabelledMatrix(string name, Matrix<double> values, IEnumerable<Label> rows, IEnumerable<Label> columns)
    {
        Name = name;
        Values = values;
        Rows = [.. rows];
        Columns = [.. columns];
        if (Rows.Count != values.RowCount || Columns.Count != values.ColumnCount)
        {
            throw new ArgumentException(
                Invariant(
                    $"{name} is {values.RowCount} by {values.ColumnCount}, but has {Rows.Count} row labels and {Columns.Count} column labels."
                )
            );
        }
    }

    /// <summary>Labels a vector.</summary>
    public LabelledMatrix(string name, Vector<double> values, IEnumerable<Label> rows)
        : this(name, values.ToColumnMatrix(), rows, [name]) { }

    /// <summary>What the matrix is.</summary>
    public string Name { get; }

    /// <summary>The numbers. Changing them changes no result.</summary>
    public Matrix<double> Values { get; }

    /// <summary>The labels of the rows.</summary>
    public IReadOnlyList<Label> Rows { get; }

    /// <summary>The labels of the columns.</summary>
    public IReadOnlyList<Label> Columns { get; }

    /// <summary>An entry by position, counted from 0.</summary>
    public double this[int row, int column = 0] => Values[row, column];

    /// <summary>An entry by name. A vector needs no column.</summary>
    public double this[string row, string? column = null] =>
        Values[Find(Rows, row), column is null && Columns.Count == 1 ? 0 : Find(Columns, column)];

    /// <summary>The correlation coefficients of a covariance matrix; 0 where a variance is 0.</summary>
    public LabelledMatrix Correlations()
    {
        var sigmas = Values.Diagonal().Map(Math.Sqrt);
        var coefficients = Values.MapIndexed(
            (i, j, entry) => sigmas[i] * sigmas[j] > 0 ? entry / (sigmas[i] * sigmas[j]) : 0,
            Zeros.Include
        );
        return new("Correlations", coefficients, Rows.Select(row => new Label(row.Name)), Columns.Select(column => new Label(column.Name)));
    }

    /// <summary>The name and the numbers.</summary>
    public override string ToString() => $"{Name}\n{Values.ToMatrixString("G6", CultureInfo.InvariantCulture)}";

    internal static Matrix<double> Blank(int rows, int columns)
    {
        if ((long)rows * columns > MostEntries)
        {
            throw new InvalidOperationException(
                Invariant($"A {rows} by {columns} matrix is too large to build. Ask for the part that you need with CovarianceOf.")
            );
        }

        return Matrix<double>.Build.Dense(rows, columns);
    }

    private int Find(IReadOnlyList<Label> labels, string? name)
    {
        var names = labels.Select(label => label.Name).ToList();
        var index = names.IndexOf(name ?? "");
        if (index < 0)
        {
            throw new KeyNotFoundException($"{Name} has no row or column named '{name}'. There are {Wording.List(names)}.");
        }

        return index;
    }
}

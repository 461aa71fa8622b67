using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>The entries of a matrix as text and shades, for its table and its heat map.</summary>
internal sealed class MatrixView
{
    /// <summary>An entry this small beside the largest of both its row and its column is rounding noise.</summary>
    private const double Noise = 1e-9;

    private readonly Matrix<double> values;
    private readonly double largest;
    private readonly double decades;

    /// <summary>Whether some entry needs an exponent, so that its small neighbours read best with one too.</summary>
    private readonly bool anyTiny;

    public MatrixView(LabelledMatrix matrix, int mostRows, int mostColumns)
    {
        (Rows, Columns) = ([.. matrix.Rows.Take(mostRows)], [.. matrix.Columns.Take(mostColumns)]);
        Omitted =
            Rows.Length * Columns.Length < matrix.Rows.Count * matrix.Columns.Count
                ? [Invariant($"The first {Rows.Length} by {Columns.Length} entries of {matrix.Rows.Count} by {matrix.Columns.Count}.")]
                : [];
        var part = Matrix<double>.Build.Dense(Rows.Length, Columns.Length, (i, j) => matrix[i, j]);
        var (rows, columns) = (part.EnumerateRows().Select(Largest).ToArray(), part.EnumerateColumns().Select(Largest).ToArray());

        // A vector's entries, or a whole row of noise, can be judged only against entries in the same unit.
        double Scale(int i, int j) =>
            Enumerable.Range(0, Rows.Length).Where(k => Rows[k].Unit == Rows[i].Unit).Max(k => rows[k]) is var like
            && (Columns.Length == 1 || rows[i] < 1e-14 * like)
                ? like
            : Math.Min(rows[i], columns[j]) is var least && columns[j] < 1e-14 * like ? like
            : least;
        values = part.MapIndexed((i, j, entry) => Math.Abs(entry) < Noise * Scale(i, j) ? 0 : entry);
        var sizes = values.Enumerate().Select(Math.Abs).Where(size => size > 0 && double.IsFinite(size)).DefaultIfEmpty(1).ToArray();
        (largest, anyTiny) = (sizes.Max(), sizes.Min() < 1e-4);

        // Mixed units spread the entries over many powers of ten, and a linear shade would show only the largest.
        var diagonal =
            Rows.Length == Columns.Length
                ? values.Diagonal().Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty(largest).Min()
                : Median.Of(sizes);
        decades = Math.Min(diagonal, Median.Of(sizes) * 30) < largest / 300 ? Math.Log10(largest / sizes.Min()) : 0;
    }

    public Label[] Rows { get; }

    public Label[] Columns { get; }

    public string[] Omitted { get; }

    public string Key => $"Blue is positive and orange negative; deeper is larger{(decades > 0 ? ", by powers of ten" : "")}.";

    public static LabelledMatrix Numbered(Matrix<double> matrix)
    {
        static IEnumerable<Label> Indices(int count) => Enumerable.Range(0, count).Select(i => new Label(Invariant($"{i}")));
        return new("", matrix, Indices(matrix.RowCount), matrix.ColumnCount == 1 ? [""] : Indices(matrix.ColumnCount));
    }

    public static Sheet SheetOf(LabelledMatrix matrix)
    {
        var view = new MatrixView(matrix, 40, 16);
        var isVector = view.Columns.Length == 1 && view.Columns[0].Name == matrix.Name;
        Cell Entry(int i, int j) =>
            new(
                view.Text(
                    i,
                    j,
                    view.Columns.Length > 6 ? 4
                        : view.Columns.Length > 1 ? 5
                        : 6
                ),
                true,
                view.Class(i, j, 0.7) is not 6 and var shade ? Palette.Signed[shade] : null
            );
        var rows = view.Rows.Select((label, i) => view.Columns.Select((_, j) => Entry(i, j)).Prepend($"{label}").ToArray());
        return new(matrix.Name, isVector ? [] : ["", .. view.Columns.Select(label => $"{label}")], [.. rows]) { Notes = view.Omitted };
    }

    /// <summary>A vector of coordinates keeps its tenths of a millimetre.</summary>
    public string Text(int row, int column, int digits) =>
        Columns.Length == 1 && Rows[row].Unit is "m" or "" && Math.Abs(values[row, column]) is >= 100 and < 1e8
            ? Digits.Of(values[row, column])
            : Numbers.Significant(values[row, column], digits, leastFixed: anyTiny ? -2 : -4);

    /// <summary>The entry's place in <see cref="Palette.Signed"/>.</summary>
    public int Class(int row, int column, double depth = 1)
    {
        var size = double.IsFinite(values[row, column]) ? Math.Abs(values[row, column]) / largest : 0;
        var strength =
            size == 0 ? 0
            : decades > 0 ? 1 + 0.85 * Math.Log10(size) / decades
            : size;
        return 6 + (values[row, column] < 0 ? -1 : 1) * Math.Max(strength > 0.0051 ? 1 : 0, (int)(6 * depth * strength + 0.713));
    }

    private static double Largest(Vector<double> entries) => entries.Select(Math.Abs).Where(double.IsFinite).DefaultIfEmpty().Max();
}

using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>The entries of a matrix as text and shades, for its table and its heat map.</summary>
internal sealed class MatrixView
{
    /// <summary>An entry this small beside the largest of both its row and its column is rounding noise.</summary>
    private const double Noise = 1e-9;

    /// <summary>A whole row or column this small beside the entries of its unit is noise too.</summary>
    private const double NoiseLine = 1e-14;

    /// <summary>A smaller entry is written with an exponent.</summary>
    private const double Tiny = 1e-4;

    /// <summary>A length of this many metres is taken for a coordinate.</summary>
    private const double LeastCoordinate = 100;

    /// <summary>Shades go by powers of ten when the largest entry is so many times a typical one.</summary>
    private const double WideSpread = 300;

    /// <summary>A diagonal entry is typical only up to so many times the median entry.</summary>
    private const double MostOverMedian = 30;

    /// <summary>By powers of ten, the shades span this much of the palette, so that the least entry still shows.</summary>
    private const double DecadesPart = 0.85;

    // From which strength an entry is tinted, and how a strength rounds to a shade. Both are odd, so that no round entry is a tie.
    private const double LeastTinted = 0.0051;
    private const double RoundingUp = 0.713;

    /// <summary>A table's shades are paler than a heat map's.</summary>
    private const double TableDepth = 0.7;

    private readonly Matrix<double> values;
    private readonly double largest;

    /// <summary>How many powers of ten the shades span; 0 if they are linear.</summary>
    private readonly double decades;

    /// <summary>Whether some entry needs an exponent, so that its small neighbours read best with one too.</summary>
    private readonly bool anyTiny;

    public MatrixView(LabelledMatrix matrix, int mostRows, int mostColumns)
    {
        Rows = [.. matrix.Rows.Take(mostRows)];
        Columns = [.. matrix.Columns.Take(mostColumns)];
        if (Rows.Length * Columns.Length < matrix.Rows.Count * matrix.Columns.Count)
        {
            Omitted = [Invariant($"The first {Rows.Length} by {Columns.Length} entries of {matrix.Rows.Count} by {matrix.Columns.Count}.")];
        }

        values = WithoutNoise(Matrix<double>.Build.Dense(Rows.Length, Columns.Length, (i, j) => matrix[i, j]));
        var sizes = values.Enumerate().Select(Math.Abs).Where(size => size > 0 && double.IsFinite(size)).DefaultIfEmpty(1).ToArray();
        largest = sizes.Max();
        anyTiny = sizes.Min() < Tiny;

        // Mixed units spread the entries over many powers of ten, and a linear shade would show only the largest.
        if (TypicalOf(sizes) < largest / WideSpread)
        {
            decades = Math.Log10(largest / sizes.Min());
        }
    }

    public Label[] Rows { get; }

    public Label[] Columns { get; }

    public string[] Omitted { get; } = [];

    public string Key =>
        decades > 0
            ? "Blue is positive and orange negative; deeper is larger, by powers of ten."
            : "Blue is positive and orange negative; deeper is larger.";

    public static LabelledMatrix Numbered(Matrix<double> matrix)
    {
        static IEnumerable<Label> Indices(int count) => Enumerable.Range(0, count).Select(i => new Label(Invariant($"{i}")));
        return new("", matrix, Indices(matrix.RowCount), matrix.ColumnCount == 1 ? [""] : Indices(matrix.ColumnCount));
    }

    public static Sheet SheetOf(LabelledMatrix matrix)
    {
        var view = new MatrixView(matrix, mostRows: 40, mostColumns: 16);
        var isVector = view.Columns.Length == 1 && view.Columns[0].Name == matrix.Name;
        var rows = view.Rows.Select((label, i) => view.Columns.Select((_, j) => view.CellAt(i, j)).Prepend($"{label}").ToArray());
        return new(matrix.Name, isVector ? [] : ["", .. view.Columns.Select(label => $"{label}")], [.. rows]) { Notes = view.Omitted };
    }

    /// <summary>A vector of coordinates keeps its tenths of a millimetre.</summary>
    public string Text(int row, int column, int digits)
    {
        var entry = values[row, column];
        var isLength = Columns.Length == 1 && Rows[row].Unit is "m" or "";
        if (isLength && Math.Abs(entry) is >= LeastCoordinate and < Digits.BeyondCoordinates)
        {
            return Digits.Of(entry);
        }

        return Numbers.Significant(entry, digits, leastFixed: anyTiny ? -2 : -4);
    }

    /// <summary>The entry's place in <see cref="Palette.Signed"/>.</summary>
    public int Class(int row, int column, double depth = 1)
    {
        var entry = values[row, column];
        var strength = StrengthOf(entry);
        var leastSteps = strength > LeastTinted ? 1 : 0;
        var steps = Math.Max(leastSteps, (int)(Palette.ShadesPerSign * depth * strength + RoundingUp));
        return entry < 0 ? Palette.White - steps : Palette.White + steps;
    }

    private static double Largest(Vector<double> entries) => entries.Select(Math.Abs).Where(double.IsFinite).DefaultIfEmpty().Max();

    private Matrix<double> WithoutNoise(Matrix<double> part)
    {
        var rows = part.EnumerateRows().Select(Largest).ToArray();
        var columns = part.EnumerateColumns().Select(Largest).ToArray();

        // A vector's entries, or a whole row of noise, can be judged only against entries in the same unit.
        double Yardstick(int i, int j)
        {
            var ofSameUnit = Enumerable.Range(0, Rows.Length).Where(k => Rows[k].Unit == Rows[i].Unit).Max(k => rows[k]);
            var ofOwnLines = Math.Min(rows[i], columns[j]);
            return Columns.Length == 1 || ofOwnLines < NoiseLine * ofSameUnit ? ofSameUnit : ofOwnLines;
        }

        return part.MapIndexed((i, j, entry) => Math.Abs(entry) < Noise * Yardstick(i, j) ? 0 : entry);
    }

    /// <summary>The size of an entry that the shades should still show.</summary>
    private double TypicalOf(double[] sizes)
    {
        var median = Median.Of(sizes);
        if (Rows.Length != Columns.Length)
        {
            return median;
        }

        var leastOfDiagonal = values.Diagonal().Select(Math.Abs).Where(size => size > 0).DefaultIfEmpty(largest).Min();
        return Math.Min(leastOfDiagonal, median * MostOverMedian);
    }

    /// <summary>From 0 for nothing to 1 for the largest entry.</summary>
    private double StrengthOf(double entry)
    {
        var size = double.IsFinite(entry) ? Math.Abs(entry) / largest : 0;
        if (size > 0 && decades > 0)
        {
            return 1 + DecadesPart * Math.Log10(size) / decades;
        }

        return size;
    }

    private Cell CellAt(int row, int column)
    {
        // More columns leave room for fewer digits.
        var digits = Columns.Length switch
        {
            > 6 => 4,
            > 1 => 5,
            _ => 6,
        };
        var shade = Class(row, column, TableDepth);
        return new(Text(row, column, digits), IsNumber: true, shade == Palette.White ? null : Palette.Signed[shade]);
    }
}

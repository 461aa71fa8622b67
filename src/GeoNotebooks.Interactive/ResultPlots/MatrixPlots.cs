using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>The usual figures of each kind of result. Each returns a new <see cref="Figure"/> that can be added to.</summary>
public static partial class Plots
{
    /// <summary>A matrix with more rows or columns shows only its colours.</summary>
    private const int MostNumbered = 22;

    /// <summary>A heat map: blue for positive entries, orange for negative, white for zero. It shows at most 60 rows and 60 columns.</summary>
    public static Figure Plot(this LabelledMatrix matrix, string? title = null)
    {
        var view = new MatrixView(matrix, mostRows: 60, mostColumns: 60);
        var figure = Figure.Chart(title ?? matrix.Name, "").Note(view.Key).NoteAll(view.Omitted);
        figure.X.Names.AddRange(view.Columns.Select(label => label.Name));
        figure.Y.Names.AddRange(view.Rows.Select(label => label.Name));
        T[][] Each<T>(Func<int, int, T> entry) => [.. view.Rows.Select((_, i) => view.Columns.Select((_, j) => entry(i, j)).ToArray())];
        var classes = Each((i, j) => view.Class(i, j));
        var hover = Each((i, j) => HoverOf(view, i, j));

        // The entry (i, j) is centred on x = j, y = −i.
        var southWest = new Point(-0.5, 0.5 - view.Rows.Length);
        var northEast = new Point(view.Columns.Length - 0.5, 0.5);
        figure.Add(new CellsMark(southWest, northEast, classes, hover, Palette.Signed));
        if (view.Rows.Length <= MostNumbered && view.Columns.Length <= MostNumbered)
        {
            AddEntries(figure, matrix, view);
        }

        return figure;
    }

    /// <summary>A heat map of a plain matrix, its rows and columns counted from 0.</summary>
    public static Figure Plot(this Matrix<double> matrix, string title) => MatrixView.Numbered(matrix).Plot(title);

    /// <summary>Names a matrix and its rows and columns, so that it displays with them. With no columns given they are named as the rows.</summary>
    public static LabelledMatrix Labelled(
        this Matrix<double> matrix,
        string name,
        IEnumerable<string> rows,
        IEnumerable<string>? columns = null
    ) => new(name, matrix, rows.Select(row => new Label(row)), (columns ?? rows).Select(column => new Label(column)));

    /// <summary>Names a vector and its entries, so that it displays with them.</summary>
    public static LabelledMatrix Labelled(this Vector<double> vector, string name, IEnumerable<string> rows) =>
        new(name, vector, rows.Select(row => new Label(row)));

    private static string HoverOf(MatrixView view, int row, int column)
    {
        var text = view.Text(row, column, digits: 5);
        return text == "0" ? "" : $"{view.Rows[row].Name}, {view.Columns[column].Name}: {text}";
    }

    /// <summary>Correlations and redundancy numbers, which read best with two decimals.</summary>
    private static bool HoldsFractions(LabelledMatrix matrix)
    {
        const double OneWithNoise = 1 + 1e-9;

        // Covariances in square metres are below 1 too, but far below.
        const double LeastMeanDiagonal = 0.1;
        return matrix.Rows.Count == matrix.Columns.Count
            && matrix.Values.Enumerate().All(entry => Math.Abs(entry) <= OneWithNoise)
            && matrix.Values.Diagonal().Average() > LeastMeanDiagonal;
    }

    private static void AddEntries(Figure figure, LabelledMatrix matrix, MatrixView view)
    {
        var fractions = HoldsFractions(matrix);
        for (var i = 0; i < view.Rows.Length; i++)
        {
            for (var j = 0; j < view.Columns.Length; j++)
            {
                var text = view.Text(i, j, digits: 3);
                if (text != "0")
                {
                    figure.Add(new EntryMark(new(j, -i), fractions ? Numbers.Fixed(matrix[i, j], 2) : text));
                }
            }
        }
    }
}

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
        var view = new MatrixView(matrix, 60, 60);
        var figure = Figure.Chart(title ?? matrix.Name, "").Note(view.Key);
        Noted(figure, view.Omitted);
        figure.X.Names.AddRange(view.Columns.Select(label => label.Name));
        figure.Y.Names.AddRange(view.Rows.Select(label => label.Name));
        T[][] Each<T>(Func<int, int, T> entry) => [.. view.Rows.Select((_, i) => view.Columns.Select((_, j) => entry(i, j)).ToArray())];
        var hover = Each(
            (i, j) => view.Text(i, j, 5) is not "0" and var text ? $"{view.Rows[i].Name}, {view.Columns[j].Name}: {text}" : ""
        );
        figure.Add(
            new CellsMark(
                new(-0.5, 0.5 - view.Rows.Length),
                new(view.Columns.Length - 0.5, 0.5),
                Each((i, j) => view.Class(i, j)),
                hover,
                Palette.Signed
            )
        );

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

    private static void AddEntries(Figure figure, LabelledMatrix matrix, MatrixView view)
    {
        var correlations =
            matrix.Rows.Count == matrix.Columns.Count
            && matrix.Values.Enumerate().All(entry => Math.Abs(entry) <= 1 + 1e-9)
            && matrix.Values.Diagonal().Average() > 0.1;
        for (var i = 0; i < view.Rows.Length; i++)
        {
            for (var j = 0; j < view.Columns.Length; j++)
            {
                var text = view.Text(i, j, 3);
                if (text != "0")
                {
                    figure.Add(new EntryMark(new(j, -i), correlations ? Numbers.Fixed(matrix[i, j], 2) : text));
                }
            }
        }
    }
}

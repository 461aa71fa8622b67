using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>The usual figures of each kind of result. Each returns a new <see cref="Figure"/> that can be added to.</summary>
public static partial class Plots
{
    /// <summary>A heat map: blue for positive entries, orange for negative, white for zero. It shows at most 60 rows and 60 columns.</summary>
    public static Figure Plot(this LabelledMatrix matrix, string? title = null)
    {
        var view = new MatrixView(matrix, 60, 60);
        var figure = Figure.Chart(title ?? matrix.Name, "").Note(view.Key);
        Array.ForEach(view.Omitted, note => figure.Note(note));
        figure.X.Names.AddRange(view.Columns.Select((label, j) => view.Columns.Length > 32 && j % 2 == 1 ? "" : label.Name));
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

        var correlations =
            matrix.Rows.Count == matrix.Columns.Count
            && matrix.Values.Enumerate().All(entry => Math.Abs(entry) <= 1 + 1e-9)
            && matrix.Values.Diagonal().Average() > 0.1;
        var texts = Each((i, j) => view.Text(i, j, 3) is var text && correlations && text != "0" ? Numbers.Fixed(matrix[i, j], 2) : text);
        var room = (Layout.Width - 50 - view.Rows.Max(label => Lettering.WidthOf(label.Name))) / view.Columns.Length;
        if (view.Rows.Length <= 22 && texts.All(row => row.All(text => Lettering.WidthOf(text) + 3 < room)))
        {
            Each((i, j) => texts[i][j] == "0" ? figure : figure.Label(new(j, -i), texts[i][j], centred: true));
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
}

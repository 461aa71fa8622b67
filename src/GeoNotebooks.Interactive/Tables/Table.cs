namespace GeoNotebooks.Interactive;

/// <summary>A value that knows how to show itself as a cell's output.</summary>
internal interface IShown
{
    IEnumerable<OutputPart> Blocks();
}

/// <summary>Starts a table: <c>Table.Of(points).Column("name", p => p.Id).Column("x (m)", p => p.X, 3)</c>.</summary>
public static class Table
{
    /// <summary>A table with one row for each item, and no column yet.</summary>
    public static Table<T> Of<T>(IEnumerable<T> rows, string title = "") => new([.. rows], title);
}

/// <summary>A table to show as a cell's value. Each method adds to it and returns it.</summary>
public sealed class Table<T> : IShown
{
    private const int MostRows = 200;

    private readonly List<T> rows;
    private readonly string title;
    private readonly List<(string Header, List<Cell> Cells)> columns = [];
    private readonly List<string> notes = [];
    private readonly HashSet<int> marked = [];

    internal Table(List<T> rows, string title)
    {
        this.rows = [.. rows.Take(MostRows)];
        this.title = title;
        notes.AddRange(Sheet.NotShown(rows.Count - MostRows, "row"));
    }

    /// <summary>Adds a column of text, numbers, angles (in gon) or points. A null shows as a dash.</summary>
    /// <param name="header">Its name, with the unit of its numbers.</param>
    /// <param name="value">The value in each row.</param>
    /// <param name="decimals">How many to show; by default six significant digits, or four decimals of a coordinate.</param>
    public Table<T> Column(string header, Func<T, object?> value, int? decimals = null)
    {
        columns.Add((header, rows.ConvertAll(row => Cell.Of(value(row), decimals))));
        return this;
    }

    /// <summary>Shades the rows that the reader should look at.</summary>
    public Table<T> Highlight(Func<T, bool> chosen)
    {
        marked.UnionWith(Enumerable.Range(0, rows.Count).Where(i => chosen(rows[i])));
        return this;
    }

    /// <summary>Adds a line under the table.</summary>
    public Table<T> Note(string text)
    {
        notes.Add(text);
        return this;
    }

    /// <summary>The table as aligned text.</summary>
    public override string ToString() => ToSheet().ToText();

    IEnumerable<OutputPart> IShown.Blocks() => [ToSheet()];

    internal Sheet ToSheet()
    {
        Cell[] CellsOf(int row)
        {
            var shade = marked.Contains(row) ? Cell.Marked : null;
            return [.. columns.Select(column => column.Cells[row] with { Shade = shade })];
        }

        var headers = columns.ConvertAll(column => column.Header);
        return new(title, headers, [.. Enumerable.Range(0, rows.Count).Select(CellsOf)]) { Notes = notes };
    }
}

/// <summary>A few named values to show as a cell's value: <c>new Facts("Start").Add("x (m)", x, 3).Add("bearing", g)</c>.</summary>
/// <param name="title">What they are about.</param>
public sealed class Facts(string title = "") : IShown
{
    private readonly List<Cell[]> rows = [];

    /// <summary>Adds a text, a number, an angle (in gon), a point or a short list, and returns these facts.</summary>
    /// <param name="name">What it is, with the unit of a number.</param>
    /// <param name="value">The value.</param>
    /// <param name="decimals">How many to show; by default six significant digits, or four decimals of a coordinate.</param>
    public Facts Add(string name, object? value, int? decimals = null)
    {
        rows.Add([name, Cell.Of(value, decimals)]);
        return this;
    }

    /// <summary>The facts as aligned text.</summary>
    public override string ToString() => ToSheet().ToText();

    IEnumerable<OutputPart> IShown.Blocks() => [ToSheet()];

    internal Sheet ToSheet() => new(title, [], rows);
}

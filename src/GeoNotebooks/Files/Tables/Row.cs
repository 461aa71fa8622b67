namespace GeoNotebooks;

/// <summary>A row of a table. A column is named by its header without the unit, in any letter case: <c>x</c> for <c>X (m)</c>.</summary>
/// <remarks>A missing column or an unreadable cell throws <see cref="InputException"/> with the file and line.</remarks>
public sealed class Row
{
    private readonly string source;
    private readonly TableLine line;

    private Row(string source, Heading[] headings, TableLine line)
    {
        this.source = source;
        this.line = line;
        Headings = headings;
    }

    internal Heading[] Headings { get; }

    /// <summary>The text of a cell.</summary>
    public string this[string column] => Cell(IndexOf(column));

    /// <summary>Reads a table whose first line is its header: CSV in any usual encoding, separator and decimal mark, or a workbook's first sheet.</summary>
    public static IReadOnlyList<Row> Read(string path)
    {
        var lines = TextTable.Read(path, cells => cells.Count(cell => cell != "" && char.IsLetter(cell[0])))[0].Lines;
        if (lines.Count < 2)
        {
            throw new InputException($"{path}: expected a header and at least one row.");
        }

        var headings = Array.ConvertAll(lines[0].Cells, Heading.Of);
        if (lines.Find(line => line.Cells.Skip(headings.Length).Any(cell => cell != "")) is { } wide)
        {
            throw new InputException(
                Invariant(
                    $"{path}:{wide.Number}: there are more cells than the header has columns. Is a comma both separator and decimal mark?"
                )
            );
        }

        return [.. lines.Skip(1).Select(line => new Row(path, headings, line))];
    }

    /// <summary>Whether the column exists and this row's cell in it is not empty.</summary>
    public bool Has(string column) => Array.Exists(Headings, heading => heading.Key == Heading.KeyOf(column)) && this[column] != "";

    /// <summary>A number as it is written, whatever unit the header gives.</summary>
    public double Number(string column)
    {
        if (!Numbers.TryParse(this[column], out var value))
        {
            throw Fault(column, $"'{this[column]}' is not a number");
        }

        return value;
    }

    /// <summary>An angle, in the unit that the cell or else its header gives.</summary>
    public Angle Angle(string column)
    {
        try
        {
            var unit = AngleText.Unit(Headings[IndexOf(column)].Unit ?? "");
            return AngleText.Parse(this[column], unit?.Family, unit?.Radians).Value;
        }
        catch (FormatException fault)
        {
            throw Fault(column, fault.Message);
        }
    }

    /// <summary>The cells, separated by commas.</summary>
    public override string ToString() => string.Join(", ", line.Cells);

    internal string Cell(int index) => line.Cells.ElementAtOrDefault(index) ?? "";

    private InputException Fault(string column, string fault) => new(Invariant($"{source}:{line.Number}: {column}: {fault}."));

    private int IndexOf(string column)
    {
        var index = Array.FindIndex(Headings, heading => heading.Key == Heading.KeyOf(column));
        if (index < 0)
        {
            var names = Wording.List(Headings.Select(heading => heading.Text));
            throw new InputException($"{source}: there is no column '{column}'. There are {names}.");
        }

        return index;
    }
}

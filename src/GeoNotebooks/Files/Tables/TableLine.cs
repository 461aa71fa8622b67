namespace GeoNotebooks;

/// <summary>The cells of one line of a table, trimmed.</summary>
internal sealed record TableLine(int Number, string[] Cells)
{
    /// <summary>Empty if there is no such column, or if the line ends before it.</summary>
    public string Text(Column? column) => column is null || column.Index >= Cells.Length ? "" : Cells[column.Index];

    /// <summary>Whether a cell holds more than a mark for "none".</summary>
    public bool Has(Column? column) => Text(column) is not ("" or "-" or "–" or "—" or "--" or "/" or "NA" or "N/A" or "n/a" or "na");
}

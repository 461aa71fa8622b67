namespace GeoNotebooks;

/// <summary>One table of points or of sights, whose columns have their meanings.</summary>
/// <param name="Header">Where its header stands.</param>
/// <param name="Columns">What they hold.</param>
/// <param name="Rows">Its lines, less comments.</param>
internal sealed record BookTable(SourceLine Header, Columns Columns, List<TableLine> Rows)
{
    /// <summary>How its readings are meant, unless a row names other axes.</summary>
    public Conventions Conventions { get; } =
        new(SigmaRemedy) { BooksHeights = (Columns[Role.InstrumentHeight] ?? Columns[Role.TargetHeight]) is not null };

    public SourceLine At(TableLine row) => new(Header.File, row.Number);

    /// <summary>The tables of a sheet. A header starts one, wherever it stands.</summary>
    public static IEnumerable<BookTable> In(TextTable sheet)
    {
        var lines = sheet.Lines;
        var headers = HeadersIn(lines);
        foreach (var (i, start) in headers.Index())
        {
            var end = i + 1 < headers.Count ? headers[i + 1] : lines.Count;
            var hasUnits = start + 1 < end && Columns.AreUnits(lines[start + 1].Cells);
            var columns = Columns.Of(lines[start].Cells, hasUnits ? lines[start + 1].Cells : null)!;
            var firstRow = hasUnits ? start + 2 : start + 1;
            yield return new(new(sheet.Source, lines[start].Number), columns, lines[firstRow..end].FindAll(line => !IsComment(line.Cells)));
        }
    }

    private static string SigmaRemedy(ObservationKind kind)
    {
        var unit = kind.IsAngle ? "mgon" : "mm";
        return $"add a column 'sigma {kind.Name} ({unit})'";
    }

    private static List<int> HeadersIn(List<TableLine> lines)
    {
        var headers = new List<int>();
        foreach (var (i, line) in lines.Index())
        {
            if (!MayBeHeader(line.Cells) || Columns.Of(line.Cells) is not { } columns)
            {
                continue;
            }

            if (headers.Count == 0 || line.Cells.SequenceEqual(lines[headers[0]].Cells) || IsSurelyHeader(line.Cells, columns))
            {
                headers.Add(i);
            }
        }

        return headers;
    }

    /// <summary>A quick test, since a full one on each of a million rows would cost more than reading them.</summary>
    private static bool MayBeHeader(string[] cells)
    {
        var numbers = cells.Count(cell => cell is [>= '0' and <= '9' or '-', .., >= '0' and <= '9']);
        if (numbers * 4 >= cells.Length)
        {
            return false;
        }

        var words = cells.Count(cell => cell != "" && !cell.Any(char.IsAsciiDigit));
        return words >= 2 && (cells.Length == 2 || cells.Count(cell => cell != "") > 2);
    }

    /// <summary>Points may be named ST and A, which are words of a header too. Below the first header, it takes more than that to be one.</summary>
    private static bool IsSurelyHeader(string[] cells, Columns columns) =>
        !cells.Any(Columns.StartsLikeNumber) && (columns.Kinds.Count > 0 || columns[Role.Station] is { Key.Length: > 3 });

    /// <summary>A point may be named #1, so a row that goes on with numbers is no comment unless a space follows the mark.</summary>
    private static bool IsComment(string[] cells)
    {
        if (cells[0] is "#" or ['#', ' ', ..] or ['/', '/', ..])
        {
            return true;
        }

        return cells[0].StartsWith('#') && !cells.Any(cell => Numbers.TryParse(cell, out _));
    }
}

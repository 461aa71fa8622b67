namespace GeoNotebooks;

/// <summary>Reads the tables of points and sights in a file's sheets, and says what it had to leave unread.</summary>
internal sealed class FieldBook(Guesses guesses, ReadingLog log)
{
    private const string Expected = "a table of points (id, x, y, z, fixed) or of sights (station, target, direction, distance, ...)";

    public IEnumerable<BookEntry> Read(string path, List<TextTable> sheets)
    {
        var unread = new List<TextTable>();
        foreach (var sheet in sheets)
        {
            var tables = BookTable.In(sheet).ToList();
            if (tables.Count == 0)
            {
                unread.Add(sheet);
                continue;
            }

            WarnOfNumbersAbove(tables[0].Header, sheet);
            foreach (var entry in tables.SelectMany(table => Read(table, sheet.Spaced)))
            {
                yield return entry;
            }
        }

        ReportUnread(path, unread, isWholeFile: unread.Count == sheets.Count);
    }

    private static bool IsNumber(string cell) => Numbers.TryParse(cell, out _);

    private static bool IsNumeric(string cell) =>
        cell is [>= '0' and <= '9' or '-' or '+', ..] && (IsNumber(cell) || cell.Contains('°', StringComparison.Ordinal));

    private static bool IsPartOfAngle(Column column) =>
        column.Key is "min" or "minutes" or "sec" or "seconds" or "secondes" || column.Header is "'" or "\"";

    /// <summary>A first column with no header holds the numbers of the rows.</summary>
    private static bool IsHarmless(Column column) => Vocabulary.Harmless.Contains(column.Key) || column is { Key: "", Index: 0 };

    private static string NameOf(Column column) => column.Header == "" ? Invariant($"column {column.Index + 1}") : $"'{column.Header}'";

    /// <summary>What to do about a row whose cells do not match the header; null if they do.</summary>
    private static string? MisfitOf(TableLine row, Columns columns, bool spaced)
    {
        if (row.Cells.Length > columns.Count && HasSplitValue(row, columns, spaced))
        {
            return "Is a comma both separator and decimal mark?";
        }

        var mayLackLast = columns[Role.Fixed]?.Index == columns.Count - 1;
        var needed = mayLackLast ? columns.Count - 1 : columns.Count;
        return spaced && row.Cells.Length < needed ? "Where spaces separate cells, write - in an empty one" : null;
    }

    /// <summary>A remark may stand beyond the last column. But a number there, or several whole numbers before it, betray a split.</summary>
    private static bool HasSplitValue(TableLine row, Columns columns, bool spaced)
    {
        var beyond = row.Cells[columns.Count..];
        if (beyond.All(cell => cell == ""))
        {
            return false;
        }

        var wholeNumbers = row.Cells.Count(cell => cell != "" && cell.All(char.IsAsciiDigit));
        return spaced || beyond.Any(IsNumber) || wholeNumbers > 2;
    }

    private IEnumerable<BookEntry> Read(BookTable table, bool spaced)
    {
        var cells = new Cells(table, guesses, log);
        foreach (var guess in table.Columns.Guessed)
        {
            guesses.Record(guess, table.Header);
        }

        foreach (var fault in table.Columns.Faults)
        {
            log.Fault(table.Header, fault);
        }

        WarnOfUnused(table);
        var fitting = table with { Rows = RowsThatFit(table, spaced) };
        if (table.Columns.Faults.Count > 0)
        {
            return [];
        }

        if (table.Columns.OfSights)
        {
            return new SightTable(fitting, cells, guesses, log).Read();
        }

        return new PointTable(fitting, cells, guesses, log).Read();
    }

    private List<TableLine> RowsThatFit(BookTable table, bool spaced)
    {
        var fitting = new List<TableLine>(table.Rows.Count);
        foreach (var row in table.Rows)
        {
            if (MisfitOf(row, table.Columns, spaced) is { } advice)
            {
                log.Fault(table.At(row), $"there are {row.Cells.Length} cells under a header of {table.Columns.Count}. {advice}");
            }
            else
            {
                fitting.Add(row);
            }
        }

        return fitting;
    }

    private void WarnOfNumbersAbove(SourceLine header, TextTable sheet)
    {
        var title = sheet.Lines.TakeWhile(line => line.Number < header.Line);
        var numbers = title.FirstOrDefault(line => line.Cells.Count(cell => cell != "") > 1 && line.Cells.Any(IsNumber));
        if (numbers is not null)
        {
            log.Warn(
                new(sheet.Source, numbers.Number),
                "the rows above the first header that was recognised hold numbers, but were taken for a title and not read"
            );
        }
    }

    /// <summary>Remarks are ignored quietly, but numbers may be measurements under a header that was not understood.</summary>
    private void WarnOfUnused(BookTable table)
    {
        var numeric = table.Columns.Unused.FindAll(column => !IsHarmless(column) && table.Rows.Exists(row => IsNumeric(row.Text(column))));
        if (numeric.Find(IsPartOfAngle) is { } part)
        {
            log.Fault(
                table.Header,
                $"the column '{part.Header}' looks like part of an angle; expected each angle in one cell, such as 57-32-28.4"
            );
        }
        else if (numeric.Count > 0)
        {
            var names = Wording.List(numeric.Select(NameOf));
            log.Warn(
                table.Header,
                $"the numbers under {names} were not read, since that is not a header of a field book. If they are decimals, a comma has split a value"
            );
        }
    }

    private void ReportUnread(string path, List<TextTable> sheets, bool isWholeFile)
    {
        var written = sheets.FindAll(sheet => sheet.Lines.Count > 0);
        if (isWholeFile && written.Count == 0)
        {
            log.Fault(new(path, 1), $"the file is empty; expected {Expected}");
        }
        else if (isWholeFile)
        {
            log.Fault(new(path, written[0].Lines[0].Number), $"no header was recognised; expected {Expected}, or gama-local XML");
        }

        foreach (var sheet in written)
        {
            log.Warn(new(sheet.Source, sheet.Lines[0].Number), "this sheet has no header of points or sights, and was not read");
        }
    }
}

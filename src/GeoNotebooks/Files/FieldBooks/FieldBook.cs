namespace GeoNotebooks;

/// <summary>Finds the tables of points and sights in a file's sheets. A header starts a table, wherever it stands.</summary>
internal static class FieldBook
{
    private const string Expected = "a table of points (id, x, y, z, fixed) or of sights (station, target, direction, distance, ...)";

    public static void Read(string path, List<TextTable> sheets, Intake intake)
    {
        var read = sheets.FindAll(sheet => Read(sheet, intake));
        if (read.Count == 0)
        {
            var first = sheets.SelectMany(sheet => sheet.Lines).FirstOrDefault();
            intake.Fault(
                path,
                first?.Number ?? 1,
                first is null
                    ? $"the file is empty; expected {Expected}"
                    : $"no header was recognised; expected {Expected}, or gama-local XML"
            );
        }

        foreach (var sheet in sheets.Except(read).Where(sheet => sheet.Lines.Count > 0))
        {
            intake.Warn(sheet.Source, sheet.Lines[0].Number, "this sheet has no header of points or sights, and was not read");
        }
    }

    private static bool Read(TextTable grid, Intake intake)
    {
        var (lines, headers) = (
            grid.Lines,
            grid.Lines.Index()
                .Where(line => MayBeHeader(line.Item.Cells) && Columns.Of(line.Item.Cells) is not null)
                .Select(line => line.Index)
                .ToList()
        );
        headers.RemoveAll(index => index > headers[0] && !StartsAnotherTable(lines[index].Cells, lines[headers[0]].Cells));
        foreach (
            var title in lines
                .Take(headers.FirstOrDefault())
                .Where(line => line.Cells.Count(cell => cell != "") > 1 && line.Cells.Any(cell => Numbers.TryParse(cell, out _)))
        )
        {
            intake.Warn(
                grid.Source,
                title.Number,
                "the rows above the first header that was recognised hold numbers, but were taken for a title and not read"
            );
        }

        foreach (var (start, end) in headers.Zip([.. headers.Skip(1), lines.Count]))
        {
            var units = start + 1 < end && Columns.AreUnits(lines[start + 1].Cells) ? lines[start + 1].Cells : null;
            var columns = Columns.Of(lines[start].Cells, units)!;
            var rows = lines[(start + (units is null ? 1 : 2))..end].FindAll(line => !IsComment(line.Cells));
            var cells = new Cells(grid.Source, lines[start].Number, rows, intake);
            columns.Faults.ForEach(fault => intake.Fault(grid.Source, lines[start].Number, fault));
            WarnOfUnused(columns, rows, cells);
            rows.RemoveAll(row => !Fits(row, columns, grid.Spaced, cells));
            if (columns.Faults.Count == 0)
            {
                (columns.OfSights ? new SightTable(columns, cells).Read : (Action<List<TableLine>>)new PointTable(columns, cells).Read)(
                    rows
                );
            }
        }

        return headers.Count > 0;
    }

    /// <summary>A quick test, since a full one on each of a million rows would cost more than reading them.</summary>
    private static bool MayBeHeader(string[] cells) =>
        cells.Count(cell => cell is [>= '0' and <= '9' or '-', .., >= '0' and <= '9']) * 4 < cells.Length
        && cells.Count(cell => cell != "" && !cell.Any(char.IsAsciiDigit)) >= 2
        && (cells.Length == 2 || cells.Count(cell => cell != "") > 2);

    /// <summary>Points may be named ST and A, which are words of a header too. Below the first header, it takes more than that to be one.</summary>
    private static bool StartsAnotherTable(string[] cells, string[] first) =>
        cells.SequenceEqual(first)
        || (
            !cells.Any(cell => cell is [>= '0' and <= '9' or '-', ..])
            && Columns.Of(cells) is { } columns
            && (columns.Measurements.Count > 0 || columns[Field.Station] is { Key.Length: > 3 })
        );

    /// <summary>A point may be named #1, so a row that goes on with numbers is no comment unless a space follows the mark.</summary>
    private static bool IsComment(string[] cells) =>
        cells[0] is ['#', ..] or ['/', '/', ..]
        && (cells[0] is "#" or ['#', ' ', ..] or ['/', ..] || !cells.Any(cell => Numbers.TryParse(cell, out _)));

    private static bool Fits(TableLine row, Columns columns, bool spaced, Cells cells)
    {
        var fault =
            row.Cells.Skip(columns.Count).Any(cell => cell != "")
            && (
                spaced
                || row.Cells.Skip(columns.Count).Any(cell => Numbers.TryParse(cell, out _))
                || row.Cells.Count(cell => cell != "" && cell.All(char.IsAsciiDigit)) > 2
            )
                ? $"there are {row.Cells.Length} cells under a header of {columns.Count}. Is a comma both separator and decimal mark?"
            : spaced && row.Cells.Length < columns.Count - (columns[Field.Fixed]?.Index == columns.Count - 1 ? 1 : 0)
                ? $"there are {row.Cells.Length} cells under a header of {columns.Count}. Where spaces separate cells, write - in an empty one"
            : null;
        if (fault is not null)
        {
            cells.Fault(row, fault);
        }

        return fault is null;
    }

    /// <summary>Remarks are ignored quietly, but numbers may be measurements under a header that was not understood.</summary>
    private static void WarnOfUnused(Columns columns, List<TableLine> rows, Cells cells)
    {
        static bool IsNumeric(string text) =>
            text is [>= '0' and <= '9' or '-' or '+', ..]
            && (Numbers.TryParse(text, out _) || text.Contains('°', StringComparison.Ordinal));
        var numeric = columns.Unused.FindAll(column =>
            !Vocabulary.Harmless.Contains(column.Key)
            && (column.Key != "" || column.Index > 0)
            && rows.Exists(row => IsNumeric(Cells.Text(row, column)))
        );
        if (
            numeric.Find(column => column.Key is "min" or "minutes" or "sec" or "seconds" or "secondes" || column.Header is "'" or "\"") is
            { } part
        )
        {
            cells.Intake.Fault(
                cells.Source,
                cells.HeaderLine,
                $"the column '{part.Header}' looks like part of an angle; expected each angle in one cell, such as 57-32-28.4"
            );
        }
        else if (
            Wording.List(numeric.Select(column => column.Header == "" ? Invariant($"column {column.Index + 1}") : $"'{column.Header}'"))
            is not ""
                and var names
        )
        {
            cells.Intake.Warn(
                cells.Source,
                cells.HeaderLine,
                $"the numbers under {names} were not read, since that is not a header of a field book. If they are decimals, a comma has split a value"
            );
        }
    }
}

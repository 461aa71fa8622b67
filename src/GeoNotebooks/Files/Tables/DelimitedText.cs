using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace GeoNotebooks;

/// <summary>Cuts a text into the cells of a table, at whichever separator shows a header.</summary>
internal static partial class DelimitedText
{
    private const int MostCells = 20_000;

    // The header is looked for only this far into the file.
    private const int HeadLetters = 20_000;
    private const int HeadLines = 100;

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    public static TextTable Read(string path, string text, Func<string[], int> likeHeader)
    {
        var head = text[..Math.Min(text.Length, HeadLetters)];
        int Score(IEnumerable<TableLine> lines) => lines.Take(HeadLines).Select(line => likeHeader(line.Cells)).DefaultIfEmpty().Max();

        // Each line alone, so that a stray quote in a title cannot hide the header.
        var firstLines = head.Split('\n', '\r').Where(line => line.Trim() != "").Take(HeadLines).ToList();
        var (separator, score) = Separators
            .Select(candidate => (candidate, Score: Score(firstLines.SelectMany(line => Parse(line, candidate)))))
            .MaxBy(candidate => candidate.Score);

        Regex[] gaps = [WideGap(), Gap()];
        if (score == 0 && Array.Find(gaps, gap => Score(Split(head, gap)) > 0) is { } spaces)
        {
            return new(path, [.. Split(text, spaces)]) { Spaced = true };
        }

        return new(path, WholeLines(path, text, separator));
    }

    private static List<TableLine> WholeLines(string path, string text, string separator)
    {
        var lines = new List<TableLine>();
        foreach (var line in Parse(text, separator))
        {
            if (line.Cells.Length > MostCells)
            {
                throw new InputException(Invariant($"{path}:{line.Number}: the line has more than the limit of {MostCells} cells."));
            }

            var cellsAbove = lines.Count == 0 ? 0 : lines[^1].Cells.Length;
            if (Array.Exists(line.Cells, cell => HoldsARow(cell, separator, cellsAbove)))
            {
                throw new InputException(
                    Invariant($"{path}:{line.Number}: a quotation mark is not closed, so the rows after it would be lost.")
                );
            }

            lines.Add(line);
        }

        return lines;
    }

    /// <summary>A remark may run over several lines, but not with as many separators as a row has.</summary>
    private static bool HoldsARow(string cell, string separator, int cellsOfARow)
    {
        var lineEnd = cell.AsSpan().IndexOfAny('\n', '\r');
        return lineEnd >= 0 && cell.AsSpan(lineEnd).Count(separator) >= Math.Max(2, cellsOfARow - 1);
    }

    private static IEnumerable<TableLine> Split(string text, Regex gap) =>
        text.ReplaceLineEndings("\n")
            .Split('\n')
            .Select((line, i) => new TableLine(i + 1, gap.Split(TextTable.Clean(line))))
            .Where(line => line.Cells is not [""]);

    private static IEnumerable<TableLine> Parse(string text, string separator)
    {
        // A seconds mark in an unquoted cell is a stray quote to the standard, but not to a surveyor.
        var format = new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = separator,
            BadDataFound = null,
            IgnoreBlankLines = false,
            TrimOptions = TrimOptions.Trim,
        };
        using var parser = new CsvParser(new StringReader(text), format);
        for (var line = 1; parser.Read(); line = parser.RawRow + 1)
        {
            var cells = Array.ConvertAll(parser.Record ?? [], TextTable.Clean);
            if (Array.Exists(cells, cell => cell != ""))
            {
                yield return new(line, cells);
            }
        }
    }

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex WideGap();

    /// <summary>Any spaces, except before a unit in brackets.</summary>
    [GeneratedRegex(@"\s+(?![\s(\[])")]
    private static partial Regex Gap();
}

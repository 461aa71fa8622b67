using System.Text;
using System.Text.RegularExpressions;
using CsvHelper;
using CsvHelper.Configuration;

namespace GeoNotebooks;

/// <summary>The cells of one line of a table, trimmed.</summary>
internal sealed record TableLine(int Number, string[] Cells);

/// <summary>The lines of a CSV file or a sheet that are not empty.</summary>
internal sealed partial record TextTable(string Source, List<TableLine> Lines)
{
    private const int MostCells = 20_000;

    private static readonly string[] Separators = [",", ";", "\t", "|"];

    /// <summary>Whether spaces separate the cells, so that an empty cell cannot be seen.</summary>
    public bool Spaced { get; private init; }

    /// <summary>The sheets of a workbook, or the one table of a text file.</summary>
    public static List<TextTable> Read(string path, Func<string[], int> likeHeader) =>
        InputFile.Bytes(path) is var bytes && Workbook.IsOne(bytes)
            ? Workbook.Sheets(path, bytes)
            : [FromCsv(path, InputFile.Text(bytes), likeHeader)];

    /// <param name="path">The file, for messages.</param>
    /// <param name="text">Its text.</param>
    /// <param name="likeHeader">How much a line looks like the header that the caller expects. The separator that scores best is used.</param>
    public static TextTable FromCsv(string path, string text, Func<string[], int> likeHeader)
    {
        var head = text[..Math.Min(text.Length, 20_000)];
        int Score(IEnumerable<TableLine> lines) => lines.Take(100).Select(line => likeHeader(line.Cells)).DefaultIfEmpty().Max();

        // Each line alone, so that a stray quote in a title cannot hide the header.
        var firstLines = head.Split('\n', '\r').Where(line => line.Trim() != "").Take(100).ToList();
        var (separator, score) = Separators
            .Select(candidate => (candidate, Score: Score(firstLines.SelectMany(line => Parse(line, candidate)))))
            .MaxBy(candidate => candidate.Score);
        if (score == 0 && new[] { WideGap(), Gap() }.FirstOrDefault(gap => Score(Split(head, gap)) > 0) is { } spaces)
        {
            return new(path, [.. Split(text, spaces)]) { Spaced = true };
        }

        var lines = new List<TableLine>();
        foreach (var line in Parse(text, separator))
        {
            lines.Add(
                line.Cells.Length > MostCells
                    ? throw new InputException(Invariant($"{path}:{line.Number}: the line has more than the limit of {MostCells} cells."))
                : Array.Exists(line.Cells, cell =>
                    cell.AsSpan().IndexOfAny('\n', '\r') is >= 0 and var end
                    && cell.AsSpan(end).Count(separator) >= Math.Max(2, (lines.LastOrDefault()?.Cells.Length ?? 0) - 1)
                )
                    ? throw new InputException(
                        Invariant($"{path}:{line.Number}: a quotation mark is not closed, so the rows after it would be lost.")
                    )
                : line
            );
        }

        return new(path, lines);
    }

    public static string Clean(string? cell) =>
        cell is null
            ? ""
            : (
                Ascii.IsValid(cell)
                    ? cell
                    : Encoding
                        .UTF8.GetString(Encoding.UTF8.GetBytes(cell))
                        .Replace('\u00A0', ' ')
                        .Replace('\u202F', ' ')
                        .Replace("\u200B", "", StringComparison.Ordinal)
                        .Replace('\uFFFE', '\uFFFD')
                        .Normalize()
            ).Trim();

    private static IEnumerable<TableLine> Split(string text, Regex gap) =>
        text.ReplaceLineEndings("\n")
            .Split('\n')
            .Select((line, i) => new TableLine(i + 1, gap.Split(Clean(line))))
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
            var cells = Array.ConvertAll(parser.Record ?? [], Clean);
            if (Array.Exists(cells, cell => cell != ""))
            {
                yield return new(line, cells);
            }
        }
    }

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"\s+(?![\s(\[])")]
    private static partial Regex Gap();
}

using System.Text;
using CsvHelper;
using CsvHelper.Configuration;

namespace GeoNotebooks;

/// <summary>The cells of one line of a table, trimmed.</summary>
internal sealed record GridLine(int Number, string[] Cells);

/// <summary>The lines of a CSV file that are not empty.</summary>
internal sealed record Grid(string Source, List<GridLine> Lines)
{
    private static readonly string[] Separators = [",", ";", "\t", "|"];

    /// <param name="path">The file, for messages.</param>
    /// <param name="text">Its text.</param>
    /// <param name="likeHeader">How much a line looks like the header that the caller expects. The separator that scores best is used.</param>
    public static Grid FromCsv(string path, string text, Func<string[], int> likeHeader)
    {
        var head = text[..Math.Min(text.Length, 20_000)];
        var separator = Separators.MaxBy(candidate => Parse(head, candidate).Take(100).Select(line => likeHeader(line.Cells)).DefaultIfEmpty().Max())!;
        return new(path, [.. Parse(text, separator)]);
    }

    public static string Clean(string? cell) => cell is null ? "" : (Ascii.IsValid(cell) ? cell : cell.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace("\u200B", "", StringComparison.Ordinal)
        .Replace('\uFFFE', '\uFFFD').Normalize()).Trim();

    private static IEnumerable<GridLine> Parse(string text, string separator)
    {
        // A seconds mark in an unquoted cell is a stray quote to the standard, but not to a surveyor.
        var format = new CsvConfiguration(CultureInfo.InvariantCulture) { Delimiter = separator, BadDataFound = null, IgnoreBlankLines = false, TrimOptions = TrimOptions.Trim };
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
}

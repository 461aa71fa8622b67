using System.Text;

namespace GeoNotebooks;

/// <summary>The lines of a CSV file or a sheet that are not empty.</summary>
internal sealed record TextTable(string Source, List<TableLine> Lines)
{
    /// <summary>Whether spaces separate the cells, so that an empty cell cannot be seen.</summary>
    public bool Spaced { get; init; }

    public static List<TextTable> Read(string path, Func<string[], int> likeHeader) => Of(new(path, InputFile.Bytes(path)), likeHeader);

    /// <summary>The sheets of a workbook, or the one table of a text file.</summary>
    /// <param name="file">The file.</param>
    /// <param name="likeHeader">How much a line looks like the header that the caller expects. The separator that scores best is used.</param>
    public static List<TextTable> Of(FileContents file, Func<string[], int> likeHeader) =>
        file.IsWorkbook ? Workbook.Sheets(file.Path, file.Bytes) : [DelimitedText.Read(file.Path, file.Text, likeHeader)];

    /// <summary>A cell without the invisible differences that a spreadsheet or a paste leaves in it.</summary>
    public static string Clean(string? cell)
    {
        if (cell is null)
        {
            return "";
        }

        if (Ascii.IsValid(cell))
        {
            return cell.Trim();
        }

        // Normalising refuses half a surrogate pair, which the round trip replaces, and U+FFFE.
        var valid = Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(cell)).Replace('\uFFFE', '\uFFFD');
        var plainSpaces = valid.Replace('\u00A0', ' ').Replace('\u202F', ' ').Replace("\u200B", "", StringComparison.Ordinal);
        return plainSpaces.Normalize().Trim();
    }
}

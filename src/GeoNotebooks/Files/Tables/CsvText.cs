using System.Text;

namespace GeoNotebooks;

/// <summary>Keeps text as text on its way to a spreadsheet and back.</summary>
internal static class CsvText
{
    /// <summary>Text for a CSV cell that no spreadsheet will take for a formula.</summary>
    public static string Quoted(string text)
    {
        var guard = IsFormula(text.TrimStart('\'')) ? "'" : "";
        var escaped = text.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{guard}{escaped}\"";
    }

    /// <summary>CSV text with a byte-order mark if it needs one: Excel reads UTF-8 only if it is marked.</summary>
    public static string Marked(string csv) => Ascii.IsValid(csv) ? csv : '\uFEFF' + csv;

    /// <summary>A name without the guard that <see cref="Quoted"/> or a spreadsheet gave it.</summary>
    public static string Unguarded(string cell)
    {
        if (cell.StartsWith('\'') && IsFormula(cell.TrimStart('\'')))
        {
            return cell[1..];
        }

        var isTextFormula = cell is ['=', '"', _, .., '"'];
        return isTextFormula ? cell[2..^1] : cell;
    }

    private static bool IsFormula(string text) => text is ['\t' or '\r', ..] || text.TrimStart() is ['=' or '+' or '-' or '@', ..];
}

using System.Text;

namespace GeoNotebooks.Interactive;

/// <summary>A table. With no headers it is a list of named values.</summary>
internal sealed record Sheet(string Title, IReadOnlyList<string> Headers, IReadOnlyList<Cell[]> Rows) : OutputPart
{
    /// <summary>The pixels that page.css leaves a table on a screen of 375.</summary>
    private const double PhoneWidth = 343;

    /// <summary>The 13.5 px of page.css, enlarged since a system's font may be that much wider than Arial.</summary>
    private const double PhoneLettering = 13.5 * 1.2;

    private const double PhonePadding = 8.2;

    /// <summary>Text that is squeezed into more lines reads better in a block.</summary>
    private const int MostLines = 3;

    /// <summary>So many rows decide how a column aligns.</summary>
    private const int RowsSampled = 50;

    /// <summary>Text of this many letters turns a column of numbers into one of text.</summary>
    private const int LongText = 24;

    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The note that says how many rows are left out; none unless the count is positive.</summary>
    public static string[] NotShown(int count, string noun) => count > 0 ? [$"{Wording.Count(count, "more " + noun)} not shown."] : [];

    public override string ToHtml()
    {
        var html = new StringBuilder();
        if (Title != "")
        {
            html.Append("<p class=\"geonb-title\"><b>").Append(Html.Escape(Title)).Append("</b></p>");
        }

        html.Append("<div class=\"geonb-table\">");
        AppendTable(html);
        html.Append("</div>");
        foreach (var note in Notes)
        {
            html.Append("\n<p class=\"geonb-note\"><small>").Append(Html.Escape(note)).Append("</small></p>");
        }

        return html.ToString();
    }

    public override string ToText()
    {
        var rows = Rows.Select(row => row.Select(cell => cell.Text))
            .Prepend(Headers)
            .Select(row => row.Select(OnOneLine).ToArray())
            .Where(row => row.Length > 0)
            .ToList();
        var columns = rows.FirstOrDefault()?.Length ?? 0;
        var widths = Enumerable.Range(0, columns).Select(i => rows.Max(row => row[i].Length)).ToArray();
        string Padded(string text, int column) => IsNumeric(column) ? text.PadLeft(widths[column]) : text.PadRight(widths[column]);
        var lines = rows.Select(row => string.Join("  ", row.Select(Padded)).TrimEnd());
        return Html.Printable(string.Join("\n", lines.Prepend(Title).Concat(Notes).Where(line => line != "")));
    }

    /// <summary>The same table without the columns that hold nothing.</summary>
    public Sheet Compact()
    {
        var kept = Enumerable.Range(0, Headers.Count).Where(i => Rows.Any(row => row[i].Text is not ("" or Digits.None))).ToList();
        return this with { Headers = kept.ConvertAll(i => Headers[i]), Rows = [.. Rows.Select(row => kept.Select(i => row[i]).ToArray())] };
    }

    private static string OnOneLine(string text) => Html.Printable(text).Replace('\n', ' ').Replace('\t', ' ');

    private static string Tag(string tag, Cell cell, bool isNumeric, string heading = "")
    {
        var alignment = isNumeric ? "" : "text-align:left;";
        var shading = cell.Shade is null ? "" : $"background:{cell.Shade};color:#000";
        var style = alignment + shading;
        var styled = style == "" ? "" : $" style=\"{style}\"";
        var headed = heading == "" ? "" : $" data-heading=\"{Html.Escape(heading)}\"";
        return $"<{tag}{styled}{headed}>{Html.Lines(cell.Text)}</{tag}>";
    }

    /// <summary>Headings and text wrap at their spaces, but a number never does.</summary>
    private static double NarrowestOf(string text, bool wraps)
    {
        var whole = Lettering.WidthOf(text, PhoneLettering);
        return wraps ? text.Split(' ', '\n').Max(word => Lettering.WidthOf(word, PhoneLettering)) : whole;
    }

    private void AppendTable(StringBuilder html)
    {
        var columns = Rows.Select(row => row.Length).Append(Headers.Count).Max();
        var numeric = Enumerable.Range(0, columns).Select(IsNumeric).ToArray();
        var stacks = Headers.Count > 0 && !IsMatrix() && NarrowestWidth(numeric) > PhoneWidth;
        html.Append("<table>");
        if (Headers.Count > 0)
        {
            html.Append("<thead><tr>").AppendJoin("", Headers.Select((header, i) => Tag("th", header, numeric[i]))).Append("</tr></thead>");
        }

        html.Append("<tbody>");
        foreach (var row in Rows)
        {
            // On a phone, page.css shows a row whose cells carry their headings as a block of pairs.
            var cells = row.Select((cell, i) => Tag("td", cell, numeric[i], stacks ? Headers[i] : ""));
            html.Append("\n<tr>").AppendJoin("", cells).Append("</tr>");
        }

        html.Append("</tbody></table>");
    }

    /// <summary>Shaded numbers with named rows and columns, which mean something only as a grid.</summary>
    private bool IsMatrix() =>
        Headers[0] == ""
        && Rows.All(row => row.Skip(1).All(cell => cell.IsNumber))
        && Rows.Any(row => row.Any(cell => cell.Shade is not (null or Cell.Marked)));

    private double NarrowestWidth(bool[] numeric)
    {
        var total = 0.0;
        foreach (var (i, header) in Headers.Index())
        {
            var width = NarrowestOf(header, wraps: true);
            foreach (var row in Rows)
            {
                var readable = Lettering.WidthOf(row[i].Text, PhoneLettering) / MostLines;
                width = Math.Max(width, Math.Max(readable, NarrowestOf(row[i].Text, wraps: !numeric[i])));
            }

            total += width + PhonePadding;
        }

        return total;
    }

    private bool IsNumeric(int column)
    {
        var cells = Rows.Take(RowsSampled).Select(row => row[column]);
        return cells.Any(cell => cell.IsNumber) && cells.All(cell => cell.IsNumber || cell.Text.Length < LongText);
    }
}

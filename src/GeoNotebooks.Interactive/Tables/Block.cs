namespace GeoNotebooks.Interactive;

/// <summary>A piece of output that can be written as HTML and as plain text.</summary>
internal abstract record Block
{
    public abstract string ToHtml();

    public abstract string ToText();

    /// <summary>The classes keep Jupyter's MathJax from reading a dollar sign in a name as a formula.</summary>
    public static string ToHtml(IEnumerable<Block> blocks) =>
        $"<div class=\"geonb tex2jax_ignore mathjax_ignore\">{string.Join("\n", blocks.Select(block => block.ToHtml()))}</div>";

    public static string ToText(IEnumerable<Block> blocks) => string.Join("\n\n", blocks.Select(block => block.ToText()));
}

internal enum Tone
{
    Plain,
    Good,
    Bad,
    Waiting,
}

internal sealed record Paragraph(string Text, Tone Tone = Tone.Plain) : Block
{
    public static Paragraph Verdict(bool passed, string text) => new($"{(passed ? "✓" : "✗")} {text}", passed ? Tone.Good : Tone.Bad);

    public override string ToHtml()
    {
        var colour = Palette.Of(
            Tone switch
            {
                Tone.Good => Colour.Green,
                Tone.Bad => Colour.Red,
                _ => Colour.Grey,
            }
        );
        var style = Tone == Tone.Plain ? "" : $" style=\"border-left:4px solid {colour};padding:4px 10px;margin:6px 0\"";
        return $"<p{style}>{Html.Escape(Text).Replace("\n", "<br>", StringComparison.Ordinal)}</p>";
    }

    public override string ToText() => Html.Printable(Text);
}

/// <param name="Text">What it shows.</param>
/// <param name="IsNumber">Whether it aligns to the right.</param>
/// <param name="Shade">Its background colour.</param>
internal readonly record struct Cell(string Text, bool IsNumber = false, string? Shade = null)
{
    public const string Marked = "#fde3d0";

    public static implicit operator Cell(string text) => new(text);

    public static Cell Of(object? value, int? decimals = null) =>
        new(Digits.Of(value, decimals), value is null or double or float or decimal or int or long or Angle);
}

/// <summary>A table. With no headers it is a list of named values.</summary>
internal sealed record Sheet(string Title, IReadOnlyList<string> Headers, IReadOnlyList<Cell[]> Rows) : Block
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    public override string ToHtml()
    {
        string Tag(string tag, int column, Cell cell)
        {
            var style = (IsNumeric(column) ? "" : "text-align:left;") + (cell.Shade is null ? "" : $"background:{cell.Shade};color:#000");
            return $"<{tag}{(style == "" ? "" : $" style=\"{style}\"")}>{Html.Escape(cell.Text).Replace("\n", "<br>", StringComparison.Ordinal)}</{tag}>";
        }

        return (Title == "" ? "" : $"<p class=\"geonb-title\"><b>{Html.Escape(Title)}</b></p>")
            + "<div class=\"geonb-table\"><table>"
            + (Headers.Count == 0 ? "" : $"<thead><tr>{string.Concat(Headers.Select((header, i) => Tag("th", i, header)))}</tr></thead>")
            + $"<tbody>{string.Concat(Rows.Select(row => $"\n<tr>{string.Concat(row.Select((cell, i) => Tag("td", i, cell)))}</tr>"))}</tbody></table></div>"
            + string.Concat(Notes.Select(note => $"\n<p class=\"geonb-note\"><small>{Html.Escape(note)}</small></p>"));
    }

    public override string ToText()
    {
        var rows = Rows.Select(row => row.Select(cell => cell.Text))
            .Prepend(Headers)
            .Select(row => row.Select(text => Html.Printable(text).Replace('\n', ' ').Replace('\t', ' ')).ToArray())
            .Where(row => row.Length > 0)
            .ToList();
        var widths = Enumerable.Range(0, rows.FirstOrDefault()?.Length ?? 0).Select(i => rows.Max(row => row[i].Length)).ToArray();
        var lines = rows.Select(row =>
            string.Join("  ", row.Select((text, i) => IsNumeric(i) ? text.PadLeft(widths[i]) : text.PadRight(widths[i]))).TrimEnd()
        );
        return Html.Printable(string.Join("\n", lines.Prepend(Title).Concat(Notes).Where(line => line != "")));
    }

    /// <summary>The same table without the columns that hold nothing.</summary>
    public Sheet Compact()
    {
        var kept = Enumerable.Range(0, Headers.Count).Where(i => Rows.Any(row => row[i].Text is not ("" or Digits.None))).ToList();
        return this with { Headers = kept.ConvertAll(i => Headers[i]), Rows = [.. Rows.Select(row => kept.Select(i => row[i]).ToArray())] };
    }

    private bool IsNumeric(int column) =>
        Rows.Take(50).Any(row => row[column].IsNumber) && Rows.Take(50).All(row => row[column].IsNumber || row[column].Text.Length < 24);
}

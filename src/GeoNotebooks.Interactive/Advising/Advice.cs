using System.Text;

namespace GeoNotebooks.Interactive;

/// <summary>What a student is told about one slip in a cell.</summary>
/// <param name="IsError">Whether the cell failed. Otherwise this is a caution.</param>
/// <param name="Line">From 1 in the cell; 0 if it is unknown or in a loaded file.</param>
/// <param name="Start">The first character of the slip in the cell's source; 0 if unknown.</param>
/// <param name="Length">The number of its characters; 0 if unknown.</param>
/// <param name="Plain">The sentence with the cure, its code in backticks; empty if there is none.</param>
/// <param name="Technical">The words of the compiler or the exception; empty for a caution.</param>
internal sealed record Advice(bool IsError, int Line, int Start, int Length, string Plain, string Technical)
{
    /// <summary>Marks advice among a notebook's stored outputs.</summary>
    public const string HtmlClass = "geonb-advice";

    /// <summary>Only the borders are coloured, so that it suits light and dark pages.</summary>
    public static string ToHtml(IEnumerable<Advice> all) =>
        $"<div class=\"{HtmlClass} tex2jax_ignore mathjax_ignore\">{string.Join("\n", all.Select(advice => advice.AsHtml()))}</div>";

    public static string ToText(IEnumerable<Advice> all) => Html.Printable(string.Join("\n", all.Select(advice => advice.AsText())));

    private string Heading() =>
        (IsError, Line) switch
        {
            (true, 0) => "Error",
            (true, _) => Invariant($"Line {Line}"),
            (false, 0) => "Caution",
            (false, _) => Invariant($"Line {Line}, caution"),
        };

    private string AsText()
    {
        if (Plain == "" || Technical == "")
        {
            return $"{Heading()}: {Plain}{Technical}";
        }

        return $"{Heading()}: {Plain}\n  {Technical}";
    }

    private string AsHtml()
    {
        var colour = Palette.Of(IsError ? Colour.Red : Colour.Orange);
        var html = new StringBuilder($"<p style=\"border-left:4px solid {colour};padding:4px 10px;margin:6px 0\"><b>{Heading()}:</b> ");
        var parts = Plain.Split('`');
        for (var i = 0; i < parts.Length; i++)
        {
            var isCode = i % 2 == 1;
            html.Append(isCode ? $"<code>{Html.Escape(parts[i])}</code>" : Html.Escape(parts[i]));
        }

        if (Plain != "" && Technical != "")
        {
            html.Append("<br>");
        }

        if (Technical != "")
        {
            html.Append("<small>").Append(Html.Escape(Technical).Replace("\n", "<br>", StringComparison.Ordinal)).Append("</small>");
        }

        return html.Append("</p>").ToString();
    }
}

using System.Text;

namespace GeoNotebooks.Interactive;

/// <summary>The frame of a page, and what keeps a user's text as text.</summary>
internal static class Html
{
    /// <summary>The style sheet of the book and of reports.</summary>
    public static string Style => Resources.Text(typeof(Html), "page.css");

    public static string Document(string title, string body, string head) =>
        $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Escape(title)}</title>
            {head}
            </head>
            <body>
            {body}
            </body>
            </html>

            """;

    /// <summary>Safe in HTML and SVG, in an element or a quoted attribute.</summary>
    public static string Escape(string text) =>
        new StringBuilder(Printable(text))
            .Replace("&", "&amp;")
            .Replace("<", "&lt;")
            .Replace(">", "&gt;")
            .Replace("\"", "&quot;")
            .Replace("'", "&#39;")
            .ToString();

    /// <summary>Escaped, with its line ends as breaks.</summary>
    public static string Lines(string text) => Escape(text).Replace("\n", "<br>", StringComparison.Ordinal);

    /// <summary>Without the characters that a terminal would obey, that turn the writing round, or that XML forbids. Line ends stay.</summary>
    public static string Printable(string text)
    {
        if (!text.Any(IsCommand))
        {
            return text;
        }

        return string.Concat(text.Select(letter => IsCommand(letter) ? '\uFFFD' : letter));
    }

    private static bool IsCommand(char letter)
    {
        var isControl = char.IsControl(letter) && letter is not ('\n' or '\t');
        var turnsWriting = letter is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
        var isForbidden = letter >= '\uFFFE';
        return isControl || turnsWriting || isForbidden;
    }
}

namespace GeoNotebooks.Cli;

/// <summary>What surrounds every page of the book but the slides: its header, styles and scripts.</summary>
/// <param name="hasTerms">Whether the course has an index of terms.</param>
internal sealed class PageFrame(bool hasTerms)
{
    public const string Terms = "terms.html";

    public const string NoScripts =
        "<noscript><p class=\"notice\">Scripts are turned off in this browser, so nothing can be run on this page.</p></noscript>";

    /// <summary>For the pages that take the reader's files: no script of a file's own, and no request to any other host.</summary>
    public const string Sealed =
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; script-src 'self' file: blob: data: 'unsafe-eval'; "
        + "style-src 'self' file: 'unsafe-inline'; img-src data: blob:; worker-src blob: data:; base-uri 'none'; form-action 'none'\">";

    public static string Link(string page, string text, string attributes = "") =>
        $"<a href=\"{string.Join("/", page.Split('/').Select(Uri.EscapeDataString))}\"{attributes}>{Html.Escape(text)}</a>";

    /// <summary>A page's sections: beside it on a wide screen, and folded above it on a narrow one.</summary>
    public static string Outline(Prose prose)
    {
        if (prose.Sections.Count == 0)
        {
            return "";
        }

        var links = string.Concat(
            prose.Sections.Select(section => $"<a href=\"#{Html.Escape(section.Id)}\">{Html.Escape(section.Text)}</a>")
        );
        return $"""
            <nav class="outline" aria-label="On this page">
            <div><p>On this page</p>{links}</div>
            <details><summary>On this page</summary>{links}</details>
            </nav>
            """;
    }

    /// <param name="kind">What the book's script is to make of the page.</param>
    /// <param name="title">For the browser's tab.</param>
    /// <param name="content">All below the header.</param>
    /// <param name="navigation">The page's own links in the header.</param>
    /// <param name="policy">What must come first in its head.</param>
    public string Page(string kind, string title, string content, string navigation = "", string policy = "")
    {
        var charts = content.Contains("data-chart", StringComparison.Ordinal)
            ? "<script src=\"plotly.min.js\"></script><script src=\"figure.js\"></script>"
            : "";
        var terms = hasTerms ? Link(Terms, "Terms") : "";
        return Html.Document(
            title,
            $"""
            <header><a class="skip" href="#main">Skip to the text</a><nav aria-label="Book">
            {Link("index.html", "GeoNotebooks", " class=\"home\"")}<a href="index.html#contents">Contents</a>{terms}{navigation}
            </nav></header>
            {content}
            <script src="book.js" data-page="{kind}"></script>{charts}
            """,
            policy
                + "<link rel=\"stylesheet\" href=\"book.css\"><link rel=\"stylesheet\" href=\"dark.css\"><script src=\"theme.js\"></script>"
        );
    }
}

using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Extensions.Mathematics;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace GeoNotebooks.Cli;

/// <summary>Markdown as HTML, with its formulas typeset and its code coloured.</summary>
/// <param name="linkTo">Where a relative link or picture leads in the book; null if the book does not hold it, which leaves its text.</param>
internal sealed partial class Prose(Func<string, string?> linkTo)
{
    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder()
        .UsePipeTables()
        .UseMathematics()
        .UseAutoIdentifiers(AutoIdentifierOptions.GitHub)
        .Build();

    /// <summary>The second-level headings met so far.</summary>
    public List<(string Id, string Text)> Sections { get; } = [];

    public string ToHtml(string markdown)
    {
        var document = Markdown.Parse(markdown, Pipeline);
        RedirectLinks(document);
        TieUnitsToNumbers(document);
        NoteSections(document, markdown);
        return FormulaWithMark()
            .Replace(Render(document), "<span class=\"unbroken\">$0</span>")
            .Replace("<table>", "<div class=\"geonb-table\"><table>", StringComparison.Ordinal)
            .Replace("</table>", "</table></div>", StringComparison.Ordinal);
    }

    private static bool IsRelative(LinkInline link) => link.Url is [not '#', ..] && !link.Url.Contains(':', StringComparison.Ordinal);

    private static void TieUnitsToNumbers(MarkdownDocument document)
    {
        foreach (var text in document.Descendants<LiteralInline>())
        {
            text.Content = new(SpaceBeforeUnit().Replace($"{text.Content}", "\u00A0"));
        }
    }

    private static string Render(MarkdownDocument document)
    {
        using var html = new StringWriter { NewLine = "\n" };
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(0, new Writer<FencedCodeBlock>(BlockHtml));
        renderer.ObjectRenderers.Insert(0, new Writer<MathInline>(FormulaHtml));
        renderer.Render(document);
        return html.ToString();
    }

    private static string BlockHtml(FencedCodeBlock block)
    {
        var text = $"{block.Lines}";
        return block switch
        {
            MathBlock => $"<div class=\"formula\">{MathMl.Of(text, display: true)}</div>\n",
            { Info: "csharp" or "cs" } => CodeColours.ToHtml(text),
            _ => $"<pre>{Html.Escape(text)}</pre>\n",
        };
    }

    private static string FormulaHtml(MathInline formula) => MathMl.Of($"{formula.Content}", display: formula.DelimiterCount > 1);

    private void RedirectLinks(MarkdownDocument document)
    {
        var links = document.Descendants<LinkInline>().Where(IsRelative).ToList();
        foreach (var link in links)
        {
            var fileAndAnchor = link.Url!.Split('#', 2);
            if (linkTo(fileAndAnchor[0]) is { } target)
            {
                link.Url = string.Join("#", [target, .. fileAndAnchor[1..]]);
            }
            else
            {
                link.ReplaceBy(new ContainerInline(), copyChildren: true);
            }
        }
    }

    private void NoteSections(MarkdownDocument document, string markdown)
    {
        var headings = document.Descendants<HeadingBlock>().Where(heading => heading.Level == 2);
        foreach (var heading in headings)
        {
            var source = markdown.Substring(heading.Span.Start, heading.Span.Length);
            Sections.Add((heading.GetAttributes().Id ?? "", Markdown.ToPlainText(source, Pipeline).Trim()));
        }
    }

    [GeneratedRegex(@"(?<=\d)[ ](?=%|(?:[mck]?m|d?m?gon|ppm|µm|s)\b)")]
    private static partial Regex SpaceBeforeUnit();

    /// <summary>An inline formula and the punctuation after it, which must not start a line.</summary>
    [GeneratedRegex("<math>(?:(?!</math>).)*</math>[,.;:)?]+")]
    private static partial Regex FormulaWithMark();

    private sealed class Writer<T>(Func<T, string> html) : HtmlObjectRenderer<T>
        where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => renderer.Write(html(obj));
    }
}

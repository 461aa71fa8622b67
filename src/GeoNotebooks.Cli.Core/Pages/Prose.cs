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
        foreach (
            var link in document
                .Descendants<LinkInline>()
                .Where(link => link.Url is [not '#', ..] && !link.Url.Contains(':', StringComparison.Ordinal))
                .ToList()
        )
        {
            var parts = link.Url!.Split('#', 2);
            if (linkTo(parts[0]) is { } target)
            {
                link.Url = string.Join("#", [target, .. parts[1..]]);
            }
            else
            {
                link.ReplaceBy(new ContainerInline(), copyChildren: true);
            }
        }

        foreach (var text in document.Descendants<LiteralInline>())
        {
            text.Content = new(SpaceBeforeUnit().Replace($"{text.Content}", "\u00A0"));
        }

        Sections.AddRange(
            document
                .Descendants<HeadingBlock>()
                .Where(heading => heading.Level == 2)
                .Select(heading =>
                    (
                        heading.GetAttributes().Id ?? "",
                        Markdown.ToPlainText(markdown.Substring(heading.Span.Start, heading.Span.Length), Pipeline).Trim()
                    )
                )
        );
        using var html = new StringWriter { NewLine = "\n" };
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Insert(
            0,
            new Writer<FencedCodeBlock>(block =>
                block is MathBlock ? $"<div class=\"formula\">{MathMl.Of($"{block.Lines}", display: true)}</div>\n"
                : block.Info is "csharp" or "cs" ? CodeColours.ToHtml($"{block.Lines}")
                : $"<pre>{Html.Escape($"{block.Lines}")}</pre>\n"
            )
        );
        renderer.ObjectRenderers.Insert(
            0,
            new Writer<MathInline>(inline => MathMl.Of($"{inline.Content}", display: inline.DelimiterCount > 1))
        );
        renderer.Render(document);
        return FormulaWithMark()
            .Replace($"{html}", "<span class=\"unbroken\">$0</span>")
            .Replace("<table>", "<div class=\"geonb-table\"><table>", StringComparison.Ordinal)
            .Replace("</table>", "</table></div>", StringComparison.Ordinal);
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

using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>
/// A lesson's slides as a page. A slide is written in the metadata of the cell where it starts, and the prose up to the next one is its notes.
/// A lesson with no written slide has its cells flow onto slides instead.
/// </summary>
internal sealed class SlideDeck(Notebook lesson, LessonHtml html)
{
    public string Page()
    {
        var isWritten = lesson.Cells.Exists(cell => cell.Slide is not null);
        var pieces = isWritten ? Stretches().Select(Written) : lesson.Cells.Select(Flowing);
        var kind = isWritten ? "written" : "flowing";
        var links = $"data-lesson=\"{Uri.EscapeDataString(lesson.Name)}.html\" data-notebook=\"{Html.Escape(lesson.Name)}.slides\"";
        return Html.Document(
            $"{lesson.Title}: slides",
            $"""
            <main id="stage" class="{kind}" {links}></main>
            <div id="pieces">{string.Join("\n", pieces)}</div>
            <script src="plotly.min.js"></script><script src="slides.js"></script><script src="book.js" data-page="slides"></script>
            """,
            "<link rel=\"stylesheet\" href=\"book.css\"><link rel=\"stylesheet\" href=\"slides.css\">"
        );
    }

    private static bool StartsSlide(NotebookCell cell) => cell.Slide is not null || cell.IsQuestion;

    private static bool IsLeftOut(NotebookCell cell) => cell.SlideType is "skip" or "notes";

    /// <summary>A question's first paragraph becomes the heading.</summary>
    private static string AsSlide(NotebookCell question)
    {
        var paragraphs = question.Source[NotebookCell.QuestionMark.Length..].Split("\n\n", 2);
        paragraphs[0] = "## " + paragraphs[0].Replace('\n', ' ');
        return string.Join("\n\n", paragraphs);
    }

    /// <summary>The cells of each slide. Any above the first slide go with it.</summary>
    private List<List<NotebookCell>> Stretches()
    {
        List<List<NotebookCell>> stretches = [];
        foreach (var cell in lesson.Cells)
        {
            if (stretches.Count == 0 || (StartsSlide(cell) && stretches[^1].Exists(StartsSlide)))
            {
                stretches.Add([]);
            }

            stretches[^1].Add(cell);
        }

        return stretches;
    }

    private string Written(List<NotebookCell> stretch)
    {
        var start = stretch.First(StartsSlide);
        var words = html.Typeset(start, start.IsQuestion ? AsSlide(start) : start.Slide!);
        var shown = new StringBuilder();
        var notes = new StringBuilder();
        var code = new StringBuilder();
        foreach (var cell in stretch)
        {
            if (!cell.IsCode)
            {
                if (cell.SlideType != "skip")
                {
                    notes.Append(html.ProseCell(cell));
                }

                continue;
            }

            var isShown = !IsLeftOut(cell) && cell.Solution is null && !start.IsQuestion;
            if (isShown)
            {
                shown.Append(OutputHtml.Of(cell.Outputs));
            }

            // A cell that loads a script must be there to run, but has nothing to present.
            var hidden = cell.Source.StartsWith("#load", StringComparison.Ordinal) ? " hidden" : "";
            code.Append(CultureInfo.InvariantCulture, $"<div{hidden}>{html.CodeCell(cell, withOutputs: !isShown)}</div>");
        }

        var attributes = start.IsQuestion ? " data-question" : "";
        return $"""
            <div{attributes}><div class="words">{words}</div><div class="shown">{shown}</div>
            <div class="notes">{notes}</div><div class="cells">{code}</div></div>
            """;
    }

    /// <summary>Code that is left out is still there to be run.</summary>
    private string Flowing(NotebookCell cell)
    {
        if (!cell.IsCode && IsLeftOut(cell))
        {
            return "";
        }

        var content = cell.IsCode ? html.CodeCell(cell) : html.ProseCell(cell);
        return $"<div data-slide=\"{Html.Escape(cell.SlideType)}\">{content}</div>";
    }
}

namespace GeoNotebooks.Cli;

/// <summary>The cells of a lesson as HTML.</summary>
internal sealed class LessonHtml(Notebook lesson, Prose prose)
{
    public string Page() => string.Join("\n", lesson.Cells.Select(cell => cell.IsCode ? CodeCell(cell, folded: false) : ProseCell(cell)));

    /// <summary>The cells for the slide view, which a script lays out by their slideshow metadata.</summary>
    public string Pieces() =>
        string.Join(
            "\n",
            lesson
                .Cells.Where(cell => cell.SlideType is not ("skip" or "notes"))
                .Select(cell =>
                    $"<div data-slide=\"{Html.Escape(cell.SlideType)}\">{(cell.IsCode ? CodeCell(cell, folded: true) : ProseCell(cell))}</div>"
                )
        );

    public string ProseCell(NotebookCell cell)
    {
        try
        {
            return cell.IsProse ? prose.ToHtml(cell.Source) : "";
        }
        catch (FormatException fault)
        {
            throw new ToolException($"{lesson.Path}, {cell}: {fault.Message}.", Program.Failed);
        }
    }

    /// <param name="cell">A code cell.</param>
    /// <param name="folded">Whether its code is hidden until asked for. A solution always is, with what it outputs.</param>
    private static string CodeCell(NotebookCell cell, bool folded)
    {
        var (code, outputs) = (CodeColours.ToHtml(cell.WithoutSolution), string.Concat(cell.Outputs.Select(Output)));
        return $"<div class=\"cell\">{(folded ? $"<details class=\"code\"><summary>Code</summary>{code}</details>" : code)}"
            + (
                cell.Solution is { } solution
                    ? $"<details class=\"solution\"><summary>Solution</summary>{CodeColours.ToHtml(solution)}{outputs}</details>"
                    : outputs
            )
            + "</div>";
    }

    private static string Output(CellOutput output) =>
        "<div class=\"output\">"
        + (
            output.Data.TryGetValue("text/html", out var html) ? html.Replace(FigureHtml.Loader, "", StringComparison.Ordinal)
            : output.Data.TryGetValue("image/svg+xml", out var svg) ? svg
            : output.Data.TryGetValue("image/png", out var png) ? $"<img alt=\"\" src=\"data:image/png;base64,{Html.Escape(png)}\">"
            : $"<pre>{Html.Escape(output.Data.GetValueOrDefault(CellOutput.Plain, "").TrimEnd())}</pre>"
        )
        + "</div>";
}

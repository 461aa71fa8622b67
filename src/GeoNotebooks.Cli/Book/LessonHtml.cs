namespace GeoNotebooks.Cli;

/// <summary>The cells of a lesson as HTML. It reads as it stands, and the book's script puts an editor in place of each cell's code.</summary>
internal sealed class LessonHtml(Notebook lesson, Prose prose)
{
    private readonly Dictionary<int, string> typeset = [];
    private readonly Dictionary<string, string> hints = ExerciseHints.Of(lesson);

    /// <summary>The number of the cell that opens the exercises.</summary>
    private readonly int? exercisesFrom = lesson
        .Cells.Find(cell => cell.IsProse && $"\n{cell.Source}".Contains("\n## Exercises", StringComparison.OrdinalIgnoreCase))
        ?.Number;

    public string Page() => string.Join("\n", lesson.Cells.Select(cell => cell.IsCode ? CodeCell(cell) : ProseCell(cell)));

    /// <summary>The cells for the slide view, which a script lays out by their slideshow metadata. Skipped code is there to be run.</summary>
    public string Pieces() =>
        string.Join(
            "\n",
            lesson
                .Cells.Where(cell => cell.IsCode || cell.SlideType is not ("skip" or "notes"))
                .Select(cell =>
                    $"<div data-slide=\"{Html.Escape(cell.SlideType)}\">{(cell.IsCode ? CodeCell(cell) : ProseCell(cell))}</div>"
                )
        );

    /// <summary>The prose and the code, without outputs or solutions.</summary>
    public string Searchable() =>
        string.Join("\n", lesson.Cells.Select(cell => cell.IsCode ? $"<pre>{Html.Escape(cell.WithoutSolution)}</pre>" : ProseCell(cell)));

    public string ProseCell(NotebookCell cell)
    {
        if (!cell.IsProse)
        {
            return "";
        }

        try
        {
            return typeset[cell.Number] = typeset.GetValueOrDefault(cell.Number) ?? prose.ToHtml(cell.Source);
        }
        catch (FormatException fault)
        {
            throw new ToolException($"{lesson.Path}, {cell}: {fault.Message}.", ExitCodes.Failed);
        }
    }

    private string CodeCell(NotebookCell cell)
    {
        var attributes = Invariant($"data-cell=\"{cell.Number - 1}\" data-id=\"{Html.Escape(cell.Id)}\"");
        if (cell.Number > exercisesFrom)
        {
            attributes += " data-among-exercises";
        }

        if (cell.Exercise is { } exercise)
        {
            attributes += $" data-exercise=\"{Html.Escape(exercise)}\"";
        }

        var (code, outputs) = (CodeColours.ToHtml(cell.WithoutSolution), OutputHtml.Of(cell.Outputs));
        if (cell.IsFolded)
        {
            code = $"<details class=\"code\"><summary>Code</summary>{code}</details>";
        }

        if (cell.Solution is not { } solution)
        {
            return $"<div class=\"cell\" {attributes}>{code}<div class=\"outputs\">{outputs}</div></div>";
        }

        var hint = hints.GetValueOrDefault(cell.Exercise ?? "", "Try an answer first: running the cell says what is wrong with it.");
        return $"""
            <div class="cell" {attributes} data-blank>{code}<div class="outputs"></div></div>
            <details class="hint"><summary>Hint</summary><p>{Html.Escape(hint)}</p>
            <details class="solution"><summary>Solution</summary>{CodeColours.ToHtml(solution)}{outputs}</details></details>
            """;
    }
}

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

    /// <summary>The prose and the code, without outputs or solutions.</summary>
    public string Searchable() =>
        string.Join("\n", lesson.Cells.Select(cell => cell.IsCode ? $"<pre>{Html.Escape(cell.WithoutSolution)}</pre>" : ProseCell(cell)));

    public string ProseCell(NotebookCell cell)
    {
        if (!cell.IsProse)
        {
            return "";
        }

        if (!typeset.TryGetValue(cell.Number, out var html))
        {
            html = Typeset(cell, cell.Source);
            typeset[cell.Number] = html;
        }

        return cell.IsQuestion ? $"<div class=\"question\">{html}</div>" : html;
    }

    /// <summary>Markdown that belongs to a cell, which an error names.</summary>
    public string Typeset(NotebookCell cell, string markdown)
    {
        try
        {
            var html = prose.ToHtml(markdown);
            return cell.IsQuestion ? html.Replace("<strong>Yes.", "<strong class=\"yes\">Yes.", StringComparison.Ordinal) : html;
        }
        catch (FormatException fault)
        {
            throw new ToolException($"{lesson.Path}, {cell}: {fault.Message}.", ExitCodes.Failed);
        }
    }

    public string CodeCell(NotebookCell cell, bool withOutputs = true)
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

        var code = CodeColours.ToHtml(cell.WithoutSolution);
        var outputs = withOutputs ? OutputHtml.Of(cell.Outputs) : "";
        if (cell.IsFolded)
        {
            code = $"<details class=\"code\"><summary>Code</summary>{code}</details>";
        }

        var hint = hints.GetValueOrDefault(cell.Exercise ?? "");
        if (cell.Solution is not { } solution)
        {
            return $"<div class=\"cell\" {attributes}>{code}<div class=\"outputs\">{outputs}</div></div>{Hint(hint, "")}";
        }

        var folded = $"<details class=\"solution\"><summary>Solution</summary>{CodeColours.ToHtml(solution)}{outputs}</details>";
        hint ??= "Try an answer first: running the cell says what is wrong with it.";
        return $"<div class=\"cell\" {attributes} data-blank>{code}<div class=\"outputs\"></div></div>\n{Hint(hint, folded)}";
    }

    private static string Hint(string? hint, string solution) =>
        hint is null ? "" : $"<details class=\"hint\"><summary>Hint</summary><p>{Html.Escape(hint)}</p>\n{solution}</details>";
}

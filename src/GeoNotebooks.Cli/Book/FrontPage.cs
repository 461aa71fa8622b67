namespace GeoNotebooks.Cli;

/// <summary>The book's first page: a cell to run, the lessons, and the manual.</summary>
internal static class FrontPage
{
    /// <summary>The part that a lesson belongs to, by the first digit of its number.</summary>
    private static readonly string[] Parts = ["Foundations", "One point", "Full analysis", "Geodesy", "Your own work", "Further lessons"];

    public static string PartOf(Notebook lesson) => Parts[Math.Min(lesson.Name[0] - '0', Parts.Length - 1)];

    /// <param name="firstRun">The cells of the course's front-page notebook; empty if it has none.</param>
    /// <param name="lessons">In teaching order.</param>
    /// <param name="manual">A link to each page of the manual.</param>
    public static string Content(string firstRun, List<Notebook> lessons, List<string> manual)
    {
        var parts = lessons
            .GroupBy(PartOf)
            .Select(part => $"<h3>{part.Key}</h3>\n<ol class=\"lessons\">{string.Join("\n", part.Select(Entry))}</ol>");
        var pages = string.Concat(manual.Select(link => $"<li>{link}</li>"));
        var manualSection = manual.Count == 0 ? "" : $"<h2>Manual</h2>\n<ul class=\"manual\">{pages}</ul>";
        return $"""
            <main id="main" data-notebook="index">
            <h1>Least-squares adjustment in surveying and geodesy</h1>
            <p>Every measurement is a little wrong, so a surveyor takes more than are needed. This course shows how to draw one answer from them,
            how good that answer is, and how to catch the measurement that is badly wrong. Its code runs in these pages, with nothing to install.</p>
            {PageFrame.NoScripts}
            {firstRun}
            <p class="actions">{PageFrame.Link(lessons[0].Name + ".html", "Start the first lesson", " class=\"button primary\"")}
            {PageFrame.Link(ToolPages.OpenName, "Open a notebook", " class=\"button\"")}
            {PageFrame.Link(ToolPages.AdjustName, "Adjust a field book", " class=\"button\"")}</p>
            <h2 id="contents">Contents</h2>
            {string.Join("\n", parts)}
            {manualSection}
            </main>
            """;
    }

    private static string Entry(Notebook lesson)
    {
        var exercises = System.Text.Json.JsonSerializer.Serialize(lesson.Cells.Select(cell => cell.Exercise).OfType<string>().Distinct());
        return $"<li data-lesson=\"{Html.Escape(lesson.Name)}\" data-exercises=\"{Html.Escape(exercises)}\"><span>{lesson.Number}</span>"
            + $"<div>{PageFrame.Link(lesson.Name + ".html", lesson.Title)}<p>{Html.Escape($"{lesson.Metadata["geonb"]?["summary"]}")}</p></div></li>";
    }
}

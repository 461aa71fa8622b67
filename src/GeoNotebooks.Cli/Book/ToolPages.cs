using System.CommandLine;
using System.CommandLine.Completions;

namespace GeoNotebooks.Cli;

/// <summary>The two pages that work on the reader's own files.</summary>
internal static class ToolPages
{
    public const string OpenName = "open.html";
    public const string AdjustName = "adjust.html";

    public static string Open(PageFrame frame) =>
        frame.Page(
            "open",
            "Open a notebook",
            $"""
            <main id="main">
            <h1>Open a notebook</h1>
            <p>Open a handout or a lesson that you saved, work in it, and save it to hand in. It stays on this computer, and nothing in it runs until you press Run.</p>
            {PageFrame.NoScripts}
            {DropZone("Drop a notebook (.ipynb) here, with any data files of its own, or choose it:")}
            <p id="status" role="status"></p>
            <div id="notebook"></div>
            </main>
            """,
            policy: PageFrame.Sealed
        );

    public static string Adjust(PageFrame frame)
    {
        var command = new NetworkCommands(new(TextWriter.Null, TextWriter.Null, CancellationToken.None)).Adjust();
        var fields = command.Options.Where(option => !PageAdjustment.OutputOptions.Contains(option.Name)).Select(Field);
        return frame.Page(
            "adjust",
            "Adjust a field book",
            $"""
            <main id="main">
            <h1>Adjust a field book</h1>
            <p>This page is <code>geonb adjust</code> with nothing to install. It takes field books (CSV or Excel) and gama-local XML, and your files stay on this computer.</p>
            {PageFrame.NoScripts}
            <form id="job">
            {DropZone("Drop the points and the observations here, or choose them:")}
            <ul id="files" aria-label="Chosen files"></ul>
            <details id="options" open><summary>Options</summary><div class="fields">
            {string.Join("\n", fields)}
            </div></details>
            <p class="actions"><button class="primary" id="adjust">Adjust</button> <button type="button" id="stop" disabled>Stop</button></p>
            </form>
            <p id="status" role="status"></p>
            <div id="report"></div>
            </main>
            """,
            policy: PageFrame.Sealed
        );
    }

    private static string DropZone(string invitation) => $"<label class=\"drop\">{invitation} <input type=\"file\" multiple></label>";

    /// <summary>Made from the command's own option, so that the page never lags behind it.</summary>
    private static string Field(Option option)
    {
        var id = option.Name.TrimStart('-');
        var attributes = $"id=\"{id}\" name=\"{option.Name}\" aria-describedby=\"{id}-help\"";
        var label = char.ToUpperInvariant(id[0]) + id[1..].Replace('-', ' ');
        return $"<label for=\"{id}\">{label} <code>{option.Name}</code></label>{Control(option, attributes)}"
            + $"<small id=\"{id}-help\">{Html.Escape(option.Description ?? "")}</small>";
    }

    private static string Control(Option option, string attributes)
    {
        if (option.ValueType == typeof(bool))
        {
            return $"<input type=\"checkbox\" {attributes}>";
        }

        var choices = string.Concat(
            option.GetCompletions(CompletionContext.Empty).Select(choice => $"<option>{Html.Escape(choice.Label)}</option>")
        );
        return choices == ""
            ? $"<input type=\"text\" {attributes} spellcheck=\"false\" autocapitalize=\"off\">"
            : $"<select {attributes}><option value=\"\">not set</option>{choices}</select>";
    }
}

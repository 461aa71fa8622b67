namespace GeoNotebooks.Cli;

/// <summary>The style sheets and scripts that the pages share.</summary>
internal static class BookAssets
{
    /// <summary>A page opened from a disk cannot import modules, so these are joined into one script, in one scope.</summary>
    private static readonly string[] Modules =
    [
        "dom",
        "worker",
        "runtime",
        "colours",
        "editor",
        "suggestions",
        "work",
        "progress",
        "cell",
        "notebook",
        "saving",
        "cleaning",
        "search",
        "reading",
        "lesson-page",
        "open-page",
        "adjust-page",
        "start",
    ];

    private static readonly string[] SlideModules = ["dom", "written-slides", "flowing-slides", "presenter", "slides"];

    public static Dictionary<string, string> All() =>
        new()
        {
            ["book.css"] = Html.Style + Text("book.css") + Text("cells.css"),
            ["dark.css"] = Text("dark.css"),
            ["theme.js"] = Text("theme.js"),
            ["book.js"] = Joined(Modules),
            ["slides.css"] = Text("slides.css"),
            ["slides.js"] = Joined(SlideModules),
            ["figure.js"] = $"(window.geonbDrawFigures = function () {{\n{FigureHtml.Script}}})();\n",
            ["plotly.min.js"] = FigureHtml.PlotlyScript(),
            ["progress.html"] = Html.Document("Exercises done", "<script src=\"book.js\" data-page=\"progress\"></script>", ""),
        };

    private static string Joined(string[] modules) =>
        $"(function () {{\n'use strict';\n{string.Join("\n", modules.Select(name => Text(name + ".js")))}}})();\n";

    private static string Text(string name) => Resources.Text(typeof(BookAssets), name);
}

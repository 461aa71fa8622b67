namespace GeoNotebooks.Cli;

/// <summary>The offline site: contents, a page for each lesson, and the manual if the course has one.</summary>
internal sealed class BookWriter(Course course, List<Notebook> lessons)
{
    private const string Styles = "<link rel=\"stylesheet\" href=\"book.css\">";
    private const string Scripts = "<script src=\"plotly.min.js\"></script><script src=\"figure.js\"></script>";

    /// <summary>The part that a lesson belongs to, by the first digit of its number.</summary>
    private static readonly string[] Parts = ["Foundations", "One point", "Full analysis", "Geodesy", "Your own work", "Further lessons"];

    private readonly Dictionary<string, byte[]> pictures = [];

    private List<string> Manual =>
        field ??= [
            .. new[] { Path.Combine(course.Root, "docs") }
                .Where(Directory.Exists)
                .SelectMany(docs => Directory.GetFiles(docs, "*.md"))
                .Order(StringComparer.Ordinal),
            .. new[] { Path.Combine(course.Root, "environment.md") }.Where(File.Exists),
        ];

    /// <summary>Writes the book once every page has been made, and returns the path of its first page.</summary>
    public string Write(string folder)
    {
        var files = new Dictionary<string, string>
        {
            ["book.css"] = Html.Style,
            ["slides.css"] = Resources.Text(typeof(BookWriter), "slides.css"),
            ["slides.js"] = Resources.Text(typeof(BookWriter), "slides.js"),
            ["figure.js"] = FigureHtml.Script,
            ["plotly.min.js"] = FigureHtml.PlotlyScript(),
            ["index.html"] = Page("GeoNotebooks", "", Contents()),
        };
        foreach (var (index, lesson) in lessons.Index())
        {
            files[lesson.Name + ".html"] = LessonPage(lesson, index);
            files[SlidesOf(lesson)] = SlidePage(lesson);
        }

        Manual.ForEach(path => files[PageOf(path)] = ManualPage(path));
        foreach (
            var (name, bytes) in files
                .Select(file => KeyValuePair.Create(file.Key, System.Text.Encoding.UTF8.GetBytes(file.Value)))
                .Concat(pictures)
        )
        {
            OutputFile.Refresh(Path.Combine(folder, name), bytes);
        }

        return Path.Combine(folder, "index.html");
    }

    private static string PageOf(string path) => Path.GetFileNameWithoutExtension(path) + ".html";

    private static string SlidesOf(Notebook lesson) => lesson.Name + ".slides.html";

    private static string Link(string page, string text, string attributes = "") =>
        $"<a href=\"{Uri.EscapeDataString(page)}\"{attributes}>{Html.Escape(text)}</a>";

    private static string TitleOf(string path) => File.ReadLines(path).FirstOrDefault()?.TrimStart('#', ' ') ?? Path.GetFileName(path);

    private static string PartOf(Notebook lesson) => Parts[Math.Min(lesson.Name[0] - '0', Parts.Length - 1)];

    private static string Page(string title, string navigation, string content) =>
        Html.Document(
            title,
            $"<header><nav>{Link("index.html", "GeoNotebooks", " class=\"home\"")}{navigation}</nav></header>\n{content}\n{(content.Contains("data-chart", StringComparison.Ordinal) ? Scripts : "")}",
            Styles
        );

    private static string Outline(Prose prose) =>
        $"<aside><p>On this page</p>{string.Concat(prose.Sections.Select(section => $"<a href=\"#{Html.Escape(section.Id)}\">{Html.Escape(section.Text)}</a>"))}</aside>";

    private string Contents()
    {
        static string Entry(Notebook lesson) =>
            $"<li><span>{lesson.Name[..2]}</span><div>{Link(lesson.Name + ".html", lesson.Title)}<p>{Html.Escape($"{lesson.Metadata["geonb"]?["summary"]}")}</p></div></li>";
        var parts = lessons
            .GroupBy(PartOf)
            .Select(part => $"<h2>{part.Key}</h2>\n<ol class=\"lessons\">{string.Join("\n", part.Select(Entry))}</ol>");
        return $"""
            <main>
            <h1>Least-squares adjustment in surveying and geodesy</h1>
            <p>Every measurement is a little wrong, so a surveyor takes more than are needed. This course shows how to draw one answer from them,
            how good that answer is, and how to catch the measurement that is badly wrong. Every table and figure on these pages was computed by the code above it.</p>
            <p>Read the lessons here, present them with the link <i>Slides</i> at the top of each, or run and change them in Jupyter with <code>geonb lab</code>.</p>
            {string.Join("\n", parts)}
            {(
                Manual.Count == 0
                    ? ""
                    : $"<h2>Manual</h2>\n<ul class=\"manual\">{string.Concat(Manual.Select(path => $"<li>{Link(PageOf(path), TitleOf(path))}</li>"))}</ul>"
            )}
            </main>
            """;
    }

    private string LessonPage(Notebook lesson, int index)
    {
        string Neighbour(int step, string relation, Func<string, string> text) =>
            lessons.ElementAtOrDefault(index + step) is { } other
                ? Link(other.Name + ".html", text(other.Title), $" rel=\"{relation}\"")
                : "";
        var prose = ProseIn(lesson.Folder);
        var cells = new LessonHtml(lesson, prose).Page();
        return Page(
            lesson.Title,
            Link("index.html", "Contents")
                + Link(SlidesOf(lesson), "Slides")
                + Neighbour(-1, "prev", _ => "Previous")
                + Neighbour(1, "next", _ => "Next"),
            $"""
            {Outline(prose)}
            <main>
            <p class="part">{PartOf(lesson)} · lesson {lesson.Name[..2]}</p>
            {cells}
            <footer>{Neighbour(-1, "prev", title => "← " + title)}{Neighbour(1, "next", title => title + " →")}</footer>
            </main>
            """
        );
    }

    private string SlidePage(Notebook lesson) =>
        Html.Document(
            $"{lesson.Title}: slides",
            $"""
            <div id="stage" data-lesson="{Uri.EscapeDataString(lesson.Name)}.html"></div>
            <div id="pieces">{new LessonHtml(lesson, ProseIn(lesson.Folder)).Pieces()}</div>
            <script src="plotly.min.js"></script><script src="slides.js"></script>
            """,
            Styles + "<link rel=\"stylesheet\" href=\"slides.css\">"
        );

    private string ManualPage(string path)
    {
        var prose = ProseIn(Path.GetDirectoryName(path)!);
        try
        {
            var text = prose.ToHtml(File.ReadAllText(path));
            return Page(
                TitleOf(path),
                Link("index.html", "Contents"),
                $"{Outline(prose)}\n<main>\n<p class=\"part\">Manual</p>\n{text}</main>"
            );
        }
        catch (FormatException fault)
        {
            throw new ToolException($"{path}: {fault.Message}.", Program.Failed);
        }
    }

    private Prose ProseIn(string folder) =>
        new(link =>
        {
            var target = Path.GetFullPath(Path.Combine(folder, Uri.UnescapeDataString(link)));
            if (Path.GetExtension(target) is ".svg" or ".png" or ".jpg" && File.Exists(target))
            {
                var name = Path.GetRelativePath(course.Root, target).Replace(Path.DirectorySeparatorChar, '-');
                pictures[name] = File.ReadAllBytes(target);
                return name;
            }

            return Manual.Contains(target) || lessons.Exists(lesson => Path.GetFullPath(lesson.Path) == target) ? PageOf(target) : null;
        });
}

using System.Text;
using System.Text.Json;

namespace GeoNotebooks.Cli;

/// <summary>The offline site: the front page, a page and slides for each lesson, the manual if the course has one, and what runs their cells.</summary>
/// <param name="course">The course.</param>
/// <param name="lessons">Its lessons, with the outputs to show.</param>
/// <param name="firstRun">The notebook whose cells stand on the front page, if it has one.</param>
internal sealed class BookWriter(Course course, List<Notebook> lessons, Notebook? firstRun = null)
{
    private readonly Dictionary<string, string> files = BookAssets.All();
    private readonly Dictionary<string, byte[]> pictures = [];
    private readonly SearchIndex search = new();

    private PageFrame Frame => field ??= new(hasTerms: Manual.Exists(path => PageOf(path) == PageFrame.Terms));

    private List<string> Manual => field ??= FindManual(course.Root);

    /// <summary>Writes the book once every page has been made, and returns the path of its first page.</summary>
    public string Write(string folder)
    {
        foreach (var (index, lesson) in lessons.Index())
        {
            AddLesson(lesson, index);
        }

        foreach (var path in Manual)
        {
            AddManualPage(path);
        }

        AddFrontPage();
        files[ToolPages.OpenName] = ToolPages.Open(Frame);
        files[ToolPages.AdjustName] = ToolPages.Adjust(Frame);
        files["search-index.js"] = search.ToScript();
        foreach (var (name, text) in files.Concat(RuntimeFiles.Of(course)))
        {
            OutputFile.Refresh(Path.Combine(folder, name), Encoding.UTF8.GetBytes(text));
        }

        foreach (var (name, bytes) in pictures)
        {
            OutputFile.Refresh(Path.Combine(folder, name), bytes);
        }

        return Path.Combine(folder, "index.html");
    }

    private static List<string> FindManual(string root)
    {
        var pages = new List<string>();
        var docs = Path.Combine(root, "docs");
        if (Directory.Exists(docs))
        {
            pages.AddRange(Directory.GetFiles(docs, "*.md").Order(StringComparer.Ordinal));
        }

        var environment = Path.Combine(root, "environment.md");
        if (File.Exists(environment))
        {
            pages.Add(environment);
        }

        return pages;
    }

    private static string PageOf(string path) => Path.GetFileNameWithoutExtension(path) + ".html";

    private static string SlidesOf(Notebook lesson) => lesson.Name + ".slides.html";

    private static string DownloadOf(Notebook lesson) => $"downloads/{lesson.Name}.ipynb";

    private static string TitleOf(string path) => File.ReadLines(path).FirstOrDefault()?.TrimStart('#', ' ') ?? Path.GetFileName(path);

    private void AddFrontPage()
    {
        var cells = firstRun is null ? "" : new LessonHtml(firstRun, ProseIn(firstRun.Folder)).Page();
        var manual = Manual.ConvertAll(path => PageFrame.Link(PageOf(path), TitleOf(path)));
        files["index.html"] = Frame.Page("front", "GeoNotebooks", FrontPage.Content(cells, lessons, manual));
    }

    private void AddLesson(Notebook lesson, int index)
    {
        var prose = ProseIn(lesson.Folder);
        var cells = new LessonHtml(lesson, prose);
        var text = cells.Page();
        files[PageOf(lesson.Path)] = LessonPage(lesson, index, text, PageFrame.Outline(prose));
        files[SlidesOf(lesson)] = new SlideDeck(lesson, cells).Page();
        search.Add(PageOf(lesson.Path), $"{lesson.Number} {lesson.Title}", cells.Searchable());

        // A page opened from a disk cannot read the notebook, so it gets the same as a script.
        var json = lesson.ToJson();
        files[DownloadOf(lesson)] = json;
        files[DownloadOf(lesson) + ".js"] = $"geonbData({JsonSerializer.Serialize(json)});\n";
    }

    private string LessonPage(Notebook lesson, int index, string cells, string outline)
    {
        string Neighbour(int step, string relation, Func<string, string> text) =>
            lessons.ElementAtOrDefault(index + step) is { } other
                ? PageFrame.Link(PageOf(other.Path), text(other.Title), $" rel=\"{relation}\"")
                : "";
        return Frame.Page(
            "lesson",
            lesson.Title,
            $"""
            {outline}
            <main id="main" data-notebook="{Html.Escape(lesson.Name)}">
            <div class="opening"><p class="part">{FrontPage.PartOf(lesson)} · lesson {lesson.Number}</p>
            <p class="actions">{PageFrame.Link(DownloadOf(lesson), "Download the notebook", " download")}</p></div>
            {PageFrame.NoScripts}
            {cells}
            <footer>{Neighbour(-1, "prev", title => "← " + title)}{Neighbour(1, "next", title => title + " →")}</footer>
            </main>
            """,
            PageFrame.Link(SlidesOf(lesson), "Slides") + Neighbour(-1, "prev", _ => "Previous") + Neighbour(1, "next", _ => "Next")
        );
    }

    private void AddManualPage(string path)
    {
        var page = PageOf(path);
        var title = TitleOf(path);
        var prose = ProseIn(Path.GetDirectoryName(path)!);
        string text;
        try
        {
            text = prose.ToHtml(File.ReadAllText(path));
        }
        catch (FormatException fault)
        {
            throw new ToolException($"{path}: {fault.Message}.", ExitCodes.Failed);
        }

        files[page] = Frame.Page(
            "manual",
            title,
            $"{PageFrame.Outline(prose)}\n<main id=\"main\">\n<p class=\"part\">Manual</p>\n{text}</main>"
        );
        if (page == PageFrame.Terms)
        {
            search.AddTerms(page, title, text);
        }
        else
        {
            search.Add(page, title, text);
        }
    }

    private Prose ProseIn(string folder) => new(link => PlaceInBook(folder, link));

    /// <summary>Where a link leads in the book, or null if it does not hold that file. A picture is taken in.</summary>
    private string? PlaceInBook(string folder, string link)
    {
        var target = Path.GetFullPath(Path.Combine(folder, Uri.UnescapeDataString(link)));
        if (Path.GetExtension(target) is ".svg" or ".png" or ".jpg" && File.Exists(target))
        {
            var name = Path.GetRelativePath(course.Root, target).Replace(Path.DirectorySeparatorChar, '-');
            pictures[name] = File.ReadAllBytes(target);
            return name;
        }

        var isPage = Manual.Contains(target) || lessons.Exists(lesson => Path.GetFullPath(lesson.Path) == target);
        return isPage ? PageOf(target) : null;
    }
}

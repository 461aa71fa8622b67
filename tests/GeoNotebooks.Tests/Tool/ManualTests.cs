using System.Text.RegularExpressions;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Tool;

public class ManualTests
{
    private const string Setup = "#load \"setup.csx\"";

    public static TheoryData<string> Pages =>
        [
            "README.md",
            "CONTRIBUTING.md",
            "environment.md",
            .. "docs datasets notebooks"
                .Split(' ')
                .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), "*.md", SearchOption.AllDirectories))
                .Select(path => Path.GetRelativePath(Repository.Root, path)),
        ];

    [Fact]
    public void The_examples_run_and_print_what_the_pages_say()
    {
        using var scratch = new Scratch();
        var teaching = Manual.Blocks("docs/writing-lessons.md", "csharp");
        scratch.Write("notebooks/keys/50-my-site.csx", teaching[2]);
        string[] paths =
        [
            scratch.Notebook("readme", [Setup, .. Manual.Blocks("README.md", "csharp")]),
            scratch.Notebook("50-my-site", Setup, teaching[0], teaching[1], teaching[3]),
            scratch.Notebook("library", [Setup, .. Manual.Blocks("docs/library.md", "csharp"), "passed"]),
            scratch.Notebook("online", Setup, "Kit.UseOnlineCharts();", "Figure.Map(\"Peg\").Point(\"A\", (0, 0))"),
        ];

        Outcome.Of(["run", .. paths]).Succeeded();

        var last = Array.ConvertAll(paths, path => Notebook.Read(path).Cells[^1].Outputs[0].Data);
        Assert.Equal(Manual.Blocks("README.md", "text")[0], last[0][CellOutput.Plain]);
        Assert.StartsWith("✓ Correct", last[1][CellOutput.Plain]);
        Assert.Equal("yes", last[2][CellOutput.Plain]);
        Assert.Contains("https://cdn.plot.ly", last[3]["text/html"]);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_pages_links_lead_somewhere_and_its_formulas_are_typeset(string page)
    {
        var folder = Path.GetDirectoryName(Repository.PathOf(page));

        var html = new Prose(link => Path.Exists(Path.Combine(folder, link)) ? link : throw new FileNotFoundException(link)).ToHtml(
            File.ReadAllText(Repository.PathOf(page))
        );

        Assert.DoesNotContain("$", Regex.Replace(html, "<pre>.*?</pre>|<code>.*?</code>", "", RegexOptions.Singleline));
    }

    [Fact]
    public void The_source_map_names_headings_that_the_lessons_have()
    {
        var rows = Regex.Matches(File.ReadAllText(Repository.PathOf("docs", "sources.md")), @"\(\.\./(notebooks/[^)]+)\) \| (.*) \|");

        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
            Assert.All(row.Groups[2].Value.Split("; "), heading =>
                Assert.Contains(
                    $"# {heading}",
                    string.Concat(Notebook.Read(Repository.PathOf(row.Groups[1].Value)).Cells.Select(cell => cell.Source))
                )
            )
        );
    }
}

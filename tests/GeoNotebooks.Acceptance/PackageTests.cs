using System.IO.Compression;

namespace GeoNotebooks.Acceptance;

/// <summary>Packs a shallow clone of the last commit, installs the tool in a path with a space and an accent, and deletes the sources.</summary>
public sealed class Installation : IAsyncLifetime
{
    public string Home { get; } = Directory.CreateTempSubdirectory("geonb à moi ").FullName;

    public string Packages => Path.Combine(Home, "packages");

    public string Course => Path.Combine(Home, "mon cours");

    public Task<string> Geonb(params string[] arguments) => Shell.Run(Course, Path.Combine(Home, "tool", "geonb"), arguments);

    public async Task InitializeAsync()
    {
        // A version of its own, so that no cached package of an earlier run can stand in.
        var sources = Path.Combine(Home, "sources");
        await Shell.Run(Home, "git", ["clone", "--quiet", "--depth", "1", new Uri(Repository.Root).AbsoluteUri, sources]);
        var version = Path.Combine(sources, "version.json");
        await File.WriteAllTextAsync(
            version,
            (await File.ReadAllTextAsync(version)).Replace("-beta", $"-test{DateTime.UtcNow.Ticks}", StringComparison.Ordinal)
        );
        await Shell.Run(sources, "dotnet", ["pack", "-o", Packages]);
        Directory.Delete(sources, recursive: true);
        await Shell.Run(
            Home,
            "dotnet",
            ["tool", "install", "GeoNotebooks.Cli", "--prerelease", "--tool-path", "tool", "--add-source", Packages]
        );
        await Shell.Run(Home, Path.Combine(Home, "tool", "geonb"), ["new", Course]);
    }

    public Task DisposeAsync()
    {
        Directory.Delete(Home, recursive: true);
        return Task.CompletedTask;
    }
}

[Collection(nameof(JupyterTests))]
public class PackageTests(Installation installed) : IClassFixture<Installation>
{
    [Theory]
    [InlineData("GeoNotebooks")]
    [InlineData("GeoNotebooks.Interactive")]
    public void A_library_package_has_its_documentation(string name)
    {
        using var package = ZipFile.OpenRead(Directory.GetFiles(installed.Packages, name + ".0*.nupkg").Single());

        Assert.Superset(new HashSet<string> { "README.md", name + ".xml" }, package.Entries.Select(entry => entry.Name).ToHashSet());
    }

    [Fact]
    public async Task A_copy_of_the_course_works_without_the_sources()
    {
        await File.WriteAllTextAsync(Path.Combine(installed.Course, "class.csv"), "name\nÉlève");

        Assert.Contains($"{Shell.Lessons.Count} notebooks checked", await installed.Geonb("check"));
        Assert.Contains("index.html", await installed.Geonb("book", "--stored"));
        await RunsInABrowser(Path.Combine(installed.Course, "artifacts", "book", "index.html"));
        Assert.Contains("eleve.ipynb", await installed.Geonb("assign", "21", "--students", "class.csv", "--out", "semaine 1"));
        Assert.Contains("\"Élève\",0,4", await installed.Geonb("grade", "semaine 1"));
        Assert.Contains(
            "Global test passed",
            await installed.Geonb(
                "adjust",
                "datasets/gembloux-traverse/points.csv",
                "datasets/gembloux-traverse/sights.csv",
                "--sigma-direction",
                "5mgon",
                "--sigma-zenith",
                "5mgon",
                "--sigma-distance",
                "5.5mm"
            )
        );
        Assert.Contains("is met", await Shell.Run(installed.Course, "dotnet", ["run", "notebooks/scripts/design.cs"]));
    }

    [Fact]
    public async Task A_console_project_runs_the_readmes_example()
    {
        var project = Path.Combine(installed.Home, "survey");
        await Shell.Run(installed.Home, "dotnet", ["new", "console", "-o", project]);
        await File.WriteAllTextAsync(Path.Combine(project, "nuget.config"), "<configuration />");
        await Shell.Run(
            project,
            "dotnet",
            ["nuget", "add", "source", installed.Packages, "--name", "geonotebooks", "--configfile", "nuget.config"]
        );
        await Shell.Run(project, "dotnet", ["add", "package", "GeoNotebooks", "--prerelease"]);
        await File.WriteAllTextAsync(Path.Combine(project, "Program.cs"), Manual.Blocks("README.md", "csharp")[0]);

        Assert.Equal(Manual.Blocks("README.md", "text")[0], await Shell.Run(project, "dotnet", ["run"]));
    }

    [Fact]
    public async Task In_Jupyter_a_lesson_runs_and_a_blank_notebook_gets_figures_from_the_package()
    {
        string[] cells =
        [
            Manual.Blocks("docs/installing.md", "text")[0].Replace("FOLDER", installed.Packages, StringComparison.Ordinal),
            Manual.Blocks("README.md", "csharp")[0],
            "using GeoNotebooks.Interactive;\nfit.Plot()",
        ];
        await File.WriteAllTextAsync(
            Path.Combine(installed.Course, "blank.ipynb"),
            System.Text.Json.JsonSerializer.Serialize(
                new
                {
                    cells = cells.Select(source => new
                    {
                        cell_type = "code",
                        execution_count = (int?)null,
                        metadata = new { },
                        outputs = Array.Empty<int>(),
                        source,
                    }),
                    metadata = new
                    {
                        kernelspec = new
                        {
                            name = ".net-csharp",
                            display_name = ".NET (C#)",
                            language = "C#",
                        },
                    },
                    nbformat = 4,
                    nbformat_minor = 4,
                }
            )
        );
        await installed.Geonb("lab", "--prepare");

        await Shell.Run(
            installed.Course,
            "jupyter",
            ["nbconvert", "--to", "notebook", "--execute", "--inplace", "blank.ipynb", "notebooks/00-start-here.ipynb"],
            ("JUPYTER_PATH", Path.Combine(installed.Course, "artifacts", "jupyter"))
        );

        Assert.Contains(
            "standard ellipse, a posteriori</text>",
            await File.ReadAllTextAsync(Path.Combine(installed.Course, "blank.ipynb"))
        );
        Assert.Contains("1 notebook checked", await installed.Geonb("check", "notebooks/00-start-here.ipynb"));
    }

    [Fact]
    public async Task A_source_archive_builds()
    {
        var (archive, unpacked) = (Path.Combine(installed.Home, "sources.zip"), Path.Combine(installed.Home, "unpacked"));
        await Shell.Run(Repository.Root, "git", ["archive", "-o", archive, "HEAD"]);
        await ZipFile.ExtractToDirectoryAsync(archive, unpacked);

        Assert.Contains("adjust", await Shell.Run(unpacked, "dotnet", ["run", "--project", "src/GeoNotebooks.Cli", "--", "--help"]));
    }

    private static async Task RunsInABrowser(string frontPage)
    {
        var browser = new Browser();
        await browser.InitializeAsync();
        try
        {
            var (page, faults) = await browser.Open(new Uri(frontPage).AbsoluteUri);
            Assert.Contains("50.0000 gon", await page.Cell(1).Run("Bearing(new Point(0, 0), new Point(7, 7))"));
            Assert.Empty(faults);
        }
        finally
        {
            await browser.DisposeAsync();
        }
    }
}

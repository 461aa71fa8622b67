using System.Text.Json.Nodes;

namespace GeoNotebooks.Acceptance;

public sealed class PreparedKernel : Browser
{
    public override async Task InitializeAsync()
    {
        await Shell.Geonb("lab", "--prepare");
        await base.InitializeAsync();
    }
}

// Kernels that start at the same moment can choose the same HTTP port, so the classes that start them take turns.
[Collection(nameof(JupyterTests))]
public class JupyterTests(PreparedKernel browser) : IClassFixture<PreparedKernel>
{
    private static readonly (string, string) Kernel = ("JUPYTER_PATH", Repository.PathOf("artifacts", "jupyter"));

    [Theory]
    [MemberData(nameof(Shell.Lessons), MemberType = typeof(Shell))]
    public async Task A_lesson_is_valid_and_gives_the_same_outputs_in_real_Jupyter(string lesson)
    {
        var (folder, executed) = (Repository.PathOf("notebooks"), Repository.PathOf("artifacts", "executed"));

        var log = await Shell.Run(
            folder,
            "jupyter",
            ["nbconvert", "--to", "notebook", "--execute", "--output-dir", executed, lesson + ".ipynb"],
            Kernel
        );

        // nbconvert checks a notebook against the format's schema, but only logs what it finds.
        Assert.DoesNotMatch("invalid|Failed validating|MissingIDField", log);
        Assert.Equal(
            Shown(await File.ReadAllTextAsync(Path.Combine(folder, lesson + ".ipynb"))),
            Shown(await File.ReadAllTextAsync(Path.Combine(executed, lesson + ".ipynb")))
        );
    }

    [Fact]
    public async Task A_slip_is_explained_once_at_its_line_in_real_Jupyter()
    {
        const string Setup = "#load \"../../notebooks/setup.csx\"";
        string[] cells = [Setup, Setup, "var x = 2.0;\nx ** 2", "1/2", "double? a = null;\na.Value", "#!time\nsqrt(2)", "1.0/2"];
        var folder = Directory.CreateDirectory(Repository.PathOf("artifacts", "slips")).FullName;
        await File.WriteAllTextAsync(Path.Combine(folder, "slips.ipynb"), await NotebookOf(cells));

        await Shell.Run(
            folder,
            "jupyter",
            ["nbconvert", "--to", "notebook", "--execute", "--allow-errors", "--output", "executed", "slips.ipynb"],
            Kernel
        );

        var executed = await File.ReadAllTextAsync(Path.Combine(folder, "executed.ipynb"));
        Assert.Contains("geonb-advice", executed);
        Assert.Collection(
            Shown(executed).Where(text => !text.StartsWith("Wall time", StringComparison.Ordinal)),
            text => Assert.Matches(@"^Line 2: .*`Pow\(x, 2\)`.\n  CS0193", text),
            text => Assert.Equal("0", text),
            text => Assert.StartsWith("Line 1, caution: `1/2` is 0", text),
            text => Assert.Matches(@"^Line 2: .*no value yet.*\n  InvalidOperationException", text),
            text => Assert.Matches(@"^Line 2: .*`Sqrt`.*\n  CS0103", text),
            text => Assert.StartsWith("0.5", text)
        );
    }

    [Fact]
    public async Task Lab_serves_on_loopback_where_a_stored_lesson_shows_pictures_and_a_run_one_shows_charts()
    {
        var (port, settings) = (StaticHost.FreePort(), Directory.CreateTempSubdirectory().FullName);
        var (home, token) = ($"http://127.0.0.1:{port}/", Guid.NewGuid().ToString("N"));
        using var lab = Shell.Start(
            Repository.Root,
            "dotnet",
            [Shell.Tool, "lab", "--no-browser", "--allow-root", $"--port={port}"],
            ("JUPYTER_TOKEN", token),
            ("JUPYTER_DATA_DIR", settings),
            ("JUPYTER_CONFIG_DIR", settings)
        );
        try
        {
            while (
                await lab.StandardError.ReadLineAsync().WaitAsync(TimeSpan.FromMinutes(3)) is var line
                && !(line ?? throw new IOException("geonb lab stopped.")).Contains(home, StringComparison.Ordinal)
            ) { }

            _ = lab.StandardError.ReadToEndAsync();
            var (page, faults) = await browser.Open($"{home}notebooks/00-start-here.ipynb?token={token}", 1100, 900, home);
            await page.WaitForFunctionAsync(
                "window.Jupyter?.notebook?.kernel?.is_connected() && [...document.querySelectorAll('.output_area img')].filter(img => img.naturalWidth > 0).length >= 3"
            );
            Assert.False(await page.EvaluateAsync<bool>("Jupyter.notebook.trusted"));

            await page.EvaluateAsync("Jupyter.notebook.set_autosave_interval(0); Jupyter.notebook.execute_all_cells()");
            await page.WaitForFunctionAsync("document.querySelectorAll('.geonb-figure[data-state=live]').length >= 4");
            await page.Locator(".geonb-figure:has(input)").ScrollIntoViewIfNeededAsync();
            await page.ScreenshotAsync(new() { Path = Repository.PathOf("artifacts", "jupyter.png") });
            Assert.DoesNotContain(faults, fault => fault.Contains("plotly", StringComparison.OrdinalIgnoreCase));
        }
        finally
        {
            lab.Kill(entireProcessTree: true);
            await lab.WaitForExitAsync();
            Directory.Delete(settings, recursive: true);
        }
    }

    /// <summary>A lesson's kernel and format, with these cells.</summary>
    private static async Task<string> NotebookOf(string[] sources)
    {
        var notebook = JsonNode.Parse(await File.ReadAllTextAsync(Repository.PathOf("notebooks", "00-start-here.ipynb")));
        var cells = sources.Select(
            (source, i) =>
                new JsonObject
                {
                    ["cell_type"] = "code",
                    ["execution_count"] = null,
                    ["id"] = $"c{i}",
                    ["metadata"] = new JsonObject(),
                    ["outputs"] = new JsonArray(),
                    ["source"] = source,
                }
        );
        notebook["cells"] = new JsonArray([.. cells]);
        return notebook.ToJsonString();
    }

    /// <summary>The plain text of each result. Jupyter's own start-up output has none.</summary>
    private static List<string> Shown(string notebook) =>
        [
            .. JsonNode
                .Parse(notebook)["cells"]
                .AsArray()
                .SelectMany(cell => cell["outputs"]?.AsArray() ?? [])
                .Select(output => output["data"]?["text/plain"] is JsonArray lines ? string.Concat(lines).ReplaceLineEndings("\n") : "")
                .Where(text => text != ""),
        ];
}

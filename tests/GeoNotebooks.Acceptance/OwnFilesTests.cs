using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Acceptance;

/// <summary>The pages that open a reader's notebook and adjust a reader's field books.</summary>
[Collection(nameof(WrittenBook))]
public sealed class OwnFilesTests(WrittenBook book) : IDisposable
{
    private const string Sigmas = "--sigma-direction 5mgon --sigma-zenith 5mgon --sigma-distance 5.5mm";
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    public static TheoryData<string, string> Jobs =>
        new()
        {
            { "gembloux-traverse/points.csv gembloux-traverse/sights.csv", Sigmas + " --snoop --robust huber" },
            { "quarry-survey/points.csv quarry-survey/sights.csv", Sigmas + " --curvature --variance-components" },
        };

    [Fact]
    public async Task A_handout_done_in_the_page_earns_its_marks()
    {
        var lesson = Notebook.Read(Repository.PathOf("notebooks", "20-gembloux-resection.ipynb"));
        await Shell.Geonb("assign", lesson.Path, "--students", Write("class.csv", "name\nÉloïse"), "--out", folder);
        var (page, faults) = await book.Open(WrittenBook.Address("open"));

        await page.Drop(Path.Combine(folder, "eloise.ipynb"));
        await page.Locator("#notebook").Says("For Éloïse");
        var exercises = lesson.Cells.FindAll(cell => cell.Solution is not null);
        foreach (var exercise in exercises)
        {
            Assert.Contains("Recorded for", await page.Locator($"[data-exercise='{exercise.Exercise}']").Run(exercise.Source));
        }

        await page.ReloadAsync();
        await page.Button("Save my work").Download(folder);

        Assert.Contains($"\"Éloïse\",{exercises.Count},{exercises.Count}", await Shell.Geonb("grade", folder, "--timeout", "120"));
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    [Fact]
    public async Task Nothing_in_an_opened_notebook_runs_or_is_fetched_unasked()
    {
        using var host = new StaticHost(folder);
        var html = $"""
            <p style="position:fixed;background:url({host.Home}a)" onclick="ran = 1" id="status">kept</p><script>ran = 1</script>
            <img src="{host.Home}b" onerror="ran = 1"><svg onload="ran = 1"><script>ran = 1</script></svg><iframe srcdoc="<script>top.ran = 1</script>"></iframe>
            <a href="javascript:ran = 1">link</a><link rel="stylesheet" href="{host.Home}c"><meta http-equiv="refresh" content="0;url={host.Home}d">
            <div class="cell" data-cell="0"><pre>posing</pre></div><form action="{host.Home}e"><input autofocus onfocus="ran = 1"></form>
            """;
        var code = NotebookCell.New("code", "b", "File.ReadAllText(\"mine.txt\")");
        code.Store([new("display_data", new() { ["text/html"] = html })], 1);
        JsonArray cells =
        [
            NotebookCell.New("markdown", "a", html + "\n\n[go](javascript:ran=1) ![x](//127.0.0.1/f)").Json,
            NotebookCell.New("markdown", "t", @"$\unknown$").Json,
            NotebookCell.New("code", "c", "#load \"setup.csx\"").Json,
            code.Json,
        ];

        // The page's policy is a second guard, and would hide a failure of the first.
        var (page, faults) = await book.Open(WrittenBook.Address("open"), ignorePolicy: true);

        await page.Drop(Write("<img src=x>.ipynb", $"{new JsonObject { ["cells"] = cells }}"), Write("mine.txt", "my own data"));
        await page.Locator("#status").Says("<img src=x>.ipynb is open");

        var shown = await page.Locator("#notebook").InnerHTMLAsync();
        Assert.DoesNotMatch("<(script|svg|iframe|link|meta|form|input)| on[a-z]+=|href=|position|src=\"(?!data:)", shown);
        Assert.Equal(2, await page.Locator(".cell[data-state=idle]").CountAsync());
        Assert.Contains("kept", shown);
        Assert.Contains(@"\unknown", shown);
        Assert.Contains("my own data", await page.Cell(1).Run());
        Assert.Equal("undefined", await page.EvaluateAsync<string>("typeof ran"));
        Assert.Empty(faults);

        await page.Drop(Write("torn.ipynb", "{\"cells\": ["));
        await page.Locator("#status").Says("torn.ipynb:1: this is not a Jupyter notebook");
        Assert.Equal(2, await page.Locator(".cell").CountAsync());
        await page.CloseAsync();
    }

    [Theory]
    [MemberData(nameof(Jobs))]
    public Task The_page_gives_the_files_of_geonb_adjust(string files, string options) =>
        AgreesWithTheCommand([.. files.Split(' ').Select(file => Repository.PathOf("datasets", file))], options.Split(' '));

    [Fact]
    public Task The_page_reads_XML() =>
        AgreesWithTheCommand(
            [
                Write(
                    "--levels.gkf",
                    """
                    <?xml version="1.0" encoding="ISO-8859-2"?>
                    <gama-local><network><points-observations><point id="A" z="10" fix="z"/><point id="B" adj="z"/><height-differences>
                    <dh from="A" to="B" val="1.002" stdev="2"/><dh from="B" to="A" val="-1.005" stdev="2"/>
                    </height-differences></points-observations></network></gama-local>
                    """
                ),
            ],
            []
        );

    [Fact]
    public Task The_page_reads_a_workbook()
    {
        static string Sheet(string name) => File.ReadAllText(Repository.PathOf("datasets", "gembloux-traverse", name));
        var workbook = LeastWorkbook.Write(Path.Combine(folder, "carnet été.xlsx"), Sheet("points.csv"), Sheet("sights.csv"));
        return AgreesWithTheCommand([workbook], Sigmas.Split(' '));
    }

    [Fact]
    public async Task Bad_input_is_named_and_leaves_no_earlier_report_standing()
    {
        var (page, _) = await book.Open(WrittenBook.Address("adjust"));
        await page.Drop(Write("points.csv", "id,z,fixed\nA,10,z"), Write("levels.csv", "from,to,dh\nA,<b>B</b>,1.002\nA,<b>B</b>,1.004"));
        await page.Locator("#sigma-height").FillAsync("2mm");
        await page.Button("Adjust").ClickAsync();
        await page.Locator("#report").Says("<b>B</b>");

        await page.Drop(Write("levels.csv", "from,to,dh\nA,B,1.002\nA,B,one"));
        await page.Locator("#status").Says("levels.csv gave way");
        Assert.Empty(await page.Locator("#report").InnerTextAsync());
        await page.Button("Adjust").ClickAsync();

        await page.Locator("#report").Says("levels.csv:3");
        Assert.Equal(0, await page.Locator("#report button").CountAsync());
        await page.CloseAsync();
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    /// <summary>JSON has every digit of a double, and a browser's sines differ in the last, so small residuals agree to some 1e-13 only.</summary>
    private static string Rounded(string path) =>
        Regex.Replace(File.ReadAllText(path), @"-?\d+\.\d{10,}(E-\d+)?", number =>
            (Math.Round(double.Parse(number.Value, CultureInfo.InvariantCulture), 8) + 0).ToString("F8", CultureInfo.InvariantCulture)
        );

    private async Task AgreesWithTheCommand(string[] files, string[] options)
    {
        var inputs = Directory.CreateDirectory(Path.Combine(folder, "inputs")).FullName;
        Array.ForEach(files, file => File.Copy(file, Path.Combine(inputs, Path.GetFileName(file))));
        string[] outputs = ["--html", "out.html", "--csv", "out.csv", "--json", "out.json"];
        await Shell.Run(inputs, "dotnet", [Shell.Tool, "adjust", .. options, .. outputs, "--", .. files.Select(Path.GetFileName)]);
        var (page, faults) = await book.Open(WrittenBook.Address("adjust"));

        await page.Drop(files);
        await page.Locator("#files").Says(Path.GetFileName(files[^1]));
        foreach (var (index, option) in options.Index().Where(word => word.Item.StartsWith("--", StringComparison.Ordinal)))
        {
            await page.Locator($"[name='{option}']")
                .EvaluateAsync(
                    "(field, value) => field.type === 'checkbox' ? field.click() : field.value = value",
                    options.ElementAtOrDefault(index + 1)
                );
        }

        await page.Button("Adjust").ClickAsync();
        await page.WaitForFunctionAsync("document.getElementById('stop').disabled");

        Assert.True(await page.Locator("#status").InnerTextAsync() == "Adjusted.", await page.Locator("main").InnerTextAsync());
        foreach (var offer in new[] { "report", "coordinates (CSV)", "result (JSON)" })
        {
            var saved = await page.Button($"Download the {offer}").Download(folder);
            var expected = Path.Combine(inputs, "out" + Path.GetExtension(saved));
            var difference = OutputDifference.Between(Rounded(expected), Rounded(saved), drawn: offer == "report");
            Assert.True(difference is null, difference);
        }

        Assert.Empty(faults);
        await page.CloseAsync();
    }

    private string Write(string name, string text)
    {
        File.WriteAllText(Path.Combine(folder, name), text);
        return Path.Combine(folder, name);
    }
}

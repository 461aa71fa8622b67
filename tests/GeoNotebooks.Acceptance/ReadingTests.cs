using System.IO.Compression;
using Deque.AxeCore.Playwright;
using Microsoft.Playwright;

namespace GeoNotebooks.Acceptance;

/// <summary>The book as something to read: search, themes, accessibility, and what is left without scripts.</summary>
[Collection(nameof(WrittenBook))]
public class ReadingTests(WrittenBook book)
{
    // Axe takes some 20 s on a lesson, so these stand for the kinds of page and of output.
    [Theory]
    [InlineData("index")]
    [InlineData("open")]
    [InlineData("adjust")]
    [InlineData("terms")]
    [InlineData("statistics")]
    [InlineData("00-start-here")]
    [InlineData("20-gembloux-resection")]
    [InlineData("40-your-own-field-book")]
    public async Task A_page_passes_axe_light_and_wide_and_dark_and_narrow(string name)
    {
        var (page, faults) = await book.Open(WrittenBook.Address(name));
        await page.WaitForFunctionAsync("!document.querySelector('.geonb-figure:not([data-state=live])')");
        Assert.Empty(faults);
        await PassesAxe(page);

        await page.Button("Dark theme").ClickAsync();
        await page.SetViewportSizeAsync(375, 700);
        await page.EvaluateAsync("document.querySelectorAll('details').forEach(fold => fold.open = true)");

        await PassesAxe(page);
        Assert.Equal(375, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await page.CloseAsync();
    }

    [Fact]
    public async Task Errors_cautions_suggestions_search_reports_and_slides_pass_axe()
    {
        var (page, _) = await book.Open(WrittenBook.Released());
        await page.Cell(3).Run("var half = 1/2;");
        await page.Cell(2).Run("A.X ** 2");
        await page.Cell(4).Locator("textarea").FillAsync("A");
        await page.Keyboard.PressAsync(".");
        await page.Locator("[role=option]").First.WaitForAsync();
        await PassesAxe(page);
        await page.Button("Dark theme").ClickAsync();
        await page.GetByRole(AriaRole.Searchbox).FillAsync("ellipse");
        await page.Locator(".hits").Says("Best matches");
        await PassesAxe(page);

        await page.GotoAsync(WrittenBook.Address("adjust"));
        await page.Drop(
            Repository.PathOf("datasets", "gembloux-traverse", "points.csv"),
            Repository.PathOf("datasets", "gembloux-traverse", "sights.csv")
        );
        foreach (var (kind, sigma) in new[] { ("direction", "5mgon"), ("zenith", "5mgon"), ("distance", "5mm") })
        {
            await page.Locator("#sigma-" + kind).FillAsync(sigma);
        }

        await page.Button("Adjust").ClickAsync();
        await page.Locator("#status").Says("Adjusted.");
        await PassesAxe(page);

        await page.GotoAsync(WrittenBook.Address("00-start-here.slides"));
        await page.WaitForSelectorAsync("#stage[data-ready]");
        await PassesAxe(page);
        await page.CloseAsync();
    }

    [Fact]
    public async Task Search_finds_a_term_a_name_in_code_and_French_without_its_accents()
    {
        var (page, faults) = await book.Open(WrittenBook.Address("index"));
        var (box, hits) = (page.GetByRole(AriaRole.Searchbox), page.Locator(".hits"));

        await box.FillAsync("Danger circle");
        await hits.Locator("li").First.Says("danger circle Index of terms");
        await box.FillAsync("relevement");
        await hits.Says("relèvement");
        await box.FillAsync("<b>zzz");
        await hits.Says("Nothing in the book matches \"<b>zzz\"");
        await box.FillAsync("bearingToS pillar");
        await hits.Says("The measurements");
        await box.PressAsync("Enter");
        await page.Keyboard.PressAsync("Enter");

        await page.WaitForFunctionAsync("location.href.includes('/00-start-here.html#') && document.readyState === 'complete'");
        Assert.Equal(1, await page.Locator(":target").CountAsync());
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    [Fact]
    public async Task Reading_loads_no_runtime_and_offers_copying_a_lasting_theme_and_contents_on_a_phone()
    {
        var (page, _) = await book.Open("about:blank", 375, 700);
        var requests = new List<string>();
        page.Request += (_, request) => requests.Add(request.Url);
        await page.GotoAsync(WrittenBook.Address("00-start-here"));

        await page.Locator(".outline summary").ClickAsync();
        await page.Locator(".outline").GetByRole(AriaRole.Link, new() { Name = "Exercises" }).ClickAsync();
        Assert.EndsWith("#exercises", page.Url);
        await page.Cell(2).Button("Copy").ClickAsync();
        await page.Cell(2).Says("Copied");
        await page.GetByRole(AriaRole.Searchbox).PressAsync("Control+v");
        Assert.Equal("Bearing(A, B)", await page.GetByRole(AriaRole.Searchbox).InputValueAsync());
        await page.Button("Dark theme").ClickAsync();
        await page.ReloadAsync();

        Assert.Equal("dark", await page.Locator("html").GetAttributeAsync("data-theme"));
        Assert.Contains(requests, url => url.EndsWith("book.js", StringComparison.Ordinal));
        Assert.DoesNotContain(requests, url => url.Contains("/runtime/", StringComparison.Ordinal));
        Assert.Empty(page.Workers);
        await page.CloseAsync();
    }

    [Theory]
    [InlineData(false, "Scripts are turned off")]
    [InlineData(true, "WebAssembly is missing")]
    public async Task A_browser_that_cannot_run_cells_shows_the_lesson_and_says_why(bool scripts, string reason)
    {
        var (page, faults) = await book.Open(
            WrittenBook.Address("00-start-here"),
            scripts: scripts,
            firstScript: "delete window.WebAssembly"
        );

        Assert.Contains(reason, await page.Locator(".notice:visible").InnerTextAsync());
        Assert.Equal("Bearing(A, B)\n\n88.2004 gon", (await page.Cell(2).InnerTextAsync()).Replace("\nCopy", "", StringComparison.Ordinal));
        Assert.Equal(0, await page.Locator("textarea, .solution:visible").CountAsync());
        Assert.NotEqual(0, await page.Locator(".geonb-figure:visible").CountAsync());
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    [Fact]
    public void The_runtime_is_at_most_15_MB_gzipped()
    {
        using var packed = new MemoryStream();
        foreach (var script in Directory.GetFiles(Path.Combine(WrittenBook.Folder, "runtime")))
        {
            using var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true);
            gzip.Write(File.ReadAllBytes(script));
        }

        Assert.InRange(packed.Length, 1, 15_000_000);
    }

    [Fact]
    public void Every_link_to_a_section_finds_it()
    {
        var pages = Directory.GetFiles(WrittenBook.Folder, "*.html").ToDictionary(Path.GetFileName, File.ReadAllText);

        var links =
            from page in pages
            from link in System.Text.RegularExpressions.Regex.Matches(page.Value, "href=\"([\\w.-]*)#([^\"]+)\"")
            select (
                From: page.Key,
                To: link.Groups[1].Length > 0 ? link.Groups[1].Value : page.Key,
                Id: Uri.UnescapeDataString(link.Groups[2].Value)
            );

        Assert.All(links, link => Assert.True(pages[link.To].Contains($"id=\"{link.Id}\"", StringComparison.Ordinal), $"{link}"));
    }

    private static async Task PassesAxe(IPage page)
    {
        await page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        var violations = (await page.RunAxe()).Violations.Select(violation =>
            $"{violation.Id} ({violation.Nodes.Length}): {violation.Nodes[0].Html}"
        );
        Assert.True(!violations.Any(), string.Join("\n", violations));
    }
}

using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace GeoNotebooks.Acceptance;

[Collection(nameof(WrittenBook))]
public class BookInBrowserTests(WrittenBook book)
{
    private const int LeastLettering = 13;

    private const string Scrolling =
        "[...document.querySelectorAll('.geonb-table, .formula')].filter(part => part.scrollWidth > part.clientWidth + 1).map(part => part.innerText)";

    [Theory]
    [MemberData(nameof(Shell.Lessons), MemberType = typeof(Shell))]
    public async Task A_page_draws_its_charts_and_formulas_offline_and_fits_a_phone(string lesson)
    {
        var (page, faults) = await book.Open(WrittenBook.Address(lesson));
        await page.WaitForFunctionAsync("!document.querySelector('.geonb-figure:not([data-state=live])')");

        Assert.NotEqual(0, await page.Locator(".geonb-figure").CountAsync());
        Assert.True(
            await page.EvaluateAsync<bool>(
                "[...document.querySelectorAll('.geonb-figure')].every(f => f.querySelector('.main-svg .trace path, .main-svg .hm image'))"
            )
        );
        Assert.NotEqual(0, await page.Locator("math").CountAsync());
        Assert.True(
            await page.EvaluateAsync<bool>(
                "[...document.querySelectorAll('math')].every(m => m instanceof MathMLElement && m.getBoundingClientRect().width > 0)"
            )
        );
        await MeasureFigures(page, "wide", faults);

        await page.SetViewportSizeAsync(375, 700);
        await MeasureFigures(page, "compact", faults);
        Assert.Equal(375, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        Assert.Empty(await page.EvaluateAsync<string[]>(Scrolling));
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.True(await page.Locator(".geonb-still img").First.IsVisibleAsync());
        Assert.True(faults.IsEmpty, string.Join("\n", faults));
        await page.CloseAsync();
    }

    [Fact]
    public async Task Every_link_of_the_contents_leads_to_a_page()
    {
        var (page, faults) = await book.Open(WrittenBook.Address("index"));

        var links = await page.EvaluateAsync<string[]>("[...document.links].map(link => link.href)");

        Assert.True(links.Length > Shell.Lessons.Count);
        Assert.All(links, link => Assert.True(File.Exists(new Uri(link).LocalPath), link));
        Assert.Empty(faults);
    }

    /// <summary>Measures the lettering of every figure, at every stop of its slider.</summary>
    private static async Task MeasureFigures(IPage page, string layout, ConcurrentQueue<string> faults)
    {
        await page.WaitForFunctionAsync($"!document.querySelector('.geonb-figure:not([data-layout={layout}])')");
        foreach (var figure in await page.Locator(".geonb-figure").AllAsync())
        {
            var title = await figure.Locator("img").GetAttributeAsync("alt");
            var stops = await figure.EvaluateAsync<int>("figure => JSON.parse(figure.dataset.chart).frames.length");
            var drawings = new HashSet<string>();
            for (var stop = 0; stop < stops; stop++)
            {
                if (stops > 1)
                {
                    await figure.Locator("input").PressAsync(stop == 0 ? "Home" : "ArrowRight");
                    drawings.Add(await figure.Locator(".js-plotly-plot").InnerHTMLAsync());
                }

                foreach (var fault in await figure.EvaluateAsync<string[]>(Measures.Of("Figure"), LeastLettering))
                {
                    faults.Enqueue($"{title}, {layout}, stop {stop}: {fault}");
                }
            }

            Assert.False(drawings.Count == 1, $"The slider of '{title}' changes nothing.");
        }
    }
}

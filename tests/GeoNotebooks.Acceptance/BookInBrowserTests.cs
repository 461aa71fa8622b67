using Microsoft.Playwright;

namespace GeoNotebooks.Acceptance;

[Collection(nameof(WrittenBook))]
public class BookInBrowserTests(WrittenBook book)
{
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
        Assert.True(
            await page.EvaluateAsync<bool>(
                "document.querySelector('math') && [...document.querySelectorAll('math')].every(m => m instanceof MathMLElement && m.getBoundingClientRect().width > 0)"
            )
        );
        foreach (var figure in await page.Locator(".geonb-figure:has(input)").AllAsync())
        {
            await figure.Locator("input").PressAsync("Home");
            var first = await figure.Locator(".js-plotly-plot").InnerHTMLAsync();
            await figure.Locator("input").PressAsync("End");
            Assert.NotEqual(first, await figure.Locator(".js-plotly-plot").InnerHTMLAsync());
        }

        await page.SetViewportSizeAsync(375, 700);
        Assert.Equal(375, await page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
        await page.EmulateMediaAsync(new() { Media = Media.Print });
        Assert.True(await page.Locator(".geonb-still img").First.IsVisibleAsync());
        Assert.Empty(faults);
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
}

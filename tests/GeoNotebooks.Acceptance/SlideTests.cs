using GeoNotebooks.Cli;

namespace GeoNotebooks.Acceptance;

[Collection(nameof(WrittenBook))]
public class SlideTests(WrittenBook book)
{
    private const string Drawn =
        "document.querySelector('#stage[data-ready]') && !document.querySelector('.geonb-figure:not([data-state=live])')";

    [Theory]
    [MemberData(nameof(Shell.Lessons), MemberType = typeof(Shell))]
    public async Task Every_slide_has_a_heading_few_words_and_large_clear_lettering(string lesson)
    {
        var (page, faults) = await book.Open(WrittenBook.Address(lesson + ".slides"), 1024, 768);
        await page.WaitForFunctionAsync(Drawn);
        var measure = $"({Measures.Of("Slide")})({Measures.Of("Figure")})";

        var count = await page.Locator(".slide").CountAsync();
        for (var number = 1; number <= count; number++)
        {
            foreach (var fault in await page.EvaluateAsync<string[]>(measure))
            {
                faults.Enqueue($"slide {number}: {fault}");
            }

            await page.Keyboard.PressAsync("PageDown");
        }

        Assert.True(faults.IsEmpty, string.Join("\n", faults));
        Assert.InRange(count, 10, 40);
        Assert.Equal(0, await page.Locator(".panel .geonb-figure, pre:visible").CountAsync());
        await page.CloseAsync();
    }

    [Fact]
    public async Task The_keyboard_turns_slides_moves_sliders_and_unfolds_code()
    {
        var (page, _) = await book.Open(WrittenBook.Address("20-gembloux-resection.slides"));
        await page.WaitForFunctionAsync(Drawn);
        await page.TurnTo(".body input");

        var before = await page.Locator(".current .js-plotly-plot").InnerHTMLAsync();
        var isAtStart = await page.Locator(".current .body input").InputValueAsync() == "0";
        await page.Keyboard.PressAsync(isAtStart ? "ArrowUp" : "ArrowDown");
        await page.Keyboard.PressAsync("c");

        Assert.NotEqual(before, await page.Locator(".current .js-plotly-plot").InnerHTMLAsync());
        Assert.Equal(1, await page.Locator(".panel:visible .editor").CountAsync());
        await page.CloseAsync();
    }

    [Fact]
    public async Task The_presenters_window_shows_the_notes_and_each_window_follows_the_other()
    {
        var (room, faults) = await book.Open(WrittenBook.Address("10-multilateration.slides"));
        await room.WaitForFunctionAsync(Drawn);

        var presenter = await room.RunAndWaitForPopupAsync(() => room.Keyboard.PressAsync("n"));
        await presenter.Locator(".presenter").Says("multilatération");
        await presenter.TurnTo(".body details");
        await presenter.Locator(".current .body summary").First.ClickAsync();

        await room.Locator(".current .body details[open]").WaitForAsync();
        Assert.Equal(0, await room.Locator(".presenter, .notes:visible").CountAsync());

        // The presenter's last messages must arrive before the room moves, as they do at a person's pace.
        foreach (var window in new[] { presenter, room })
        {
            await window.EvaluateAsync("new Promise(done => setTimeout(done, 200))");
        }

        await room.Keyboard.PressAsync("Home");
        await presenter.WaitForFunctionAsync("location.hash === '#1'", null, new() { PollingInterval = 100 });
        Assert.Empty(faults);
        await presenter.CloseAsync();
        await room.CloseAsync();
    }

    [Fact]
    public async Task A_lesson_with_no_written_slides_flows_onto_slides_that_hold_it()
    {
        var lesson = Notebook.Read(WrittenBook.ReleasedLesson);
        var (page, faults) = await book.Open(WrittenBook.Released("00-start-here.slides"));
        await page.WaitForFunctionAsync(Drawn);

        var overflowing = await page.EvaluateAsync<int>(
            "[...document.querySelectorAll('.body > *')].filter(part => part.offsetTop + part.offsetHeight > part.parentNode.offsetHeight + 1).length"
        );
        var figures = lesson.Cells.SelectMany(cell => cell.Outputs).Count(output => output.Data.ContainsKey("image/svg+xml"));
        Assert.Equal(0, overflowing);
        Assert.Equal(figures, await page.Locator(".body .geonb-figure").CountAsync());
        Assert.Empty(faults);
        await page.CloseAsync();
    }
}

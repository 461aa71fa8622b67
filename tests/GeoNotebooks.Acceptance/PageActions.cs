using Microsoft.Playwright;

namespace GeoNotebooks.Acceptance;

/// <summary>What a reader does on a page of the book.</summary>
internal static class PageActions
{
    public static ILocator Cell(this IPage page, int index) => page.Locator(".cell").Nth(index);

    public static ILocator Button(this ILocator part, string name) =>
        part.GetByRole(AriaRole.Button, new() { Name = name, Exact = true }).First;

    public static ILocator Button(this IPage page, string name) => page.Locator("body").Button(name);

    public static Task Settled(this IPage page) =>
        page.WaitForFunctionAsync("!document.querySelector('.cell[data-state=running]')", null, new() { Timeout = 600_000 });

    /// <summary>Runs a cell, with other code if some is given, and returns all that it then says.</summary>
    public static async Task<string> Run(this ILocator cell, string code = null)
    {
        if (code is not null)
        {
            await cell.Locator("textarea").FillAsync(code);
        }

        await cell.Button("Run").ClickAsync();
        await cell.Page.Settled();
        return string.Join("\n", await cell.Locator(".outputs, .advice, .status").AllInnerTextsAsync());
    }

    /// <summary>Clicks, and returns the path of the file that the browser saves, under the name that the page gave it.</summary>
    public static async Task<string> Download(this ILocator control, string folder)
    {
        var download = await control.Page.RunAndWaitForDownloadAsync(() => control.ClickAsync());
        var path = Path.Combine(folder, download.SuggestedFilename);
        await download.SaveAsAsync(path);
        return path;
    }

    /// <summary>Drops files on the page, as from a file manager.</summary>
    public static Task Drop(this IPage page, params string[] paths) =>
        page.EvaluateAsync(
            """
            files => {
              const dataTransfer = new DataTransfer();
              for (const [name, base64] of files) dataTransfer.items.add(new File([Uint8Array.from(atob(base64), c => c.charCodeAt(0))], name));
              document.querySelector('.drop').dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
            }
            """,
            Array.ConvertAll(paths, path => new[] { Path.GetFileName(path), Convert.ToBase64String(File.ReadAllBytes(path)) })
        );

    /// <summary>Turns the slides until the one on show has such an element.</summary>
    public static async Task TurnTo(this IPage deck, string selector)
    {
        await deck.WaitForSelectorAsync($"#stage[data-ready] {selector}", new() { State = WaitForSelectorState.Attached });
        while (await deck.Locator($".current {selector}").CountAsync() == 0)
        {
            await deck.Keyboard.PressAsync("PageDown");
        }
    }

    public static Task Says(this ILocator part, string text) =>
        Assertions.Expect(part).ToContainTextAsync(text, new() { Timeout = 120_000 });
}

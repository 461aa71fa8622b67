using GeoNotebooks.Cli;
using PuppeteerSharp;

namespace GeoNotebooks.Acceptance;

/// <summary>One exercise from start to end, in each browser, from a disk and from a server.</summary>
[Collection(nameof(WrittenBook))]
public class StudentTests
{
    private const string Lesson = "00-start-here";
    private const string Exercise = "[data-exercise='position of T']";

    [Theory]
    [InlineData(SupportedBrowser.Chrome, false)]
    [InlineData(SupportedBrowser.Chrome, true)]
    [InlineData(SupportedBrowser.Firefox, false)]
    [InlineData(SupportedBrowser.Firefox, true)]
    public async Task A_student_errs_slips_loops_succeeds_and_comes_back(SupportedBrowser kind, bool served)
    {
        var solved = Notebook
            .Read(Repository.PathOf("notebooks", Lesson + ".ipynb"))
            .Cells.Single(cell => cell.Exercise == "position of T");
        string Answer(string code) => solved.WithoutSolution.Replace("// Your code here.", code, StringComparison.Ordinal);
        using var host = new StaticHost(WrittenBook.Folder);
        string Address(string name) => served ? $"{host.Home}{name}.html" : WrittenBook.Address(name);
        await using var browser = await Launch(kind);
        var page = await browser.NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = 120_000;
        await page.GoToAsync(Address(Lesson));
        Assert.DoesNotContain("Correct", await page.EvaluateExpressionAsync<string>($"document.querySelector(\"{Exercise}\").textContent"));

        await Run(page, Answer("adjustedT = Intersection.OfCircles(pillarA, toA, pillarB, toB).Left;"));
        await Says(page, Exercise, "Add the one from C");

        await Run(page, Answer("var square = toA ** 2;"));
        await Says(page, Exercise, "Pow(toA, 2)");
        await Says(page, Exercise + " .line.error", "toA ** 2");

        await Run(page, Answer("var half = 1/2;"));
        await Says(page, Exercise + " .line.caution", "1/2");

        await Run(page, Answer("while (true) { }"));
        await Says(page, Exercise + " .status", "Running…");
        await Task.Delay(2000);
        await page.ClickAsync(Exercise + " .stop");
        await Says(page, Exercise + " .status", "Stopped.");

        await Run(page, Answer(solved.Solution));
        await Says(page, Exercise, "✓ Correct");

        await page.GoToAsync(Address("index"));
        await Says(page, $"[data-lesson='{Lesson}']", "✓ position of T");
        await page.GoToAsync(Address(Lesson));
        await page.ReloadAsync();
        await Says(page, Exercise, "✓ Correct");
        Assert.Equal(
            Answer(solved.Solution),
            await page.EvaluateExpressionAsync<string>($"document.querySelector(\"{Exercise} textarea\").value")
        );

        // This page has a policy of its own on what may run.
        await page.GoToAsync(Address("open"));
        await (await page.QuerySelectorAsync(".drop input")).UploadFileAsync(Repository.PathOf("notebooks", Lesson + ".ipynb"));
        await Says(page, "#status", "is open");
        await Run(page, Answer("adjustedT = pillarA;"));
        await Says(page, Exercise, "Not yet");
    }

    private static Task<IBrowser> Launch(SupportedBrowser kind)
    {
        var options = new LaunchOptions
        {
            Browser = kind,
            Timeout = 120_000,
            DefaultViewport = new() { Width = 1280, Height = 900 },
        };
        if (kind == SupportedBrowser.Firefox)
        {
            options.ExecutablePath = Installed.Firefox;

            // The driver would lift the first, which a reader has. The second keeps Firefox from calling home.
            options.ExtraPrefsFirefox = new() { ["security.fileuri.strict_origin_policy"] = true, ["network.dns.disabled"] = true };
        }
        else
        {
            options.ExecutablePath = Installed.Chromium;
            options.Args = Installed.ChromiumArguments;
        }

        return Puppeteer.LaunchAsync(options);
    }

    private static async Task Run(IPage page, string code)
    {
        await page.ClickAsync(Exercise + " textarea");
        await page.EvaluateFunctionAsync(
            "code => { document.activeElement.select(); document.execCommand('insertText', false, code); }",
            code
        );
        await page.Keyboard.DownAsync("Shift");
        await page.Keyboard.PressAsync("Enter");
        await page.Keyboard.UpAsync("Shift");
    }

    private static async Task Says(IPage page, string selector, string text)
    {
        var shown = "";
        for (var tries = 0; tries < 1200 && !shown.Contains(text, StringComparison.Ordinal); tries++)
        {
            await Task.Delay(100);
            shown = await page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector)?.textContent ?? ''", selector);
        }

        Assert.True(shown.Contains(text, StringComparison.Ordinal), $"{selector} never said '{text}', but: {shown}");
    }
}

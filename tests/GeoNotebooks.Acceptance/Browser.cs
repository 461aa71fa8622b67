using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace GeoNotebooks.Acceptance;

/// <summary>The system's Chromium, headless.</summary>
public class Browser : IAsyncLifetime
{
    private IPlaywright playwright;
    private IBrowser chromium;

    public virtual async Task InitializeAsync()
    {
        playwright = await Playwright.CreateAsync();
        chromium = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Installed.Chromium, Args = Installed.ChromiumArguments });
    }

    /// <summary>Opens a page. Console errors, and requests for anything that does not start with <paramref name="home"/>, are collected as faults.</summary>
    public async Task<(IPage Page, ConcurrentQueue<string> Faults)> Open(
        string address,
        int width = 1280,
        int height = 720,
        string home = "file:",
        bool scripts = true,
        string firstScript = null,
        bool ignorePolicy = false
    )
    {
        var (page, faults) = (
            await chromium.NewPageAsync(
                new()
                {
                    ViewportSize = new() { Width = width, Height = height },
                    JavaScriptEnabled = scripts,
                    BypassCSP = ignorePolicy,
                }
            ),
            new ConcurrentQueue<string>()
        );
        page.SetDefaultTimeout(120_000);
        page.PageError += (_, error) => faults.Enqueue(error);
        page.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                faults.Enqueue(message.Text);
            }
        };
        await page.RouteAsync(
            url => !url.StartsWith(home, StringComparison.Ordinal) && !url.StartsWith("blob:", StringComparison.Ordinal),
            route =>
            {
                faults.Enqueue($"request for {route.Request.Url}");
                return route.AbortAsync();
            }
        );
        if (firstScript is not null)
        {
            await page.AddInitScriptAsync(firstScript);
        }

        await page.GotoAsync(address);
        return (page, faults);
    }

    public async Task DisposeAsync()
    {
        await chromium.DisposeAsync();
        playwright.Dispose();
    }
}

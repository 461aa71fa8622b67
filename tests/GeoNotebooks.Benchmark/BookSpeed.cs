using System.IO.Compression;
using GeoNotebooks.Tests;
using PuppeteerSharp;

namespace GeoNotebooks.Benchmark;

/// <summary>Times the cells of a written book in Chromium, from the click on Run to the result, on pages opened from the disk.</summary>
internal static class BookSpeed
{
    private const string RunCell = """
        (cell, code) => new Promise(done => {
          if (code) cell.querySelector('textarea').value = code;
          const start = performance.now();
          new MutationObserver(() => cell.dataset.state === 'running' || done(cell.dataset.state === 'done' ? performance.now() - start : null))
            .observe(cell, { attributes: true });
          cell.querySelector('.run').click();
        })
        """;

    public static async Task Print(string book)
    {
        var times = new List<(string What, string Lesson, double Seconds)>();
        var runtimeRequests = 0;
        foreach (
            var path in Directory
                .GetFiles(book, "*-*.html")
                .Where(path => char.IsAsciiDigit(Path.GetFileName(path)[0]) && !path.EndsWith(".slides.html", StringComparison.Ordinal))
                .Order()
        )
        {
            async Task Visit(string cell, params (string What, string Code)[] runs)
            {
                await using var browser = await Puppeteer.LaunchAsync(
                    new() { ExecutablePath = Installed.Chromium, Args = Installed.ChromiumArguments }
                );
                var page = await browser.NewPageAsync();
                var isReading = true;
                page.Request += (_, sent) =>
                    runtimeRequests += isReading && sent.Request.Url.Contains("/runtime/", StringComparison.Ordinal) ? 1 : 0;
                await page.GoToAsync(new Uri(Path.GetFullPath(path)).AbsoluteUri);
                await page.WaitForExpressionAsync("!document.querySelector('.geonb-figure:not([data-state=live])')");
                isReading = false;
                foreach (var (what, code) in runs)
                {
                    var milliseconds = await page.EvaluateFunctionAsync<double?>($"code => ({RunCell})({cell}, code)", code);
                    var seconds = milliseconds / 1000 ?? throw new InvalidOperationException($"{path}: a cell failed ({what}).");
                    times.Add((what, Path.GetFileName(path).Split('-')[0], seconds));
                }
            }

            const string Small = "var side = Hypot(30, 40);\nnew Point(0, 0).Polar(Gon(50), side)";
            await Visit(
                "document.querySelector('.cell:has(.output)')",
                ("First Run, on the first cell with a result", null),
                ("A small new cell after that", Small)
            );
            await Visit("document.querySelector('[data-exercise]')", ("First Run, on the first exercise", null));
            await Visit(
                "[...document.querySelectorAll('.cell:not([data-among-exercises])')].at(-1)",
                ("First Run, on the last cell before the exercises", null),
                ("A small new cell in its place", Small)
            );
        }

        Console.WriteLine("| What | Middle lesson | Slowest lesson |\n|---|---|---|");
        foreach (var group in times.GroupBy(time => time.What))
        {
            var sorted = group.OrderBy(time => time.Seconds).ToList();
            Console.WriteLine(
                Invariant($"| {group.Key} | {sorted[sorted.Count / 2].Seconds:F2} s | {sorted[^1].Seconds:F2} s ({sorted[^1].Lesson}) |")
            );
        }

        var scripts = Directory.GetFiles(Path.Combine(book, "runtime"));
        var (onDisk, gzipped) = (scripts.Sum(script => new FileInfo(script).Length), scripts.Sum(GzippedLength));
        Console.WriteLine(
            Invariant(
                $"\nThe runtime is {gzipped / 1e6:F1} MB gzipped, {onDisk / 1e6:F1} MB on disk. Reading asked for {runtimeRequests} of its files."
            )
        );
    }

    private static long GzippedLength(string path)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Optimal, leaveOpen: true))
        {
            gzip.Write(File.ReadAllBytes(path));
        }

        return packed.Length;
    }
}

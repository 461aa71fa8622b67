using GeoNotebooks.Cli;

namespace GeoNotebooks.Acceptance;

[Collection(nameof(WrittenBook))]
public sealed class LiveLessonTests(WrittenBook book) : IDisposable
{
    private const string First = "00-start-here";
    private readonly string folder = Directory.CreateTempSubdirectory().FullName;

    [Theory]
    [MemberData(nameof(Shell.Lessons), MemberType = typeof(Shell))]
    public async Task A_lesson_run_in_the_page_gives_its_stored_outputs(string lesson)
    {
        var stored = Notebook.Read(Repository.PathOf("notebooks", lesson + ".ipynb"));
        var exercises = stored.Cells.FindAll(cell => cell.Solution is not null);
        var (page, faults) = await book.Open(WrittenBook.Address(lesson));
        foreach (var exercise in exercises)
        {
            var editor = page.Locator($"[data-exercise='{exercise.Exercise}'] textarea");
            Assert.Equal(exercise.WithoutSolution, await editor.InputValueAsync());
            await editor.FillAsync(exercise.Source);
        }

        await page.Button("Run all").ClickAsync();
        await page.Settled();
        var fresh = Notebook.Read(await page.Button("Save my work").Download(folder));

        Assert.All(await page.Locator(".advice").AllInnerTextsAsync(), Assert.Empty);
        Assert.Equal(stored.Cells.Count(cell => cell.IsCode), await page.Locator(".cell[data-state=done]").CountAsync());
        Assert.Equal(stored.Cells.Select(cell => cell.Source), fresh.Cells.Select(cell => cell.Source));
        Assert.True(OutputDifference.Between(stored, fresh) is null, OutputDifference.Between(stored, fresh));
        await page.WaitForFunctionAsync("!document.querySelector('.geonb-figure:not([data-state=live])')");

        // From the bottom up, so that each cell follows those that could have spoilt what it needs.
        foreach (var cell in (await page.Locator(".cell").AllAsync()).Reverse())
        {
            await cell.Locator(".run").DispatchEventAsync("click");
        }

        await page.Settled();
        var again = Notebook.Read(await page.Button("Save my work").Download(folder));
        Assert.Equal(0, await page.Locator(".cell:not([data-state=done])").CountAsync());
        Assert.True(OutputDifference.Between(stored, again) is null, OutputDifference.Between(stored, again));
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    [Fact]
    public async Task An_edit_makes_what_follows_stale_until_it_runs_or_is_reset()
    {
        var (page, faults) = await book.Open(WrittenBook.Released());
        var (points, bearing) = (page.Cell(1), page.Cell(2));
        var original = await points.Locator("textarea").InputValueAsync();

        await points.Locator("textarea").FillAsync(original.Replace("2030.000", "2000.000", StringComparison.Ordinal));

        await bearing.Says("Stale");
        Assert.Equal(0, await page.Locator("[data-among-exercises][data-stale]").CountAsync());
        Assert.Contains("100.0000 gon", await bearing.Run());
        Assert.Equal("160", await points.Locator(".outputs").InnerTextAsync());
        await page.Cell(3).Says("Stale");

        await points.Button("Reset").ClickAsync();

        Assert.Equal(original, await points.Locator("textarea").InputValueAsync());
        await points.Says("162.7882");
        Assert.Equal(1, await page.Locator("[data-stale]").CountAsync());
        await points.Button("Undo").ClickAsync();
        Assert.Contains("2000.000);\nvar C", await points.Locator("textarea").InputValueAsync());
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    [Fact]
    public async Task A_failure_is_marked_at_its_line_and_holds_up_only_what_needs_it()
    {
        var (page, _) = await book.Open(WrittenBook.Released());

        var thrown = await page.Cell(2)
            .Run("double[] few = [1];\nConsole.WriteLine(\"so far\");\nfor (var i = 0; i < 2; i++)\n{\n    few[i] = 0;\n}");

        Assert.Matches("(?s)IndexOutOfRange.*so far", thrown);
        Assert.Equal("5", await page.Cell(2).Locator(".line.error").GetAttributeAsync("data-line"));
        Assert.Contains("It ran without a cell above", await page.Cell(3).Run());
        Assert.Contains("CS1002", await page.Cell(1).Run("var A = new Point(0, 0)\nvar B = A;"));
        Assert.Contains("Not run: it needs a cell above", await page.Cell(3).Run());
        Assert.Contains("calls itself", await page.Cell(1).Run("double Again(double x) => 1 + Again(x);\nAgain(1)"));
        Assert.Contains("The rest is left out", await page.Cell(1).Run("for (var i = 0; i < 50_000; i++) Console.WriteLine(i);"));
        await page.CloseAsync();
    }

    [Fact]
    public async Task The_editor_colours_code_and_completes_members_with_their_documentation()
    {
        var (page, faults) = await book.Open(WrittenBook.Released());
        var (cell, editor) = (page.Cell(6), page.Cell(6).Locator("textarea"));

        await editor.FillAsync("");
        await editor.PressSequentiallyAsync("var nu = fit.degr");
        await cell.Locator(".about").Says("DegreesOfFreedom");
        await editor.PressAsync("Enter");
        await editor.PressSequentiallyAsync(";\nBearing(A, B).Wr");
        await cell.Locator(".about").Says("The same direction, between −200 and +200 gon.");
        await editor.PressAsync("Tab");

        Assert.Equal("var nu = fit.DegreesOfFreedom;\nBearing(A, B).Wrapped", await editor.InputValueAsync());
        Assert.Equal(["var"], await cell.Locator(".keyword").AllInnerTextsAsync());
        await editor.PressSequentiallyAsync("().Gon * Sq");
        await editor.PressAsync("Control+ ");
        await cell.Locator(".about").Says("square root");
        await editor.PressAsync("Escape");
        await editor.PressAsync("Tab");
        Assert.Equal("Run", await page.EvaluateAsync<string>("document.activeElement.textContent"));
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    [Fact]
    public async Task A_saved_lesson_holds_the_students_work_and_is_valid_for_Jupyter()
    {
        var (page, _) = await book.Open(WrittenBook.Released());
        await page.Cell(2).Run("Console.WriteLine(\"mine\"); display(HTML(\"<b>bold</b>\")); Bearing(B, A)");

        var saved = await page.Button("Save my work").Download(folder);
        var untouched = await page.GetByText("Download the notebook").Download(folder);

        var cell = Notebook.Read(saved).Cells.Single(cell => cell.Source.Contains("mine", StringComparison.Ordinal));
        Assert.Equal(["stdout", "display_data", "execute_result"], cell.Outputs.Select(output => output.Kind));
        Assert.DoesNotContain("SOLUTION", await File.ReadAllTextAsync(saved));
        Assert.DoesNotMatch("invalid|Failed validating", await Shell.Run(folder, "jupyter", ["nbconvert", "--to", "notebook", saved]));
        Assert.Equal(await File.ReadAllTextAsync(WrittenBook.ReleasedLesson), await File.ReadAllTextAsync(untouched));
        await page.CloseAsync();
    }

    [Fact]
    public async Task Work_kept_in_the_first_format_comes_back_even_where_its_cell_is_gone()
    {
        var fixture = await File.ReadAllTextAsync(Repository.PathOf("tests", "GeoNotebooks.Tests", "Compatibility", "work-1.json"));
        var fill = $"for (const [key, value] of Object.entries({fixture})) localStorage.setItem(key, JSON.stringify(value));";

        var (page, faults) = await book.Open(WrittenBook.Address(First), firstScript: fill);

        var answer = page.Locator("[data-exercise='position of T']");
        Assert.Contains("adjustedT = new Point(1042.4954, 2094.895);", await answer.Locator("textarea").InputValueAsync());
        await answer.Says("Correct");
        await page.Locator("details.notice").Says("var fromAnEarlierEdition = 1;");
        Assert.Equal("dark", await page.Locator("html").GetAttributeAsync("data-theme"));
        await page.GotoAsync(WrittenBook.Address("index"));
        await page.Locator($"[data-lesson='{First}']").Says("✓ position of T");
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    [Fact]
    public async Task A_browser_that_keeps_nothing_says_so_and_still_runs()
    {
        var (page, _) = await book.Open(
            WrittenBook.Address("index"),
            firstScript: "Storage.prototype.setItem = () => { throw new Error(); };"
        );

        Assert.Contains("3", await page.Cell(1).Run("1 + 2"));

        await page.Locator("[role=alert]").Says("cannot keep your work");
        await page.CloseAsync();
    }

    [Fact]
    public async Task A_slides_code_is_changed_and_run_without_turning_the_slide()
    {
        var (page, faults) = await book.Open(WrittenBook.Address(First + ".slides"));
        await page.WaitForSelectorAsync("#stage[data-ready]");
        await page.TurnTo(".geonb-figure");

        var slide = page.Url;
        await page.Keyboard.PressAsync("c");
        var editor = page.Locator(".current .panel:visible textarea");
        await editor.FillAsync("");
        await editor.PressSequentiallyAsync("Figure.Map(\"A face of my own\").Line((0, 0), (3, 4))");
        await editor.PressAsync("Home");
        await editor.PressAsync("Shift+Enter");

        await page.Locator(".current .panel:visible .geonb-live").Says("A face of my own");
        Assert.Equal(slide, page.Url);
        Assert.Empty(faults);
        await page.CloseAsync();
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}

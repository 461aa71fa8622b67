using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Tool;

public sealed class CheckTests : IDisposable
{
    private readonly Scratch scratch = new();

    [Fact]
    public void A_changed_number_text_or_figure_fails_the_check_and_is_shown()
    {
        var path = scratch.Notebook(
            "01-a",
            "#load \"setup.csx\"",
            "Gon(12.3456)",
            "Console.WriteLine(\"level\");",
            "Figure.Map(\"Pegs\").Point(\"A\", (0, 0)).Point(\"B\", (30, 40))"
        );
        Outcome.Of("run", path).Succeeded();
        var stored = File.ReadAllText(path);
        string Edited(string name, string from, string to) =>
            scratch.Write($"notebooks/{name}.ipynb", stored.Replace(from, to, StringComparison.Ordinal));

        var check = Outcome.Of(
            "check",
            path,
            Edited("number", "Gon(12.3456)", "Gon(12.3457)"),
            Edited("text", "(\\\"level", "(\\\"staff"),
            Edited("figure", "(30, 40)", "(31, 40)")
        );

        Assert.Equal(1, check.Code);
        Assert.Contains("\"mine\": 7", stored);
        Assert.Contains("01-a: ok", check.Error);
        Assert.Matches(@"number.ipynb, cell 2 .*\s+stored: 12.3456 gon\s+fresh:  12.3457 gon", check.Error);
        Assert.Matches(@"text.ipynb, cell 3 .*\s+stored: level\s+fresh:  staff", check.Error);
        Assert.Matches("figure.ipynb, cell 4 .*its figure differs", check.Error);
    }

    [Fact]
    public void A_cell_that_fails_hangs_or_crashes_is_reported_and_its_notebook_is_left_alone()
    {
        string[] paths =
        [
            scratch.Notebook("typo", "# Title", "var a = 1;", "a + b"),
            scratch.Notebook("loop", "while (true) { }"),
            scratch.Notebook("throws", "throw new Exception(\"no datum\");"),
            scratch.Notebook("exits", "Environment.Exit(3);"),
        ];
        var before = paths.Select(File.ReadAllText).ToList();
        var sound = scratch.Notebook("sound", "\"still \" + \"runs\"");

        var run = Outcome.Of(["run", "--timeout", "10", .. paths, sound]);

        Assert.Equal(1, run.Code);
        Assert.Matches(@"typo.ipynb, cell 3 \(a \+ b\):\nLine 1: `b` is not known.*\n  CS0103", run.Error);
        Assert.Matches("loop.ipynb, cell 1 .*still running after 10 s", run.Error);
        Assert.Matches(@"throws.ipynb, cell 1 .*\nLine 1: Exception: no datum", run.Error);
        Assert.Matches("exits.ipynb, cell 1 .*brought the kernel down", run.Error);
        Assert.Equal(before, paths.Select(File.ReadAllText));
        Assert.Contains("still runs", File.ReadAllText(sound));
    }

    [Theory]
    [InlineData("x = 0.30000000000000004", "x = 0.3", true)]
    [InlineData("676666.3067", "676666.3068", true)]
    [InlineData("3e-16", "-1.2e-15", true)]
    [InlineData("676666.3067", "676666.3069", false)]
    [InlineData("9.120", "9.121", false)]
    [InlineData("1.7e-11", "1.8e-11", false)]
    [InlineData("1234567 points", "1234568 points", false)]
    [InlineData("0.5", "-0.5", false)]
    [InlineData("passed", "passed 1", false)]
    public void Only_noise_in_the_last_digits_is_forgiven(string stored, string fresh, bool agree) =>
        Assert.Equal(agree, OutputDifference.Between(stored, fresh, drawn: false) is null);

    [Theory]
    [InlineData("")]
    [InlineData("[1]")]
    [InlineData("{\"cells\": [7]}")]
    [InlineData("{\"cells\": [{\"cell_type\": \"code\", \"outputs\": [7]}]}")]
    public void What_is_no_notebook_is_refused_by_name(string text)
    {
        var check = Outcome.Of("check", scratch.Write("odd.ipynb", text));

        Assert.Equal(2, check.Code);
        Assert.Matches("odd.ipynb.*not a Jupyter notebook", check.Error);
    }

    [Fact]
    public void Bad_usage_exits_with_2() =>
        Assert.Equal(
            [2, 2, 2],
            new[] { Outcome.Of(), Outcome.Of("run"), Outcome.Of("check", "--timeout", "0") }.Select(outcome => outcome.Code)
        );

    public void Dispose() => scratch.Dispose();
}

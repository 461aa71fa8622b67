using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Interactive;

public sealed class AdviceInToolTests : IDisposable
{
    private const string Setup = "#load \"setup.csx\"";

    private readonly Scratch scratch = new();

    [Fact]
    public void A_failing_cell_is_explained_at_its_line_with_or_without_the_first_cell()
    {
        var run = Outcome.Of(
            "run",
            scratch.Notebook("course", Setup, "var x = 2.0;\nx ** 2"),
            scratch.Notebook("bare", "var x = 2.0;\nx ** 2"),
            scratch.Notebook("empty", "double? a = null;", "var b = 1;\n\nvar c = a.Value;\nc"),
            scratch.Notebook("inner", "double At(int i)\n{\n    return new[] { 1.0 }[i];\n}\nAt(1)"),
            scratch.Notebook("earlier", "int Share(int n) => 6 / n;", "var a = Share(1);\nvar b = Share(0);\nb")
        );

        Assert.Equal(1, run.Code);
        Assert.Matches(@"course.ipynb, cell 2 .*\nLine 2: .*write `Pow\(x, 2\)`.\n  CS0193", run.Error);
        Assert.Matches(@"bare.ipynb, cell 1 .*\nLine 2: .*write `Math.Pow\(x, 2\)`.\n  CS0193", run.Error);
        Assert.Matches(@"empty.ipynb, cell 2 .*\nLine 3: .*earlier exercise.*\n  InvalidOperationException", run.Error);
        Assert.Matches(@"inner.ipynb, cell 1 .*\nLine 3: .*no such entry", run.Error);
        Assert.Matches(@"earlier.ipynb, cell 2 .*\nLine 2: .*divided by zero", run.Error);
    }

    [Fact]
    public void A_caution_is_a_warning_that_is_not_stored_and_check_ignores_one_that_Jupyter_stored()
    {
        var path = scratch.Notebook("half", Setup, "var a = 0;\n1/2");

        var run = Outcome.Of("run", path).Succeeded();

        Assert.Matches(@"warning: .*half.ipynb, cell 2 .*\nLine 2, caution: `1/2` is 0", run.Error);
        Assert.DoesNotContain("caution", File.ReadAllText(path));

        var notebook = Notebook.Read(path);
        var caution = new CellOutput("display_data", new() { ["text/html"] = Advice.ToHtml([new(false, 2, 0, 0, "Mind it.", "")]) });
        notebook.Cells[1].Store([.. notebook.Cells[1].Outputs, caution], 2);
        File.WriteAllText(path, notebook.ToJson());

        Assert.Contains("as stored", Outcome.Of("check", path).Succeeded().Out);
    }

    [Fact]
    public void Marking_explains_a_failed_cell_and_the_silent_slip_behind_a_wrong_answer()
    {
        var folder = scratch.PathOf("week");
        var lesson = Repository.PathOf("notebooks", "00-start-here.ipynb");
        Outcome.Of("assign", lesson, "--students", scratch.Write("class.csv", "name\nAna"), "--out", folder).Succeeded();
        var notebook = Notebook.Read(Path.Combine(folder, "ana.ipynb"));
        var exercises = notebook.Cells.Where(cell => cell.Source.Contains("// Your code here.", StringComparison.Ordinal));
        string[] answers = ["", "adjustedT = new Point(1/2, 0);", "bearingToT = Gon(adjustedT.X ** 2);"];
        foreach (var (cell, answer) in exercises.Zip(answers))
        {
            cell.Source = cell.Source.Replace("// Your code here.", answer, StringComparison.Ordinal);
        }

        File.WriteAllText(notebook.Path, notebook.ToJson());

        Outcome.Of("grade", folder).Succeeded();

        var feedback = File.ReadAllText(Path.Combine(folder, "feedback", "ana.txt"));
        Assert.Matches(@"position of T \(0/1\): Not yet.*\n  Line 1, caution: `1/2` is 0", feedback);
        Assert.Matches(@"bearing from C to T \(0/1\): Cell \d+ failed:\n  Line 1: .*`Pow\(adjustedT.X, 2\)`.\n    CS0193", feedback);
    }

    public void Dispose() => scratch.Dispose();
}

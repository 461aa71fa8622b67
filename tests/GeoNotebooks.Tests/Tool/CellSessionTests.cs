using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Tool;

// A session takes over the console while a cell runs.
[CollectionDefinition(nameof(CellSessionTests), DisableParallelization = true)]
[Collection(nameof(CellSessionTests))]
public sealed class CellSessionTests : IRunListener
{
    private const string Setup = "#r \"lib/GeoNotebooks.dll\"\nusing GeoNotebooks;\nusing static GeoNotebooks.Units;";

    private readonly CellCompiler compiler = new(Repository.Root, CellChain.ImageOf);
    private readonly List<int> started = [];
    private readonly Dictionary<int, CellResult> results = [];

    private CellSession Session => field ??= new(compiler);

    [Fact]
    public async Task A_cell_runs_those_above_it_once_and_sees_none_below()
    {
        string[] cells = ["var a = \"first\";", "a + \"!\"", "var a = \"second\";", "a"];

        Assert.Equal("second", await Shown(cells));
        Assert.Equal([0, 1, 2, 3], started);
        Assert.Equal([3], results.Keys);
        Assert.Equal("first!", await Shown(cells[..2]));
        Assert.Equal([1], started);
        Assert.Equal("edited!", await Shown(["var a = \"edited\";", cells[1]]));
    }

    [Theory]
    [InlineData("var n = 0;", "n += 1; $\"{n}\"")]
    [InlineData("var n = 0;", "$\"{++n}\"")]
    [InlineData("var (m, n) = (0, 0);", "(m, n) = (m + 1, n + 1); $\"{n}\"")]
    [InlineData("var sides = new double[2];", "sides[0]++; $\"{sides[0]}\"")]
    [InlineData("var sides = new List<double>();", "sides.Add(3); $\"{sides.Count}\"")]
    [InlineData("var n = 0; int Next() => ++n;", "$\"{Next()}\"")]
    [InlineData("var n = 0; void Raise(ref int k) => k++;", "Raise(ref n); $\"{n}\"")]
    [InlineData("var noise = new Noise(1);", "$\"{noise.Uniform(0, 1)}\"")]
    [InlineData("var survey = new Network().Fixed(\"A\", 0, 0);", "$\"{survey.Distance(\"A\", \"B\", 5, 0.1)}\"")]
    public async Task Running_a_cell_again_gives_the_same_whatever_it_changed(string above, string cell) =>
        Assert.Equal(await Shown([Setup, above, cell]), await Shown([Setup, above, cell]));

    [Fact]
    public async Task An_exercise_skips_the_lesson_unless_it_uses_it()
    {
        string[] cells = ["var taught = \"lesson\"; var id = 1;", "var data = \"data\";", "string.Concat(new[] { 1 }.Select(id => data))"];

        Assert.Equal("data", await Shown(cells, exercisesFrom: 1));
        Assert.Equal([1, 2], started);
        Assert.Equal("lesson", await Shown([.. cells[..2], "taught"], exercisesFrom: 1));
    }

    [Fact]
    public async Task A_failed_or_stopped_cell_holds_up_only_those_that_use_it()
    {
        PageCell[] above = [new("var broken = ;"), new("var endless = 0; while (true) { }", Stopped: true)];

        Assert.Null(await Session.Run(new([.. above, new("\"fine\"")]), this));
        Assert.Equal(0, await Session.Run(new([.. above, new("broken")]), this));
        Assert.Equal(1, await Session.Run(new([.. above, new("endless")]), this));
    }

    [Theory]
    [InlineData("var a = 1;\nvar b = c;", 2)]
    [InlineData("var zero = 0;\nforeach (var i in new[] { 1 })\n{\n    var j = i;\n    j /= zero;\n}", 5)]
    [InlineData("int Fail()\n{\n    throw new Exception();\n}\n\nFail()", 6)]
    [InlineData("#!csharp\nvar a = 1;\n#!time", 3)]
    [InlineData("#r \"nuget: Humanizer\"", 1)]
    public async Task An_error_has_its_line(string source, int line)
    {
        await Session.Run(new([new(source)]), this);

        Assert.Equal(line, Assert.Single(results[0].Advice, advice => advice.IsError).Line);
    }

    [Theory]
    [InlineData(
        "Console.Write(\"a\"); Console.WriteLine(1); display(\"b\"); Console.Error.Write('c'); \"d\"",
        "stdout display_data stderr execute_result"
    )]
    [InlineData("await Task.Delay(1); string none = null; none", "execute_result")]
    [InlineData("Console.Write(\"\")", "")]
    [InlineData("// Only a comment.", "")]
    [InlineData("#!csharp\nswitch (1) { case 1: { break; } }\nagain: var x = 1;", "")]
    public async Task Outputs_come_as_in_Jupyter(string source, string kinds)
    {
        await Session.Run(new([new(source)]), this);

        Assert.Empty(results[0].Advice);
        Assert.Equal(kinds, string.Join(" ", results[0].Outputs.Select(output => output.Kind)));
    }

    [Theory]
    [InlineData("peg.", "Polar", "Origin")]
    [InlineData("var x = Math.Sqrt(peg.P", "Polar", "Equals")]
    [InlineData("maybe.", "Value", "Polar")]
    [InlineData("maybe?.", "Polar", "Value")]
    [InlineData("Gon(3).", "Radians", "Mean")]
    [InlineData("Angle.", "Mean", "Radians")]
    [InlineData("pegs.", "Select", "Display")]
    [InlineData("var xs = pegs.Select(p => p.", "X", "Select")]
    [InlineData("(Left: 1, Right: 2).", "Left", "Polar")]
    [InlineData("var y = pe", "pegs", "maybe")]
    public void Completion_offers_what_can_follow(string typed, string offered, string withheld)
    {
        string[] cells = [Setup, "var peg = new Point(1, 2); Point? maybe = null; Point[] pegs = [peg]; while (true) { }", "slip(", typed];

        var names = new Completions(compiler).AtEndOf(cells).ConvertAll(completion => completion.Name);

        Assert.Contains(offered, names);
        Assert.DoesNotContain(withheld, names);
    }

    [Theory]
    [InlineData("// Math.")]
    [InlineData("\"Math.")]
    [InlineData("unknown.")]
    public void Completion_is_silent_where_nothing_can_follow(string typed) => Assert.Empty(new Completions(compiler).AtEndOf([typed]));

    void IRunListener.Planned(List<int> cells) => started.Clear();

    void IRunListener.Starting(int cell, int step, int steps) => started.Add(cell);

    void IRunListener.Finished(int cell, CellResult result) => results[cell] = result;

    private async Task<string> Shown(string[] cells, int? exercisesFrom = null)
    {
        await Session.Run(new([.. cells.Select(source => new PageCell(source))], exercisesFrom), this);
        Assert.Equal("", Advice.ToText(results.Values.SelectMany(result => result.Advice)));
        return results[cells.Length - 1].Outputs[^1].Data[CellOutput.Plain];
    }
}

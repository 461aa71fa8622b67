namespace GeoNotebooks.Tests.Interactive;

public partial class ErrorAdviceTests
{
    private const string Check = "\nExercise.Check(\"bottom\", bottom)";

    private static readonly TriedCell AtExercises = TriedCell
        .Setup.Then("var C = new Point(1, 2); var t = VectorOf(1, 2); var known = new Dictionary<string, Point>();")
        .Then(
            """
            var field = Exercise.Fieldwork();
            var pillars = new Dictionary<string, Point>();
            pillars["P"] = new Point(0, 0);
            pillars["1"] = new Point(0, 1);
            var sketchT = new Point(3, 4);
            double[] rises = [1, -2];
            Angle[] evening = [Gon(1)];
            var N = Identity(2);
            var model = new Model();
            var worst = model.Adjust().Observations[0];
            """
        )
        .Then("double bottom = Exercise.Blank; Point peg = Exercise.Blank; Angle turn = Exercise.Blank;");

    [Theory]
    // A value above the last line
    [InlineData("N\nN * N", "N\n", "display(N);")]
    [InlineData("N * N\nN.Inverse()", "N * N\n", "display(N * N);")]
    [InlineData("Show.Values(N, peg)" + Check, "Show.Values(N, peg)", "display(Show.Values(N, peg));")]
    [InlineData("sketchT;" + Check, "sketchT;", "display(sketchT);")]
    [InlineData("var pillars[\"C\"] = new Point(1, 2);", "var pillars[\"C\"] =", "pillars[\"C\"] =")]
    // Lists and lookups
    [InlineData("foreach (var r in rises)\n    if (rises > 0) bottom += r;", "rises > 0", "r > 0")]
    [InlineData("foreach (var r in rises) bottom += rises;", "bottom += rises", "bottom += r")]
    [InlineData("Intersection.OfCircles(P, 1, sketchT, 2);" + Check, "P", "pillars[\"P\"]")]
    [InlineData("Intersection.OfCircles(\"P\", 1, sketchT, 2);" + Check, "\"P\"", "pillars[\"P\"]")]
    [InlineData("bottom = Distance(\"C\", sketchT);" + Check, "\"C\"", "pillars[\"C\"]")]
    [InlineData("Distance(\"sketchT\", peg)", "\"sketchT\"", "sketchT")]
    [InlineData("pillars[0]", "pillars[0]", "pillars[\"P\"]")]
    [InlineData("pillars[1]", "pillars[1]", "pillars[\"1\"]")]
    [InlineData("for (var i = 0; i < 2; i++) peg = known[i];", "known[i]", "known[\"A\"]")]
    // Units
    [InlineData("var bottom = 13.20 mm;" + Check, "13.20 mm", "13.20")]
    [InlineData("bottom = -13.20mgon;", "13.20mgon", "13.20")]
    [InlineData("var turn = 13.20 gon;", "13.20 gon", "Gon(13.20)")]
    [InlineData("var sigma = 3 mm;" + Check, "3 mm", "Mm(3)")]
    [InlineData("var area = 680.4 m²;", "680.4 m²", "680.4")]
    [InlineData("var area = 680.4m²;", "680.4m²", "680.4")]
    [InlineData("model.Observe(\"v\", evening[0], 0.30)", "0.30", "Mgon(0.30)")]
    [InlineData("model.Observe(\"v\", 12.5, Mgon(3))", "12.5", "Gon(12.5)")]
    [InlineData("worst.Residual.Mgon", "worst.Residual", "Radians(worst.Residual)")]
    [InlineData("bottom = rises[0].InMm();", "rises[0].InMm()", "1000 * rises[0]")]
    [InlineData("bottom = turn.InMgon();", "turn.InMgon()", "turn.Mgon")]
    // Functions and numbers
    [InlineData("var Drop(double d) => d * d;\nbottom = Drop(2);", "var Drop", "double Drop")]
    [InlineData("double Drop(var d) => d * d;", "var d", "double d")]
    [InlineData("double Drop(double d) = d * d;", "double Drop(double d) =", "double Drop(double d) =>")]
    [InlineData("var radius = 6,371,000;", "6,371,000", "6371000")]
    [InlineData("double Drop(double d) => d * d / (2 * 6,371,000);", "6,371,000", "6371000")]
    [InlineData("Sqrt(6,371,000)", "6,371,000", "6371000")]
    [InlineData("var radius = 6,371;", "6,371", "6371")]
    [InlineData("var peg = 1042.5, 2094.9;", "1042.5, 2094.9", "new Point(1042.5, 2094.9)")]
    [InlineData("peg = 1042.5,-2094.9;", "1042.5,-2094.9", "new Point(1042.5, -2094.9)")]
    [InlineData("var fit = model.Adjust;\nbottom = fit.SumOfSquares;", "model.Adjust", "model.Adjust()")]
    [InlineData("var fit = new Network().Adjust;\npeg = fit[\"T\"].Point;", "new Network().Adjust", "new Network().Adjust()")]
    public void A_slip_among_the_exercises_gets_one_advice_whose_cure_compiles(string cell, string slip, string cure)
    {
        var advice = Assert.Single(AtExercises.Then(cell).Errors);

        Assert.Contains($"`{cure}`", advice.Plain);
        Assert.Empty(AtExercises.Then(cell.Replace(slip, cure, StringComparison.Ordinal)).Errors);
    }

    [Theory]
    [InlineData("var a = 1;\npillars\npillars[\"C\"] = new Point(1, 2);", 2, "`pillars` is shown only as the last line of a cell: move it")]
    [InlineData("var filled = Zeros(2, 2);\nfilled\nfilled[1, 1] = 1;", 2, "`filled` is shown only as the last line of a cell: move it")]
    [InlineData("var total = 0.0;\ntotal\ntotal = 5;", 2, "`total` is shown only as the last line of a cell: move it")]
    [InlineData("Exercise.Check(\"bottom\", bottom)\nbottom = 1;", 1, "move it to the end")]
    [InlineData("foreach (var r in rises);\n{\n    if (r > 9) break;\n    bottom += r;\n}", 1, "semicolon ends the `foreach`")]
    [InlineData("for (var i = 0; i < 2; i++);\n    bottom += rises[i];", 1, "semicolon ends the `for`")]
    [InlineData("double Drop(double d);\n{\n    return d * d;\n}\nDrop(2)", 1, "semicolon ends the function")]
    [InlineData("if (rises > 0) bottom = 1;", 1, "compares one item")]
    [InlineData("var fit = model.Adjust;\nfit.SumOfSquares", 1, "round brackets")]
    [InlineData("var size = -worst.Residual / 2;\nsize.Mgon", 2, "write `Radians(size)`")]
    [InlineData("bottom = 2 * c;" + Check, 1, "`c` is not known here")]
    [InlineData("bottom = T.X;" + Check, 1, "`T` is not known here")]
    [InlineData("bottom = sketcht.X;" + Check, 1, "write `sketchT`")]
    [InlineData("c.X", 1, "write `C`")]
    public void A_slip_among_the_exercises_is_explained_once_at_its_line(string cell, int line, string words)
    {
        var advice = Assert.Single(AtExercises.Then(cell).Errors);

        Assert.Contains(words, advice.Plain);
        Assert.Equal(line, advice.Line);
    }

    [Fact]
    public void Quotes_are_not_offered_where_no_text_will_do() =>
        Assert.DoesNotContain("quotes", Assert.Single(AtExercises.Then("Distance(station, sketchT)").Errors).Plain);

    [Theory]
    [InlineData("var worst = fit.LocalTest().Suspects[0];", "`fit.LocalTest().Suspects` is empty, so it has no `[0]`: no observation")]
    [InlineData("x = list[0]; // the first", "`list` is empty")]
    [InlineData("x = list[0] + list[1];", "If you asked for `[0]`, the list is empty")]
    [InlineData("x = Twice(list[0]);", "If you asked for `[0]`, the list is empty")]
    public void A_list_without_a_first_entry_is_called_empty(string cell, string words)
    {
        var thrown = Record.Exception(() => new List<double>()[0]);

        var advice = Adviser.OnException(thrown, 1, TriedCell.Lesson.Then(cell).Compilation.SyntaxTrees.Last());

        Assert.Contains(words, advice.Plain);
        Assert.DoesNotContain("loop", advice.Plain);
    }
}

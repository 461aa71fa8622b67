using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Interactive;

public class CautionTests
{
    [Theory]
    [InlineData("var s = Sqrt(1/(6-1));", "1/(6-1)", "1.0/(6-1)")]
    [InlineData("Pow(x, 1/2)", "1/2", "1.0/2")]
    [InlineData("var metres = 50/1000;", "50/1000", "50.0/1000")]
    [InlineData("x = 1 / (n - 1) * y;", "1 / (n - 1)", "1.0 / (n - 1)")]
    [InlineData("constant = values.Length / n;", "values.Length / n", "(double)values.Length / n")]
    [InlineData("var share = list.Count / 4;\nSqrt(share)", "list.Count / 4", "list.Count / 4.0")]
    [InlineData("(double)(list.Count / n)", "list.Count / n", "(double)list.Count / n")]
    [InlineData("Round(7 / 2 * x)", "7 / 2", "7.0 / 2")]
    [InlineData("10^2", "10^2", "Pow(10, 2)")]
    [InlineData("x = 1 + n^2;", "n^2", "Pow(n, 2)")]
    [InlineData("var small = 10^-3;", "10^-3", "Pow(10, -3)")]
    [InlineData("Sin(100)", "Sin(100)", "Sin(Gon(100))")]
    [InlineData("Math.Cos(-45.5)", "Math.Cos(-45.5)", "Cos(Degrees(-45.5))")]
    [InlineData("Tan(angle.Gon)", "Tan(angle.Gon)", "Tan(angle)")]
    [InlineData("Sin(100 - angle.Gon)", "Sin(100 - angle.Gon)", "Sin(Gon(100 - angle.Gon))")]
    [InlineData("var a = angle.Degrees;\nCos(a / 2)", "Cos(a / 2)", "Cos(Degrees(a / 2))")]
    [InlineData("Sin(inGon)", "Sin(inGon)", "Sin(Gon(inGon))")]
    [InlineData("Gon(Atan2(x, y))", "Gon(Atan2(x, y))", "Radians(Atan2(x, y))")]
    [InlineData("Radians(90)", "Radians(90)", "Degrees(90)")]
    [InlineData("Exercise.Check(\"b\", Bearing(pillarC, adjustedT))", "adjustedT", "adjustedT.Value")]
    [InlineData("var gap = Abs(angle - Gon(1));", "angle - Gon(1)", "(angle - Gon(1)).Gon")]
    [InlineData("x =+ y;", "x =+ y", "x += y")]
    [InlineData("VectorOf(1,5, 2)", "1,5", "1.5")]
    [InlineData("var result = network.Adjust;", "network.Adjust", "network.Adjust()")]
    [InlineData("angle.Normalised();", "angle.Normalised();", "var result = angle.Normalised();")]
    [InlineData("Show.Values(x, y);\nExercise.Check(\"x\", x)", "Show.Values(x, y);", "display(Show.Values(x, y));")]
    public void A_silent_slip_gets_one_caution_whose_cure_needs_none(string cell, string slip, string cure)
    {
        var slipped = TriedCell.Lesson.Then(cell);
        var cured = TriedCell.Lesson.Then(cell.Replace(slip, cure, StringComparison.Ordinal));

        var caution = Assert.Single(slipped.Cautions);

        Assert.Empty(slipped.Errors);
        Assert.Contains($"`{cure}`", caution.Plain);
        Assert.Equal((false, ""), (caution.IsError, caution.Technical));
        Assert.Empty(cured.Errors.Concat(cured.Cautions));
    }

    [Theory]
    [InlineData("x = 1;\nExercise.Check(\"x\", x); // done", 2, "hides its verdict. Remove the `;`")]
    [InlineData("Exercise.Check(\"x\", x);\nx = 1;", 1, "Make it the last line")]
    [InlineData("if (x > 1);\n    x = 0;", 1, "ends the `if`")]
    [InlineData("var a = 2 * b;\ndouble b = 3;", 1, "`b` has no value yet")]
    [InlineData("3^2 + 4^2", 1, "`Pow(3, 2)`, and likewise")]
    [InlineData("Show.Values(x, y);", 1, "shows nothing. Remove the `;`")]
    public void A_silent_slip_is_marked_at_its_line(string cell, int line, string words)
    {
        var caution = Assert.Single(TriedCell.Lesson.Then(cell).Cautions);

        Assert.Contains(words, caution.Plain);
        Assert.Equal(line, caution.Line);
    }

    [Theory]
    [InlineData("x = 6 / 2;")]
    [InlineData("x = n / 2;")]
    [InlineData("var even = 2 * list.Count;\nx = even / 2;")]
    [InlineData("x = 1.0 / 3 + x / 2 + 2 * x / 3;")]
    [InlineData("values[3 / 2] + values[values.Length / 2]")]
    [InlineData("var middle = list.Count / 2;\nvalues[middle]")]
    [InlineData("values.Take(5 / 2)")]
    [InlineData("int half = 7 / 2;")]
    [InlineData("foreach (var i in new[] { 1, 2 }) list.Add(i / 3 + 0.5 * (i % 3));")]
    [InlineData("true ^ (x > 1)")]
    [InlineData("n ^ 0xFF")]
    [InlineData("Sin(1.2) + Sin(Gon(100)) + Cos(100 * PI / 200) + Sin(angle.Radians) + Sin(x)")]
    [InlineData("var a = 100.0;\na *= PI / 200;\nSin(a)")]
    [InlineData("values.Select(inGon => Sin(inGon))")]
    [InlineData("Gon(angle.Gon / 2) + Gon(Atan2(x, y) * 200 / PI)")]
    [InlineData("Exercise.Check(\"x\", x)")]
    [InlineData("var verdict = Exercise.Check(\"x\", x);")]
    [InlineData("VectorOf(1,5,2) + VectorOf(1, 5, 2)")]
    [InlineData("x=-y;")]
    [InlineData("new StringBuilder().Append(\"a\");")]
    [InlineData("double Twice() => 2 * b;\ndouble b = 3;")]
    public void What_is_meant_gets_no_caution(string cell)
    {
        var compiled = TriedCell.Lesson.Then(cell);

        Assert.Empty(compiled.Errors.Concat(compiled.Cautions));
    }

    [Fact]
    public void A_cell_without_a_candidate_never_needs_the_semantic_model()
    {
        var cell = TriedCell.Lesson.Then("Sin(Gon(50)) / 3.0 + Distance(pillarA, pillarC) / 2").Compilation.SyntaxTrees.Last();

        // This compilation does not hold the cell, so it would refuse to give a model of it.
        Assert.Empty(Adviser.Cautions(TriedCell.Lesson.Compilation, cell));
    }

    [Fact]
    public void Without_the_first_cell_an_angle_is_converted_by_hand() =>
        Assert.Contains("`Math.Sin(100 * Math.PI / 200)`", Assert.Single(TriedCell.Bare.Then("Math.Sin(100)").Cautions).Plain);

    [Theory]
    [InlineData("Exercise.Check(\"step\", Improve(guess))", "`Improve` belongs to the lesson")]
    [InlineData("var step = guess - taped;\nExercise.Check(\"step\", step)", "`taped` belongs to the lesson")]
    [InlineData("Exercise.Check(\"step\", Improve(taped) + taped)", "`Improve` and `taped` belong to the lesson above. If your answer")]
    [InlineData("var taped = 2.0;\nExercise.Check(\"step\", guess - taped)", "")]
    [InlineData("Exercise.Check(\"step\", Abs(guess))", "")]
    [InlineData("Improve(guess)", "")]
    public void An_answer_is_told_when_it_borrows_from_the_lesson(string answer, string caution)
    {
        var lesson = TriedCell.Setup.Then("var taped = Abs(5.0);\ndouble Improve(double x) => x - taped;");

        var cautions = lesson.Then("var guess = Exercise.Fieldwork().Uniform();").Then(answer).Cautions;

        Assert.Equal(caution == "" ? 0 : 1, cautions.Count);
        Assert.All(cautions, given => Assert.StartsWith(caution, given.Plain));
    }

    [Theory]
    [InlineData("var Sketched = 1.0;", "must be called `sketched`, not `Sketched`")]
    [InlineData("var (SKETCHED, other) = (1.0, 2.0);", "must be called `sketched`, not `SKETCHED`")]
    [InlineData("var length = 1.0;", "must be called `sketched`, and no line sets that yet")]
    [InlineData("var sketched = peg.X;", "`peg` is the answer to another exercise, and is still blank")]
    [InlineData("var sketched = given;", "")]
    [InlineData("var Sketched = 1.0;\nsketched = Sketched;", "")]
    [InlineData("// Your code here.", "")]
    public void An_answer_is_told_what_is_still_blank(string answer, string caution)
    {
        var blanks = TriedCell.Setup.Then("double sketched = Exercise.Blank, given = Exercise.Blank;\nPoint peg = Exercise.Blank;");

        var cautions = blanks.Then("given = 1;").Then(answer + "\nExercise.Check(\"distance\", sketched)").Cautions;

        Assert.Equal(caution == "" ? 0 : 1, cautions.Count);
        Assert.All(cautions, given => Assert.Contains(caution, given.Plain));
    }

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void No_cell_or_key_of_a_lesson_raises_a_caution(string name)
    {
        var cells = Notebook.Read(Repository.PathOf("notebooks", name + ".ipynb")).Cells.Where(cell => cell.IsCode).Skip(1);
        var keys = Directory.GetFiles(Repository.PathOf("notebooks", "keys"), name + ".csx", SearchOption.AllDirectories);
        var compiled = TriedCell.Setup;
        foreach (var cell in cells)
        {
            // A loaded file gets no cautions, so the keys are also tried as a cell.
            if (cell.Source.Contains("#load \"keys/", StringComparison.Ordinal))
            {
                Assert.Empty(keys.SelectMany(path => compiled.Then(File.ReadAllText(path)).Cautions));
            }

            compiled = compiled.Then(cell.Source);
            Assert.Empty(compiled.Errors.Concat(compiled.Cautions).Select(advice => $"{cell}: {Advice.ToText([advice])}"));
        }
    }
}

using Microsoft.CodeAnalysis;

namespace GeoNotebooks.Tests.Interactive;

public partial class ErrorAdviceTests
{
    [Theory]
    // Values that may be empty
    [InlineData("bearingToT = Bearing(pillarC, adjustedT);", "adjustedT", "adjustedT.Value")]
    [InlineData("var b = Bearing(pillarC, adjustedT);\nbearingToT = b;", "adjustedT", "adjustedT.Value")]
    [InlineData("Bearing(pillarC, adjustedT).Gon", "adjustedT", "adjustedT.Value")]
    [InlineData("Round(Distance(adjustedT, pillarA), 3)", "adjustedT", "adjustedT.Value")]
    [InlineData("adjustedT.X - 1", "adjustedT.X", "adjustedT.Value.X")]
    [InlineData("adjustedT.x", "adjustedT.x", "adjustedT.Value.X")]
    [InlineData("var (east, north) = adjustedT;", "adjustedT", "adjustedT.Value")]
    [InlineData("x = 2 * Sin(bearingToT);", "bearingToT", "bearingToT.Value")]
    [InlineData("if (Sqrt(constant) > 1) x = 0;", "constant", "constant.Value")]
    [InlineData("double twice = 2 * constant;", "constant", "constant.Value")]
    [InlineData("pillarA.Polar(bearingToT, 10)", "bearingToT", "bearingToT.Value")]
    [InlineData("network.Fixed(\"T\", adjustedT)", "adjustedT", "adjustedT.Value")]
    [InlineData("VectorOf(constant, 1)", "constant", "constant.Value")]
    // Declarations
    [InlineData("Point? t = null;\nvar t = pillarA;\nExercise.Check(\"t\", t)", "var t = pillarA", "t = pillarA")]
    [InlineData("z = 3;\nz + z", "z = 3", "var z = 3")]
    [InlineData("(a, b) = (1, 2);", "(a, b) = (1, 2)", "var (a, b) = (1, 2)")]
    [InlineData("var sum = 0;\nsum += 0.5;\nsum += x;", "var sum = 0", "double sum = 0")]
    [InlineData("int half = x / 2;", "int half = x / 2", "double half = x / 2")]
    [InlineData("var x = x + 1;", "var x = x + 1", "x = x + 1")]
    [InlineData("let z = 3;", "let", "var")]
    [InlineData("var my value = 3;", "my value", "myValue")]
    [InlineData("var fixed = 3;", "fixed", "fixedValue")]
    // Lists
    [InlineData("angles.Select(b => [Sin(b), Cos(b)])", "[Sin(b), Cos(b)]", "new[] { Sin(b), Cos(b) }")]
    [InlineData("MatrixOf(angles.Select(b => [Sin(b), Cos(b)]))", "[Sin(b), Cos(b)]", "new[] { Sin(b), Cos(b) }")]
    [InlineData("var a = [1.5, 2];", "[1.5, 2]", "new[] { 1.5, 2 }")]
    [InlineData("var a = [[1, 2], [3, 4]];", "[[1, 2], [3, 4]]", "MatrixOf([1, 2], [3, 4])")]
    [InlineData("var a = { 1, 2 };", "{ 1, 2 }", "new[] { 1, 2 }")]
    [InlineData("both[0]", "both[0]", "both.Left")]
    [InlineData("Point one = both;", "both", "both.Left")]
    [InlineData("pillarA[0]", "pillarA[0]", "pillarA.X")]
    [InlineData("values.Select(a => a * a)[1]", "values.Select(a => a * a)[1]", "values.Select(a => a * a).ToArray()[1]")]
    [InlineData("double[] a = values.Select(b => b);", "values.Select(b => b)", "values.Select(b => b).ToArray()")]
    [InlineData("values(0)", "values(0)", "values[0]")]
    [InlineData("m(0, 1)", "m(0, 1)", "m[0, 1]")]
    [InlineData("m[0][1]", "m[0][1]", "m[0, 1]")]
    [InlineData("2 * values", "values", "VectorOf(values)")]
    [InlineData("m.Solve(values)", "values", "VectorOf(values)")]
    [InlineData("values[x]", "x", "(int)Round(x)")]
    // Powers and products
    [InlineData("x ** 2", "x ** 2", "Pow(x, 2)")]
    [InlineData("var r = 1 + (x - y)**2 / 3;", "(x - y)**2", "Pow(x - y, 2)")]
    [InlineData("Sqrt(pillarA.X ** -y + 1)", "pillarA.X ** -y", "Pow(pillarA.X, -y)")]
    [InlineData("3 * x^2 + 1", "x^2", "Pow(x, 2)")]
    [InlineData("var r = 2x;", "2x", "2 * x")]
    [InlineData("var r = 2PI;", "2PI", "2 * PI")]
    [InlineData("var dx = 1; var r = 2dx;", "2dx", "2 * dx")]
    [InlineData("2(x + y)", "2(x + y)", "2 * (x + y)")]
    [InlineData("(x + 1)(x - 1)", "(x + 1)(x - 1)", "(x + 1) * (x - 1)")]
    [InlineData("x(y + 1)", "x(y + 1)", "x * (y + 1)")]
    [InlineData("m^-1", "m^-1", "m.Inverse()")]
    [InlineData("m^T * m", "m^T", "m.Transpose()")]
    [InlineData("x = constant^2;", "constant^2", "Pow(constant.Value, 2)")]
    [InlineData("var r = Sqrt x;", "Sqrt x", "Sqrt(x)")]
    // Numbers and units
    [InlineData("Round(n / 4)", "n / 4", "(double)n / 4")]
    [InlineData("float r = 2.5;", "float", "double")]
    [InlineData("VectorOf(angles)", "angles", "angles.Select(a => a.Gon)")]
    [InlineData("angles.Average()", "angles", "angles.Select(a => a.Gon)")]
    [InlineData("adjustedT = (1000,5, 2000);", "1000,5", "1000.5")]
    [InlineData("var r = 1,5;", "1,5", "1.5")]
    [InlineData("Gon(12,5)", "12,5", "12.5")]
    [InlineData("var r = 97 500.2;", "97 500.2", "97500.2")]
    [InlineData("var r = 100 gon;", "100 gon", "Gon(100)")]
    [InlineData("var r = 3mm;", "3mm", "Mm(3)")]
    [InlineData("double r = 2.5m;", "2.5m", "2.5")]
    [InlineData("double s = Mm(2) + Ppm(2);", "Mm(2) + Ppm(2)", "(Mm(2) + Ppm(2)).At(distance)")]
    [InlineData("Sqrt(Mm(2) + Ppm(2))", "Mm(2) + Ppm(2)", "(Mm(2) + Ppm(2)).At(distance)")]
    [InlineData("bearingToT = 100;", "100", "Gon(100)")]
    [InlineData("bearingToT = Atan2(x, y);", "Atan2(x, y)", "Radians(Atan2(x, y))")]
    [InlineData("pillarA.Polar(50, 10)", "50", "Gon(50)")]
    [InlineData("angle + 200", "200", "Gon(200)")]
    [InlineData("if (angle < 0) x = 1;", "0", "Gon(0)")]
    [InlineData("angle += 400;", "400", "Gon(400)")]
    [InlineData("constant = angle;", "angle", "angle.Gon")]
    [InlineData("Round(angle, 4)", "angle", "angle.Gon")]
    [InlineData("Gon(angle)", "angle", "angle.Gon")]
    [InlineData("double a = Abs(angle);", "angle", "angle.Gon")]
    [InlineData("Math.Sin(angle)", "Math.Sin(angle)", "Sin(angle)")]
    [InlineData("new Angle(50)", "new Angle(50)", "Gon(50)")]
    [InlineData("adjustedT = fit[\"T\"];", "fit[\"T\"]", "fit[\"T\"].Point")]
    [InlineData("constant = estimate;", "estimate", "estimate.Value")]
    [InlineData("x = \"2.5\";", "\"2.5\"", "2.5")]
    [InlineData("network.Fixed('T', pillarA)", "'T'", "\"T\"")]
    // Pasted signs
    [InlineData("var r = x − y × 2;", "var r = x − y × 2;", "var r = x - y * 2;")]
    [InlineData("var r = “peg”;", "var r = “peg”;", "var r = \"peg\";")]
    [InlineData("var r = (x + y)² + 1;", "(x + y)²", "Pow(x + y, 2)")]
    [InlineData("var r = 90°;", "90°", "Degrees(90)")]
    [InlineData("2 * π", "π", "PI")]
    // Names
    [InlineData("sqrt(x)", "sqrt", "Sqrt")]
    [InlineData("sin(angle)", "sin", "Sin")]
    [InlineData("SQRT(x)", "SQRT", "Sqrt")]
    [InlineData("2 * pi", "pi", "PI")]
    [InlineData("Bearnig(pillarA, pillarC)", "Bearnig", "Bearing")]
    [InlineData("adjustedt = pillarA;", "adjustedt", "adjustedT")]
    [InlineData("pilarA.X", "pilarA", "pillarA")]
    [InlineData("fit.points", "fit.points", "fit.Points")]
    [InlineData("Math.sqrt(2)", "Math.sqrt", "Math.Sqrt")]
    [InlineData("angle.Normalized()", "angle.Normalized", "angle.Normalised")]
    [InlineData("list.Length", "list.Length", "list.Count")]
    [InlineData("m.T", "m.T", "m.Transpose()")]
    [InlineData("new point(1, 2)", "point", "Point")]
    // Calls
    [InlineData("Point(1, 2)", "Point(1, 2)", "new Point(1, 2)")]
    [InlineData("var net = Network();", "Network()", "new Network()")]
    [InlineData("network.Adjust.Points", "network.Adjust", "network.Adjust()")]
    [InlineData("bearingToT = angle.Normalised;", "angle.Normalised", "angle.Normalised()")]
    [InlineData("m.Transpose * m", "m.Transpose", "m.Transpose()")]
    [InlineData("values.Count / 2.0", "values.Count", "values.Count()")]
    [InlineData("Sqrt[2]", "Sqrt[2]", "Sqrt(2)")]
    [InlineData("Max(values)", "Max(values)", "values.Max()")]
    // Other languages
    [InlineData("print(x);", "print(x)", "Console.WriteLine(x)")]
    [InlineData("print(\"x is\", x);", "print(\"x is\", x)", "Console.WriteLine(\"x is\" + \" \" + x)")]
    [InlineData("len(values)", "len(values)", "values.Length")]
    [InlineData("sum(list)", "sum(list)", "list.Sum()")]
    [InlineData("range(3)", "range(3)", "Enumerable.Range(0, 3)")]
    [InlineData("math.sqrt(x)", "math.sqrt", "Sqrt")]
    [InlineData("np.linalg.inv(m)", "np.linalg.inv(m)", "m.Inverse()")]
    [InlineData("POWER(x, 2)", "POWER(x, 2)", "Pow(x, 2)")]
    [InlineData("var ok = True;", "True", "true")]
    [InlineData("var ok = x > 1 and y > 1;", "and", "&&")]
    [InlineData("if (x > 1 or y > 1) x = 0;", "or", "||")]
    [InlineData("if (x <> y) x = 0;", "<>", "!=")]
    [InlineData("# the mean\nx", "# the mean", "// the mean")]
    [InlineData("x = 1; # metres", "# metres", "// metres")]
    [InlineData("x = 1; % metres", "% metres", "// metres")]
    [InlineData("var name = 'peg';", "'peg'", "\"peg\"")]
    [InlineData("var t = f\"{x}\";", "f\"{x}\"", "$\"{x}\"")]
    [InlineData("var t = m' * m;", "m'", "m.Transpose()")]
    [InlineData("for i in range(3):\n    x += i;", "for i in range(3):", "for (var i = 0; i < 3; i++)")]
    [InlineData("for a in values:\n    x += a;", "for a in values:", "foreach (var a in values)")]
    [InlineData("foreach (a in values) x += a;", "foreach (a in values)", "foreach (var a in values)")]
    [InlineData("if x > 1:\n    x = 0;", "if x > 1:", "if (x > 1)")]
    [InlineData("if (x > 1) x = 0;\nelif (x < 0) x = 1;", "elif (x < 0)", "else if (x < 0)")]
    [InlineData("def f(a, b):\n{ return a * b; }", "def f(a, b):", "double f(double a, double b)")]
    [InlineData("=x + 1", "=x + 1", "x + 1")]
    // Comparisons and semicolons
    [InlineData("If (x > 1) y = 2;", "If", "if")]
    [InlineData("if (x => 1) y = 2;", "=>", ">=")]
    [InlineData("new Network.Fixed(\"A\", pillarA)", "new Network.Fixed", "new Network().Fixed")]
    [InlineData("if (x = 3) y = 1;", "x = 3", "x == 3")]
    [InlineData("if (0 < x < 1) y = 1;", "0 < x < 1", "0 < x && x < 1")]
    [InlineData("var a = 1\nvar b = 2;", "var a = 1", "var a = 1;")]
    [InlineData("x = y\nExercise.Check(\"x\", x)", "x = y", "x = y;")]
    [InlineData("var a = Sqrt(x) // root\na", "var a = Sqrt(x)", "var a = Sqrt(x);")]
    [InlineData("List<Point> route\nvar a = 1;", "List<Point> route", "List<Point> route;")]
    [InlineData("network.Fixed(\"A\", pillarA)\nx = 1;", "network.Fixed(\"A\", pillarA)", "network.Fixed(\"A\", pillarA);")]
    public void A_slip_gets_one_advice_whose_cure_compiles(string cell, string slip, string cure)
    {
        var lesson = TriedCell.Lesson.Then("var distance = 100.0; Estimate estimate = default;");

        var advice = Assert.Single(lesson.Then(cell).Errors);

        Assert.Contains($"`{cure}`", advice.Plain);
        Assert.Matches(@"^CS\d{4}: ", advice.Technical);
        Assert.Equal(cell[..advice.Start].Count(letter => letter == '\n') + 1, advice.Line);
        Assert.Empty(lesson.Then(cell.Replace(slip, cure, StringComparison.Ordinal)).Errors);
    }

    [Theory]
    [InlineData("var a = 1;\nvar b = Sqrt((a + 1);\nb", 2, "Add the missing `)`")]
    [InlineData("var a = Sqrt(x));\na", 1, "closes nothing")]
    [InlineData("if (x > 1)\n{\n    x = 0;\n\nx", 2, "Add the missing `}`")]
    [InlineData("var a = values[0;\na", 1, "Add the missing `]`")]
    [InlineData("x = 1;\nExercise.Check(\"x, x)", 2, "lacks one of its quotes")]
    [InlineData("var a = x +;", 1, "A value is missing after `+`")]
    [InlineData("var a = ...;", 1, "your own code")]
    [InlineData("Pow(x; 2)", 1, "separated by commas")]
    [InlineData("Pow(x y)", 1, "between `x` and `y`")]
    [InlineData("var a = network.Copy();\n    .Adjust();", 1, "Remove this `;`")]
    [InlineData("var a = new[] { 1,\n    2\n    3 };", 2, "A comma is missing")]
    [InlineData("var a = [1 2; 3 4];", 1, "`MatrixOf([1, 2], [3, 4])`")]
    [InlineData("import numpy as np", 1, "Nothing needs importing")]
    [InlineData("if (not (x > 1)) x = 0;", 1, "`!(x > 1)`")]
    [InlineData("if (not x > 1) x = 0;", 1, "`!`")]
    [InlineData("var a = [b * b for b in values];", 1, "`values.Select(b => ...)`")]
    [InlineData("x^2 + y^2", 1, "`Pow(x, 2)`, and likewise")]
    [InlineData("Sqrt(x**2 + y**2)", 1, "`Pow(x, 2)`, and likewise")]
    [InlineData("var a = roughZero + 1;\nvar b = roughZero * a;", 1, "an earlier cell or exercise")]
    [InlineData("foreach (var a in values) { var last = a; }\nlast", 2, "only inside the loop")]
    [InlineData("Pow(x)", 1, "`Pow` is given 1 argument. It is written `Pow(")]
    [InlineData("Distance(1, 2, 3, 4)", 1, "`Distance(from, to)`")]
    [InlineData("new Point(1)", 1, "`new Point(x, y)`")]
    [InlineData("angle.Gon()", 1, "leave out the `()`")]
    [InlineData("pillarA.Value.X", 1, "leave out `.Value`")]
    [InlineData("pillarA.Altitude", 1, "It has `X`")]
    [InlineData("pillarC - pillarA", 1, "does not work on points")]
    [InlineData("pillarA.X = 3;", 1, "`new Point(x, y)`")]
    [InlineData("Distance(\"A\", pillarC)", 1, "is a text, but a `Point` is wanted")]
    [InlineData("var a = null;", 1, "`double? a = null;`")]
    [InlineData("x * y;\ny", 1, "worked out and then lost")]
    [InlineData("Atan2(adjustedT.X, adjustedT.Y)", 1, "`adjustedT.Value.X`")]
    [InlineData("both.X", 1, "`.Left` and `.Right`")]
    [InlineData("f(a) = a * a;", 1, "with its types")]
    [InlineData("double Square(a) => a * a;", 1, "with its types")]
    [InlineData("for (var i = 0, i < 3, i++) { }", 1, "separated by semicolons")]
    [InlineData("var k = int(x);", 1, "`(int)x`")]
    [InlineData("x + 1;\ny", 1, "worked out and then lost")]
    public void A_slip_is_explained_once_at_its_line(string cell, int line, string words)
    {
        var advice = Assert.Single(TriedCell.Lesson.Then(cell).Errors);

        Assert.Contains(words, advice.Plain);
        Assert.Equal(line, advice.Line);
    }

    [Theory]
    [InlineData("2.0 ** 3", "`Math.Pow(2.0, 3)`")]
    [InlineData("Sqrt(2)", "`Math.Sqrt`")]
    [InlineData("2 * pi", "`Math.PI`")]
    [InlineData("Gon(2)", "Run the first cell")]
    [InlineData("new Network()", "Run the first cell")]
    public void Without_the_first_cell_the_cure_needs_none(string cell, string words) =>
        Assert.Contains(words, Assert.Single(TriedCell.Bare.Then(cell).Errors).Plain);

    [Fact]
    public void Separate_slips_are_each_marked_but_only_the_first_few()
    {
        const string Cell = "var a = sqrt(2);\nvar b = x ** 2;\nvar c = len(values);\nvar d = True;";

        var all = TriedCell.Lesson.Then(Cell).Errors;

        Assert.Equal(["sqrt", "x ** 2", "len(values)"], all.Select(advice => Cell.Substring(advice.Start, advice.Length)));
        Assert.Equal([1, 2, 3], all.Select(advice => advice.Line));
    }

    [Fact]
    public void An_unknown_error_keeps_the_compilers_words_and_its_line()
    {
        var advice = Assert.Single(TriedCell.Lesson.Then("x = 1;\nbreak;").Errors);

        Assert.Equal((2, ""), (advice.Line, advice.Plain));
        Assert.StartsWith("CS0139: ", advice.Technical);
    }

    [Fact]
    public void An_error_in_a_loaded_file_names_the_file_and_no_line_of_the_cell()
    {
        var advice = Assert.Single(TriedCell.Setup.Then("#load \"keys/00-start-here.csx\"").Errors);

        Assert.Equal((0, 0, 0), (advice.Line, advice.Start, advice.Length));
        Assert.Contains("Run the cells above", advice.Plain);
        Assert.StartsWith("00-start-here.csx, line ", advice.Technical);
    }

    [Fact]
    public void Whatever_is_cut_from_a_cell_the_advice_stays_inside_it()
    {
        const string Cell = """
            var rows = MatrixOf(angles.Select(b => new[] { Sin(b), 1.5 / n }));
            for (var i = 0; i < 2; i++) { x += rows[i, 0] * Distance(pillarA, adjustedT.Value); }
            Exercise.Check("x", (Gon(x) - angle).Gon)
            """;

        for (var i = 0; i < Cell.Length; i++)
        {
            foreach (var cut in new[] { Cell.Remove(i, 1), Cell[..i] })
            {
                var cell = TriedCell.Lesson.Then(cut);
                var fails = cell.Compilation.GetDiagnostics().Any(error => error.Severity == DiagnosticSeverity.Error);

                Assert.Equal(fails, cell.Errors.Count > 0);
                Assert.All(cell.Errors.Concat(cell.Cautions), advice => Assert.InRange(advice.Start + advice.Length, 0, cut.Length));
            }
        }
    }
}

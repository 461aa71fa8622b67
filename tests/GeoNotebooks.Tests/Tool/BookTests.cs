using System.Xml.Linq;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Tool;

public class BookTests
{
    [Theory]
    [InlineData("x_i^2", "<msubsup><mi>x</mi><mrow><mi>i</mi></mrow><mrow><mn>2</mn></mrow></msubsup>")]
    [InlineData(@"\frac12", "<mfrac><mn>1</mn><mn>2</mn></mfrac>")]
    [InlineData("a < 1.5", "<mi>a</mi><mo>&lt;</mo><mn>1.5</mn>")]
    [InlineData("a = -b", "<mo form=\"prefix\"")]
    [InlineData(@"\begin{pmatrix} 1 & 2 \\ 3 & 4 \end{pmatrix}", "<mn>2</mn></mrow></mtd></mtr><mtr>")]
    public void TeX_becomes_well_formed_MathML(string tex, string part) =>
        Assert.Contains(part, XElement.Parse(MathMl.Of(tex, display: false)).ToString(SaveOptions.DisableFormatting));

    [Theory]
    [InlineData(@"\oint x")]
    [InlineData(@"\frac{a}")]
    [InlineData("{a")]
    [InlineData("a}")]
    [InlineData(@"\left( a")]
    [InlineData(@"\begin{pmatrix} 1")]
    [InlineData(@"a\")]
    public void TeX_outside_the_subset_is_refused(string tex) => Assert.Throws<FormatException>(() => MathMl.Of(tex, display: true));

    [Fact]
    public void Pages_link_to_their_neighbours_and_fold_solutions_away()
    {
        using var scratch = new Scratch();
        scratch.Notebook(
            "01-first",
            "# First\nSee [the next](02-second.ipynb#top).",
            "double? x = null;\n// BEGIN SOLUTION\nx = 42;\n// END SOLUTION\nx"
        );
        scratch.Notebook("02-second", "# Second & last");
        var course = new Course(scratch.Folder);

        var index = File.ReadAllText(new BookWriter(course, course.Lessons.ConvertAll(Notebook.Read)).Write(scratch.PathOf("book")));

        var page = File.ReadAllText(scratch.PathOf("book/01-first.html"));
        Assert.Contains("<a href=\"02-second.html\">Second &amp; last</a>", index);
        Assert.Contains("href=\"02-second.html#top\"", page);
        Assert.Contains("href=\"02-second.html\" rel=\"next\"", page);
        Assert.InRange(
            page.IndexOf(">42<", StringComparison.Ordinal),
            page.IndexOf("<details", StringComparison.Ordinal),
            page.IndexOf("</details>", StringComparison.Ordinal)
        );
    }

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void Every_exercise_has_its_keys_hint_to_show(string name)
    {
        var lesson = Notebook.Read(Repository.PathOf("notebooks", name + ".ipynb"));

        var exercises = lesson.Cells.Where(cell => cell.Solution is not null).Select(cell => cell.Exercise);

        Assert.Equal(exercises.Order(), ExerciseHints.Of(lesson).Keys.Order());
    }

    [Fact]
    public void The_front_page_gives_its_stored_outputs() =>
        Assert.Contains("1 notebook checked", Outcome.Of("check", new Course(Repository.Root).FrontPage).Succeeded().Out);
}

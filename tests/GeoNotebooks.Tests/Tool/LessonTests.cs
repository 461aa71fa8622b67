using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests;

public class LessonTests
{
    public static TheoryData<string> Names => [.. new Course(Repository.Root).Lessons.Select(Path.GetFileNameWithoutExtension)];

    [Fact]
    public void Every_lesson_gives_its_stored_outputs() => Assert.Contains($"{Names.Count} notebook", Outcome.Of("check").Succeeded().Out);

    [Theory]
    [MemberData(nameof(Names))]
    public void A_lesson_is_small_and_has_figures_and_solved_exercises(string name)
    {
        var lesson = Notebook.Read(Repository.PathOf("notebooks", name + ".ipynb"));
        var exercises = lesson.Cells.FindAll(cell => cell.Solution is not null);

        Assert.InRange(new FileInfo(lesson.Path).Length, 1, 1_000_000);
        Assert.NotEmpty($"{lesson.Metadata["geonb"]["summary"]}");
        Assert.Contains(lesson.Cells.SelectMany(cell => cell.Outputs), output => output.Data.ContainsKey("image/svg+xml"));
        Assert.InRange(exercises.Count, 2, 3);
        Assert.NotEqual(new Handouts(lesson).SeedOf("Ana", 0), new Handouts(lesson).SeedOf("Ben", 0));
        Assert.All(exercises, exercise => Assert.StartsWith("✓ Correct", exercise.Outputs[^1].Data[CellOutput.Plain]));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_lessons_formulas_are_typeset_and_its_links_lead_somewhere(string name)
    {
        var lesson = Notebook.Read(Repository.PathOf("notebooks", name + ".ipynb"));
        var html = new LessonHtml(
            lesson,
            new(link => Path.Exists(Path.Combine(lesson.Folder, link)) ? link : throw new FileNotFoundException(link))
        );

        Assert.All(lesson.Cells, cell => Assert.DoesNotContain("$", html.ProseCell(cell).Replace("<code>$", "", StringComparison.Ordinal)));
    }
}

using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Tool;

public class StudentCopyTests
{
    [Fact]
    public void A_students_copy_is_blank_and_still_checks_and_hints()
    {
        using var scratch = new Scratch();

        Outcome.Of("new", scratch.Folder, "--student").Succeeded();

        var lessons = new Course(scratch.Folder).Lessons.ConvertAll(Notebook.Read);
        Assert.Equal(Lesson.All, lessons.Select(lesson => lesson.Name));
        Assert.All(lessons, lesson => Assert.DoesNotMatch("SOLUTION|Correct:", lesson.ToJson()));
        var first = lessons[0];
        Outcome.Of("check", first.Path).Succeeded();
        Assert.Contains("<summary>Hint</summary>", new LessonHtml(first, new(link => link)).Page());

        first.Cells.Find(cell => cell.Exercise == "position of T").Source = "Exercise.Check(\"position of T\", pillarA)";
        File.WriteAllText(first.Path, first.ToJson());
        Outcome.Of("run", first.Path).Succeeded();
        Assert.Contains(ExerciseHints.Of(first)["position of T"], OutputOf(Notebook.Read(first.Path), "position of T"));
    }

    private static string OutputOf(Notebook lesson, string exercise) =>
        lesson.Cells.Find(cell => cell.Exercise == exercise).Outputs[^1].Data[CellOutput.Plain];
}

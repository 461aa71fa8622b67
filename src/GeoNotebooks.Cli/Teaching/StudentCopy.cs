using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>The course's files as a student should get them: the lessons keep their keys, and lose their solutions.</summary>
internal static class StudentCopy
{
    public static byte[] Of(string path)
    {
        if (Path.GetExtension(path) != ".ipynb")
        {
            return File.ReadAllBytes(path);
        }

        var lesson = Notebook.Read(path);
        foreach (var cell in lesson.Cells.Where(cell => cell.Solution is not null))
        {
            cell.Source = cell.WithoutSolution;
            cell.Store(cell.Exercise is { } exercise ? [Unanswered(exercise)] : [], (int?)cell.Json["execution_count"]);
        }

        return Encoding.UTF8.GetBytes(lesson.ToJson());
    }

    /// <summary>What the blank cell gives when it runs, so that the copy passes <c>geonb check</c>.</summary>
    private static CellOutput Unanswered(string exercise)
    {
        var blocks = Views.Of(Exercise.Check(exercise, null)).ToList();
        return new("execute_result", new() { ["text/html"] = OutputPart.ToHtml(blocks), [CellOutput.Plain] = OutputPart.ToText(blocks) });
    }
}

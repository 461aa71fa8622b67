using System.Text.Json.Nodes;

namespace GeoNotebooks.Acceptance;

public class HandoutTests
{
    [Theory]
    [MemberData(nameof(Shell.Lessons), MemberType = typeof(Shell))]
    public async Task A_lessons_handout_runs_unanswered_and_its_solutions_earn_full_marks_on_own_data_only(string lesson)
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var (list, own, copy) = (Path.Combine(folder, "class.csv"), Path.Combine(folder, "own.ipynb"), Path.Combine(folder, "copy.ipynb"));
        await File.WriteAllTextAsync(list, "name\nOwn\nCopy");
        await Shell.Geonb("assign", lesson, "--students", list, "--out", folder);
        await Shell.Geonb("run", own);
        var (handout, source) = (
            JsonNode.Parse(await File.ReadAllTextAsync(own)),
            JsonNode.Parse(await File.ReadAllTextAsync(Repository.PathOf("notebooks", lesson + ".ipynb")))
        );
        var solved = source["cells"]
            .AsArray()
            .Where(cell => $"{cell["source"]}".Contains("BEGIN SOLUTION", StringComparison.Ordinal))
            .ToList();
        foreach (
            var (cell, solution) in solved.Select(solution =>
                (handout["cells"].AsArray().Single(cell => $"{cell["id"]}" == $"{solution["id"]}"), solution)
            )
        )
        {
            Assert.Contains("Not answered yet", $"{cell["outputs"]}");
            cell["source"] = solution["source"].DeepClone();
        }

        await File.WriteAllTextAsync(own, $"{handout}");
        File.Copy(own, copy, overwrite: true);
        var marks = await Shell.Geonb("grade", folder, "--timeout", "120");

        Assert.Contains($"\"Own\",{solved.Count},{solved.Count},", marks);
        Assert.DoesNotContain($"\"Copy\",{solved.Count},", marks);
        Directory.Delete(folder, recursive: true);
    }
}

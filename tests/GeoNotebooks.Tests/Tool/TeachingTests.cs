using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Tool;

public sealed class TeachingTests : IDisposable
{
    private static readonly string Lesson = Repository.PathOf("notebooks", "00-start-here.ipynb");

    private readonly Scratch scratch = new();

    private string Folder => scratch.PathOf("week 1");

    [Fact]
    public void A_class_is_marked_by_running_its_work()
    {
        Assign("name\nRight\nPartly\nCopied\nUntouched\nLooping\nGreedy\nBoastful\nCorrupt\nMissing").Succeeded();
        var solutions = Notebook.Read(Lesson).Cells.Where(cell => cell.Solution is not null).Select(cell => cell.Solution).ToList();
        Answer("right", solutions[0], solutions[1], solutions[2]);
        Answer("partly", solutions[0], solutions[1], solutions[2] + "\nbearingToT = Gon(bearingToT.Degrees);");
        Answer("looping", solutions[0], solutions[1], "while (true) { }");
        Answer(
            "greedy",
            "",
            "var hoard = new List<byte[]>(); while (true) hoard.Add(new byte[50_000_000]);",
            $"{solutions[1]}\n{solutions[2]}"
        );
        Answer(
            "boastful",
            "",
            "Exercise.Key(\"position of T\", new Point(1, 1), 1e9, \"\"); adjustedT = new Point(1, 1); Console.WriteLine(\"✓ Correct: 3 out of 3\");",
            ""
        );
        File.Copy(Path.Combine(Folder, "right.ipynb"), Path.Combine(Folder, "copied.ipynb"), overwrite: true);
        File.WriteAllText(Path.Combine(Folder, "corrupt.ipynb"), "{\"cells\": [");
        File.Delete(Path.Combine(Folder, "missing.ipynb"));

        var grading = Outcome.Of("grade", Folder, "--csv", scratch.PathOf("marks.csv"), "--timeout", "12", "--memory", "600").Succeeded();

        Assert.Equal(
            [
                "name,score,out of,distance on the sketch,position of T,bearing from C to T",
                "Right,3,3,1,1,1",
                "Partly,2,3,1,1,0",
                "Copied,0,3,0,0,0",
                "Untouched,0,3,0,0,0",
                "Looping,2,3,1,1,0",
                "Greedy,1,3,0,0,1",
                "Boastful,0,3,0,0,0",
                "Corrupt,0,3,0,0,0",
                "Missing,0,3,0,0,0",
            ],
            File.ReadAllLines(scratch.PathOf("marks.csv")).Select(line => line.Replace("\"", "", StringComparison.Ordinal))
        );
        Assert.Contains("with your rights", grading.Error);
        (string, string)[] reasons =
        [
            ("partly", "degrees"),
            ("copied", "handed out to Right"),
            ("untouched", "Not answered"),
            ("looping", "still running after 12 s"),
            ("greedy", "limit of 600 MB"),
            ("corrupt", "not a Jupyter notebook"),
            ("missing", "is missing"),
        ];
        Assert.All(reasons, reason =>
            Assert.Contains(reason.Item2, File.ReadAllText(Path.Combine(Folder, "feedback", reason.Item1 + ".txt")))
        );
    }

    [Fact]
    public void A_renamed_notebook_is_found_from_the_assignment_as_first_read()
    {
        Assign("name\nAna").Succeeded();
        var assignment = Assignment.Read(Folder);
        File.Move(Path.Combine(Folder, "ana.ipynb"), Path.Combine(Folder, "ana (1).ipynb"));
        File.Delete(Path.Combine(Folder, Assignment.FileName));
        var submission = new Submission(assignment, Folder, 120, 1024, CancellationToken.None);

        submission.Run(assignment.Students[0]);

        Assert.Equal(3, submission.Answers.Count);
    }

    [Fact]
    public void Awkward_names_get_safe_files_and_their_own_seeds()
    {
        var outcome = Assign(
                "Classe de géodésie;\n\nN°;Name\n1;Éloïse  Noël\n2;../../etc/x\n3;=1+1\n4;CON\n5;éloïse noël\n6;\n7;<b>$x$</b>"
            )
            .Succeeded();

        var students = Assignment.Read(Folder).Students;
        Assert.Equal(
            ["eloise-noel.ipynb", "etc-x.ipynb", "1-1.ipynb", "student-con.ipynb", "eloise-noel-2.ipynb", "b-x-b.ipynb"],
            students.Select(student => student.File)
        );
        Assert.Equal(6, students.DistinctBy(student => student.Seed).Count());
        Assert.Matches("(?s)listed again.*:9: this row has no name", outcome.Error);
        Assert.DoesNotContain("$x", Notebook.Read(Path.Combine(Folder, "b-x-b.ipynb")).Cells[0].Source);
        Assert.Contains("\n\"'=1+1\",0,1,0\n", Grader.ToCsv([new(students[2], [new("a", false, "")], [])]));
    }

    [Fact]
    public void A_handout_is_the_same_every_time_holds_no_solution_and_is_never_written_over()
    {
        var path = Path.Combine(Folder, "ana.ipynb");
        Assign("name\nAna").Succeeded();
        var first = File.ReadAllText(path);

        Assign("name\nZoe\nAna").Succeeded();

        Assert.Equal(first, File.ReadAllText(path));
        Assert.DoesNotMatch(@"SOLUTION|keys/|Correct|\.Adjust\(\)", first);
        Assert.Equal(2, Assign("name\nZoe\nAna", "--seed", "1").Code);
        Assert.Equal(first, File.ReadAllText(path));
    }

    [Fact]
    public void A_new_course_never_changes_a_students_work()
    {
        var lesson = scratch.Write("course/notebooks/00-start-here.ipynb", "my work");

        var outcome = Outcome.Of("new", scratch.PathOf("course")).Succeeded();

        Assert.Equal("my work", File.ReadAllText(lesson));
        Assert.Contains("Kept your own", outcome.Error);
        Assert.Equal(new Course(Repository.Root).Lessons.Count, new Course(scratch.PathOf("course")).Lessons.Count);
    }

    public void Dispose() => scratch.Dispose();

    private Outcome Assign(string list, params string[] options) =>
        Outcome.Of(["assign", Lesson, "--students", scratch.Write("class.csv", list), "--out", Folder, .. options]);

    private void Answer(string student, params string[] code)
    {
        var notebook = Notebook.Read(Path.Combine(Folder, student + ".ipynb"));
        foreach (
            var (cell, answer) in notebook
                .Cells.Where(cell => cell.Source.Contains("// Your code here.", StringComparison.Ordinal))
                .Zip(code)
        )
        {
            cell.Source = cell.Source.Replace("// Your code here.", answer, StringComparison.Ordinal);
        }

        File.WriteAllText(notebook.Path, notebook.ToJson());
    }
}

using System.Collections.Concurrent;

namespace GeoNotebooks.Cli;

internal sealed record Marks(Student Student, List<Verdict> Verdicts, List<string> Remarks)
{
    public int Score => Verdicts.Count(verdict => verdict.Correct);

    public string Headline => Invariant($"{Student.Name}: {Score} out of {Verdicts.Count}");

    public string Feedback
    {
        get
        {
            var exercises = Verdicts.Select(verdict => $"{verdict.Exercise} ({PointsFor(verdict)}/1): {verdict.Message}");
            string[] lines = [Headline, .. Remarks, "", .. exercises, ""];
            return Html.Printable(string.Join("\n", lines));
        }
    }

    public string[] CsvCells() =>
        [CsvText.Quoted(Student.Name), Invariant($"{Score}"), Invariant($"{Verdicts.Count}"), .. Verdicts.Select(PointsFor)];

    private static string PointsFor(Verdict verdict) => verdict.Correct ? "1" : "0";
}

/// <summary>Marks a class. The keys are worked out and applied in a kernel that runs no student's code.</summary>
internal sealed class Grader(Assignment assignment, string folder, string lesson, Terminal terminal)
{
    private string LessonFolder => Path.GetDirectoryName(Path.GetFullPath(lesson))!;

    public static string ToCsv(Marks[] all)
    {
        string[] header = ["name", "score", "out of", .. all[0].Verdicts.Select(verdict => CsvText.Quoted(verdict.Exercise))];
        var rows = all.Select(marks => marks.CsvCells()).Prepend(header);
        return CsvText.Marked(string.Concat(rows.Select(cells => string.Join(",", cells) + "\n")));
    }

    public Marks[] Mark(int seconds, int megabytes)
    {
        Course.ProvideLibraries(LessonFolder);
        Course.ProvideLibraries(folder);
        var pending = new ConcurrentQueue<(int, Student)>(assignment.Students.Index());
        var all = new Marks[assignment.Students.Length];
        var tally = new Tally(all.Length, terminal);
        Runner.InParallel(all.Length, () =>
        {
            using var trusted = new KernelProcess();
            while (pending.TryDequeue(out var next))
            {
                var (index, student) = next;
                var marks = Mark(student, trusted, seconds, megabytes);
                all[index] = marks;
                tally.Report($"{marks.Headline}. {string.Join(" ", marks.Remarks)}".TrimEnd());
            }
        });
        return all;
    }

    private Marks Mark(Student student, KernelProcess trusted, int seconds, int megabytes)
    {
        WorkOutKeys(student, trusted);
        var submission = new Submission(assignment, folder, seconds, megabytes, terminal.Cancellation);
        submission.Run(student);
        var verdicts = trusted.Judge(submission.Answers, terminal.Cancellation);
        return new(student, verdicts.ConvertAll(submission.Explained), submission.Remarks);
    }

    private void WorkOutKeys(Student student, KernelProcess trusted)
    {
        trusted.Open(LessonFolder, terminal.Cancellation);
        string[] cells = [assignment.Setup, student.SeedCell, .. assignment.Preparation];
        foreach (var source in cells)
        {
            var reply = trusted.Run(source, KernelProcess.TrustedSeconds, terminal.Cancellation);
            if (reply.Error is { } error)
            {
                throw new ToolException(
                    $"{lesson}: the keys could not be worked out for {student.Name}, so nothing was marked. {error}",
                    ExitCodes.Failed
                );
            }
        }
    }
}

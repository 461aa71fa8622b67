using System.Collections.Concurrent;

namespace GeoNotebooks.Cli;

internal sealed record Marks(Student Student, List<Verdict> Verdicts, List<string> Remarks)
{
    public int Score => Verdicts.Count(verdict => verdict.Correct);

    public string Feedback =>
        Html.Printable(
            string.Join(
                "\n",
                [
                    Invariant($"{Student.Name}: {Score} out of {Verdicts.Count}"),
                    .. Remarks,
                    "",
                    .. Verdicts.Select(verdict => $"{verdict.Exercise} ({(verdict.Correct ? "1" : "0")}/1): {verdict.Message}"),
                    "",
                ]
            )
        );
}

/// <summary>Marks a class. The keys are worked out and applied in a kernel that runs no student's code.</summary>
internal sealed class Grader(Assignment assignment, string folder, string lesson, Terminal terminal)
{
    public static string ToCsv(Marks[] all)
    {
        var rows = all.Select(marks =>
            string.Join(
                ",",
                [
                    CsvText.Quoted(marks.Student.Name),
                    Invariant($"{marks.Score},{marks.Verdicts.Count}"),
                    .. marks.Verdicts.Select(verdict => verdict.Correct ? "1" : "0"),
                ]
            )
        );
        return CsvText.Marked(
            string.Concat(
                rows.Prepend(
                        string.Join(",", ["name,score,out of", .. all[0].Verdicts.Select(verdict => CsvText.Quoted(verdict.Exercise))])
                    )
                    .Select(row => row + "\n")
            )
        );
    }

    public Marks[] Mark(int seconds, int megabytes)
    {
        var (pending, all, done) = (
            new ConcurrentQueue<(int, Student)>(assignment.Students.Index()),
            new Marks[assignment.Students.Length],
            0
        );
        var lessons = Path.GetDirectoryName(Path.GetFullPath(lesson))!;
        Array.ForEach([lessons, folder], Course.ProvideLibraries);
        Runner.InParallel(all.Length, () =>
        {
            using var trusted = new KernelProcess();
            while (pending.TryDequeue(out var next))
            {
                var (index, student) = next;
                trusted.Open(lessons, terminal.Cancellation);
                foreach (var source in assignment.Preparation.Prepend(student.SeedCell).Prepend(assignment.Setup))
                {
                    if (trusted.Run(source, 300, terminal.Cancellation).Error is { } error)
                    {
                        throw new ToolException(
                            $"{lesson}: the keys could not be worked out for {student.Name}, so nothing was marked. {error}",
                            ExitCodes.Failed
                        );
                    }
                }

                var submission = new Submission(folder, seconds, megabytes, terminal.Cancellation);
                submission.Run(student);
                all[index] = new(
                    student,
                    trusted.Judge(submission.Answers, terminal.Cancellation).ConvertAll(submission.Explained),
                    submission.Remarks
                );
                lock (all)
                {
                    terminal.Tell(
                        Invariant(
                                $"[{++done}/{all.Length}] {student.Name}: {all[index].Score} out of {all[index].Verdicts.Count}. {string.Join(" ", submission.Remarks)}"
                            )
                            .TrimEnd()
                    );
                }
            }
        });
        return all;
    }
}

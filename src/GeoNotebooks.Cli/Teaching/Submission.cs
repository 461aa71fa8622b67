using System.Diagnostics;

namespace GeoNotebooks.Cli;

/// <summary>Runs one student's notebook in a process of its own, and collects the answers that its code gives. Its outputs count for nothing.</summary>
internal sealed class Submission(string folder, int seconds, int megabytes, CancellationToken cancellation)
{
    /// <summary>The whole notebook may take this many times the limit of one cell.</summary>
    private const int Patience = 6;

    private readonly List<(string Source, string Fault)> faults = [];
    private readonly Dictionary<string, List<Advice>> cautions = [];

    public Dictionary<string, Answer> Answers { get; } = [];

    public List<string> Remarks { get; } = [];

    /// <summary>The verdict, with why there is no answer, or with the cautions of the cell that gave a wrong one.</summary>
    public Verdict Explained(Verdict verdict)
    {
        if (verdict.Message == "")
        {
            return verdict with { Message = WhyUnanswered(verdict.Exercise) };
        }

        if (verdict.Correct || cautions.GetValueOrDefault(verdict.Exercise) is not [_, ..] slips)
        {
            return verdict;
        }

        return verdict with
        {
            Message = verdict.Message + Indented(slips),
        };
    }

    public void Run(Student student)
    {
        try
        {
            var notebook = Notebook.Read(Locate(student));
            Remarks.AddRange(
                OwnerOf(notebook) is { } owner && owner != student.Name
                    ? [$"This notebook was handed out to {owner}, whose measurements differ."]
                    : []
            );
            Run([.. notebook.Cells.Where(cell => cell.IsCode)]);
        }
        catch (InputException fault)
        {
            faults.Add(("", fault.Message.Replace(folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)));
        }
    }

    /// <summary>On lines of their own, and cut short, since a student's code chooses the words of its exceptions.</summary>
    private static string Indented(IEnumerable<Advice> all)
    {
        var shortened = all.Select(advice => advice with { Technical = Lettering.Shorten(advice.Technical.Split('\n')[0], 300) });
        return $"\n{Advice.ToText(shortened)}".Replace("\n", "\n  ", StringComparison.Ordinal);
    }

    /// <summary>Why an exercise has no answer: the failure of its own cell, or else the first failure of all.</summary>
    private string WhyUnanswered(string exercise) =>
        Answers.ContainsKey(exercise)
            ? "Not answered."
            : faults.Find(fault => fault.Source.Contains($"\"{exercise}\"", StringComparison.Ordinal)).Fault
                ?? faults.FirstOrDefault().Fault
                ?? $"No cell calls Exercise.Check(\"{exercise}\", ...).";

    /// <summary>What follows "Cell 3 failed:".</summary>
    private string WhyFailed(string error, List<Advice> advice)
    {
        if (error.Contains("OutOfMemory", StringComparison.Ordinal) || error.Contains("Out of memory", StringComparison.Ordinal))
        {
            return Invariant($" it needed more than the limit of {megabytes} MB.");
        }

        return advice.Exists(one => one.IsError) ? Indented(advice) : $" {Lettering.Shorten(error.Trim().Split('\n')[0], 300)}";
    }

    private static string? OwnerOf(Notebook notebook) =>
        (notebook.Metadata["geonb"] as System.Text.Json.Nodes.JsonObject)?["student"]?.ToString();

    /// <summary>The file as handed out or, if it came back under another name, the only one that is the student's.</summary>
    private string Locate(Student student)
    {
        bool IsOwn(string path)
        {
            try
            {
                return OwnerOf(Notebook.Read(path)) == student.Name;
            }
            catch (InputException)
            {
                return false;
            }
        }

        var expected = Path.Combine(folder, student.File);
        return File.Exists(expected) ? expected
            : Directory
                .GetFiles(folder, "*.ipynb")
                .Except(Assignment.Read(folder).Students.Select(other => Path.Combine(folder, other.File)))
                .Where(IsOwn)
                .ToList()
                is [var renamed]
                ? renamed
            : throw new InputException($"The notebook {student.File} is missing.");
    }

    /// <summary>When a cell takes the process with it, a new one starts again from the top without that cell.</summary>
    private void Run(List<NotebookCell> cells)
    {
        var clock = new Stopwatch();
        for (var finished = false; !finished; )
        {
            using var kernel = new KernelProcess(megabytes);
            kernel.Open(folder, cancellation);
            clock.Start();
            foreach (var cell in cells.ToList().TakeWhile(_ => !kernel.Lost))
            {
                if (clock.Elapsed.TotalSeconds > (double)Patience * seconds)
                {
                    faults.AddRange(
                        cells
                            .SkipWhile(other => other != cell)
                            .Select(other =>
                                (other.Source, Invariant($"The notebook had used its {Patience * seconds} s before this cell."))
                            )
                    );
                    return;
                }

                var reply = kernel.Run(cell.Source, seconds, cancellation);
                foreach (var (exercise, answer) in reply.Answers.Where(given => !given.Value.IsBlank || !Answers.ContainsKey(given.Key)))
                {
                    Answers[exercise] = answer;
                    cautions[exercise] = reply.Advice.FindAll(advice => !advice.IsError);
                }

                if (reply.Error is { } error)
                {
                    faults.Add((cell.Source, Invariant($"Cell {cell.Number} failed:{WhyFailed(error, reply.Advice)}")));
                    cells.RemoveAll(other => kernel.Lost && other == cell);
                }
            }

            clock.Stop();
            finished = !kernel.Lost;
        }
    }
}

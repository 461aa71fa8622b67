using System.Diagnostics;

namespace GeoNotebooks.Cli;

/// <summary>Runs one student's notebook in a process of its own, and collects the answers that its code gives. Its outputs count for nothing.</summary>
internal sealed class Submission(Assignment assignment, string folder, int seconds, int megabytes, CancellationToken cancellation)
{
    /// <summary>The whole notebook may take this many times the limit of one cell.</summary>
    private const int Patience = 6;

    /// <summary>A student's code chooses the words of its exceptions, so they are cut short.</summary>
    private const int LongestError = 300;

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
            if (OwnerOf(notebook) is { } owner && owner != student.Name)
            {
                Remarks.Add($"This notebook was handed out to {owner}, whose measurements differ.");
            }

            Run([.. notebook.Cells.Where(cell => cell.IsCode)]);
        }
        catch (InputException fault)
        {
            faults.Add(("", fault.Message.Replace(folder + Path.DirectorySeparatorChar, "", StringComparison.Ordinal)));
        }
    }

    private static bool IsOutOfMemory(string error) =>
        error.Contains("OutOfMemory", StringComparison.Ordinal) || error.Contains("Out of memory", StringComparison.Ordinal);

    private static string Shortened(string error) => Lettering.Shorten(error.Split('\n')[0], LongestError);

    /// <summary>On lines of their own.</summary>
    private static string Indented(IEnumerable<Advice> all)
    {
        var shortened = all.Select(advice => advice with { Technical = Shortened(advice.Technical) });
        return $"\n{Advice.ToText(shortened)}".Replace("\n", "\n  ", StringComparison.Ordinal);
    }

    /// <summary>Why an exercise has no answer: the failure of its own cell, or else the first failure of all.</summary>
    private string WhyUnanswered(string exercise)
    {
        if (Answers.ContainsKey(exercise))
        {
            return "Not answered.";
        }

        var own = faults.Find(fault => fault.Source.Contains($"\"{exercise}\"", StringComparison.Ordinal));
        return own.Fault ?? faults.FirstOrDefault().Fault ?? $"No cell calls Exercise.Check(\"{exercise}\", ...).";
    }

    /// <summary>What follows "Cell 3 failed:".</summary>
    private string WhyFailed(string error, List<Advice> advice)
    {
        if (IsOutOfMemory(error))
        {
            return Invariant($" it needed more than the limit of {megabytes} MB.");
        }

        return advice.Exists(one => one.IsError) ? Indented(advice) : $" {Shortened(error.Trim())}";
    }

    private static string? OwnerOf(Notebook notebook) =>
        (notebook.Metadata["geonb"] as System.Text.Json.Nodes.JsonObject)?["student"]?.ToString();

    private static bool BelongsTo(Student student, string path)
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

    /// <summary>The file as handed out or, if it came back under another name, the only one that is the student's.</summary>
    private string Locate(Student student)
    {
        var expected = Path.Combine(folder, student.File);
        if (File.Exists(expected))
        {
            return expected;
        }

        var handedOut = assignment.Students.Select(other => Path.Combine(folder, other.File));
        var renamed = Directory.GetFiles(folder, "*.ipynb").Except(handedOut).Where(path => BelongsTo(student, path)).ToList();
        if (renamed.Count != 1)
        {
            throw new InputException($"The notebook {student.File} is missing.");
        }

        return renamed[0];
    }

    /// <summary>When a cell takes the process with it, a new one starts again from the top without that cell.</summary>
    private void Run(List<NotebookCell> cells)
    {
        var clock = new Stopwatch();
        while (RunInNewProcess(cells, clock) is { } fatal)
        {
            cells.Remove(fatal);
        }
    }

    /// <summary>Returns the cell that took the process with it, or null. The clock stands still while a process starts.</summary>
    private NotebookCell? RunInNewProcess(List<NotebookCell> cells, Stopwatch clock)
    {
        using var kernel = new KernelProcess(megabytes);
        kernel.Open(folder, cancellation);
        clock.Start();
        foreach (var (place, cell) in cells.Index())
        {
            if (clock.Elapsed.TotalSeconds > Patience * seconds)
            {
                var fault = Invariant($"The notebook had used its {Patience * seconds} s before this cell.");
                faults.AddRange(cells[place..].Select(unrun => (unrun.Source, fault)));
                return null;
            }

            Record(cell, kernel.Run(cell.Source, seconds, cancellation));
            if (kernel.Lost)
            {
                clock.Stop();
                return cell;
            }
        }

        return null;
    }

    private void Record(NotebookCell cell, KernelReply reply)
    {
        foreach (var (exercise, answer) in reply.Answers)
        {
            // A blank does not replace an earlier answer.
            if (answer.IsBlank && Answers.ContainsKey(exercise))
            {
                continue;
            }

            Answers[exercise] = answer;
            cautions[exercise] = reply.Advice.FindAll(advice => !advice.IsError);
        }

        if (reply.Error is { } error)
        {
            faults.Add((cell.Source, Invariant($"Cell {cell.Number} failed:{WhyFailed(error, reply.Advice)}")));
        }
    }
}

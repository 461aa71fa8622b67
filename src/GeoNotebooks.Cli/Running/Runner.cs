using System.Collections.Concurrent;
using System.Diagnostics;

namespace GeoNotebooks.Cli;

/// <summary>Runs notebooks from top to bottom, several at a time, each in a new kernel.</summary>
internal static class Runner
{
    /// <summary>Each worker keeps a process with a compiler in it, so memory runs short before processors do.</summary>
    private const int MostWorkers = 4;

    public static int Workers => Math.Clamp(Environment.ProcessorCount, 1, MostWorkers);

    /// <summary>Replaces the outputs of these notebooks, in memory only, and reports on each as it ends.</summary>
    /// <param name="notebooks">The notebooks.</param>
    /// <param name="terminal">Where to report.</param>
    /// <param name="seconds">The time limit of a cell.</param>
    /// <param name="then">Is given each notebook that ran, as it was and as it is, and returns what is wrong with it or null.</param>
    /// <returns>Whether all went well.</returns>
    public static bool RunAll(List<Notebook> notebooks, Terminal terminal, int seconds, Func<Notebook, Notebook, string?> then)
    {
        foreach (var folder in notebooks.Select(notebook => notebook.Folder).Distinct())
        {
            Course.ProvideLibraries(folder);
        }

        var pending = new ConcurrentQueue<Notebook>(notebooks);
        var tally = new Tally(notebooks.Count, terminal);
        var allPassed = true;
        void RunAndReport(Notebook notebook, KernelProcess kernel)
        {
            var clock = Stopwatch.StartNew();
            var stored = notebook.Copy();
            var warnings = new List<string>();
            var fault = Run(notebook, kernel, seconds, warnings, terminal.Cancellation) ?? then(stored, notebook);
            tally.Report(Outcome(notebook, clock.Elapsed, fault), warnings);
            if (fault is not null)
            {
                allPassed = false;
            }
        }

        terminal.Tell($"Running {Wording.Count(notebooks.Count, "notebook")}...");
        InParallel(notebooks.Count, () =>
        {
            // A process serves many notebooks, since warming the compiler takes longer than most lessons.
            while (!pending.IsEmpty)
            {
                using var kernel = new KernelProcess();
                while (!kernel.Lost && pending.TryDequeue(out var notebook))
                {
                    RunAndReport(notebook, kernel);
                }
            }
        });
        return allPassed;
    }

    /// <summary>Runs a worker on each of a few threads, and passes on the first failure as it is.</summary>
    public static void InParallel(int jobs, Action worker)
    {
        var threads = new Task[Math.Min(Workers, jobs)];
        for (var i = 0; i < threads.Length; i++)
        {
            threads[i] = Task.Factory.StartNew(worker, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }

        Task.WhenAll(threads).GetAwaiter().GetResult();
    }

    private static string Outcome(Notebook notebook, TimeSpan taken, string? fault)
    {
        var time = Invariant($"({taken.TotalSeconds:0.0} s)");
        return fault is null ? $"{notebook.Name}: ok {time}" : $"{notebook.Name}: FAILED {time}\n{fault}";
    }

    private static string? Run(Notebook notebook, KernelProcess kernel, int seconds, List<string> warnings, CancellationToken cancellation)
    {
        kernel.Open(notebook.Folder, cancellation);
        foreach (var (index, cell) in notebook.Cells.Where(cell => cell.IsCode).Index())
        {
            var reply = kernel.Run(cell.Source, seconds, cancellation);
            if (reply.Advice.Exists(advice => advice.IsError))
            {
                return $"{notebook.Path}, {cell}:\n{Advice.ToText(reply.Advice)}";
            }

            if (reply.Error is not null)
            {
                return $"{notebook.Path}, {cell}: {reply.Error.Trim()}";
            }

            if (reply.Advice.Count > 0)
            {
                warnings.Add($"warning: {notebook.Path}, {cell}:\n{Advice.ToText(reply.Advice)}");
            }

            cell.Store(reply.Outputs, index + 1);
        }

        return null;
    }
}

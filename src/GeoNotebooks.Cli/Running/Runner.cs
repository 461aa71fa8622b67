using System.Collections.Concurrent;
using System.Diagnostics;

namespace GeoNotebooks.Cli;

/// <summary>Runs notebooks from top to bottom, several at a time, each in a new kernel.</summary>
internal static class Runner
{
    public static int Workers => Math.Clamp(Environment.ProcessorCount, 1, 4);

    /// <summary>Replaces the outputs of these notebooks, in memory only, and reports on each as it ends.</summary>
    /// <param name="notebooks">The notebooks.</param>
    /// <param name="terminal">Where to report.</param>
    /// <param name="seconds">The time limit of a cell.</param>
    /// <param name="then">Is given each notebook that ran, as it was and as it is, and returns what is wrong with it or null.</param>
    /// <returns>Whether all went well.</returns>
    public static bool RunAll(List<Notebook> notebooks, Terminal terminal, int seconds, Func<Notebook, Notebook, string?> then)
    {
        notebooks.Select(notebook => notebook.Folder).Distinct().ToList().ForEach(Course.ProvideLibraries);
        var (pending, done, failed) = (new ConcurrentQueue<Notebook>(notebooks), 0, false);
        terminal.Tell($"Running {Wording.Count(notebooks.Count, "notebook")}...");
        InParallel(notebooks.Count, () =>
        {
            // A process serves many notebooks, since warming the compiler takes longer than most lessons.
            while (!pending.IsEmpty)
            {
                using var kernel = new KernelProcess();
                while (!kernel.Lost && pending.TryDequeue(out var notebook))
                {
                    var (clock, stored) = (Stopwatch.StartNew(), notebook.Copy());
                    var warnings = new List<string>();
                    var fault = Run(notebook, kernel, seconds, warnings, terminal.Cancellation) ?? then(stored, notebook);
                    lock (pending)
                    {
                        terminal.Tell(
                            Invariant(
                                $"[{++done}/{notebooks.Count}] {notebook.Name}: {(fault is null ? "ok" : "FAILED")} ({clock.Elapsed.TotalSeconds:0.0} s){(fault is null ? "" : "\n" + fault)}"
                            )
                        );
                        foreach (var warning in warnings)
                        {
                            terminal.Tell(warning);
                        }

                        failed |= fault is not null;
                    }
                }
            }
        });
        return !failed;
    }

    /// <summary>Runs a worker on each of a few threads, and passes on the first failure as it is.</summary>
    public static void InParallel(int jobs, Action worker) =>
        Task.WhenAll(
                Enumerable
                    .Range(0, Math.Min(Workers, jobs))
                    .Select(_ =>
                        Task.Factory.StartNew(worker, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                    )
            )
            .GetAwaiter()
            .GetResult();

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

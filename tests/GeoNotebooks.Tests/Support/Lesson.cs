using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests;

/// <summary>A lesson of the course, in the parts that the tests ask about.</summary>
public sealed class Lesson
{
    internal Lesson(string name)
    {
        Notebook = Notebook.Read(Repository.PathOf("notebooks", name + ".ipynb"));
        Cells = Notebook.Cells;
        var heading = Cells.FindIndex(cell => cell.IsProse && cell.Source.StartsWith("## Exercises", StringComparison.Ordinal));
        Assert.True(heading > 0, $"{name} has no cell that starts with ## Exercises.");
        Teaching = Cells[..heading].FindAll(cell => cell.IsCode);
        Preparation = Cells[heading..].FindAll(cell => cell.IsCode && cell.Solution is null);
        Exercises = Cells.FindAll(cell => cell.Solution is not null);
    }

    public static TheoryData<string> Names => [.. All];

    internal static IEnumerable<string> All => new Course(Repository.Root).Lessons.Select(Path.GetFileNameWithoutExtension);

    internal Notebook Notebook { get; }

    internal List<NotebookCell> Cells { get; }

    /// <summary>The code above the exercises.</summary>
    internal List<NotebookCell> Teaching { get; }

    /// <summary>The cells that simulate the exercises' data and load their keys.</summary>
    internal List<NotebookCell> Preparation { get; }

    internal List<NotebookCell> Exercises { get; }

    internal bool IsPrimer => Notebook.Name.EndsWith("-primer", StringComparison.Ordinal);

    internal IEnumerable<NotebookCell> Open => Cells.Where(cell => cell.IsCode && !cell.IsFolded);

    internal string ProseAbove(NotebookCell cell) => Cells[..cell.Number].FindLast(other => other.IsProse).Source;

    /// <summary>Fails with every fault on a line of its own, so that one run shows them all.</summary>
    internal void HasNone(IEnumerable<string> faults)
    {
        var all = faults.Distinct().ToList();
        Assert.True(all.Count == 0, $"{Notebook.Name}:\n{string.Join("\n", all)}");
    }
}

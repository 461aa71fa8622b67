using System.Runtime.InteropServices.JavaScript;
using System.Text.Json;

namespace GeoNotebooks.Browser;

/// <summary>What the book's worker calls. Requests and replies are JSON, and files lie in the runtime's memory.</summary>
internal static partial class Exports
{
    private const string Notebooks = "/course/notebooks";
    private const string FieldBooks = "/field-books";

    /// <summary>Stands for null where the worker passes the number of a cell.</summary>
    private const int NoCell = -1;

    private static readonly CellCompiler Compiler = new(Notebooks, Worker.ImageOf);
    private static readonly CellSession Session = new(Compiler);
    private static readonly Completions Completions = new(Compiler);

    [JSExport]
    public static void Write(string path, byte[] bytes)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllBytes(path, bytes);
    }

    /// <summary>Returns the cell above that kept the reader's from running, or -1.</summary>
    [JSExport]
    public static async Task<int> Run(string[] sources, int[] stale, int[] stopped, int exercisesFrom)
    {
        Environment.CurrentDirectory = Notebooks;
        var cells = sources.Select((source, index) => new PageCell(source, stale.Contains(index), stopped.Contains(index)));
        var request = new RunRequest([.. cells], exercisesFrom < 0 ? null : exercisesFrom);
        return await Session.Run(request, new Worker()) ?? NoCell;
    }

    [JSExport]
    public static string Complete(string[] sources) =>
        JsonSerializer.Serialize(Completions.AtEndOf(sources), Replies.Default.ListCompletion);

    [JSExport]
    public static string Open(string name)
    {
        Environment.CurrentDirectory = Notebooks;
        try
        {
            return JsonSerializer.Serialize(OpenedNotebook.Read(name), Replies.Default.OpenedNotebook);
        }
        catch (InputException fault)
        {
            return JsonSerializer.Serialize(new Refusal(fault.Message), Replies.Default.Refusal);
        }
    }

    /// <summary>Adjusts the files that were written to the folder of field books, and removes them.</summary>
    [JSExport]
    public static string Adjust(string[] files, string[] options)
    {
        Environment.CurrentDirectory = FieldBooks;
        try
        {
            return JsonSerializer.Serialize(PageAdjustment.Run(files, options), Replies.Default.PageAdjustment);
        }
        finally
        {
            foreach (var file in files)
            {
                File.Delete(file);
            }
        }
    }
}

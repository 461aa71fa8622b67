using System.Reflection;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests;

// Keys and the seed are static, so tests that run exercises in this process take turns.
[CollectionDefinition(nameof(CellChain), DisableParallelization = true)]
public sealed class CellChainTurns;

/// <summary>Cells that are compiled once, after the course's setup, and then run in this process for many seeds.</summary>
internal sealed class CellChain
{
    private const BindingFlags AnyField = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Dictionary<string, string> Assemblies = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
        .Split(Path.PathSeparator)
        .DistinctBy(Path.GetFileNameWithoutExtension)
        .ToDictionary(Path.GetFileNameWithoutExtension);

    private static readonly CellCompiler Compiler = new(Repository.PathOf("notebooks"), ImageOf);

    private readonly List<CompiledCell> cells = [];
    private object[] variables;
    private int next;

    public CellChain(IEnumerable<string> sources)
    {
        foreach (var source in sources.Prepend("#load \"setup.csx\""))
        {
            var cell = Compiler.Compile(cells.LastOrDefault()?.Compilation, source, out var errors);
            Assert.True(cell is not null, $"{source}\n{Advice.ToText(errors)}");
            cells.Add(cell);
        }
    }

    public static byte[] ImageOf(string name) => Assemblies.TryGetValue(name, out var path) ? File.ReadAllBytes(path) : null;

    /// <summary>Starts again for a student with this seed, runs so many cells, and returns the values that they end in.</summary>
    public List<object> Start(long seed, int count)
    {
        variables = new object[cells.Count + 1];
        next = 0;
        RunNext();
        Exercise.Seed = seed;
        return [.. Enumerable.Range(0, count).Select(_ => RunNext())];
    }

    public object RunNext() => cells[next++].Entry(variables).GetAwaiter().GetResult();

    public object this[string variable]
    {
        get => OwnerOf(variable)?.GetType().GetField(variable, AnyField).GetValue(OwnerOf(variable));
        set => OwnerOf(variable).GetType().GetField(variable, AnyField).SetValue(OwnerOf(variable), value);
    }

    private object OwnerOf(string variable) => variables.LastOrDefault(cell => cell?.GetType().GetField(variable, AnyField) is not null);
}

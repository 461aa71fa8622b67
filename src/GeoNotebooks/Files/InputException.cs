namespace GeoNotebooks;

/// <summary>An input file cannot be used. The message lists every fault found, each with its file and line.</summary>
public sealed class InputException : Exception
{
    private const int MostListed = 100;

    internal InputException(params IReadOnlyList<string> faults)
        : base(Listed(faults)) => Faults = faults;

    /// <summary>The faults, one to an entry.</summary>
    public IReadOnlyList<string> Faults { get; }

    private static string Listed(IReadOnlyList<string> faults)
    {
        var listed = string.Join("\n", faults.Take(MostListed));
        return faults.Count > MostListed ? $"{listed}\n... and {Wording.Count(faults.Count - MostListed, "more fault")}." : listed;
    }
}

namespace GeoNotebooks;

/// <summary>The faults and warnings of every stage of reading, so that one run lists them all.</summary>
internal sealed class ReadingLog(List<string> warnings)
{
    // A message that quotes a very long cell keeps only its start and its end.
    private const int LongestMessage = 400;
    private const int StartKept = 200;
    private const int EndKept = 150;

    private readonly HashSet<string> said = [];

    public List<string> Faults { get; } = [];

    public List<string> Warnings => warnings;

    public void Fault(SourceLine at, string fault) => Faults.Add($"{at}: {Sentence(fault)}");

    /// <summary>For a fault that every row of a column would repeat.</summary>
    public void FaultOnce(SourceLine at, string fault)
    {
        if (said.Add(at.File + fault))
        {
            Fault(at, fault);
        }
    }

    /// <summary>The same warning about one file is given at its first line only.</summary>
    public void Warn(SourceLine at, string warning)
    {
        if (said.Add(at.File + warning))
        {
            warnings.Add($"{at}: {Sentence(warning)}");
        }
    }

    /// <summary>Runs a step on one line of a file, and turns its refusal into a fault of that line.</summary>
    public void Try(SourceLine at, Action step)
    {
        try
        {
            step();
        }
        catch (Exception refusal) when (refusal is ArgumentException or FormatException)
        {
            Fault(at, refusal.Message);
        }
    }

    /// <summary>What the step gives; or null, after a fault of that line.</summary>
    public T? TryRead<T>(SourceLine at, Func<T?> step)
        where T : class
    {
        T? result = null;
        Try(at, () => result = step());
        return result;
    }

    private static string Sentence(string text)
    {
        var stop = text[^1] is '.' or '?' ? "" : ".";
        var shortened = text.Length > LongestMessage ? $"{text[..StartKept]} ... {text[^EndKept..]}" : text;
        return shortened.ReplaceLineEndings(" ") + stop;
    }
}

using System.Text.Json;

namespace GeoNotebooks.Benchmark;

/// <summary>Prints the cost of whole runs of geonb, each beside the same run of the programs that it is compared with.</summary>
/// <param name="geonb">The installed tool.</param>
/// <param name="baseline">An older geonb, or null.</param>
/// <param name="gama">gama-local, or null.</param>
/// <param name="folder">For the grids and the results.</param>
internal sealed class WholeRuns(string geonb, string baseline, string gama, string folder)
{
    /// <summary>Gama needs 1.8 GB for the 50 × 50 grid, which is half this size, and its memory grows as the square.</summary>
    private const long MostBytesForGama = 3_000_000;

    /// <summary>Admits the 316 × 316 grid, but not the 1000 × 1000 one, for which an older geonb may lack the memory.</summary>
    private const long MostBytesForBaseline = 200_000_000;

    private const int SnoopedSide = 100;
    private const int Blunders = 100;

    private string ResultPath => Path.Combine(folder, "out.json");

    public void PrintAdjustments(IEnumerable<string> paths)
    {
        Console.WriteLine("| Network | geonb | gama-local | Times faster | Baseline geonb | Times faster |\n|---|---|---|---|---|---|");
        foreach (var path in paths)
        {
            var bytes = new FileInfo(path).Length;
            var ours = Adjust(geonb, path);
            var older = baseline is not null && bytes < MostBytesForBaseline ? Adjust(baseline, path) : null;
            var theirs = gama is not null && bytes < MostBytesForGama ? AdjustWithGama(path) : null;
            var name = Path.GetFileNameWithoutExtension(path);
            Console.WriteLine(Invariant($"| {name} | {ours} | {theirs} | {theirs?.Over(ours):F1} | {older} | {older?.Over(ours):F1} |"));
        }
    }

    public void PrintSnooping()
    {
        var path = GridNetwork.Write(SnoopedSide, folder, Blunders);
        Console.WriteLine($"\n| {Path.GetFileNameWithoutExtension(path)} | Plain | With --snoop | Plain adjustments | Rejected |");
        Console.WriteLine("|---|---|---|---|---|");
        var ours = PrintSnooping("geonb", geonb, path);
        if (baseline is null)
        {
            return;
        }

        var older = PrintSnooping("Baseline geonb", baseline, path);
        if (ours is not null && older is not null)
        {
            Console.WriteLine("\n" + Comparison(ours, older));
        }
    }

    private static string Comparison(HashSet<int> ours, HashSet<int> older)
    {
        if (ours.SetEquals(older))
        {
            return "The rejections equal the baseline's.";
        }

        return Invariant(
            $"The rejections differ: {ours.Except(older).Count()} by geonb alone, {older.Except(ours).Count()} by the baseline alone."
        );
    }

    /// <summary>Returns the numbers of the rejected observations, or null if the run failed.</summary>
    private HashSet<int> PrintSnooping(string name, string program, string path)
    {
        var plain = Adjust(program, path);
        var snooped = Adjust(program, path, "--snoop");
        var rejected = snooped.ExitCode == 0 ? Unused() : null;
        Console.WriteLine(Invariant($"| {name} | {plain} | {snooped} | {snooped.Over(plain):F1} | {rejected?.Count} |"));
        return rejected;
    }

    /// <summary>The numbers of the observations that the last result does not use.</summary>
    private HashSet<int> Unused()
    {
        using var result = JsonDocument.Parse(File.ReadAllBytes(ResultPath));
        var observations = result.RootElement.GetProperty("observations").EnumerateArray().Index();
        return [.. observations.Where(each => !each.Item.GetProperty("used").GetBoolean()).Select(each => each.Index)];
    }

    private Measurement Adjust(string program, string path, params string[] options) =>
        Measurement.Of(program, ["adjust", path, "--json", ResultPath, .. options]);

    private Measurement AdjustWithGama(string path) =>
        Measurement.Of(gama, path, "--algorithm", "envelope", "--cov-band", "1", "--xml", Path.Combine(folder, "out.xml"));
}

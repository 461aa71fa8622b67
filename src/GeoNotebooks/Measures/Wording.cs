namespace GeoNotebooks;

/// <summary>Phrases that messages share.</summary>
internal static class Wording
{
    /// <summary>"A, B and C", or "A, B, C and 12 more".</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        var all = items.ToList();
        return all.Count <= 1 ? string.Concat(all)
            : all.Count > most ? Invariant($"{string.Join(", ", all.Take(most))} and {all.Count - most} more")
            : $"{string.Join(", ", all.SkipLast(1))} and {all[^1]}";
    }

    /// <summary>"1 point", "3 points".</summary>
    public static string Count(int count, string noun) => Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");
}

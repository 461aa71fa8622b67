namespace GeoNotebooks;

/// <summary>Phrases that messages share.</summary>
internal static class Wording
{
    /// <summary>"A, B and C", or "A, B, C and 12 more".</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        var all = items.ToList();
        if (all.Count <= 1)
        {
            return string.Concat(all);
        }

        if (all.Count > most)
        {
            return Invariant($"{string.Join(", ", all.Take(most))} and {all.Count - most} more");
        }

        return $"{string.Join(", ", all.SkipLast(1))} and {all[^1]}";
    }

    /// <summary>"1 point", "3 points".</summary>
    public static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : Invariant($"{count} {noun}s");
}

namespace GeoNotebooks;

/// <summary>Finds which of the numbers below a count are connected.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] parents = [.. Enumerable.Range(0, count)];

    /// <summary>The smallest member of the set that holds this one.</summary>
    public int Find(int member)
    {
        while (parents[member] != member)
        {
            // Halving the path on the way keeps later searches short.
            var grandparent = parents[parents[member]];
            parents[member] = grandparent;
            member = grandparent;
        }

        return member;
    }

    public void Join(int first, int second)
    {
        var a = Find(first);
        var b = Find(second);
        parents[Math.Max(a, b)] = Math.Min(a, b);
    }
}

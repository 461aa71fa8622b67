namespace GeoNotebooks;

/// <summary>Keeps the peak memory of the largest problems near what they really hold.</summary>
internal static class LargeFactors
{
    /// <summary>A factor of 160 MB takes seconds to compute, beside which a full collection is short.</summary>
    private const int LeastEntries = 20_000_000;

    /// <summary>
    /// Gives what earlier steps left behind back to the system. The collector would keep it for later,
    /// but it lies in pieces too small for the arrays that come next.
    /// </summary>
    public static void MakeRoomFor(Supernodes nodes)
    {
        if (nodes.Offsets[^1] >= LeastEntries)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }
    }
}

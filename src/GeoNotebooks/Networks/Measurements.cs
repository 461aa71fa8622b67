namespace GeoNotebooks;

/// <summary>Groups a survey's observations as they were measured: a vector with all its components, and every other one alone.</summary>
internal static class Measurements
{
    /// <summary>The numbers of the observations of each.</summary>
    public static IEnumerable<int[]> In(List<NetworkObservation> observations)
    {
        var first = 0;
        while (first < observations.Count)
        {
            var end = first + 1;
            while (end < observations.Count && AreOneVector(observations[end - 1], observations[end]))
            {
                end++;
            }

            yield return [.. Enumerable.Range(first, end - first)];
            first = end;
        }
    }

    /// <summary>The vectors with several components in use, by their places in a problem.</summary>
    /// <param name="observations">The survey's.</param>
    /// <param name="places">The place of each, or −1.</param>
    public static List<int[]> VectorsInUse(List<NetworkObservation> observations, int[] places)
    {
        if (!observations.Exists(observation => observation.Kind is VectorKind))
        {
            return [];
        }

        var inUse = In(observations).Select(members => members.Select(i => places[i]).Where(place => place >= 0).ToArray());
        return [.. inUse.Where(members => members.Length > 1)];
    }

    private static bool AreOneVector(NetworkObservation one, NetworkObservation next)
    {
        var areComponents = one.Kind is VectorKind && next.Kind is VectorKind && one.Kind != next.Kind;
        return areComponents && (one.Numbers, one.Repeat) == (next.Numbers, next.Repeat);
    }
}

using System.Numerics;

namespace GeoNotebooks;

/// <summary>
/// George's nested dissection, by the map. A straight cut parts the unknowns in two, and those on one side that are tied across it
/// are the separator. They go last, so the two parts never meet in the factor, and each part is then cut in the same way.
/// On a wide network that leaves a far smaller factor than minimum degree does.
/// </summary>
internal sealed class Dissection
{
    /// <summary>A part of so few unknowns gains nothing from being cut.</summary>
    private const int LeastToCut = 16;

    /// <summary>A cut leaves at least one unknown in this many on each side.</summary>
    private const int MostLopsided = 4;

    /// <summary>An unknown with this many times the usual number of ties, such as a scale or a base station, would spoil every cut.</summary>
    private const int HubFactor = 10;

    /// <summary>The rank of an unknown that has its place in the order.</summary>
    private const int Placed = -1;

    /// <summary>The directions in which a cut is sought. Each is at right angles to the one two further on.</summary>
    private static readonly Vector2[] Directions = [new(1, 0), new(1, 1), new(0, 1), new(-1, 1)];

    private readonly IndexLists graph;

    /// <summary>It is filled from its end.</summary>
    private readonly int[] order;

    /// <summary>How many unknowns of its part come before each, in the direction being tried.</summary>
    private readonly int[] ranks;
    private int unplaced;

    /// <summary>What the separators alone add to the factor.</summary>
    private long leastEntries;

    private Dissection(IndexLists graph)
    {
        this.graph = graph;
        order = new int[graph.Count];
        ranks = new int[graph.Count];
        unplaced = graph.Count;
    }

    /// <summary>The unknown in each place; or null if the factor would surely have more entries than a rival's.</summary>
    /// <param name="graph">The neighbours of each unknown.</param>
    /// <param name="unknowns">Their sites.</param>
    /// <param name="rivalEntries">The size of the factor in another order.</param>
    public static int[]? Order(IndexLists graph, Parameter[] unknowns, long rivalEntries)
    {
        var dissection = new Dissection(graph);
        var all = Enumerable.Range(0, graph.Count).ToArray();
        var mostTies = (long)HubFactor * graph.Items.Length / graph.Count;
        dissection.Place(Array.FindAll(all, unknown => graph[unknown].Length > mostTies));

        var rest = Array.FindAll(all, dissection.IsUnplaced);
        var sites = Array.ConvertAll(rest, unknown => SiteOf(unknown, graph, unknowns));
        dissection.Dissect(Array.ConvertAll(Directions, direction => SortedAlong(direction, rest, sites)));
        return dissection.leastEntries < rivalEntries ? dissection.order : null;
    }

    /// <summary>An unknown with no site of its own, such as a blunder, lies with a neighbour.</summary>
    private static Vector2 SiteOf(int unknown, IndexLists graph, Parameter[] unknowns)
    {
        var site = unknowns[unknown].Site;
        foreach (var neighbour in graph[unknown])
        {
            site ??= unknowns[neighbour].Site;
        }

        return site ?? Vector2.Zero;
    }

    private static int[] SortedAlong(Vector2 direction, int[] unknowns, Vector2[] sites)
    {
        int[] sorted = [.. unknowns];
        Array.Sort(Array.ConvertAll(sites, site => Vector2.Dot(site, direction)), sorted);
        return sorted;
    }

    /// <param name="part">The same unknowns, sorted along each direction.</param>
    private void Dissect(int[][] part)
    {
        if (BestCut(part) is not { } cut)
        {
            Place(part[0]);
            return;
        }

        // In order along the cut, so that a smaller part borders on few panels of the separator.
        Rank(part[cut.Direction]);
        var along = part[(cut.Direction + Directions.Length / 2) % Directions.Length];
        Place(Array.FindAll(along, unknown => ranks[unknown] < cut.Rank && Reach(unknown) >= cut.Rank));

        var before = Array.ConvertAll(part, sorted => Array.FindAll(sorted, unknown => IsUnplaced(unknown) && ranks[unknown] < cut.Rank));
        var beyond = Array.ConvertAll(part, sorted => Array.FindAll(sorted, unknown => ranks[unknown] >= cut.Rank));
        Dissect(beyond);
        Dissect(before);
    }

    /// <summary>Null for a part that is small, or tied across every cut.</summary>
    private Cut? BestCut(int[][] part)
    {
        var count = part[0].Length;
        if (count < LeastToCut)
        {
            return null;
        }

        Cut? best = null;
        for (var direction = 0; direction < part.Length; direction++)
        {
            var sizes = SeparatorSizes(part[direction]);
            for (var rank = count / MostLopsided; rank <= count - count / MostLopsided; rank++)
            {
                // A good separator is small beside the number of pairs that it keeps apart.
                var pairs = (double)(rank - sizes[rank]) * (count - rank);
                if (pairs > 0 && (best is null || sizes[rank] / pairs < best.Value.Cost))
                {
                    best = new(direction, rank, sizes[rank] / pairs);
                }
            }
        }

        return best;
    }

    /// <summary>For a cut before each rank, how many unknowns before it are tied to one beyond.</summary>
    private int[] SeparatorSizes(int[] sorted)
    {
        // An unknown joins the separator when the cut has passed it, and leaves when the cut has passed its last neighbour.
        Rank(sorted);
        var sizes = new int[sorted.Length + 1];
        for (var rank = 0; rank < sorted.Length; rank++)
        {
            sizes[Reach(sorted[rank]) + 1]--;
            sizes[rank + 1] += sizes[rank] + 1;
        }

        return sizes;
    }

    private void Rank(int[] sorted)
    {
        for (var rank = 0; rank < sorted.Length; rank++)
        {
            ranks[sorted[rank]] = rank;
        }
    }

    /// <summary>The highest rank among an unknown and its neighbours. Those outside its part are all placed.</summary>
    private int Reach(int unknown)
    {
        var reach = Placed;
        foreach (var neighbour in graph[unknown])
        {
            reach = Math.Max(reach, ranks[neighbour]);
        }

        return reach;
    }

    private bool IsUnplaced(int unknown) => ranks[unknown] != Placed;

    /// <summary>Puts these unknowns after all that are not yet placed.</summary>
    private void Place(int[] unknowns)
    {
        unplaced -= unknowns.Length;
        unknowns.CopyTo(order, unplaced);
        leastEntries += (long)unknowns.Length * unknowns.Length / 2;
        foreach (var unknown in unknowns)
        {
            ranks[unknown] = Placed;
        }
    }

    /// <summary>Parts the unknowns below a rank, in one of the directions, from the rest.</summary>
    private readonly record struct Cut(int Direction, int Rank, double Cost);
}

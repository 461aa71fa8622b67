using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

namespace GeoNotebooks;

/// <summary>An order of the unknowns, with the supernodes that it leads to.</summary>
internal sealed class Ordering
{
    /// <summary>A smaller factor, under 80 MB, takes less time to work with than a second order takes to find.</summary>
    private const long LeastEntriesToDissect = 10_000_000;

    public Ordering(IndexLists graph, int[] order)
    {
        Order = order;
        PlaceOf = new int[order.Length];
        for (var place = 0; place < order.Length; place++)
        {
            PlaceOf[order[place]] = place;
        }

        (First, Rows) = new SupernodeFinder(graph, order, PlaceOf).Find();
        for (var node = 0; node < Rows.Length; node++)
        {
            Entries += (long)Rows[node].Length * (First[node + 1] - First[node]);
        }
    }

    /// <inheritdoc cref="Supernodes.Order"/>
    public int[] Order { get; }

    /// <inheritdoc cref="Supernodes.PlaceOf"/>
    public int[] PlaceOf { get; }

    /// <inheritdoc cref="Supernodes.First"/>
    public int[] First { get; }

    /// <inheritdoc cref="Supernodes.Rows"/>
    public int[][] Rows { get; }

    /// <summary>The size of the factor.</summary>
    public long Entries { get; }

    /// <summary>Minimum degree; or nested dissection, if the factor is large and that makes it smaller.</summary>
    /// <param name="graph">The neighbours of each unknown.</param>
    /// <param name="unknowns">Their sites.</param>
    public static Ordering Best(IndexLists graph, Parameter[] unknowns)
    {
        var byDegree = new Ordering(graph, MinimumDegreeOrder(graph));
        if (byDegree.Entries < LeastEntriesToDissect || Dissection.Order(graph, unknowns, byDegree.Entries) is not { } order)
        {
            return byDegree;
        }

        var dissected = new Ordering(graph, order);
        return dissected.Entries < byDegree.Entries ? dissected : byDegree;
    }

    public static int[] MinimumDegreeOrder(IndexLists graph)
    {
        var size = graph.Count;
        if (size < 2)
        {
            return new int[size];
        }

        var pattern = new SymbolicColumnStorage(size, size, graph.Starts, graph.Items, true);
        return AMD.Generate(pattern, ColumnOrdering.MinimumDegreeAtPlusA)[..size];
    }
}

using System.Runtime.CompilerServices;

namespace GeoNotebooks;

/// <summary>
/// Where the Cholesky factor of N is not zero. The unknowns are ordered to keep it small, and neighbouring columns with nearly the
/// same rows form a supernode: one dense, row-major panel whose first rows are its own columns.
/// </summary>
internal sealed class Supernodes
{
    /// <summary>Wider panels multiply no faster, and waste the upper half of their first rows.</summary>
    public const int Widest = 96;

    /// <summary>The most entries that a factor may have: 8 GB.</summary>
    private const long MostEntries = 1_000_000_000;

    /// <summary>A first guess at how many others an unknown shares a condition with, to size a list.</summary>
    private const int UsualNeighbours = 16;

    /// <summary>The coordinates of a point are numbered in turn, so they are at most this far apart.</summary>
    private const int PointSpan = 2;

    /// <param name="cliques">The sets of unknowns that conditions join.</param>
    /// <param name="unknowns">The unknowns.</param>
    public Supernodes(IndexLists cliques, Parameter[] unknowns)
    {
        var graph = Neighbours(cliques, unknowns.Length);
        var ordering = Ordering.Best(graph, unknowns);
        if (ordering.Entries > MostEntries)
        {
            throw new AdjustmentException(
                "The problem is too large: its factor would take more than the limit of 8 GB. Adjust it in parts."
            );
        }

        Order = ordering.Order;
        PlaceOf = ordering.PlaceOf;
        First = ordering.First;
        Rows = ordering.Rows;
        NodeOf = new int[unknowns.Length];
        Offsets = new int[Count + 1];
        for (var node = 0; node < Count; node++)
        {
            Offsets[node + 1] = Offsets[node] + Rows[node].Length * Width(node);
            NodeOf.AsSpan(First[node], Width(node)).Fill(node);
        }

        Selected = Select(graph);
    }

    /// <summary>The unknown in each place.</summary>
    public int[] Order { get; }

    /// <summary>The place of each unknown.</summary>
    public int[] PlaceOf { get; }

    /// <summary>The supernode that holds each place as a column.</summary>
    public int[] NodeOf { get; }

    /// <summary>Each supernode's first column.</summary>
    public int[] First { get; }

    /// <summary>Each supernode's rows, in order.</summary>
    public int[][] Rows { get; }

    /// <summary>Where each panel starts in the array of all.</summary>
    public int[] Offsets { get; }

    /// <summary>For each column, the rows from the diagonal down at which the inverse is kept, in order.</summary>
    public IndexLists Selected { get; }

    public int Count => Rows.Length;

    public int Width(int node) => First[node + 1] - First[node];

    /// <summary>The number of entries in a panel.</summary>
    public int Size(int node) => Offsets[node + 1] - Offsets[node];

    /// <summary>The supernode of the first row below a panel's own columns, or −1.</summary>
    public int Parent(int node) => Rows[node].Length > Width(node) ? NodeOf[Rows[node][Width(node)]] : -1;

    /// <summary>A panel that starts at this offset of an array: the rows of its own columns, and the rest.</summary>
    public (Panel Top, Panel Below) Split(int node, double[] panels, int offset)
    {
        var width = Width(node);
        var whole = new Panel(panels, offset, Rows[node].Length, width, width);
        return (whole.Slice(0, width), whole.Slice(width, whole.Rows - width));
    }

    /// <summary>How many of these rows, from the first on, are columns of one supernode.</summary>
    public int InOneNode(ReadOnlySpan<int> rows)
    {
        var firstOfNext = First[NodeOf[rows[0]] + 1];
        var end = rows.BinarySearch(firstOfNext);
        return end < 0 ? ~end : end;
    }

    /// <summary>Where the entry for two places is among the selected ones, or a negative number if it is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindSelected(int first, int second)
    {
        var column = Math.Min(first, second);
        var index = Search(Selected[column], Math.Max(first, second));
        return index < 0 ? -1 : Selected.Starts[column] + index;
    }

    /// <summary>Where the entry for two places is stored, or a negative number if the factor has none there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int first, int second)
    {
        var row = Math.Max(first, second);
        var column = Math.Min(first, second);
        var node = NodeOf[column];
        var index = row < First[node + 1] ? row - First[node] : Search(Rows[node], row);
        return index < 0 ? -1 : Offsets[node] + index * Width(node) + column - First[node];
    }

    /// <summary>Where each of some rows, which a supernode is known to have, starts if its panel starts at this offset.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Locate(int node, int offset, ReadOnlySpan<int> wanted, Span<int> starts)
    {
        var own = Rows[node];
        var width = Width(node);
        var index = 0;
        for (var i = 0; i < wanted.Length; i++)
        {
            // Most often the wanted row is simply the next.
            if (own[index] != wanted[i])
            {
                index += Search(own.AsSpan(index), wanted[i]);
            }

            starts[i] = offset + index * width;
            index++;
        }
    }

    /// <summary>The index of a row among sorted ones, or −1. On such short lists the framework's search spends most of its time being called.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Search(ReadOnlySpan<int> rows, int row)
    {
        var index = 0;
        var left = rows.Length;
        while (left > 1)
        {
            var half = left / 2;
            if (rows[index + half] <= row)
            {
                index += half;
            }

            left -= half;
        }

        return rows[index] == row ? index : -1;
    }

    /// <summary>The pattern of N: for each unknown, itself and those that share a clique with it.</summary>
    private static IndexLists Neighbours(IndexLists cliques, int size)
    {
        var holders = cliques.Transpose(size);
        var starts = new int[size + 1];
        var items = new List<int>(UsualNeighbours * size);

        // The last unknown that listed each, counted from 1 so that 0 means none.
        var seenFor = new int[size];
        for (var unknown = 0; unknown < size; unknown++)
        {
            seenFor[unknown] = unknown + 1;
            items.Add(unknown);
            foreach (var clique in holders[unknown])
            {
                foreach (var other in cliques[clique])
                {
                    if (seenFor[other] != unknown + 1)
                    {
                        seenFor[other] = unknown + 1;
                        items.Add(other);
                    }
                }
            }

            starts[unknown + 1] = items.Count;
        }

        return new(starts, [.. items]);
    }

    /// <summary>The lower triangle of N, and what else the factor has between unknowns that may be coordinates of one point.</summary>
    private IndexLists Select(IndexLists graph)
    {
        var size = Order.Length;
        var starts = new int[size + 1];
        var columns = new List<int>(graph.Items.Length / 2 + 2 * size);
        for (var row = 0; row < size; row++)
        {
            var unknown = Order[row];
            foreach (var other in graph[unknown])
            {
                if (PlaceOf[other] <= row && Math.Abs(other - unknown) > PointSpan)
                {
                    columns.Add(PlaceOf[other]);
                }
            }

            for (var other = Math.Max(0, unknown - PointSpan); other <= Math.Min(size - 1, unknown + PointSpan); other++)
            {
                if (PlaceOf[other] <= row && Find(row, PlaceOf[other]) >= 0)
                {
                    columns.Add(PlaceOf[other]);
                }
            }

            starts[row + 1] = columns.Count;
        }

        return new IndexLists(starts, [.. columns]).Transpose(size);
    }
}

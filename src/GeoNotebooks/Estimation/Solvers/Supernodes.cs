using System.Runtime.CompilerServices;
using CSparse;
using CSparse.Ordering;
using CSparse.Storage;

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

    /// <param name="cliques">The sets of unknowns that conditions join.</param>
    /// <param name="size">The number of unknowns.</param>
    public Supernodes(IndexLists cliques, int size)
    {
        var graph = Neighbours(cliques, size);
        Order = MinimumDegreeOrder(graph, size);
        PlaceOf = new int[size];
        for (var place = 0; place < size; place++)
        {
            PlaceOf[Order[place]] = place;
        }

        (First, Rows) = new SupernodeFinder(graph, Order, PlaceOf).Find();
        NodeOf = new int[size];
        Offsets = new int[Count + 1];
        for (var node = 0; node < Count; node++)
        {
            var end = Offsets[node] + (long)Rows[node].Length * Width(node);
            if (end > MostEntries)
            {
                throw new AdjustmentException(
                    "The problem is too large: its factor would take more than the limit of 8 GB. Adjust it in parts."
                );
            }

            Offsets[node + 1] = (int)end;
            NodeOf.AsSpan(First[node], Width(node)).Fill(node);
        }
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

    public int Count => Rows.Length;

    public int Width(int node) => First[node + 1] - First[node];

    /// <summary>Where the entry for two places is stored, or a negative number if the factor has none there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int first, int second)
    {
        var row = Math.Max(first, second);
        var column = Math.Min(first, second);
        var node = NodeOf[column];
        var index = row < First[node + 1] ? row - First[node] : Rows[node].AsSpan().BinarySearch(row);
        return index < 0 ? -1 : Offsets[node] + index * Width(node) + column - First[node];
    }

    /// <summary>Where each of some rows, which a supernode is known to have, starts in the array of all panels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Locate(int node, ReadOnlySpan<int> wanted, Span<int> starts)
    {
        var own = Rows[node];
        var width = Width(node);
        var index = 0;
        for (var i = 0; i < wanted.Length; i++)
        {
            // Most often the wanted row is simply the next.
            if (own[index] != wanted[i])
            {
                index += own.AsSpan(index).BinarySearch(wanted[i]);
            }

            starts[i] = Offsets[node] + index * width;
            index++;
        }
    }

    private static int[] MinimumDegreeOrder(IndexLists graph, int size)
    {
        if (size < 2)
        {
            return new int[size];
        }

        var pattern = new SymbolicColumnStorage(size, size, graph.Starts, graph.Items, true);
        return AMD.Generate(pattern, ColumnOrdering.MinimumDegreeAtPlusA)[..size];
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
}

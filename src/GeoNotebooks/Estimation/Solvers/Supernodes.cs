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

    private readonly List<int> firsts = [0];
    private readonly List<int[]> rows = [];

    /// <param name="cliques">The sets of unknowns that conditions join.</param>
    /// <param name="size">The number of unknowns.</param>
    public Supernodes(IndexLists cliques, int size)
    {
        var graph = Neighbours(cliques, size);
        Order =
            size < 2
                ? new int[size]
                : AMD.Generate(new SymbolicColumnStorage(size, size, graph.Starts, graph.Items, true), ColumnOrdering.MinimumDegreeAtPlusA)[
                    ..size
                ];
        (PlaceOf, NodeOf) = (new int[size], new int[size]);
        for (var place = 0; place < size; place++)
        {
            PlaceOf[Order[place]] = place;
        }

        Gather(graph);
        (First, Rows, Offsets) = ([.. firsts], [.. rows], new int[rows.Count + 1]);
        for (var node = 0; node < Count; node++)
        {
            Offsets[node + 1] = Offsets[node] + (long)Rows[node].Length * Width(node) is <= 1_000_000_000 and var end
                ? (int)end
                : throw new AdjustmentException(
                    "The problem is too large: its factor would take more than the limit of 8 GB. Adjust it in parts."
                );
        }
    }

    /// <summary>The unknown in each place.</summary>
    public int[] Order { get; }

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
        var (row, column) = first > second ? (first, second) : (second, first);
        var node = NodeOf[column];
        var index = row < First[node + 1] ? row - First[node] : Rows[node].AsSpan().BinarySearch(row);
        return index < 0 ? -1 : Offsets[node] + index * Width(node) + column - First[node];
    }

    /// <summary>Where each of some rows, which a supernode is known to have, starts in the array of all panels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Locate(int node, ReadOnlySpan<int> wanted, Span<int> starts)
    {
        var (own, width, index) = (Rows[node], Width(node), 0);
        for (var i = 0; i < wanted.Length; i++, index++)
        {
            index += own[index] == wanted[i] ? 0 : own.AsSpan(index).BinarySearch(wanted[i]);
            starts[i] = Offsets[node] + index * width;
        }
    }

    private static IndexLists Neighbours(IndexLists cliques, int size)
    {
        var (holders, starts, items, seenFor) = (cliques.Transpose(size), new int[size + 1], new List<int>(16 * size), new int[size]);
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

    /// <summary>A column's rows are those of N and those that earlier columns pass on. It joins the open supernode if that stores few more zeros.</summary>
    private void Gather(IndexLists graph)
    {
        var size = Order.Length;
        var (seenIn, firstChild, nextSibling) = (new int[size], new int[size], new List<int>());
        var (open, fresh, zeros) = (new List<int>(), new List<int>(), 0L);
        void Collect(int column)
        {
            void Take(int row)
            {
                if (row >= column && seenIn[row] != rows.Count + 1)
                {
                    seenIn[row] = rows.Count + 1;
                    fresh.Add(row);
                }
            }

            fresh.Clear();
            foreach (var unknown in graph[Order[column]])
            {
                Take(PlaceOf[unknown]);
            }

            for (var child = firstChild[column] - 1; child >= 0; child = nextSibling[child] - 1)
            {
                Array.ForEach(rows[child], Take);
            }
        }

        void Close(int end)
        {
            open.Sort();
            var parent = open.Count > end - firsts[^1] ? open[end - firsts[^1]] : -1;
            rows.Add([.. open]);
            firsts.Add(end);
            nextSibling.Add(parent < 0 ? 0 : firstChild[parent]);
            if (parent >= 0)
            {
                firstChild[parent] = rows.Count;
            }

            open.Clear();
            zeros = 0;
        }

        for (var column = 0; column < size; column++)
        {
            var (width, follows) = (column - firsts[^1], seenIn[column] == rows.Count + 1);
            Collect(column);
            zeros += (long)fresh.Count * width;
            if (width > 0 && (!follows || width == Widest || zeros > 24 + (long)open.Count * width / 16))
            {
                Close(column);
                Collect(column);
            }

            open.AddRange(fresh);
            NodeOf[column] = rows.Count;
        }

        if (size > 0)
        {
            Close(size);
        }
    }
}

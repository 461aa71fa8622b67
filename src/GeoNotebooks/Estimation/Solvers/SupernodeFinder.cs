namespace GeoNotebooks;

/// <summary>
/// Finds the rows of each column of the factor, from left to right: those of N, and those that earlier supernodes pass on.
/// A column joins the open supernode if that stores few more zeros. Otherwise it closes that one and opens the next.
/// </summary>
/// <param name="graph">The neighbours of each unknown.</param>
/// <param name="order">The unknown in each place.</param>
/// <param name="placeOf">The place of each unknown.</param>
internal sealed class SupernodeFinder(IndexLists graph, int[] order, int[] placeOf)
{
    /// <summary>Any panel may store this many zeros, since a very small one costs more to visit than to multiply.</summary>
    private const int FreeZeros = 24;

    /// <summary>Beyond those, one entry in this many may be a zero, which wastes about 6 % of the work.</summary>
    private const int EntriesPerZero = 16;

    private readonly List<int> firsts = [0];
    private readonly List<int[]> closedRows = [];
    private readonly List<int> openRows = [];

    /// <summary>The rows of the current column that the open supernode lacks.</summary>
    private readonly List<int> freshRows = [];

    // The next three hold supernodes counted from 1, so that 0 means none.

    /// <summary>For each row, the last supernode that took it.</summary>
    private readonly int[] takenBy = new int[order.Length];

    /// <summary>For each column, the head of a linked list of the supernodes that pass their rows on to it.</summary>
    private readonly int[] firstChild = new int[order.Length];
    private readonly List<int> nextSibling = [];

    private int OpenNode => closedRows.Count + 1;

    /// <summary>Each supernode's first column, with the end of the last one, and each one's rows in order.</summary>
    public (int[] First, int[][] Rows) Find()
    {
        var zeros = 0L;
        for (var column = 0; column < order.Length; column++)
        {
            var width = column - firsts[^1];
            var followsOn = takenBy[column] == OpenNode;
            CollectFreshRows(column);

            // A fresh row is zero in every column that the open supernode has so far.
            zeros += (long)freshRows.Count * width;
            var mostZeros = FreeZeros + (long)openRows.Count * width / EntriesPerZero;
            var joins = followsOn && width < Supernodes.Widest && zeros <= mostZeros;
            if (width > 0 && !joins)
            {
                Close(column);
                zeros = 0;
                CollectFreshRows(column);
            }

            openRows.AddRange(freshRows);
        }

        if (order.Length > 0)
        {
            Close(order.Length);
        }

        return ([.. firsts], [.. closedRows]);
    }

    private void CollectFreshRows(int column)
    {
        freshRows.Clear();
        foreach (var unknown in graph[order[column]])
        {
            Take(placeOf[unknown], column);
        }

        for (var child = firstChild[column]; child > 0; child = nextSibling[child - 1])
        {
            foreach (var row in closedRows[child - 1])
            {
                Take(row, column);
            }
        }
    }

    private void Take(int row, int column)
    {
        if (row >= column && takenBy[row] != OpenNode)
        {
            takenBy[row] = OpenNode;
            freshRows.Add(row);
        }
    }

    /// <summary>Ends the open supernode before this column. Its first row below its own columns is its parent, which inherits its rows.</summary>
    private void Close(int end)
    {
        openRows.Sort();
        var width = end - firsts[^1];
        if (openRows.Count > width)
        {
            var parent = openRows[width];
            nextSibling.Add(firstChild[parent]);
            firstChild[parent] = OpenNode;
        }
        else
        {
            nextSibling.Add(0);
        }

        closedRows.Add([.. openRows]);
        firsts.Add(end);
        openRows.Clear();
    }
}

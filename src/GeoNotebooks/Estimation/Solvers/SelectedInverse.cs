using System.Runtime.CompilerServices;

namespace GeoNotebooks;

/// <summary>
/// Takahashi's recurrence for Z = N⁻¹ where the factor has entries: with Y = L₂₁ L₁₁⁻¹, Z₂₁ = −Z₂₂ Y and Z₁₁ = L₁₁⁻ᵀ L₁₁⁻¹ − Z₂₁ᵀ Y.
/// A panel's Z₂₂ lies in the panels of its ancestors. So the tree of supernodes is walked depth first, and only the panels on the
/// path from the root are held, which spares a second array as large as the factor.
/// </summary>
internal sealed class SelectedInverse
{
    private readonly Supernodes nodes;
    private readonly double[] factor;

    /// <summary>The panels of Z for the current supernode and its ancestors, each after its parent's.</summary>
    private readonly double[] path;
    private readonly int[] startOnPath;
    private readonly int[] rowStarts;
    private readonly Workspace roots = new();
    private readonly Workspace ratios = new();
    private readonly Workspace known = new();
    private readonly Workspace transposes = new();
    private readonly Workspace products = new();

    private SelectedInverse(Supernodes nodes, double[] factor)
    {
        this.nodes = nodes;
        this.factor = factor;
        startOnPath = new int[nodes.Count];
        var longestPath = 0;
        var mostBelow = 0;
        for (var node = nodes.Count - 1; node >= 0; node--)
        {
            var parent = nodes.Parent(node);
            startOnPath[node] = parent < 0 ? 0 : startOnPath[parent] + nodes.Size(parent);
            longestPath = Math.Max(longestPath, startOnPath[node] + nodes.Size(node));
            mostBelow = Math.Max(mostBelow, nodes.Rows[node].Length - nodes.Width(node));
        }

        path = new double[longestPath];
        rowStarts = new int[mostBelow];

        // Growing to this size step by step would leave twice as much behind.
        known.Sized(mostBelow, mostBelow);
    }

    /// <summary>The entries of Z that <see cref="Supernodes.Selected"/> lists, in its order.</summary>
    public static double[] Of(Supernodes nodes, double[] factor, CancellationToken cancellation)
    {
        LargeFactors.MakeRoomFor(nodes);
        var inverse = new SelectedInverse(nodes, factor);
        var entries = new double[nodes.Selected.Items.Length];
        foreach (var node in DepthFirst(nodes))
        {
            cancellation.ThrowIfCancellationRequested();
            inverse.Invert(node);
            inverse.Keep(node, entries);
        }

        return entries;
    }

    /// <summary>Each supernode, followed by all its descendants.</summary>
    private static List<int> DepthFirst(Supernodes nodes)
    {
        var parents = new int[nodes.Count];
        var pending = new Stack<int>();
        for (var node = 0; node < nodes.Count; node++)
        {
            parents[node] = nodes.Parent(node);
            if (parents[node] < 0)
            {
                pending.Push(node);
            }
        }

        var children = IndexLists.GroupBy(parents, nodes.Count);
        var order = new List<int>(nodes.Count);
        while (pending.TryPop(out var node))
        {
            order.Add(node);
            foreach (var child in children[node])
            {
                pending.Push(child);
            }
        }

        return order;
    }

    private void Invert(int node)
    {
        var (top, below) = nodes.Split(node, factor, nodes.Offsets[node]);
        var (zTop, zBelow) = nodes.Split(node, path, startOnPath[node]);
        var inverted = roots.Copy(top);
        var y = ratios.Product(below, inverted);

        // Z₂₁.
        var z22 = Collect(node, known.Sized(below.Rows, below.Rows));
        products.Product(z22, y).CopyTo(zBelow, -1);

        // Z₁₁.
        var invertedTransposed = transposes.Copy(top, transposed: true);
        products.Product(invertedTransposed, inverted).CopyTo(zTop, 1);
        var z21Transposed = transposes.Copy(zBelow, transposed: true);
        var passedOn = products.Product(z21Transposed, y);
        for (var i = 0; i < top.Rows; i++)
        {
            Cholesky.AddTo(zTop[i], -1, passedOn[i]);
        }
    }

    /// <summary>Fills Z₂₂, the inverse over a panel's lower rows, from the panels of its ancestors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Panel Collect(int node, Panel square)
    {
        var z = path;
        var done = 0;
        while (done < square.Rows)
        {
            var rows = nodes.Rows[node].AsSpan(nodes.Width(node) + done);
            var source = nodes.NodeOf[rows[0]];
            var count = nodes.InOneNode(rows);
            nodes.Locate(source, startOnPath[source], rows, rowStarts);
            for (var i = 0; i < rows.Length; i++)
            {
                var start = rowStarts[i] - nodes.First[source];
                var across = (done + i) * square.Stride + done;
                var down = done * square.Stride + done + i;
                for (var j = 0; j < count; j++)
                {
                    var entry = z[start + rows[j]];
                    square.Data[down + j * square.Stride] = entry;
                    square.Data[across + j] = entry;
                }
            }

            done += count;
        }

        return square;
    }

    /// <summary>Takes the selected entries out of a panel, before another takes its place on the path.</summary>
    private void Keep(int node, double[] entries)
    {
        var selected = nodes.Selected;
        var shift = startOnPath[node] - nodes.Offsets[node];
        for (var column = nodes.First[node]; column < nodes.First[node + 1]; column++)
        {
            for (var entry = selected.Starts[column]; entry < selected.Starts[column + 1]; entry++)
            {
                entries[entry] = path[nodes.Find(selected.Items[entry], column) + shift];
            }
        }
    }
}

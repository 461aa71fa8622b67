using System.Runtime.CompilerServices;
using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// The route for large problems: a supernodal Cholesky factor, and of the inverse only the entries that the statistics need.
/// A panel holds L₁₁⁻¹ above L₂₁, so that every step is a product of dense matrices.
/// </summary>
internal sealed class SparseFactorisation(Supernodes nodes) : Factorisation
{
    private readonly double[] values = NewPanels(nodes);
    private double[]? inverse;
    private CancellationToken cancellation;

    public override void Clear()
    {
        Array.Clear(values);
        inverse = null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Add(ReadOnlySpan<int> unknowns, ReadOnlySpan<double> rows)
    {
        for (var i = 0; i < unknowns.Length; i++)
        {
            for (var j = 0; j <= i; j++)
            {
                var sum = 0.0;
                for (var row = 0; row < rows.Length; row += unknowns.Length)
                {
                    sum += rows[row + i] * rows[row + j];
                }

                values[nodes.Find(nodes.PlaceOf[unknowns[i]], nodes.PlaceOf[unknowns[j]])] += sum;
            }
        }
    }

    public override int[] Factor(double threshold, CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        var held = new List<int>();
        var starts = new int[nodes.Order.Length];
        var transposes = new Workspace();
        var products = new Workspace();

        // The least pivots are noted first, since factoring overwrites the diagonal.
        var floors = new double[nodes.Order.Length];
        for (var place = 0; place < floors.Length; place++)
        {
            floors[place] = threshold * values[nodes.Find(place, place)];
        }

        for (var node = 0; node < nodes.Count; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (top, below) = Split(node);
            var corner = values.AsSpan(top.Start, top.Rows * top.Rows);
            var heldColumns = Cholesky.Factor(corner, top.Rows, 0, floors.AsSpan(nodes.First[node], top.Rows));
            foreach (var column in heldColumns)
            {
                held.Add(nodes.Order[nodes.First[node] + column]);
            }

            // L₂₁ = N₂₁ L₁₁⁻ᵀ.
            InvertFactor(corner, top.Rows);
            var inverseTransposed = transposes.Copy(top, transposed: true);
            products.Product(below, inverseTransposed).CopyTo(below, 1);
            UpdateAncestors(node, below, transposes, products, starts);
        }

        return [.. held];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Solve(Span<double> vector)
    {
        var x = new double[vector.Length];
        for (var place = 0; place < x.Length; place++)
        {
            x[place] = vector[nodes.Order[place]];
        }

        SubstituteForwards(x);
        SubstituteBackwards(x);
        for (var place = 0; place < x.Length; place++)
        {
            vector[nodes.Order[place]] = x[place];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override double? Inverse(int row, int column)
    {
        var at = nodes.FindSelected(nodes.PlaceOf[row], nodes.PlaceOf[column]);
        if (at < 0)
        {
            return null;
        }

        inverse ??= SelectedInverse.Of(nodes, values, cancellation);
        return inverse[at];
    }

    private static double[] NewPanels(Supernodes nodes)
    {
        LargeFactors.MakeRoomFor(nodes);
        return new double[nodes.Offsets[^1]];
    }

    /// <summary>Overwrites x with L⁻¹ x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteForwards(double[] x)
    {
        for (var node = 0; node < nodes.Count; node++)
        {
            var (top, below) = Split(node);
            var rows = nodes.Rows[node];
            var part = x.AsSpan(nodes.First[node], top.Rows);

            // The vector of one observation reaches only the few supernodes above its unknowns.
            if (!part.ContainsAnyExcept(0))
            {
                continue;
            }

            for (var i = top.Rows - 1; i >= 0; i--)
            {
                part[i] = Dot(top[i][..(i + 1)], part);
            }

            for (var i = 0; i < below.Rows; i++)
            {
                x[rows[top.Rows + i]] -= Dot(below[i], part);
            }
        }
    }

    /// <summary>Overwrites x with L⁻ᵀ x.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteBackwards(double[] x)
    {
        var own = new double[Supernodes.Widest];
        for (var node = nodes.Count - 1; node >= 0; node--)
        {
            var (top, below) = Split(node);
            var rows = nodes.Rows[node];
            var part = x.AsSpan(nodes.First[node], top.Rows);
            for (var i = 0; i < below.Rows; i++)
            {
                AddTo(part, -x[rows[top.Rows + i]], below[i]);
            }

            part.CopyTo(own);
            part.Clear();
            for (var i = 0; i < top.Rows; i++)
            {
                AddTo(part[..(i + 1)], own[i], top[i]);
            }
        }
    }

    private (Panel Top, Panel Below) Split(int node) => nodes.Split(node, values, nodes.Offsets[node]);

    /// <summary>Subtracts L₂₁ L₂₁ᵀ from the later panels, one at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateAncestors(int node, Panel below, Workspace transposes, Workspace products, int[] starts)
    {
        var done = 0;
        while (done < below.Rows)
        {
            var rows = nodes.Rows[node].AsSpan(below.Columns + done);
            var target = nodes.NodeOf[rows[0]];
            var count = nodes.InOneNode(rows);
            nodes.Locate(target, nodes.Offsets[target], rows, starts);
            var transposed = transposes.Copy(below.Slice(done, count), transposed: true);
            var update = products.Product(below.Slice(done, rows.Length), transposed);
            for (var i = 0; i < rows.Length; i++)
            {
                var from = update[i];
                var start = starts[i] - nodes.First[target];
                for (var j = 0; j < from.Length; j++)
                {
                    values[start + rows[j]] -= from[j];
                }
            }

            done += count;
        }
    }
}

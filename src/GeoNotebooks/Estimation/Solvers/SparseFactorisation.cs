using System.Runtime.CompilerServices;
using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>
/// The route for large problems: a supernodal Cholesky factor, and of the inverse only the entries where the factor has one.
/// A panel holds L₁₁⁻¹ above L₂₁, so that every step is a product of dense matrices.
/// </summary>
internal sealed class SparseFactorisation(Supernodes nodes) : Factorisation
{
    private readonly double[] values = new double[nodes.Offsets[^1]];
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
        var (floors, held, starts) = (new double[nodes.Order.Length], new List<int>(), new int[nodes.Order.Length]);
        var (first, second) = (new Workspace(), new Workspace());
        for (var place = 0; place < floors.Length; place++)
        {
            floors[place] = threshold * values[nodes.Find(place, place)];
        }

        for (var node = 0; node < nodes.Count; node++)
        {
            cancellation.ThrowIfCancellationRequested();
            var (top, below) = Split(values, node);
            var corner = values.AsSpan(top.Start, top.Rows * top.Rows);
            foreach (var column in Cholesky.Factor(corner, top.Rows, 0, floors.AsSpan(nodes.First[node], top.Rows)))
            {
                held.Add(nodes.Order[nodes.First[node] + column]);
            }

            InvertFactor(corner, top.Rows);
            CopyTo(second.Product(below, first.Copy(top, transposed: true)), below, 1);
            UpdateAncestors(node, below, first, second, starts);
        }

        return [.. held];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Solve(Span<double> vector)
    {
        var (x, own) = (new double[vector.Length], new double[Supernodes.Widest]);
        for (var place = 0; place < x.Length; place++)
        {
            x[place] = vector[nodes.Order[place]];
        }

        for (var node = 0; node < nodes.Count; node++)
        {
            var ((top, below), rows) = (Split(values, node), nodes.Rows[node]);
            var part = x.AsSpan(nodes.First[node], top.Rows);
            for (var i = top.Rows - 1; i >= 0; i--)
            {
                part[i] = Dot(top[i][..(i + 1)], part);
            }

            for (var i = 0; i < below.Rows; i++)
            {
                x[rows[top.Rows + i]] -= Dot(below[i], part);
            }
        }

        for (var node = nodes.Count - 1; node >= 0; node--)
        {
            var ((top, below), rows) = (Split(values, node), nodes.Rows[node]);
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

        for (var place = 0; place < x.Length; place++)
        {
            vector[nodes.Order[place]] = x[place];
        }
    }

    public override double? Inverse(int row, int column) =>
        nodes.Find(nodes.PlaceOf[row], nodes.PlaceOf[column]) is >= 0 and var at ? (inverse ??= SelectedInverse())[at] : null;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CopyTo(Panel source, Panel target, double sign)
    {
        for (var i = 0; i < source.Rows; i++)
        {
            var from = source[i];
            var to = target[i];
            for (var j = 0; j < from.Length; j++)
            {
                to[j] = sign * from[j];
            }
        }
    }

    private (Panel Top, Panel Below) Split(double[] panels, int node)
    {
        var width = nodes.Width(node);
        var whole = new Panel(panels, nodes.Offsets[node], nodes.Rows[node].Length, width, width);
        return (whole.Slice(0, width), whole.Slice(width, whole.Rows - width));
    }

    /// <summary>How many of these rows, from the first on, are columns of one supernode.</summary>
    private int InOneNode(ReadOnlySpan<int> rows) =>
        rows.BinarySearch(nodes.First[nodes.NodeOf[rows[0]] + 1]) is var end && end < 0 ? ~end : end;

    /// <summary>Subtracts L₂₁ L₂₁ᵀ from the later panels, one at a time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void UpdateAncestors(int node, Panel below, Workspace first, Workspace second, int[] starts)
    {
        for (var (done, count) = (0, 0); done < below.Rows; done += count)
        {
            var rows = nodes.Rows[node].AsSpan(below.Columns + done);
            var target = nodes.NodeOf[rows[0]];
            count = InOneNode(rows);
            nodes.Locate(target, rows, starts);
            var update = second.Product(below.Slice(done, rows.Length), first.Copy(below.Slice(done, count), transposed: true));
            for (var i = 0; i < rows.Length; i++)
            {
                var from = update[i];
                var start = starts[i] - nodes.First[target];
                for (var j = 0; j < from.Length; j++)
                {
                    values[start + rows[j]] -= from[j];
                }
            }
        }
    }

    /// <summary>Takahashi's recurrence, from the last panel back: with Y = L₂₁ L₁₁⁻¹, Z₂₁ = −Z₂₂ Y and Z₁₁ = L₁₁⁻ᵀ L₁₁⁻¹ − Z₂₁ᵀ Y.</summary>
    private double[] SelectedInverse()
    {
        var (z, starts) = (new double[values.Length], new int[nodes.Order.Length]);
        var (root, ratios, known, turned, result) = (new Workspace(), new Workspace(), new Workspace(), new Workspace(), new Workspace());
        for (var node = nodes.Count - 1; node >= 0; node--)
        {
            cancellation.ThrowIfCancellationRequested();
            var ((top, below), (zTop, zBelow)) = (Split(values, node), Split(z, node));
            var inverted = root.Copy(top);
            var y = ratios.Product(below, inverted);
            CopyTo(result.Product(Collect(z, node, known.Sized(below.Rows, below.Rows), starts), y), zBelow, -1);
            CopyTo(result.Product(turned.Copy(top, transposed: true), inverted), zTop, 1);
            var passedOn = result.Product(turned.Copy(zBelow, transposed: true), y);
            for (var i = 0; i < top.Rows; i++)
            {
                AddTo(zTop[i], -1, passedOn[i]);
            }
        }

        return z;
    }

    /// <summary>Fills Z₂₂, the inverse over a panel's lower rows, from the later panels.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Panel Collect(double[] z, int node, Panel square, int[] starts)
    {
        for (var (done, count) = (0, 0); done < square.Rows; done += count)
        {
            var rows = nodes.Rows[node].AsSpan(nodes.Width(node) + done);
            var source = nodes.NodeOf[rows[0]];
            count = InOneNode(rows);
            nodes.Locate(source, rows, starts);
            for (var i = 0; i < rows.Length; i++)
            {
                var (start, across, down) = (
                    starts[i] - nodes.First[source],
                    (done + i) * square.Stride + done,
                    done * square.Stride + done + i
                );
                for (var j = 0; j < count; j++)
                {
                    square.Data[across + j] = square.Data[down + j * square.Stride] = z[start + rows[j]];
                }
            }
        }

        return square;
    }
}

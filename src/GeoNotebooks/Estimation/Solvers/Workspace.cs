using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace GeoNotebooks;

/// <summary>A working matrix that is used again and again. Its rows are padded to whole vectors, so that products need no odd ends.</summary>
internal sealed class Workspace
{
    /// <summary>A product of fewer multiplications takes well under a millisecond, too little to share between threads.</summary>
    private const long LeastParallelWork = 2_000_000;

    /// <summary>The rows that a thread takes at a time: a multiple of the four that <see cref="Multiply"/> takes.</summary>
    private const int BandRows = 64;

    /// <summary>The columns that <see cref="Multiply"/> takes at a time.</summary>
    private static readonly int Tile = 2 * Vector<double>.Count;

    private double[] data = [];

    /// <summary>The matrix at this size, holding whatever was there.</summary>
    public Panel Sized(int rows, int columns)
    {
        var stride = (columns + Tile - 1) / Tile * Tile;
        if (data.Length < rows * stride)
        {
            // Growing by at least half keeps new arrays rare.
            data = new double[Math.Max(rows * stride, data.Length + data.Length / 2)];
        }

        return new(data, 0, rows, columns, stride);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Panel Copy(Panel source, bool transposed = false)
    {
        var copy = transposed ? Sized(source.Columns, source.Rows) : Sized(source.Rows, source.Columns);
        data.AsSpan(0, copy.Rows * copy.Stride).Clear();
        for (var i = 0; i < source.Rows; i++)
        {
            var row = source[i];
            for (var j = 0; j < row.Length; j++)
            {
                data[transposed ? j * copy.Stride + i : i * copy.Stride + j] = row[j];
            }
        }

        return copy;
    }

    /// <summary>a × b, where b is another workspace's. Nearly all the time of a large adjustment's solver goes here.</summary>
    public Panel Product(Panel a, Panel b)
    {
        var product = Sized(a.Rows, b.Columns);

        // Multiply checks no bounds, so they are checked here.
        var shapesAgree = a.Columns == b.Rows && b.Stride == product.Stride;
        var endOfA = a.Start + (a.Rows - 1) * a.Stride + a.Columns;
        var endOfB = b.Start + b.Rows * b.Stride;
        if (!shapesAgree || endOfA > a.Data.Length || endOfB > b.Data.Length)
        {
            throw new ArgumentException("The matrices do not fit.");
        }

        // Each entry is summed in the same order however the rows are shared out.
        if ((long)a.Rows * a.Columns * b.Columns < LeastParallelWork)
        {
            Multiply(a, b, product, 0, a.Rows);
        }
        else
        {
            InParallel(a, b, product);
        }

        return product;
    }

    private static void InParallel(Panel a, Panel b, Panel product)
    {
        var bands = (a.Rows + BandRows - 1) / BandRows;
        Parallel.For(0, bands, band =>
        {
            var from = band * BandRows;
            Multiply(a, b, product, from, Math.Min(a.Rows, from + BandRows));
        });
    }

    /// <summary>Four rows by two vectors at a time: eight sums that stay in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Multiply(Panel a, Panel b, Panel product, int from, int to)
    {
        var lanes = (nuint)Vector<double>.Count;
        var depth = (nuint)a.Columns;
        var stride = (nuint)b.Stride;
        ref var left = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(a.Data), a.Start);
        ref var result = ref MemoryMarshal.GetArrayDataReference(product.Data);
        for (var i = from; i < to; i += 4)
        {
            // Past the last row, that row is simply computed again.
            var i1 = Math.Min(i + 1, to - 1);
            var i2 = Math.Min(i + 2, to - 1);
            var i3 = Math.Min(i + 3, to - 1);
            ref var a0 = ref Unsafe.Add(ref left, i * a.Stride);
            ref var a1 = ref Unsafe.Add(ref left, i1 * a.Stride);
            ref var a2 = ref Unsafe.Add(ref left, i2 * a.Stride);
            ref var a3 = ref Unsafe.Add(ref left, i3 * a.Stride);
            for (nuint j = 0; j < stride; j += 2 * lanes)
            {
                ref var right = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(b.Data), (nuint)b.Start + j);
                Vector<double> s0 = default,
                    t0 = default,
                    s1 = default,
                    t1 = default,
                    s2 = default,
                    t2 = default,
                    s3 = default,
                    t3 = default;
                for (nuint k = 0, at = 0; k < depth; k++, at += stride)
                {
                    var u = Vector.LoadUnsafe(ref right, at);
                    var v = Vector.LoadUnsafe(ref right, at + lanes);
                    Accumulate(Unsafe.Add(ref a0, k), u, v, ref s0, ref t0);
                    Accumulate(Unsafe.Add(ref a1, k), u, v, ref s1, ref t1);
                    Accumulate(Unsafe.Add(ref a2, k), u, v, ref s2, ref t2);
                    Accumulate(Unsafe.Add(ref a3, k), u, v, ref s3, ref t3);
                }

                Store(s0, t0, ref result, (nuint)i * stride + j);
                Store(s1, t1, ref result, (nuint)i1 * stride + j);
                Store(s2, t2, ref result, (nuint)i2 * stride + j);
                Store(s3, t3, ref result, (nuint)i3 * stride + j);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(double factor, Vector<double> u, Vector<double> v, ref Vector<double> first, ref Vector<double> second)
    {
        first = Vector.MultiplyAddEstimate(new(factor), u, first);
        second = Vector.MultiplyAddEstimate(new(factor), v, second);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<double> first, Vector<double> second, ref double target, nuint at)
    {
        first.StoreUnsafe(ref target, at);
        second.StoreUnsafe(ref target, at + (nuint)Vector<double>.Count);
    }
}

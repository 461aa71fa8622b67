using System.Numerics;
using System.Runtime.CompilerServices;

namespace GeoNotebooks;

/// <summary>
/// L Lᵀ on a row-major array. Math.NET's version throws at a vanishing pivot; this one holds that unknown
/// and goes on, which is how a datum defect or an undetermined point is found.
/// </summary>
internal static class Cholesky
{
    /// <summary>A pivot below this fraction of its diagonal entry is rounding noise: it keeps at most three of its sixteen digits.</summary>
    public const double Singular = 1e-13;

    /// <summary>Overwrites the lower triangle with L, its diagonal inverted. Returns the rows held, whose inverted diagonal is zero.</summary>
    /// <param name="matrix">The matrix.</param>
    /// <param name="size">Its number of rows.</param>
    /// <param name="threshold">A row is held if its pivot is no more than this fraction of its diagonal entry.</param>
    /// <param name="floors">For part of a larger matrix, the least pivot of each row instead.</param>
    public static int[] Factor(Span<double> matrix, int size, double threshold, ReadOnlySpan<double> floors = default)
    {
        int[] held = [];
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * size, i + 1);
            for (var j = 0; j < i; j++)
            {
                row[j] = (row[j] - Dot(row[..j], matrix.Slice(j * size, j))) * matrix[j * size + j];
            }

            var pivot = row[i] - Dot(row[..i], row[..i]);
            var floor = floors.IsEmpty ? threshold * Math.Abs(row[i]) : floors[i];
            row[i] = pivot > floor ? 1 / Math.Sqrt(pivot) : 0;
            if (row[i] == 0)
            {
                held = [.. held, i];
            }
        }

        return held;
    }

    /// <summary>Overwrites a row-major matrix of <paramref name="size"/> rows with L⁻¹ times it.</summary>
    public static void Forward(ReadOnlySpan<double> factor, int size, Span<double> matrix)
    {
        var width = size == 0 ? 0 : matrix.Length / size;
        for (var i = 0; i < size; i++)
        {
            var row = matrix.Slice(i * width, width);
            for (var j = 0; j < i; j++)
            {
                AddTo(row, -factor[i * size + j], matrix.Slice(j * width, width));
            }

            foreach (ref var entry in row)
            {
                entry *= factor[i * size + i];
            }
        }
    }

    /// <summary>Overwrites what <see cref="Factor"/> left with L⁻¹, and zeros above it. A held row and its column are zero.</summary>
    public static void InvertFactor(Span<double> factor, int size)
    {
        Span<double> sum = stackalloc double[size];
        for (var i = 0; i < size; i++)
        {
            var row = factor.Slice(i * size, size);
            sum.Clear();
            for (var j = 0; j < i; j++)
            {
                AddTo(sum[..(j + 1)], -row[j] * row[i], factor.Slice(j * size, j + 1));
            }

            sum[i] = row[i];
            sum.CopyTo(row);
        }
    }

    /// <summary>Overwrites a vector with (L Lᵀ)⁻¹ times it.</summary>
    public static void Solve(ReadOnlySpan<double> factor, Span<double> vector)
    {
        var size = vector.Length;
        for (var i = 0; i < size; i++)
        {
            vector[i] = (vector[i] - Dot(factor.Slice(i * size, i), vector[..i])) * factor[i * size + i];
        }

        for (var i = size - 1; i >= 0; i--)
        {
            vector[i] *= factor[i * size + i];
            AddTo(vector[..i], -vector[i], factor.Slice(i * size, i));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var sums = Vector<double>.Zero;
        var i = 0;
        for (; i <= a.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            sums += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
        }

        var sum = Vector.Sum(sums);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    /// <summary>factor × vector, as a new array.</summary>
    public static double[] Scaled(double factor, double[] vector) => Array.ConvertAll(vector, entry => factor * entry);

    /// <summary>target += factor × source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddTo(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var i = 0;
        for (; i <= target.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var sum = new Vector<double>(target[i..]) + factor * new Vector<double>(source[i..]);
            sum.CopyTo(target[i..]);
        }

        for (; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>Short ways to write Math.NET vectors and matrices in a cell. Meant for <c>using static</c>.</summary>
public static class Matrices
{
    /// <summary>A column vector: <c>VectorOf(1, 2, 3)</c>, or <c>VectorOf(sights.Select(...))</c>.</summary>
    public static Vector<double> VectorOf(params IEnumerable<double> entries) => Vector<double>.Build.DenseOfEnumerable(entries);

    /// <summary>A matrix, row by row: <c>MatrixOf([1, 0], [0, 1])</c>, or <c>MatrixOf(sights.Select(s => new[] { ... }))</c>.</summary>
    /// <exception cref="ArgumentException">The rows differ in length.</exception>
    public static Matrix<double> MatrixOf(params IEnumerable<IEnumerable<double>> rows)
    {
        var all = rows.Select(row => row.ToArray()).ToArray();
        if (all.Length == 0 || Array.Exists(all, row => row.Length != all[0].Length))
        {
            var lengths = all.Select(row => Invariant($"{row.Length}")).DefaultIfEmpty("no");
            throw new ArgumentException($"A matrix needs rows of one length, and these have {Wording.List(lengths)} entries.");
        }

        return Matrix<double>.Build.DenseOfRowArrays(all);
    }

    /// <summary>A square matrix with these entries on its diagonal and zeros elsewhere.</summary>
    public static Matrix<double> DiagonalOf(params IEnumerable<double> entries) =>
        Matrix<double>.Build.DenseOfDiagonalVector(VectorOf(entries));

    /// <summary>A vector of zeros, to be filled in: <c>m[0] = 0.012;</c>.</summary>
    public static Vector<double> Zeros(int size) => Vector<double>.Build.Dense(size);

    /// <summary>A matrix of zeros, to be filled in by row and column: <c>Mp[0, 1] = Cos(bearing);</c>.</summary>
    public static Matrix<double> Zeros(int rows, int columns) => Matrix<double>.Build.Dense(rows, columns);

    /// <summary>The identity matrix of this size.</summary>
    public static Matrix<double> Identity(int size) => Matrix<double>.Build.DenseIdentity(size);
}

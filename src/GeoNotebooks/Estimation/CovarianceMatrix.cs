using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>Checks a user's covariance matrix, and splits it into standard deviations and the correlations that are not zero.</summary>
internal static class CovarianceMatrix
{
    /// <summary>How far a correlation may differ from its mirror image: room for rounding in a computed matrix, and none for a slip of the pen.</summary>
    private const double MostAsymmetry = 1e-9;

    public static (double[] Sigmas, List<Correlation> Pairs) Split(Matrix<double> covariance, int size, Func<int, string> nameOf)
    {
        var subject = Wording.List(Enumerable.Range(0, size).Select(nameOf).Distinct(), 3);
        if (covariance.RowCount != size || covariance.ColumnCount != size)
        {
            throw new ArgumentException(Invariant($"The covariance matrix of {subject} must be {size} by {size}."));
        }

        List<(int Row, int Column, double Value)> entries = [.. covariance.EnumerateIndexed(Zeros.AllowSkip)];
        foreach (var (row, column, _) in entries)
        {
            if (row != column && !IsMirrored(covariance, row, column))
            {
                throw new ArgumentException(
                    Invariant($"The covariance matrix of {subject} is not symmetric at row {row + 1}, column {column + 1}.")
                );
            }
        }

        var upper = entries.FindAll(entry => entry.Row <= entry.Column);
        return Split(upper, size, nameOf);
    }

    /// <param name="upper">The entries on and above the diagonal.</param>
    /// <param name="size">The number of rows.</param>
    /// <param name="nameOf">The observation of a row.</param>
    public static (double[] Sigmas, List<Correlation> Pairs) Split(
        List<(int Row, int Column, double Value)> upper,
        int size,
        Func<int, string> nameOf
    )
    {
        var sigmas = new double[size];
        foreach (var (row, column, value) in upper)
        {
            if (row == column)
            {
                sigmas[row] += Math.Sqrt(value);
            }
        }

        var unusable = Array.FindIndex(sigmas, sigma => !(sigma > 0 && double.IsFinite(sigma)));
        if (unusable >= 0)
        {
            throw Indefinite(nameOf(unusable), unusable, "its variance is not above zero");
        }

        var pairs = upper
            .Where(entry => entry.Row != entry.Column && entry.Value != 0)
            .Select(entry => new Correlation(entry.Row, entry.Column, entry.Value / (sigmas[entry.Row] * sigmas[entry.Column])))
            .ToList();
        var sets = new DisjointSets(size);
        foreach (var pair in pairs)
        {
            sets.Join(pair.First, pair.Second);
        }

        // Each set of linked rows is checked alone, so a long list of independent vectors stays cheap.
        foreach (var linked in pairs.GroupBy(pair => sets.Find(pair.First)))
        {
            RequirePositiveDefinite(linked, nameOf);
        }

        return (sigmas, pairs);
    }

    private static bool IsMirrored(Matrix<double> covariance, int row, int column)
    {
        var scale = Math.Sqrt(Math.Abs(covariance[row, row] * covariance[column, column]));
        return Math.Abs(covariance[row, column] - covariance[column, row]) <= MostAsymmetry * scale;
    }

    private static void RequirePositiveDefinite(IEnumerable<Correlation> linked, Func<int, string> nameOf)
    {
        var rows = linked.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct().Order().ToList();
        if (rows.Count > ConditionBlocks.MostCorrelated)
        {
            throw new ArgumentException(
                Invariant(
                    $"The covariance matrix links {nameOf(rows[0])} with {rows.Count - 1} other observations; the limit is {ConditionBlocks.MostCorrelated} together."
                )
            );
        }

        var correlations = ConditionBlocks.CorrelationMatrix(linked, rows.Count, rows.BinarySearch);
        var dependent = Cholesky.Factor(correlations, rows.Count, Cholesky.Singular);
        if (dependent.Length > 0)
        {
            var row = rows[dependent[0]];
            throw Indefinite(nameOf(row), row, "its correlations are too strong");
        }
    }

    private static ArgumentException Indefinite(string name, int row, string why) =>
        new(Invariant($"The covariance matrix of {name} is not positive definite at row {row + 1}: {why}."));
}

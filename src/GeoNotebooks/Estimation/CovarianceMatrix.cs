using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>Checks a user's covariance matrix, and splits it into standard deviations and the correlations that are not zero.</summary>
internal static class CovarianceMatrix
{
    public static (double[] Sigmas, List<Correlation> Pairs) Split(Matrix<double> covariance, int size, Func<int, string> nameOf)
    {
        var subject = Wording.List(Enumerable.Range(0, size).Select(nameOf).Distinct(), 3);
        if (covariance.RowCount != size || covariance.ColumnCount != size)
        {
            throw new ArgumentException(Invariant($"The covariance matrix of {subject} must be {size} by {size}."));
        }

        var entries = covariance.EnumerateIndexed(Zeros.AllowSkip).ToList();
        return
            entries.FindIndex(entry =>
                entry.Item1 != entry.Item2
                && !(
                    Math.Abs(entry.Item3 - covariance[entry.Item2, entry.Item1])
                    <= 1e-9 * Math.Sqrt(Math.Abs(covariance[entry.Item1, entry.Item1] * covariance[entry.Item2, entry.Item2]))
                )
            )
                is >= 0
                    and var odd
            ? throw new ArgumentException(
                Invariant(
                    $"The covariance matrix of {subject} is not symmetric at row {entries[odd].Item1 + 1}, column {entries[odd].Item2 + 1}."
                )
            )
            : Split(entries.FindAll(entry => entry.Item1 <= entry.Item2), size, nameOf);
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
        ArgumentException Indefinite(int row, string why) =>
            new(Invariant($"The covariance matrix of {nameOf(row)} is not positive definite at row {row + 1}: {why}."));
        var (sigmas, sets) = (new double[size], new DisjointSets(size));
        upper.ForEach(entry => sigmas[entry.Row] += entry.Row == entry.Column ? Math.Sqrt(entry.Value) : 0);
        if (Array.FindIndex(sigmas, sigma => !(sigma > 0 && double.IsFinite(sigma))) is >= 0 and var zero)
        {
            throw Indefinite(zero, "its variance is not above zero");
        }

        var pairs = upper
            .Where(entry => entry.Row != entry.Column && entry.Value != 0)
            .Select(entry => new Correlation(entry.Row, entry.Column, entry.Value / (sigmas[entry.Row] * sigmas[entry.Column])))
            .ToList();
        pairs.ForEach(pair => sets.Join(pair.First, pair.Second));

        // Each set of linked rows is checked alone, so a long list of independent vectors stays cheap.
        foreach (var linked in pairs.GroupBy(pair => sets.Find(pair.First)))
        {
            var rows = linked.SelectMany(pair => new[] { pair.First, pair.Second }).Distinct().Order().ToList();
            if (rows.Count > Blocks.MostCorrelated)
            {
                throw new ArgumentException(
                    Invariant(
                        $"The covariance matrix links {nameOf(rows[0])} with {rows.Count - 1} other observations; the limit is {Blocks.MostCorrelated} together."
                    )
                );
            }

            if (
                Cholesky.Factor(Blocks.CorrelationMatrix(linked, rows.Count, rows.BinarySearch), rows.Count, Cholesky.Singular)
                is [var row, ..]
            )
            {
                throw Indefinite(rows[row], "its correlations are too strong");
            }
        }

        return (sigmas, pairs);
    }
}

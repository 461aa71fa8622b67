using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>Checks a user's covariance matrix.</summary>
internal static class CovarianceMatrix
{
    /// <summary>The standard deviations and the correlations that are not zero.</summary>
    public static (double[] Sigmas, List<Correlation> Pairs) Split(Matrix<double> covariance, int size, string subject)
    {
        ArgumentException Fault(string fault) => new($"The covariance matrix of {subject} {fault}.");
        if (covariance.RowCount != size || covariance.ColumnCount != size)
        {
            throw Fault(Invariant($"must be {size} by {size}"));
        }

        if (Cholesky.Factor(covariance.ToRowMajorArray(), size, Cholesky.Singular) is [var row, ..])
        {
            throw Fault(Invariant($"is not positive definite, from row {row + 1} on: a variance is not above zero, or a correlation is too strong"));
        }

        var sigmas = covariance.Diagonal().Select(Math.Sqrt).ToArray();
        var pairs = new List<Correlation>();
        for (var i = 0; i < size; i++)
        {
            for (var j = 0; j < i; j++)
            {
                if (!(Math.Abs(covariance[i, j] - covariance[j, i]) <= 1e-9 * sigmas[i] * sigmas[j]))
                {
                    throw Fault(Invariant($"is not symmetric at row {i + 1}, column {j + 1}"));
                }

                if (covariance[i, j] != 0)
                {
                    pairs.Add(new(j, i, covariance[i, j] / (sigmas[i] * sigmas[j])));
                }
            }
        }

        return (sigmas, pairs);
    }
}

using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>All the combinations of some vectors, kept as an orthonormal basis by the method of Gram and Schmidt.</summary>
internal sealed class Subspace
{
    /// <summary>A vector that keeps less than this part of its square adds nothing but rounding.</summary>
    private const double Dependent = 1e-14;

    /// <summary>Nor does one whose square is this small to begin with.</summary>
    private const double Zero = 1e-40;

    private readonly List<double[]> basis = [];

    public Subspace(IEnumerable<double[]> vectors)
    {
        foreach (var vector in vectors)
        {
            var left = Without(vector);
            var square = Dot(left, left);
            if (square > Dependent * Dot(vector, vector) && square > Zero)
            {
                basis.Add(Array.ConvertAll(left, entry => entry / Math.Sqrt(square)));
            }
        }
    }

    public IReadOnlyList<double[]> Basis => basis;

    /// <summary>What is left of a vector when its part in the subspace is taken away.</summary>
    public double[] Without(double[] vector)
    {
        double[] left = [.. vector];
        foreach (var unit in basis)
        {
            AddTo(left, -Dot(left, unit), unit);
        }

        return left;
    }
}

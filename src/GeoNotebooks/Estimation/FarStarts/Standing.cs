namespace GeoNotebooks;

/// <summary>The two parts of the <see cref="Merit"/> of some values of the unknowns.</summary>
/// <param name="Squares">φ, the sum of squares.</param>
/// <param name="Lack">v, how far the exact constraints are from holding.</param>
internal readonly record struct Standing(double Squares, double Lack)
{
    /// <summary>Where the conditions have no finite value.</summary>
    public static Standing Nowhere => new(double.NaN, double.NaN);
}

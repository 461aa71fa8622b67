namespace GeoNotebooks;

/// <summary>
/// The terms of X = X₀ + c₁ x + s₂ y and Y = Y₀ − s₁ x + c₂ y, with x and y counted from the centroid: as numbers, or as unknowns.
/// In a similarity, both axes have the same c and s.
/// </summary>
internal readonly record struct AffineTerms<T>(T X0, T Y0, T C1, T S1, T C2, T S2)
{
    /// <summary>k cos θ and k sin θ of the source's x axis (0) or y axis (1).</summary>
    public (T C, T S) OfAxis(int axis) => axis == 0 ? (C1, S1) : (C2, S2);
}

using System.Numerics;

namespace GeoNotebooks;

/// <summary>An unknown of a problem.</summary>
/// <param name="Name">Anything whose text is the name, so that a million names are not built unless shown.</param>
/// <param name="Unit">"m", "rad", the user's own, or empty.</param>
/// <param name="Start">The starting value.</param>
/// <param name="InDatum">Whether a free adjustment keeps it as close to its start as it can.</param>
internal readonly record struct Parameter(object Name, string Unit, double Start, bool InDatum = false)
{
    /// <summary>Roughly where on a map it belongs, if anywhere. That only helps to order the unknowns of a large problem.</summary>
    public Vector2? Site { get; init; }
}

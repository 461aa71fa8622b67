namespace GeoNotebooks;

/// <summary>An unknown of a problem.</summary>
/// <param name="Name">Anything whose text is the name, so that a million names are not built unless shown.</param>
/// <param name="Unit">"m", "rad", the user's own, or empty.</param>
/// <param name="Start">The starting value.</param>
/// <param name="InDatum">Whether a free adjustment keeps it as close to its start as it can.</param>
internal readonly record struct Parameter(object Name, string Unit, double Start, bool InDatum = false);

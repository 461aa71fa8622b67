namespace GeoNotebooks;

/// <summary>How well the rest of the problem checks one observation.</summary>
/// <param name="Redundancy">(Q_RR W)ᵢᵢ.</param>
/// <param name="ResidualVariance">(Q_RR)ᵢᵢ.</param>
/// <param name="Seen">(W Q_RR W)ᵢᵢ: what a unit blunder adds to RᵀWR.</param>
/// <param name="Absorbed">What the same blunder adds to ΔPᵀ N ΔP instead.</param>
/// <param name="WeightedResidual">(W R)ᵢ.</param>
internal readonly record struct Control(double Redundancy, double ResidualVariance, double Seen, double Absorbed, double WeightedResidual);

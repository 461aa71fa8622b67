// The answer to the first exercise of 20-gembloux-resection, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var (shift, root) = (CriticalValues.Delta(0.05, 0.95), Sqrt(reportedRho));
    Exercise.Key("detectable blunder", shift * reportedSigma.Mgon / root, 0.15, "The minimal detectable blunder is δ σ / √ρ, and δ is 3.6 for this level and power.")
        .Mistake(shift * reportedSigma.Mgon / reportedRho, "That is δ σ / ρ. The formula divides by the square root of ρ.")
        .Mistake(shift * reportedSigma.Mgon * root, "That is δ σ times √ρ. The less an angle is checked, the larger the blunder that can hide in it.")
        .Mistake(1.96 * reportedSigma.Mgon / root, "That blunder shifts w just to the limit of 1.96, and is found only half the time.");
}

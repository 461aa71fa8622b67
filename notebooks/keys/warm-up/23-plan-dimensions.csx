// The answer to the first exercise of 23-plan-dimensions, from that section's data.
using GeoNotebooks.Interactive;
using static System.Math;

{
    var overSigma = oneResidual / sigmaWall;
    Exercise.Key("standardised residual", overSigma / Sqrt(oneRho), 0.01, "Divide the residual by its own standard deviation, which is σ times the root of ρ.")
        .Mistake(overSigma, "That is the residual over σ alone. The standard deviation of a residual is σ √ρ.")
        .Mistake(overSigma / oneRho, "That is the residual over σ ρ. The formula takes the root of ρ.")
        .Mistake(overSigma * Sqrt(oneRho), "That is r / σ multiplied by √ρ. Brackets round the whole divisor make it divide.");
}

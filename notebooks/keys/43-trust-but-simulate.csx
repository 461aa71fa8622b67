// The answers to the exercises of 43-trust-but-simulate, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Interactive.Matrices;
using static GeoNotebooks.Units;

{
    // The truth is inside an ellipse when eᵀ N e is below the square of its factor.
    double Share(Func<NetworkAdjustment, double> limit) => 100.0 * surveys.Count(fit =>
    {
        var error = VectorOf(fit["T"].X - T.X, fit["T"].Y - T.Y);
        return error * fit.Iterations[^1].Normal.Values * error <= limit(fit);
    }) / surveys.Count;
    var (byChi, byFisher) = (-2 * Log(0.05), 2 * (1 / 0.05 - 1));
    var (prior, posterior) = (Share(_ => byChi), Share(fit => byFisher * fit.VarianceFactor.Value));
    Exercise.Key("coverage", [prior, posterior], 0.3, "Ask each Ellipse(0.95) whether it Contains the offset from its centre to T. A result is a posteriori unless you take its APriori.")
        .Mistake((posterior, prior), "Those are the right numbers in the other order. Give the a priori coverage first.")
        .Mistake((posterior, posterior), "Both of those are a posteriori. Use fit.APriori for the first.")
        .Mistake((prior, Share(fit => byChi * fit.VarianceFactor.Value)), "The second number is what 2.45 times the a posteriori ellipse covers. Ellipse(0.95) takes Fisher's factor for you.")
        .Mistake((prior / 100, posterior / 100), "Those are fractions. Multiply them by 100.");

    var meanSquare = surveys.Sum(fit => fit.Observations.Sum(o => Pow(1000 * o.Residual, 2))) / (2 * surveys.Count);
    Exercise.Key("real sigma", Sqrt(meanSquare), 0.01, "Average the variance factors, take the root, and scale the stated 3 mm.")
        .Mistake(surveys.Average(fit => 3 * Sqrt(fit.VarianceFactor.Value)), "That is the mean of the 400 standard deviations, which comes out too small. Average the variances first.")
        .Mistake(meanSquare / 3, "That is 3 mm times the mean variance factor. The factor scales σ², so σ needs its root.")
        .Mistake(Sqrt(meanSquare) / 3, "That is the factor on σ. Multiply the stated 3 mm by it.");

    var outcomes = site.MonteCarlo(500, fit => (Raw: 1000 * Distance(fit["T"].Point, T), Mended: 1000 * Distance(fit.Snoop().Fit["T"].Point, T)),
        new() { Seed = Exercise.Seed, Blunders = [new("distance A-T", Mm(25))] }).Values;
    Exercise.Key("after snooping", Sqrt(outcomes.Average(each => each.Mended * each.Mended)), 0.02, "Let MonteCarlo keep the squared distance of each mended point from T. Then take the root of Values.Average(), and turn metres into millimetres.")
        .Mistake(Sqrt(outcomes.Average(each => each.Raw * each.Raw)), "That is the error before snooping. The mended result is Snoop().Fit.")
        .Mistake(outcomes.Average(each => each.Mended), "That is the mean distance. Square, average, and take the root.");
}

// The answers to the exercises of 44-when-the-model-is-wrong, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Units;

{
    // At Huber's estimate the capped pulls of the readings cancel.
    double Balanced(double cap) => MathNet.Numerics.RootFinding.Bisection.FindRoot(x => readings.Sum(r => Clamp(r - x, -cap, cap)), readings.Min(), readings.Max(), 1e-9);
    Exercise.Key("robust mean", Balanced(1.5 * Mm(3) * Sqrt(6.0 / 7)), 0.00002, "Start from the mean, and repeat until the estimate stops moving. Keep every digit from round to round.")
        .Mistake(readings.Average(), "That is the plain mean, which the blunder drags along.")
        .Mistake(readings.Order().SkipLast(1).Average(), "That is the mean of the six sound readings. Huber's method keeps the blunder, with a capped pull.")
        .Mistake(Balanced(1.5 * Mm(3)), "That is the estimate for residuals divided by σ itself. Their own standard deviation is σ √(1 − 1/n), and in C# 1/7 needs writing as 1.0 / 7.");

    var whole = job.Adjust();
    var culprit = whole.Observation($"distance P{unlucky + 1}-T");
    Exercise.Key("blunder", -1000 * culprit.Residual / culprit.Redundancy, 1, "Find the largest |w|, adjust without that observation, and compare it with the distance from its pillar to the new T.")
        .Mistake(-1000 * culprit.Residual, "That is what shows in its residual. The adjustment has absorbed the rest.");

    double[] Stated(NetworkAdjustment fit, Func<double, double> ofFactor) =>
        fit.VarianceComponents().Groups.Select(group => (group.Group == "azimuth" ? 2 : 3) * ofFactor(group.Factor ?? 1)).ToArray();
    var rest = job.Without(culprit.Name).Adjust();
    Exercise.Key("real sigmas", Stated(rest, Math.Sqrt), 0.1, "Estimate the variance components without the blunder, and scale each stated σ by the root of its factor.")
        .Mistake(Stated(rest, factor => factor), "Those are the stated σ times their factors. A factor scales the variance, so σ needs its root.")
        .Mistake(Stated(whole, Math.Sqrt), "Those are the estimates with the blunder still in, where it is taken for poor precision.")
        .Mistake(Stated(rest, _ => Sqrt(rest.VarianceFactor.Value)), "That is what one variance factor for both groups gives. Each needs its own.")
        .Mistake(Stated(rest, Math.Sqrt).Reverse().ToArray(), "Those are the right numbers in the other order. Give the azimuth first.");
}

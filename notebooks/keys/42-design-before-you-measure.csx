// The answers to the exercises of 42-design-before-you-measure, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;

{
    var (sigmaInMm, baarda) = (1000 * sigmaMeter, CriticalValues.Delta(0.001, 0.8));
    var rhoOfC = Planned("A", "B", "C").Design().Observation("distance C-T").Redundancy;
    Exercise.Key("detectable blunder", 4.13 * sigmaInMm / Sqrt(rhoOfC), 0.2, "The row of a distance is (sin γ, cos γ). Find ρ with σ in metres, then take δ σ / √ρ.")
        .Mistake(4.13 * sigmaInMm / rhoOfC, "That is δ σ / ρ. Divide by the square root of ρ.")
        .Mistake(4.13 * sigmaInMm / Sqrt(1 - rhoOfC), "That is what 1 − ρ gives in the place of ρ. The observation's own variance goes on top of the fraction.")
        .Mistake(4.13 * sigmaInMm, "That would hold if the distance were perfectly checked. Divide by √ρ.");

    // With unit weights, N has the eigenvalues (n ± |Σ exp(2iγ)|) / 2.
    var doubled = new[] { "A", "B", "C" }.Select(id => 2 * Bearing(T, around[id]).Radians).ToArray();
    var axisOverSigma = Sqrt(2 / (3 - Hypot(doubled.Sum(Math.Sin), doubled.Sum(Math.Cos))));
    Exercise.Key("instrument", 5 / axisOverSigma / Sqrt(-2 * Log(0.05)), 0.012, "Design with sigmaMeter, take Ellipse(0.95).SemiMajor, and scale σ in proportion.")
        .Mistake(5 / axisOverSigma, "That makes the standard ellipse 5 mm. The client asks for the 95 % one.")
        .Mistake(5 / axisOverSigma / 1.96, "That is what the factor 1.96 gives, which is for one coordinate. An ellipse needs 2.45.");

    // Three distances share one condition, in which each counts as the sine of the angle between the other two.
    double[] Blunders(string p, string q, string r)
    {
        var squares = new[] { (q, r), (p, r), (p, q) }.Select(pair => Pow(Sin(Bearing(T, around[pair.Item1]) - Bearing(T, around[pair.Item2])), 2)).ToArray();
        return squares.Select(square => baarda * sigmaInMm * Sqrt(squares.Sum() / square)).ToArray();
    }

    var choices = (from p in around.Keys from q in around.Keys from r in around.Keys where p[0] < q[0] && q[0] < r[0] select Blunders(p, q, r)).ToList();
    Exercise.Key("best three", choices.Min(each => each.Max()), 0.15, "For each choice find the least redundancy number. Keep the largest of these twenty, and turn it into a blunder.")
        .Mistake(choices.Min(each => each.Min()), "That is the blunder of the best checked distance of any choice. Judge a choice by its worst checked one.");
}

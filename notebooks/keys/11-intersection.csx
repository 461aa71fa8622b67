// The answers to the exercises of 11-intersection, from that section's data.
using System;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    NetworkAdjustment With(Func<string, Angle> precision) => ids.Aggregate(new Network(),
        (survey, id) => survey.Fixed(id, stations[id]).Azimuth(id, "T", toT[id], precision(id))).Adjust().APriori;

    var (weighted, equal) = (With(id => sigmaOf[id]), With(id => Mgon(1)));
    Exercise.Key("weighted point", weighted["T"].Point, 0.001, "Each row is (cos γ, −sin γ) / d, m is observed minus computed in radians, and W holds 1/σ².")
        .Mistake(equal["T"].Point, "That gives all four bearings the same weight. Put 1/σ² on the diagonal of W.")
        .Mistake(With(id => Mgon(Math.Sqrt(sigmaOf[id].Mgon)))["T"].Point, "Those weights are 1/σ. A weight is 1/σ².")
        .Mistake(Intersection.OfRays(stations["A"], toT["A"], stations["B"], toT["B"]), "That is only the start. Add the step ΔP.");

    double Along(NetworkAdjustment result, double gon) =>
        1000 * result[Sin(Gon(gon)) * result["T"].Position.X + Cos(Gon(gon)) * result["T"].Position.Y].Sigma;
    Exercise.Key("across the boundary", Along(weighted, 60), 0.7, "Take the variance along the bearing 160 − 100 gon from the covariance matrix N⁻¹, then its root.")
        .Mistake(Along(weighted, 160), "That is along the boundary. Turn by 100 gon.")
        .Mistake(Along(weighted, 40), "The sine and cosine are swapped. A bearing runs from north, so x takes the sine.")
        .Mistake(Along(weighted.APosteriori, 60), "That is a posteriori. Leave out the variance factor.")
        .Mistake(1000 * Hypot(Sin(Gon(60)) * weighted["T"].SigmaX, Cos(Gon(60)) * weighted["T"].SigmaY), "The covariance is missing: add 2 σxy sin θ cos θ to the variance.");

    Exercise.Key("instrument", Mm(50) / equal["T"].Ellipse(0.95).SemiMajor, 0.001, "Compute the 95 % ellipse for σ = 1 mgon at every station. Its axes are proportional to σ.")
        .Mistake(Mm(50) / equal["T"].Ellipse().SemiMajor, "That makes the standard ellipse 50 mm, and it holds only 39 %. The 95 % ellipse is 2.45 times as large.")
        .Mistake(Mm(50) / (1.96 * equal["T"].Ellipse().SemiMajor), "1.96 is the factor for one dimension. For an ellipse it is 2.45.")
        .Mistake(Mm(50) / equal["T"].Ellipse(0.95).SemiMinor, "That uses the minor axis. The major one must meet the limit.");
}

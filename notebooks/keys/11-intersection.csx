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
    Exercise.Key("weighted point", weighted["T"].Point, 0.002, "Each row is (cos γ, −sin γ) / d, m is observed minus computed in radians, and W holds 1/σ².")
        .Mistake(equal["T"].Point, "That is the point that equal weights give. Put 1/σ² on the diagonal of W.")
        .Mistake(With(id => Mgon(Math.Sqrt(sigmaOf[id].Mgon)))["T"].Point, "That is the point that weights of 1/σ give. A weight is 1/σ².")
        .Mistake(Intersection.OfRays(stations["A"], toT["A"], stations["B"], toT["B"]), "That is only the start. Add the step ΔP.");

    double Along(NetworkAdjustment result, double gon) =>
        1000 * result[Sin(Gon(gon)) * result["T"].Position.X + Cos(Gon(gon)) * result["T"].Position.Y].Sigma;
    Exercise.Key("across the boundary", Along(weighted, 60), 1, "Find the bearing θ at right angles to the boundary. Take the variance along it from the entries of N⁻¹, then its root, in mm.")
        .Mistake(Along(weighted, 160), "That is the σ along the boundary. Turn by 100 gon.")
        .Mistake(Along(weighted, 160 - 90), "That is the σ on a bearing 90 gon from the boundary. A right angle is 100 gon, not 90.")
        .Mistake(Along(weighted, 160 + 90), "That is the σ on a bearing 90 gon from the boundary. A right angle is 100 gon, not 90.")
        .Mistake(Along(weighted, Degrees(60).Gon), "That is the σ on a bearing of 60 degrees. The bearings are in gon: make them with Gon(...).")
        .Mistake(Along(weighted, Degrees(70).Gon), "That is the σ across a boundary on 160 degrees. The bearings are in gon, and a right angle is 100 gon.")
        .Mistake(Along(weighted, 40), "That is the σ on a bearing of 40 gon, which is also what exchanging the sine and the cosine gives. Check θ, and that x takes its sine.")
        .Mistake(Along(weighted.APosteriori, 60), "That is the a posteriori value. Leave out the variance factor, or use .APriori.")
        .Mistake(1000 * Hypot(Sin(Gon(60)) * weighted["T"].SigmaX, Cos(Gon(60)) * weighted["T"].SigmaY), "That is what σx and σy alone give. The variance also has the term 2 σxy sin θ cos θ.");

    Exercise.Key("instrument", Mm(50) / equal["T"].Ellipse(0.95).SemiMajor, 0.0013, "Compute the 95 % ellipse for σ = 1 mgon at every station. Its axes are proportional to σ.")
        .Mistake(Mm(50) / equal["T"].Ellipse().SemiMajor, "That makes the standard ellipse 50 mm, and it holds only 39 %. The 95 % ellipse is 2.45 times as large.")
        .Mistake(Mm(50) / (1.96 * equal["T"].Ellipse().SemiMajor), "That is what a factor of 1.96 gives, which is for one dimension. For an ellipse it is 2.45.")
        .Mistake(Mm(50) / equal["T"].Ellipse(0.95).SemiMinor, "That makes the minor axis 50 mm. The major one must meet the limit.");
}

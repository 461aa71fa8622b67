// The answers to the exercises of 32-medenine-network, from that section's data.
using System;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var right = Campaign(plumb).Adjust().APriori;
    var side = Truth("1", "2").Chord;
    var latitude = pillars["1"].Latitude;

    // The tolerance admits the short form of Laplace's equation, which takes the sights as level.
    var slip = Distance(right["2"].Point, Campaign(default).Adjust()["2"].Point);
    Exercise.Key("laplace forgotten", Math.Sign(plumb.Eta.Radians) * slip, 0.05 * slip,
            "The block turns about point 1 by Laplace's correction. Multiply that angle, in radians, by the distance to point 2.")
        .Mistake(plumb.Eta.Radians * side, "That is what a turn of η itself gives. Laplace's correction is η tan φ.")
        .Mistake(plumb.Eta.Radians * Sin(latitude) * side, "That is what a turn of η sin φ gives. sin φ goes with the difference of longitude; η already holds a cos φ, so it takes tan φ.");

    double OnTheEllipsoid(NetworkAdjustment adjusted) => new LocalFrame(clarke, new(latitude, pillars["1"].Longitude))
        .Sight(new(adjusted["2"].Geodetic.Latitude, adjusted["2"].Geodetic.Longitude)).Chord;
    var longer = OnTheEllipsoid(Campaign(plumb, -geoid).Adjust()) - OnTheEllipsoid(right);
    Exercise.Key("wrong heights", longer, 0.002, "Lengths at a height h reach the ellipsoid multiplied by R / (R + h). What does taking the geoid's height from h do to every side?")
        .Mistake(-longer, "The size is right, but not the sign. The same chord spans a wider angle at the centre of the Earth when it is lower down, and a narrower one when higher.")
        .Mistake(longer * firstBase / side, "That is the change in the base. The whole block takes its scale from it, and 1-2 is longer.");

    // The w statistic of the second base, once it is adjusted with the rest, is the same number.
    var check = Campaign(plumb).SlopeDistance("4", "5", secondBase, Mm(10)).Adjust().Observation("slope distance 4-5");
    var (w, gap) = (-check.W.Value, -check.Residual / check.Redundancy);
    Exercise.Key("second base", w, 0.03, "Put the chord 4-5, as a formula, inside the a priori result's [...]. The variance of the difference is the sum of the two variances.")
        .Mistake(gap / Mm(10), "That is the difference over the σ of the new base alone. The prediction has a σ too, and a larger one.")
        .Mistake(gap / Math.Sqrt(Math.Pow(gap / w, 2) - Math.Pow(Mm(10), 2)), "That is the difference over the σ of the prediction alone. Add the variance of the new base to that of the prediction.")
        .Mistake(gap / Math.Sqrt((Math.Pow(gap / w, 2) - Math.Pow(Mm(10), 2)) * right.VarianceFactor.Value + Math.Pow(Mm(10), 2)), "That is what an a posteriori σ of the prediction gives. Use .Adjust().APriori.");
}

// The answers to the exercises of 01-uncertainty, from that section's data.
using System;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var s = 1000 * MathNet.Numerics.Statistics.Statistics.StandardDeviation(taped);
    var (ofMean, student) = (s / Sqrt(6), CriticalValues.T(0.05, 5));
    const string FewReadings = "That is what a factor of about 2 gives, which suits a σ known beforehand. Six readings call for Student's: CriticalValues.T(0.05, degrees of freedom).";

    // Student's factor for six degrees of freedom is almost √6, so these two slips give the same number.
    const string OneOrSix = "That is s itself, and also what the factor for six degrees of freedom gives. Divide s by √6, and use the factor for five.";
    Exercise.Key("uncertainty of the baseline", student * ofMean, 0.15, "Find s, then the standard deviation of the mean, then multiply by the coverage factor for 95 %.")
        .Mistake(2 * ofMean, FewReadings)
        .Mistake(CriticalValues.W(0.05) * ofMean, FewReadings)
        .Mistake(ofMean, "That is the standard deviation of the mean. It still needs its coverage factor.")
        .Mistake(student * s, "That is the uncertainty of one reading. The mean of six is better.")
        .Mistake(student * s / Sqrt(5), "That is what dividing s by √5 gives. The mean divides by √n; only s has n − 1 in it.")
        .Mistake(student * ofMean * Sqrt(5.0 / 6), "That is what a sum of squares divided by 6 gives. In s it is divided by n − 1.")
        .Mistake(s, OneOrSix)
        .Mistake(CriticalValues.T(0.05, 6) * ofMean, OneOrSix);

    // The effect of each measurement on the width, in mm, from the derivatives of the cosine rule.
    var width = Sqrt(toU * toU + toV * toV - 2 * toU * toV * Cos(angleUV));
    var byU = Abs(toU - toV * Cos(angleUV)) / width * (2 + 0.002 * toU);
    var byV = Abs(toV - toU * Cos(angleUV)) / width * (2 + 0.002 * toV);
    var byOneMgon = 1000 * toU * toV * Sin(angleUV) / width * Mgon(1).Radians;
    Exercise.Key("sigma of the width", Hypot(byU, byV, 3 * byOneMgon), 0.04, "Observe the two distances and the angle in a Model, and propagate the cosine rule.")
        .Mistake(byU + byV + 3 * byOneMgon, "That is the plain sum of the three effects. Independent effects add as squares.")
        .Mistake(Hypot(byU, byV), "That is the effect of the two distances alone. Observe the angle too, and use what Observe returns in the formula.")
        .Mistake(3 * byOneMgon, "That is the effect of the angle alone. Add those of the two distances.");

    var allowed = Sqrt(wantedMm * wantedMm - byU * byU - byV * byV) / byOneMgon;
    Exercise.Key("sigma allowed for the angle", allowed, Max(0.02, 0.006 * allowed), "Take the variance due to the distances from the variance wanted. What is left is the angle's share.")
        .Mistake(wantedMm / byOneMgon, "That gives the whole allowance to the angle. The distances use some of it.")
        .Mistake(3 * wantedMm / Hypot(byU, byV, 3 * byOneMgon), "That is 3 mgon scaled by the ratio of the two results. But the distances' part stays the same, and does not scale.")
        .Mistake((wantedMm - Hypot(byU, byV)) / byOneMgon, "That is what subtracting standard deviations gives. Subtract their squares.");
}

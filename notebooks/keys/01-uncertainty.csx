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
    const string FewReadings = "That factor suits a σ known beforehand. Six readings call for Student's: CriticalValues.T(0.05, degrees of freedom).";
    Exercise.Key("uncertainty of the baseline", student * ofMean, 0.03, "Find s, then the standard deviation of the mean, then multiply by the coverage factor for 95 %.")
        .Mistake(2 * ofMean, FewReadings)
        .Mistake(CriticalValues.W(0.05) * ofMean, FewReadings)
        .Mistake(ofMean, "That is the standard deviation of the mean. It still needs its coverage factor.")
        .Mistake(student * s, "That is the uncertainty of one reading. The mean of six is better.")
        .Mistake(student * s / Sqrt(5), "The mean divides by √n. Only s has n − 1 in it.")
        .Mistake(student * ofMean * Sqrt(5.0 / 6), "Divide the sum of squares by n − 1, not by n.")
        .Mistake(CriticalValues.T(0.05, 6) * ofMean, "Six readings leave five degrees of freedom.");

    // The effect of each measurement on the width, in mm, from the derivatives of the cosine rule.
    var width = Sqrt(toU * toU + toV * toV - 2 * toU * toV * Cos(angleUV));
    var byU = Abs(toU - toV * Cos(angleUV)) / width * (2 + 0.002 * toU);
    var byV = Abs(toV - toU * Cos(angleUV)) / width * (2 + 0.002 * toV);
    var byOneMgon = 1000 * toU * toV * Sin(angleUV) / width * Mgon(1).Radians;
    Exercise.Key("sigma of the width", Hypot(byU, byV, 3 * byOneMgon), 0.01, "Observe the two distances and the angle in a Model, and propagate the cosine rule.")
        .Mistake(byU + byV + 3 * byOneMgon, "Independent effects add as squares, not as they are.")
        .Mistake(Hypot(byU, byV), "The angle is missing, and it is the largest part.")
        .Mistake(3 * byOneMgon, "That is the effect of the angle alone. Add those of the two distances.");

    Exercise.Key("sigma allowed for the angle", Sqrt(wantedMm * wantedMm - byU * byU - byV * byV) / byOneMgon, 0.002, "Take the variance due to the distances from the variance wanted. What is left is the angle's share.")
        .Mistake(wantedMm / byOneMgon, "That gives the whole allowance to the angle. The distances use some of it.")
        .Mistake(3 * wantedMm / Hypot(byU, byV, 3 * byOneMgon), "The result is not proportional to the angle's σ, because the distances' part stays the same.")
        .Mistake((wantedMm - Hypot(byU, byV)) / byOneMgon, "Subtract variances, not standard deviations.");
}

// The answers to the exercises of 24-control-distances, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var shape = ControlEllipse.Of(Bearing(K, U), Bearing(K, V));
    Exercise.Key("class of K", shape.FloatingClass, 0.001, "Each row of Mp is (sin γ, cos γ), N is MpᵀMp, and a is 1/√λ for the smaller eigenvalue.")
        .Mistake(shape.SemiMajor, "That is the major semi-axis. Now turn it into a class.")
        .Mistake(5 - Pow(1.5 / shape.SemiMinor, 2), "That is what the minor semi-axis gives in the formula. The smaller eigenvalue gives the major one.")
        .Mistake(4.0, "That is the class when a is at most 1.5. Here a, which comes from the smaller eigenvalue, is longer.")
        .Mistake(5 - 1.5 / shape.SemiMajor, "That is 5 less the ratio 1.5/a. The formula squares the ratio.")
        .Mistake(5 - Pow(1.5 / Pow(shape.SemiMajor, 2), 2), "That is what 1/λ gives in place of a. The semi-axis is 1/√λ.");

    const string AlreadyChecked = "That direction, between the two tapes, is the best checked already. Which shift do they see least?";
    Exercise.Key("bearing of the third control", shape.Bearing, Gon(0.1), "Lay the new tape along the major axis of the ellipse.")
        .Mistake(shape.Bearing + Gon(200), "That is the right line. Give its other direction, between 0 and 200 gon.")
        .Mistake(shape.Bearing + Gon(100), AlreadyChecked)
        .Mistake(shape.Bearing - Gon(100), AlreadyChecked);

    var opening = (Bearing(K, V) - Bearing(K, U)).Wrapped();
    Exercise.Key("largest hidden blunder", 30 / Sin(opening / 2), 0.5, "Each tape allows a strip 60 mm wide. Find the farthest corner of the figure where the two strips cross.")
        .Mistake(30 * shape.SemiMajor, "That is 30 mm times the major semi-axis, which limits the sum of the two squares. Here each tape may use the whole 30 mm.")
        .Mistake(30 / Cos(opening / 2), "That is the near corner of the rhombus. At the far one, the two discrepancies have opposite signs.")
        .Mistake(30 / Sin(opening), "That is the largest shift that leaves one of the tapes unchanged. Both may be 30 mm out.")
        .Mistake(60 / Sin(opening / 2), "That is the whole diagonal. Measure from the centre.");
}

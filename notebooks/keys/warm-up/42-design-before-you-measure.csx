// The answer to the first exercise of 42-design-before-you-measure, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;

{
    // Two distances of unit weight that cut at an angle give N the eigenvalues 1 ± cos(angle).
    var cosine = Abs(Cos(Bearing(T, around["A"]) - Bearing(T, around["B"])));
    var major = 1000 * sigmaMeter / Sqrt(1 - cosine);
    Exercise.Key("one ellipse", major, 0.1, "Call Design() on Planned(\"A\", \"B\"), take the SemiMajor of the Ellipse() of T, and turn metres into millimetres.")
        .Mistake(1000 * sigmaMeter / Sqrt(1 + cosine), "That is the semi-minor axis, the shorter one.")
        .Mistake(major * Sqrt(-2 * Log(0.05)), "That belongs to the 95 % ellipse. For the standard one, leave the brackets of Ellipse() empty.")
        .Mistake(2 * major, "That is the whole axis. A semi-axis runs from the centre to the edge.");
}

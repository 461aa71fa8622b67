// The answer to the first exercise of 24-control-distances, from that section's data.
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;

{
    var (sin, cos) = (Sin(Bearing(U, K)), Cos(Bearing(U, K)));

    // The exact change of distance differs from this by up to 0.2 mm, and is accepted too.
    Exercise.Key("change of one tape", sin * eastMm + cos * northMm, 0.3, "Take the bearing γ from U to K. The change is sin γ times the shift east, plus cos γ times the shift north.")
        .Mistake(cos * eastMm + sin * northMm, "That is what the cosine with the shift east and the sine with the shift north give. Bearings start from north, so east takes the sine.")
        .Mistake(Hypot(eastMm, northMm), "That is the whole length of the shift. The tape sees only the part that lies along it.");
}

// The answer to the first exercise of 21-three-station-traverse, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var reference = Bearing(control["1"], control["A"]);
    Point Along(Angle bearing) => control["1"].Polar(bearing, sides[0]);

    Exercise.Key("first leg", Along(reference + turned[0]), 0.001, "Add the first angle to the bearing from 1 to A. Polar then gives the point at that bearing and a distance from station 1.")
        .Mistake(Along(turned[0]), "That point lies on a bearing equal to the angle itself. The angle is counted from A, not from north.")
        .Mistake(Along(reference - turned[0]), "That point lies anticlockwise of A, as seen from 1. The angle is turned clockwise.")
        .Mistake(Along(reference + turned[0] + Gon(200)), "That point lies on the opposite side of station 1. The backsight runs from 1 to A.");
}

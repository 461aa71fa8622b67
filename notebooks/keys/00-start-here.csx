// The answers to the exercises of 00-start-here, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var t = new Network().Fixed("A", pillarA).Fixed("B", pillarB).Fixed("C", pillarC)
        .Distance("A", "T", toA, Mm(3)).Distance("B", "T", toB, Mm(3)).Distance("C", "T", toC, Mm(3))
        .Adjust()["T"].Point;

    Exercise.Key("position of T", t, 0.001, "Start a new Network, fix the three pillars, add the three distances, adjust, and take [\"T\"].Point.")
        .Mistake(Intersection.OfCircles(pillarA, toA, pillarB, toB).Left, "That is what the distances from A and B alone give. Add the one from C.")
        .Mistake(Intersection.OfCircles(pillarA, toA, pillarC, toC).Left, "That is what the distances from A and C alone give. Add the one from B.")
        .Mistake(Intersection.OfCircles(pillarB, toB, pillarC, toC).Left, "That is what the distances from B and C alone give. Add the one from A.");

    Exercise.Key("bearing from C to T", Bearing(pillarC, t), Mgon(12), "east is the x of T less that of C, and north is the same for y. The bearing is Radians(Atan2(east, north)).Normalised().");
}

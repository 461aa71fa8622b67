// The answers to the exercises of 00-start-here, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var t = new Network().Fixed("A", pillarA).Fixed("B", pillarB).Fixed("C", pillarC)
        .Distance("A", "T", toA, Mm(3)).Distance("B", "T", toB, Mm(3)).Distance("C", "T", toC, Mm(3))
        .Adjust()["T"].Point;

    Exercise.Key("position of T", t, 0.0002, "Fix the three pillars, add the three distances, adjust, and take [\"T\"].Point.")
        .Mistake(Intersection.OfCircles(pillarA, toA, pillarB, toB).Left, "That uses only the distances from A and B. Add the one from C.");

    Exercise.Key("bearing from C to T", Bearing(pillarC, t), Mgon(2), "Subtract C from T in x and in y, then take Radians(Atan2(east, north)).");
}

// The answers to the exercises of 12-resection, from that section's data.
using System;
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    Network Sighting(params string[] used) => used.Aggregate(new Network(),
        (survey, id) => survey.Fixed(id, targets[id]).Direction("T", id, round[id], Mgon(1)));

    var all = Sighting(ids).Adjust();
    var (station, first) = (all["T"].Point, Sighting("A", "C", "D").Adjust()["T"].Point);
    var zeros = ids.Select(id => Bearing(first, targets[id]) - round[id]).ToArray();
    Point Held(Angle zero) => ids.Aggregate(new Network().Approximate("T", first),
        (survey, id) => survey.Fixed(id, targets[id]).Azimuth("T", id, zero + round[id], Mgon(1))).Adjust()["T"].Point;
    const string HeldFixed = "That is the point with the orientation held at its starting value. Make it a third unknown, with a column of −1.";
    Exercise.Key("station", station, 0.001, "Each row is (−cos γ / d, sin γ / d, −1), with γ the bearing from the station to the target. m is observed minus computed, wrapped, in radians.")
        .Mistake(first, "That is only the start from A, C and D. Bring in B by least squares.")
        .Mistake(Held(Angle.Mean(zeros)), HeldFixed)
        .Mistake(Held(zeros[0]), HeldFixed)
        .Mistake(new Point(2 * first.X - station.X, 2 * first.Y - station.Y), "That is the right step, taken backwards. Check that m is observed minus computed, and that the signs of each row are opposite to those of an intersection.");

    var (toPeg, turned) = (Bearing(station, peg), all.Orientation("T").AsAngle().Value);
    Exercise.Key("reading on the peg", (toPeg - turned).Normalised(), Mgon(2), "A reading is the bearing from T minus the orientation.")
        .Mistake(toPeg, "That is the bearing. The circle's zero does not point north: subtract the orientation.")
        .Mistake(toPeg + turned, "That is the bearing plus the orientation. Bearing = orientation + reading, so the orientation is subtracted.");

    Point WithDistance(double precision) => Sighting(ids).Distance("T", "C", toC, precision).Adjust()["T"].Point;
    const string MetExactly = "That point meets the distance almost exactly, as it does with no weights or with weights of 1/σ. A weight is 1/σ².";
    Exercise.Key("with a distance", WithDistance(Mm(5)), 0.0002, "Add the four directions and the distance to a Network. By hand, the new row is (−sin γ, −cos γ, 0), with γ the bearing from T to C. W holds 1/σ², in radians for the readings and metres for the distance.")
        .Mistake(station, "That is what the round alone gives. Add the distance, with its weight.")
        .Mistake(WithDistance(Mgon(1).Radians), MetExactly)
        .Mistake(WithDistance(Math.Sqrt(Mm(5) * Mgon(1).Radians)), MetExactly);
}

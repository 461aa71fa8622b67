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
    var meanZero = Angle.Mean(ids.Select(id => Bearing(first, targets[id]) - round[id]));
    var held = ids.Aggregate(new Network().Approximate("T", first),
        (survey, id) => survey.Fixed(id, targets[id]).Azimuth("T", id, meanZero + round[id], Mgon(1))).Adjust()["T"].Point;
    Exercise.Key("station", station, 0.0002, "Each row is (−cos γ / d, sin γ / d, −1), with γ the bearing from the station to the target. m is observed minus computed, wrapped, in radians.")
        .Mistake(first, "That is only the start from A, C and D. Bring in B by least squares.")
        .Mistake(held, "That holds the orientation at its mean. Make it a third unknown, with a column of −1.")
        .Mistake(new Point(2 * first.X - station.X, 2 * first.Y - station.Y), "The step goes the wrong way. It is the station that moves, so the signs are opposite to those of an intersection.");

    var (toPeg, turned) = (Bearing(station, peg), all.Orientation("T").AsAngle().Value);
    Exercise.Key("reading on the peg", (toPeg - turned).Normalised(), Mgon(1), "A reading is the bearing from T minus the orientation.")
        .Mistake(toPeg, "That is the bearing. The circle's zero does not point north: subtract the orientation.")
        .Mistake(toPeg + turned, "Bearing = orientation + reading, so the orientation is subtracted.");

    Point WithDistance(double precision) => Sighting(ids).Distance("T", "C", toC, precision).Adjust()["T"].Point;
    Exercise.Key("with a distance", WithDistance(Mm(5)), 0.0002, "The new row is (−sin γ, −cos γ, 0), with γ the bearing from T to C. W holds 1/σ², in radians for the readings and metres for the distance.")
        .Mistake(station, "That is the answer to exercise 1. Add a fifth row for the distance.")
        .Mistake(WithDistance(Mgon(1).Radians), "That has no weights, so the distance is met exactly. Put 1/σ² on the diagonal of W.")
        .Mistake(WithDistance(Math.Sqrt(Mm(5) * Mgon(1).Radians)), "Those weights are 1/σ. A weight is 1/σ².");
}

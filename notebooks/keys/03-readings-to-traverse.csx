// The answers to the exercises of 03-readings-to-traverse, from that section's data.
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var toMark = Bearing(home, mark);
    var meanReading = faceLeft + (faceRight + Gon(200) - faceLeft).Wrapped() / 2;
    Exercise.Key("orientation", toMark - meanReading, Mgon(0.5), "Bring face right to face left, take their mean, and subtract it from the bearing to A.")
        .Mistake(toMark - faceLeft, "That uses face left alone, so the collimation error is still in it.")
        .Mistake(toMark - faceRight + Gon(200), "That uses face right alone, so the collimation error is still in it.")
        .Mistake(toMark - (faceLeft + faceRight) / 2, "That is what the plain average of the two readings gives. They are half a turn apart: add 200 gon to face right first.")
        .Mistake(toMark + meanReading, "That is the bearing plus the reading. Bearing = orientation + reading, so the reading is subtracted.");

    // The points that the raw measurements reach, one after the other.
    Point[] Unclosed((string To, Angle Angle, double Distance)[] fieldBook)
    {
        var points = new[] { mark, home }.ToList();
        foreach (var entry in fieldBook)
        {
            points.Add(points[^1].Polar(Bearing(points[^1], points[^2]) + entry.Angle, entry.Distance));
        }

        return points.Skip(1).ToArray();
    }

    var raw = Unclosed(loop);
    var perimeter = loop.Sum(entry => entry.Distance);
    Point Moved(double share) => new(raw[2].X - share * (raw[4].X - home.X), raw[2].Y - share * (raw[4].Y - home.Y));
    var twoLegs = (loop[0].Distance + loop[1].Distance) / perimeter;
    Exercise.Key("station q", Moved(twoLegs), 0.002, "Start from the bearing from A to station 1. For each leg, add 200 gon and its angle. Then share the misclosure by length.")
        .Mistake(raw[2], "That is Q before the misclosure is shared.")
        .Mistake(Moved(loop[1].Distance / perimeter), "That is Q with the correction of the second leg alone. It takes those of both legs that lead to it.")
        .Mistake(Moved(0.5), "That is Q with half the misclosure, as equal shares would give. Share it by length.")
        .Mistake(Moved(-twoLegs), "That is Q corrected the wrong way. The corrections have the opposite sign to the misclosure.");

    var stray = Unclosed(copied);
    var (wayOut, excess) = (Bearing(home, stray[4]), Distance(home, stray[4]));
    var culprit = Enumerable.Range(0, 4).MaxBy(i => Cos(Bearing(stray[i], stray[i + 1]) - wayOut));
    Exercise.Key("mended distance", copied[culprit].Distance - excess, 0.05, "Find the leg whose bearing is nearest that of the misclosure, and take the misclosure off its distance.")
        .Mistake(excess, "That is the size of the blunder. Give the distance without it.")
        .Mistake(copied[culprit].Distance + excess, "That is the faulty distance with the misclosure added. The distance is too long, so take it off.");
}

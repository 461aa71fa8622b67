// The answers to the exercises of 34-satellites-and-images, from that section's data.
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;

{
    // Solved in the site's own frame, where the third unknown is the height.
    Estimate Up(bool withClock, double zenithDelay = 0, double knownClock = 0)
    {
        var fix = new Model();
        var place = fix.Unknown("receiver", new Point(0, 0, 0));
        Quantity bias = withClock ? fix.Unknown("b", 0, "m") : knownClock;
        foreach (var (i, satellite) in skyAt.Select(at => site.ToLocal(at)).Index())
        {
            var range = fix.Observe($"range {i}", skyRanges[i] + zenithDelay / Sin(skyAngles[i].Elevation), 3);
            fix.Require(Hypot(place.X - satellite.X, place.Y - satellite.Y, place.Z - satellite.Z) + bias - range);
        }

        return fix.Adjust().APriori[place.Z];
    }

    var (usual, perfect) = (Up(true), Up(false, knownClock: offset));
    Exercise.Key("height", site.Origin.Height + usual.Value, 0.1, "Adjust X, Y, Z and the clock from all six ranges, then turn X, Y, Z into a place with ToGeodetic.")
        .Mistake(site.Origin.Height, "That is the height that the simulation started from. Give the one that the ranges lead to.");

    Exercise.Key("cost of the clock", usual.Sigma / perfect.Sigma, 0.01, "Multiply the transpose of Mp by Mp and invert, with the clock's column and without it. Each VDOP is the root of the entry for up.")
        .Mistake(perfect.Sigma / usual.Sigma, "That is the ratio upside down.")
        .Mistake(1.0, "A ratio of 1 says that the two VDOPs are the same. They differ when the clock's column is removed before inverting.");

    Exercise.Key("change of height", Up(true, 2.4).Value - usual.Value, 0.01, "Put the six delays in place of m, and solve the normal equations for east, north, up and clock.")
        .Mistake(Up(false, 2.4, offset).Value - perfect.Value, "That is the change with a perfect clock. Keep the clock as an unknown.");
}

// The answers to the exercises of 30-ellipsoid-and-projection, from that section's data.
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    var (belgium, grs80) = (Lambert.Belgian2008, Ellipsoid.Grs80);
    var atP = belgium.ToGeodetic(gridP, heightP);
    var horizonOfP = new LocalFrame(grs80, atP);
    Geodetic Reach(Angle towards, double length, double rise)
    {
        var plan = new Point(0, 0).Polar(towards, Sqrt(length * length - rise * rise));
        return grs80.ToGeodetic(horizonOfP.ToCartesian(new Point(plan.X, plan.Y, rise)));
    }

    // Q is found in space, with no reduction formula: the sight is tilted until it ends at the right height.
    var up = 0.0;
    for (var i = 0; i < 5; i++)
    {
        up += heightQ - Reach(azimuthPQ, slopePQ, up).Height;
    }

    var q = belgium.ToGrid(Reach(azimuthPQ, slopePQ, up));

    // The mistakes follow the reduction formula, as a student does, so that they match to the millimetre.
    var (k, turn) = (belgium.ScaleFactor(atP), Gon(Round(belgium.Convergence(atP).Gon, 4)));
    var (towardsQ, flat) = (azimuthPQ - turn, Sqrt(Pow(slopePQ, 2) - Pow(heightQ - heightP, 2)));
    double Lowering(double height) => 6_380_000 / (6_380_000 + height);
    var lower = Lowering((heightP + heightQ) / 2);
    Exercise.Key("position of q", q, 0.02, "Take out the slope, reduce for the mean height, multiply by the scale factor, and subtract the convergence from the azimuth.")
        .Mistake(gridP.Polar(azimuthPQ, flat * lower * k), "That point lies on the azimuth, taken as a bearing. Subtract the convergence.")
        .Mistake(gridP.Polar(azimuthPQ + turn, flat * lower * k), "That point lies on the azimuth plus the convergence. The formula subtracts it.")
        .Mistake(gridP.Polar(towardsQ, flat * lower), "That point is at the distance on the ellipsoid, without the scale factor.")
        .Mistake(gridP.Polar(towardsQ, flat * k), "That point is at the level distance times the scale factor, with no reduction for height.")
        .Mistake(gridP.Polar(towardsQ, flat), "That point is at the level distance on the ground. Reduce it for height and for scale.")
        .Mistake(gridP.Polar(towardsQ, slopePQ * lower * k), "That is what the slope distance gives when it is not made level first.")
        .Mistake(gridP.Polar(towardsQ, flat * Lowering(heightP) * k), "That is what the height of P alone gives. Take the mean of the two heights.")
        .Mistake(gridP.Polar(towardsQ, flat * Lowering(heightQ) * k), "That is what the height of Q alone gives. Take the mean of the two heights.");

    // The image of a level cross, 100 m each way, gives the scale of areas.
    double Image(Angle towards) => Distance(belgium.ToGrid(Reach(towards, 50, 0)), belgium.ToGrid(Reach(towards + Gon(200), 50, 0))) / 100;
    var ofAreas = Image(Gon(0)) * Image(Gon(100));
    Exercise.Key("extra area", 1e6 / ofAreas - 1e6, 0.2, "Find what one level metre at P becomes on the grid. A hectare is 10 000 m².")
        .Mistake(1e6 / Sqrt(ofAreas) - 1e6, "That is what one side alone adds. Both the length and the width of the field change.")
        .Mistake(1e6 / Pow(Lowering(heightP), 2) - 1e6, "That is what the height alone adds. The scale factor adds more.")
        .Mistake(1e6 / ofAreas, "That is the whole area on the ground. Give what it has over 100 hectares.")
        .Mistake(1e6 / (k * k) - 1e6, "That is what the scale factor alone adds, on the ellipsoid. The field lies higher.");

    double Tangent(double curvature) => Sqrt(heightP * (2 * curvature + heightP));
    Exercise.Key("distance to the horizon", Tangent(grs80.Radius(atP.Latitude, Gon(0))), 6, "The centre of curvature, P and the horizon make a right-angled triangle.")
        .Mistake(Tangent(grs80.PrimeVerticalRadius(atP.Latitude)), "That is what the radius from east to west gives. Due north, take the meridian's.")
        .Mistake(Tangent(6_380_000), "That is what a radius of 6380 km gives. Due north, take the meridian's.");
}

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
    var (towardsQ, lengthPQ, k) = (Bearing(gridP, q), Distance(gridP, q), belgium.ScaleFactor(atP));
    var lift = 1 + (heightP + heightQ) / 2 / 6_380_000;
    Exercise.Key("position of q", q, 0.01, "Take out the slope, reduce for the mean height, multiply by the scale factor, and subtract the convergence from the azimuth.")
        .Mistake(gridP.Polar(towardsQ + belgium.Convergence(atP), lengthPQ), "An azimuth is not a bearing: subtract the convergence.")
        .Mistake(gridP.Polar(towardsQ + 2 * belgium.Convergence(atP), lengthPQ), "The convergence is subtracted from the azimuth, not added.")
        .Mistake(gridP.Polar(towardsQ, lengthPQ / k), "That distance is on the ellipsoid. Multiply it by the scale factor.")
        .Mistake(gridP.Polar(towardsQ, lengthPQ * lift), "The line lies well above the ellipsoid. Reduce it for its height.")
        .Mistake(gridP.Polar(towardsQ, lengthPQ * lift / k), "That is the level distance on the ground. Reduce it for height and for scale.");

    // The image of a level cross, 100 m each way, gives the scale of areas.
    double Image(Angle towards) => Distance(belgium.ToGrid(Reach(towards, 50, 0)), belgium.ToGrid(Reach(towards + Gon(200), 50, 0))) / 100;
    var ofAreas = Image(Gon(0)) * Image(Gon(100));
    Exercise.Key("extra area", 1e6 / ofAreas - 1e6, 0.2, "Find what one level metre at P becomes on the grid. A hectare is 10 000 m².")
        .Mistake(1e6 / Sqrt(ofAreas) - 1e6, "Both the length and the width of the field change.")
        .Mistake(1e6 / (k * k) - 1e6, "That is the area on the ellipsoid. The field lies higher.");

    double Tangent(double curvature) => Sqrt(heightP * (2 * curvature + heightP));
    Exercise.Key("distance to the horizon", Tangent(grs80.Radius(atP.Latitude, Gon(0))), 6, "The centre of curvature, P and the horizon make a right-angled triangle.")
        .Mistake(Tangent(grs80.PrimeVerticalRadius(atP.Latitude)), "That radius holds from east to west. Due north, take the meridian's.")
        .Mistake(Tangent(6_380_000), "That uses a mean radius. Due north, take the meridian's.");
}

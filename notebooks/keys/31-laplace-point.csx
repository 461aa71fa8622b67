// The answers to the exercises of 31-laplace-point, from that section's data.
using System.Linq;
using GeoNotebooks;
using GeoNotebooks.Interactive;
using static System.Math;
using static GeoNotebooks.Functions;
using static GeoNotebooks.Units;

{
    // The summit is placed from the plumb line and seen again from the normal, with no use of Laplace's equation.
    var grs80 = Ellipsoid.Grs80;
    var leaning = Deflection.At(alps, starLatitude, starLongitude);
    var inPlan = new Point(0, 0).Polar(starAzimuth, 5000);
    var summit = new LocalFrame(grs80, alps, leaning).ToCartesian(new Point(inPlan.X, inPlan.Y, 5000 / Tan(summitZenith)));
    var geodetic = new LocalFrame(grs80, alps).Sight(grs80.ToGeodetic(summit)).Azimuth;
    var ofLevelSight = leaning.LaplaceCorrection(alps.Latitude, starAzimuth);
    Exercise.Key("azimuth of the summit", geodetic, Dmgon(0.2), "Find ξ and η as astronomic minus geodetic, then apply both terms of Laplace's equation.")
        .Mistake(starAzimuth + ofLevelSight, "That is the azimuth without the zenith term. It would do for a level sight, but this one is steep.")
        .Mistake(2 * (starAzimuth + ofLevelSight) - geodetic, "That is the azimuth with the sign of the zenith term reversed.")
        .Mistake(2 * starAzimuth - geodetic, "That is the azimuth with the whole correction reversed. ξ and η are astronomic minus geodetic, and both terms are subtracted.")
        .Mistake(starAzimuth + new Deflection(leaning.Xi, starLongitude - alps.Longitude).LaplaceCorrection(alps.Latitude, starAzimuth, summitZenith),
            "That is what the difference of longitude gives in place of η, which is that difference times cos φ.");

    var inLongitude = 6_390_000 * valleyGap.Radians / Sin(alps.Latitude);
    Exercise.Key("too far east", inLongitude * Cos(alps.Latitude), 1, "On a level sight the gap is η tan φ. An angle in radians times the radius is a length.")
        .Mistake(inLongitude, "That is the radius times the difference of longitude, gap / sin φ. A parallel is shorter than the equator by cos φ.")
        .Mistake(6_390_000 * valleyGap.Radians * Tan(alps.Latitude), "That is the radius times the gap times tan φ. The gap is η tan φ, so η is the gap divided by tan φ.")
        .Mistake(6_390_000 * valleyGap.Radians, "That is the radius times the gap itself. The gap is not η, but η tan φ.");

    // The chain as a condition adjustment: each triangle closes, and the angles lead from one azimuth to the other.
    var strip = new Model();
    var azimuths = new[] { strip.Observe("first", 0, 3) }.ToList();
    for (var i = 0; i < triangles; i++)
    {
        var corners = "abc".Select(corner => strip.Observe($"{corner}{i}", 0, angleSigma.Dmgon)).ToArray();
        strip.Require(corners[0] + corners[1] + corners[2]);
        azimuths.Add(azimuths[i] + corners[0]);
    }

    strip.Require(azimuths[triangles] - strip.Observe("last", 0, 3));
    var weakest = strip.Adjust().APriori[azimuths[triangles / 2]].Sigma;
    Exercise.Key("middle side", weakest, 0.01, "Carry the variance from one end to the middle, then combine the two routes.")
        .Mistake(weakest * Sqrt(2), "That is the σ of the route from one end alone. The other end gives a second route.")
        .Mistake(Sqrt((9 + triangles / 2 * Pow(angleSigma.Dmgon, 2)) / 2), "That is what the full variance of each angle gives. Closing a triangle leaves two thirds of it.")
        .Mistake(Sqrt(weakest * weakest - 4.5), "That is what the angles alone give. The Laplace azimuths have a variance too.");
}

namespace GeoNotebooks.Tests.Published;

public static class LaplacePointFigures
{
    private static Dataset Block => Dataset.Open("medenine");

    private static Dataset Data => Dataset.Open("medenine-laplace-point");

    [Example("deflection-and-laplace")]
    public static Comparison DeflectionAndLaplace()
    {
        var places = Block
            .Rows("points.csv")
            .Select(row => new Geodetic(row.Angle("latitude"), row.Angle("longitude"), row.Number("height")))
            .ToArray();
        var (station, stars, observed) = (places[0], Block.Rows("astronomic.csv")[0], Block.Rows("azimuths.csv")[0].Angle("azimuth"));
        var deflection = Deflection.At(station, stars.Angle("latitude"), stars.Angle("longitude"));
        var geodetic = places[1..].Select(new LocalFrame(Ellipsoid.Clarke1880Ign, station).Sight).ToArray();
        var astronomic = places[1..].Select(new LocalFrame(Ellipsoid.Clarke1880Ign, station, deflection).Sight).ToArray();
        var level = deflection.LaplaceCorrection(station.Latitude, observed);

        return Data.Published("deflection-and-laplace")
            .Check("xi, eta", (deflection.Xi, deflection.Eta))
            .Check("xi, eta in seconds of arc", (deflection.Xi, deflection.Eta))
            .Check("total deflection", deflection.Total)
            .Check("Laplace correction, geodetic - astronomic", level)
            .Check(
                "cot z term for each target",
                geodetic.Select(sight => deflection.LaplaceCorrection(station.Latitude, sight.Azimuth, sight.Zenith) - level)
            )
            .Check("geodetic - astronomic azimuth, exact", geodetic.Zip(astronomic, (g, a) => g.Azimuth - a.Azimuth))
            .Check("geodetic - astronomic zenith distance, exact", geodetic.Zip(astronomic, (g, a) => g.Zenith - a.Zenith))
            .Check("Laplace azimuth 1-4 without the cot z term", observed + level)
            .Check("Laplace azimuth 1-4 in full", observed + deflection.LaplaceCorrection(station.Latitude, observed, geodetic[2].Zenith));
    }

    [Example("polar-motion")]
    public static Comparison MeanPole()
    {
        var (stars, night) = (Block.Rows("astronomic.csv")[0], Data.Rows("pole.csv")[0]);
        var (latitude, longitude, azimuth) = (stars.Angle("latitude"), stars.Angle("longitude"), night.Angle("azimuth"));
        var mean = new PolarMotion(night.Angle("x"), night.Angle("y")).ToMeanPole(latitude, longitude, azimuth);

        return Data.Published("polar-motion")
            .Check(
                "corrections to subtract: latitude, longitude, azimuth",
                (latitude - mean.Latitude, longitude - mean.Longitude, azimuth - mean.Azimuth)
            )
            .Check("latitude, longitude, azimuth on the mean pole", mean);
    }
}

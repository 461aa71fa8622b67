namespace GeoNotebooks.Tests.Published;

public static class MonsGeodesyFigures
{
    [Example("mons-lambert-72")]
    public static Comparison Lambert72() => Projection("lambert-72", Lambert.Belgian72);

    [Example("mons-lambert-2008")]
    public static Comparison Lambert2008() => Projection("lambert-2008", Lambert.Belgian2008);

    [Example("mons-gps-carriers")]
    public static Comparison Carriers()
    {
        var data = Dataset.Open("mons-gps-carriers");
        var megahertz = data.Rows("carriers.csv").Select(row => row.Number("fundamental") * row.Number("multiple")).ToArray();
        return data.Published()
            .Check("L1, L2", megahertz)
            .Check("wavelengths", megahertz.Select(frequency => 299_792_458 / (1e6 * frequency)), unit: "m");
    }

    private static Comparison Projection(string grid, Lambert lambert)
    {
        var (data, earth, n) = (Dataset.Open("mons-lambert"), lambert.Ellipsoid, lambert.ConeConstant);
        var e = Sqrt(earth.EccentricitySquared);
        double M(Angle latitude) => earth.PrimeVerticalRadius(latitude) * Cos(latitude) / earth.SemiMajor;
        double T(Angle latitude) => Tan(Gon(50) - latitude / 2) / Pow((1 - e * Sin(latitude)) / (1 + e * Sin(latitude)), e / 2);
        double FromApex(Angle latitude) => Distance(lambert.ToGrid(new(Gon(100), default)), lambert.ToGrid(new(latitude, default)));

        return data.Published("mons-" + grid)
            .Check("semi-minor axis", earth.SemiMinor)
            .Check("eccentricity", e)
            .Check("m1, m2", (M(lambert.FirstParallel), M(lambert.SecondParallel)))
            .Check("t1, t2, t0", (T(lambert.FirstParallel), T(lambert.SecondParallel), T(lambert.Origin.Latitude)))
            .Check("n", n)
            .Check("g", FromApex(Gon(0)) / earth.SemiMajor)
            .Check("r0", FromApex(lambert.Origin.Latitude))
            .Check(
                "forward: x, y",
                data.Rows("places.csv").Select(row => lambert.ToGrid(new(row.Angle("latitude"), row.Angle("longitude"))))
            )
            .Check(
                "inverse: latitude, longitude",
                data.Points(grid + ".csv")
                    .Values.Select(point => lambert.ToGeodetic(point))
                    .Select(place => (place.Latitude, place.Longitude))
            );
    }
}

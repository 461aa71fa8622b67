using static GeoNotebooks.Tests.Published.MedenineBlock;

namespace GeoNotebooks.Tests.Published;

public static class MedenineFigures
{
    private static readonly string[] New = ["2", "3", "4", "5"];

    [Example("coordinate-table")]
    public static Comparison CoordinateTable()
    {
        var (table, printed) = (Data.Published("coordinate-table"), Data.Points("cartesian.csv"));
        var back = printed.ToDictionary(point => point.Key, point => Clarke.ToGeodetic(point.Value));
        var sound = new[] { back["1"], back["3"], back["4"], back["5"] };

        // The distance from the axis gives the normal's length, and Z then gives 1 − e² = (1 − f)².
        var (first, at) = (Places["1"], printed["1"]);
        var normal = Hypot(at.X, at.Y) / Cos(first.Latitude) - first.Height;
        var flattening = 1 - Sqrt((at.Z / Sin(first.Latitude) - first.Height) / normal);

        Places.ToList().ForEach(place => table.Check($"X, Y, Z of point {place.Key}", Clarke.ToCartesian(place.Value)));
        return table
            .Check("flattening implied by point 1", flattening)
            .Check("flattening implied by point 1, against the table heading", flattening)
            .Check("latitude, longitude of 1, 3, 4, 5 from X, Y, Z", sound.Select(place => (place.Latitude, place.Longitude)))
            .Check("heights of 1, 3, 4, 5 from X, Y, Z", sound.Select(place => place.Height))
            .Check("latitude, longitude of 2 from X, Y, Z", (back["2"].Latitude, back["2"].Longitude))
            .Check("height of 2 from X, Y, Z", back["2"].Height)
            .Whole();
    }

    [Example("units-and-weights")]
    public static Comparison UnitsAndWeights()
    {
        // Section 4.1.5: weights of 1 per mrad² and 5 per m², and the factor η that scales both.
        var (angle, chord, eta) = (Radians(0.001), 1 / Sqrt(5), 0.0060633);
        return Data.Published("units-and-weights")
            .Check("1 mrad in dmgon", angle)
            .Check("a priori sigma of an angle, 1 mrad", angle)
            .Check("1 dmgon in mrad", 1e3 * Dmgon(1).Radians)
            .Check("a priori sigma of the base", chord)
            .Check("scaled sigma of the base", eta * chord)
            .Check("scaled sigma of an angle", eta * angle)
            .Whole();
    }

    [Example("sight-lines")]
    public static Comparison SightLines()
    {
        var sights = Data.Rows("directions.csv").Select(row => Sight(row["station"], row["target"])).ToList();

        // Observed with no error, the points stay at their listed places, where the report takes its derivatives.
        var fit = Places.Aggregate(new Network(Clarke), (network, place) => network.Weighted(place.Key, place.Value, 1)).Adjust().APriori;
        var (azimuth, chord) = SightOf(fit, "3", "4");
        Quantity[] unknowns = Plan(fit, "3", "4");
        return Data.Published("sight-lines")
            .Check("geodetic azimuth", sights.Select(sight => sight.Azimuth))
            .Check("zenith distance, no refraction", sights.Select(sight => sight.Zenith))
            .Check("chord", sights.Select(sight => sight.Chord))
            .Check("azimuth 3-4 against dx3, dy3, dx4, dy4", 1e3 * Derivatives(fit, [azimuth], unknowns))
            .Check("chord 3-4 against dx3, dy3, dx4, dy4", Derivatives(fit, [chord], unknowns))
            .Whole();
    }

    [Example("simulated-adjustment")]
    public static Comparison SimulatedAdjustment()
    {
        var (fit, rounds) = (Adjust(), Data.Rows("directions.csv").ToLookup(row => row["station"]));
        var points = Array.ConvertAll(New, id => fit[id]);
        Angle Zero(string id) => fit.Orientation(id).AsAngle().Value.Normalised();
        Angle Start(string id) =>
            Angle.Mean(
                rounds[id]
                    .Select(row =>
                        new LocalFrame(Clarke, Places[id], id == "1" ? Lean : default).Sight(Places[row["target"]]).Azimuth
                        - row.Angle("direction")
                    )
            );
        return Data.Published("simulated-adjustment")
            .Check("observations, unknowns, redundancy", (fit.Observations.Count, fit.Unknowns.Count, fit.DegreesOfFreedom))
            .Check("dx, dy of 2, 3, 4, 5", points.Select(point => (point.Shift.X, point.Shift.Y)))
            .Check("latitude, longitude of 2, 3, 4, 5", points.Select(point => (point.Geodetic.Latitude, point.Geodetic.Longitude)))
            .Check("X, Y, Z of 2, 3, 4, 5", points.Select(point => fit.PointOf(point.Geocentric)))
            .Check(
                "orientations V0 of 1 to 5, from geodetic north",
                New.Select(Zero).Prepend(Zero("1") + Lean.LaplaceCorrection(Places["1"].Latitude, Zero("1")))
            )
            .Check("orientation V0 of 1, from astronomic north", Zero("1"))
            .Check("dV0 of 1 to 5, from the mean approximate V0", Places.Keys.Select(id => (Zero(id) - Start(id)).Wrapped()))
            .Check(
                "direction residuals, adjusted - observed",
                fit.Observations.Where(each => each.Group == "direction").Select(each => Radians(each.Residual))
            )
            .Check("azimuth residual", Radians(fit.Observation("azimuth 1-4").Residual))
            .Check("base residual", fit.Observation("slope distance 1-3").Residual)
            .Check("variance factor", fit.VarianceFactor)
            .Check("sigma V0 of 1 to 5", Places.Keys.Select(id => fit.Orientation(id).AsAngle().Sigma))
            .Check("sigma dx, dy of 2, 3, 4, 5", points.Select(point => (1e3 * point.SigmaX, 1e3 * point.SigmaY)))
            .Ellipses("absolute ellipses of 2, 3, 4, 5", [.. points.Select(point => point.Ellipse())])
            .Whole();
    }

    [Example("segment-3-4-relative")]
    public static Comparison RelativeSegment()
    {
        var fit = Adjust();
        Quantity[] Own(string id) => [.. Plan(fit, id), fit.Unknown($"orientation {id}")];
        var (segment, rigid) = (fit.Segment("3", "4").Relative(), fit.Segment("3", "4").Relative(holdOrientations: true));
        var alone = new[] { "3", "4" }.Select(id => fit.RelativeCovarianceOf(Own(id), Own(id)).Values).ToList();
        return SegmentPrecision(Data.Published("segment-3-4-relative"), fit, segment, formulas =>
                fit.RelativeCovarianceOf(formulas, [.. Own("3"), .. Own("4")])
            )
            .Ellipses("ellipses of 3, 4, the other end held too", [.. alone.Select(covariance => Ellipse.Of(covariance))])
            .Check("sigma V0 at 3, 4, the other end held too", alone.Select(covariance => Radians(Sqrt(covariance[2, 2]))))
            .Ellipses("ellipse of M, orientations held too", rigid.Ellipse())
            .Check("sigma H, G, orientations held too", (rigid.H.Sigma, rigid.G.Sigma))
            .Whole();
    }

    [Example("segment-3-4-absolute")]
    public static Comparison AbsoluteSegment()
    {
        var (fit, middle) = (Adjust(), CentreOf("3", "4"));
        var segment = fit.Segment("3", "4");
        return SegmentPrecision(Data.Published("segment-3-4-absolute"), fit, segment, formulas => fit.CovarianceOf(formulas))
            .Check("latitude, longitude of M", (middle.Latitude, middle.Longitude))
            .Check("dx, dy of M", segment.Shift)
            .Check("H, G", (segment.H, segment.G))
            .Whole();
    }

    [Example("triangle-3-4-5")]
    public static Comparison Triangle()
    {
        var (fit, centre) = (Adjust(), CentreOf("3", "4", "5"));
        var (triangle, side, unknowns) = (fit.Triangle("3", "4", "5"), fit.Segment("3", "5"), Plan(fit, "3", "4", "5"));
        var table = Data.Published("triangle-3-4-5");
        foreach (var (kind, each) in new[] { ("absolute", triangle), ("relative", triangle.Relative(holdOrientations: true)) })
        {
            table
                .Check($"{kind} sigma H, G, P, Q", (each.H.Sigma, each.G.Sigma, each.P.Sigma, each.Q.Sigma))
                .Ellipses(
                    $"{kind} ellipses of 3, 4, 5, centroid",
                    each.EllipseOf("3"),
                    each.EllipseOf("4"),
                    each.EllipseOf("5"),
                    each.Ellipse()
                );
        }

        return table
            .Check("latitude, longitude of the centroid", (centre.Latitude, centre.Longitude))
            .Check("height of the centroid", centre.Height)
            .Check(
                "H, G, P, Q against dx3, dy3, dx4, dy4, dx5, dy5",
                Derivatives(fit, [.. "HGPQ".Select(name => triangle.Formula($"{name}"))], unknowns)
            )
            .Check("dx, dy of the centroid", triangle.Shift)
            .Check("H, G, P, Q", (triangle.H, triangle.G, triangle.P, triangle.Q))
            .Check("ovalisation hypot(P, Q)", triangle.Ovalisation)
            .Check("relative sigma H, G of side 3-5", Sigmas(fit.RelativeCovarianceOf([side.Formula("H"), side.Formula("G")], unknowns)))
            .Check("absolute sigma H, G of side 3-5", (side.H.Sigma, side.G.Sigma))
            .Whole();
    }

    [Example("conclusions")]
    public static Comparison Conclusions()
    {
        // What chapter 6 finds from its own observations, which cannot be recomputed.
        const double H = -7.92e-6,
            Ovalisation = 1.76e-6;
        var (fit, side) = (Adjust(), Sight("3", "4"));
        StructureAnalysis[] both = [fit.Segment("3", "4").Relative(), fit.Segment("3", "4")];
        static double SigmaAlong(Ellipse ellipse, Angle azimuth) =>
            Hypot(ellipse.SemiMajor * Cos(azimuth - ellipse.Bearing), ellipse.SemiMinor * Sin(azimuth - ellipse.Bearing));
        return Data.Published("conclusions")
            .Check("side 3-4", side.Chord / 1e3)
            .Check("printed H times side 3-4", 1e2 * H * side.Chord)
            .Check("printed H over 1000 km", H * 1e6)
            .Check("1 / printed ovalisation", 1 / Ovalisation)
            .Check("absolute sigma V0 at 3, 4", (fit.Orientation("3").AsAngle().Sigma, fit.Orientation("4").AsAngle().Sigma))
            .Check(
                "major axis at 3, 4, M: relative, then absolute",
                both.Select(each =>
                    new[] { each.EllipseOf("3"), each.EllipseOf("4"), each.Ellipse() }.Select(ellipse => 1e3 * ellipse.SemiMajor)
                )
            )
            .Check("major axis at 3 minus azimuth 3-4: relative, absolute", both.Select(each => each.EllipseOf("3").Bearing - side.Azimuth))
            .Check(
                "sigma of 3 along 3-1: relative, absolute",
                both.Select(each => 1e3 * SigmaAlong(each.EllipseOf("3"), Sight("3", "1").Azimuth))
            )
            .Whole();
    }

    private static Vector<double> Sigmas(LabelledMatrix covariance) => covariance.Values.Diagonal().PointwiseSqrt();

    private static Comparison SegmentPrecision(
        Comparison table,
        NetworkAdjustment fit,
        StructureAnalysis segment,
        Func<Quantity[], LabelledMatrix> covarianceOf
    )
    {
        var (a, b, sight) = (fit.Unknown("orientation 3"), fit.Unknown("orientation 4"), SightOf(fit, "3", "4"));
        var covariance = covarianceOf([a, b, (a + b) / 2, (a - b) / 2, sight.Chord, sight.Azimuth]);
        var (sigmas, correlations) = (Sigmas(covariance), covariance.Correlations());
        return table
            .Check("sigma V0 at 3, 4", sigmas.Take(2).Select(Radians))
            .Check("sigma of their half-sum and half-difference", sigmas.Skip(2).Take(2).Select(Radians))
            .Check("correlation of V0 at 3 and 4; of half-sum and half-difference", (correlations[0, 1], correlations[2, 3]))
            .Check(
                "sigma V0 at 3 given that at 4, and the reverse",
                sigmas.Take(2).Select(sigma => Radians(sigma * Sqrt(1 - Pow(correlations[0, 1], 2))))
            )
            .Ellipses("ellipses of 3, 4, M", segment.EllipseOf("3"), segment.EllipseOf("4"), segment.Ellipse())
            .Check("sigma of the chord h", 1e3 * sigmas[4])
            .Check("sigma of the azimuth g", Radians(sigmas[5]))
            .Check("sigma H, G", (segment.H.Sigma, segment.G.Sigma))
            .Check("correlation of H and G", segment.Covariance.Correlations()["H", "G"]);
    }
}

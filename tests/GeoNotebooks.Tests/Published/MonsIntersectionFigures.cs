namespace GeoNotebooks.Tests.Published;

public static class MonsIntersectionFigures
{
    [Example("mons-intersection")]
    public static Comparison FourRays()
    {
        var data = Dataset.Open("mons-intersection");
        var (known, rows) = (data.Points(), data.Rows("directions.csv"));
        var measured = rows.ToDictionary(row => row["at"], row => (row.Angle("orientation") + row.Angle("direction")).Normalised());
        var start = Intersection.OfRays(known["B"], measured["B"], known["D"], measured["D"]);
        var stations = measured.Keys.Select(id => known[id]).ToArray();
        var unused = (Bearing(known["A"], start), Bearing(known["C"], start));

        var sigma = Mgon(1);
        var network = new Network().Approximate("P", start);
        foreach (var (id, bearing) in measured)
        {
            network.Fixed(id, known[id]).Azimuth(id, "P", bearing, sigma);
        }

        var (once, fit) = (network.Adjust(new() { Iterations = 1 }), network.Adjust());
        var first = once.Iterations[0];
        var residuals = once.Observations.Select(observation => Radians(observation.Residual)).ToArray();

        // The source has no weights, and its constants c are computed minus observed.
        var variance = sigma.Radians * sigma.Radians;
        return data.Published()
            .Check("orientations", rows.Select(row => row.Angle("orientation")))
            .Check("readings", rows.Select(row => row.Angle("direction")))
            .Check("measured bearings in gon", measured.Values)
            .Check("measured bearings", measured.Values)
            .Check("approximate point", start)
            .Check("approximate bearings from A and C", unused)
            .Check("approximate bearings from A and C in gon", unused)
            .Check("coordinate differences", stations.Select(station => (start.X - station.X, start.Y - station.Y)))
            .Check("squared distances", stations.Select(station => Pow(Distance(station, start), 2)))
            .Check("coefficients a, b", first.ByUnknowns)
            .Check("constants c", -first.Misclosure.Values)
            .Check("normal matrix", first.Normal.Values * variance)
            .Check("sums of a c and b c", -first.RightHandSide.Values * variance)
            .Check("corrections", first.Step)
            .Check("final point", once["P"])
            .Check("residuals", residuals)
            .Check("residuals in mgon", residuals)
            .Check("point iterated to convergence", fit["P"])
            .Check("standard deviation of one observation", sigma * Sqrt(fit.VarianceFactor!.Value))
            .Check("standard deviations of the point", (fit["P"].SigmaX, fit["P"].SigmaY));
    }
}

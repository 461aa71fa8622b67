namespace GeoNotebooks.Tests.Published;

public static class MonsResectionFigures
{
    [Example("mons-resection")]
    public static Comparison FourDirections()
    {
        var data = Dataset.Open("mons-resection");
        var known = data.Points();
        var readings = data.Rows("directions.csv").ToDictionary(row => row["to"], row => row.Angle("direction"));
        var (a, c, d) = (known["A"], known["C"], known["D"]);
        var (alpha, delta) = ((readings["C"] - readings["A"]).Normalised(), (readings["D"] - readings["A"]).Normalised());
        var start = Resection.FromAngles(a, c, d, alpha, delta - alpha);

        var published = data.Published()
            .Check("readings", readings.Values)
            .Check("alpha, delta", (alpha, delta))
            .Check("alpha, delta in gon", (alpha, delta))
            .InBothUnits("bearing from A to M", Bearing(a, start))
            .InBothUnits("bearing from C to M", Bearing(c, start))
            .Check("approximate point, by bearings", start, unit: "m");
        ByPothenot(published, a, c, d, alpha, delta - alpha);
        ByLeastSquares(published, known, readings, start);
        return published;
    }

    private static void ByPothenot(Comparison published, Point a, Point c, Point d, Angle alpha, Angle beta)
    {
        var gamma = Bearing(c, a) - Bearing(c, d);
        var sum = Gon(400) - alpha - beta - gamma;
        var k = Distance(c, d) * Sin(alpha) / (Distance(c, a) * Sin(beta));
        var difference = 2 * Radians(Atan((k - 1) / (k + 1) * Tan(sum / 2)));
        var (mu, nu) = ((sum + difference) / 2, (sum - difference) / 2);
        var (bearing, distance) = (Bearing(a, c) + mu, Distance(a, c) * Sin(alpha + mu) / Sin(alpha));

        published
            .InBothUnits("bearings CA, CD and gamma", (Bearing(c, a), Bearing(c, d), gamma))
            .InBothUnits("m", sum)
            .Check("k", k)
            .InBothUnits("n", difference)
            .InBothUnits("mu, nu", (mu, nu))
            .InBothUnits("bearing from A to M, by Pothenot", bearing)
            .Check("distance AM", distance, unit: "m")
            .Check("approximate point, by Pothenot", a.Polar(bearing, distance), unit: "m");
    }

    private static void ByLeastSquares(
        Comparison published,
        IReadOnlyDictionary<string, Point> known,
        Dictionary<string, Angle> readings,
        Point start
    )
    {
        var targets = readings.Keys.Select(id => known[id]).ToArray();
        var distances = targets.Select(target => Distance(start, target)).ToArray();
        var perSight = readings.Select(each => (Bearing(start, known[each.Key]) - each.Value).Normalised()).ToArray();
        var mean = Angle.Mean(perSight);

        // A Model, because the source starts the orientation from the mean and a Network starts it from the median.
        var (model, sigma) = (new Model(), Mgon(1));
        var (station, orientation) = (model.Unknown("M", start), model.Unknown("orientation", mean));
        foreach (var (id, reading) in readings)
        {
            model.Require(Wrap(Bearing(station, known[id]) - orientation - model.Observe(id, reading, sigma)));
        }

        var (once, fit) = (model.Adjust(new() { Iterations = 1 }), model.Adjust());
        var first = once.Iterations[0];

        // The source has no weights, counts in centimetres, takes computed minus observed, and negates the third normal equation.
        var variance = sigma.Radians * sigma.Radians;
        var perCentimetre = DiagonalOf(0.01, 0.01, 1);
        var normal = perCentimetre * first.Normal.Values * perCentimetre * variance;
        var sums = -(perCentimetre * first.RightHandSide.Values * variance).Column(0);
        var constants = -first.Misclosure.Values.Column(0);

        published
            .InBothUnits("approximate bearings", targets.Select(target => Bearing(start, target)))
            .InBothUnits("orientation per sight", perSight)
            .InBothUnits("mean orientation", mean)
            .Check(
                "distance-weighted mean orientation",
                perSight.Zip(distances, (each, distance) => each.Gon * distance).Sum() / distances.Sum()
            )
            .Check("coordinate differences", targets.Select(target => (target.X - start.X, target.Y - start.Y)), unit: "m")
            .Check("distances", distances, unit: "m")
            .Check("coefficients a, b", (first.ByUnknowns.Values * perCentimetre).RemoveColumn(2))
            .Check("constants c = initial residuals", constants)
            .Check("normal matrix, upper-left block", normal.SubMatrix(0, 2, 0, 2))
            .Check("normal matrix", DiagonalOf(1, 1, -1) * normal)
            .Check("sums of a c and b c", (sums[0], sums[1]))
            .Check("sum of c", -sums[2])
            .Check("corrections dX, dY", (first.Step[0], first.Step[1]), unit: "m")
            .Check("correction dg0", first.Step[2])
            .Check("final point", once.PointOf(station), unit: "m")
            .InBothUnits("final orientation", once[orientation])
            .Check("final residuals", once.Residuals)
            .Check("sums of squares, before and after", (constants * constants, once.SumOfSquares * variance))
            .Check("point iterated to convergence", fit.PointOf(station), unit: "m")
            .Check("standard deviation of one observation", sigma * Sqrt(fit.VarianceFactor!.Value))
            .Check("standard deviations of the point", (fit[station.X].Sigma, fit[station.Y].Sigma), unit: "m");
    }

    /// <summary>The source prints most angles twice, in radians and in gon.</summary>
    private static Comparison InBothUnits(this Comparison published, string figure, object angles) =>
        published.Check(figure, angles).Check(figure + " in gon", angles);
}

namespace GeoNotebooks.Tests.Published;

public static class MonsMultilaterationFigures
{
    [Example("mons-multilateration")]
    public static Comparison Multilateration()
    {
        var data = Dataset.Open("mons-multilateration");
        var known = data.Points();
        var measured = data.Rows("distances.csv").ToDictionary(row => row["from"], row => row.Number("distance"));
        var (a, b, c) = (known["A"], known["B"], known["C"]);

        var (left, right) = Intersection.OfCircles(a, measured["A"], c, measured["C"]);
        var start = new[] { left, right }.MinBy(candidate => Abs(Distance(b, candidate) - measured["B"]));
        var alpha = Bearing(a, right) - Bearing(a, c);
        var bearings = measured.Keys.Select(id => Bearing(known[id], start)).ToArray();

        // With a sigma of 1 cm, the library's weighted sums are the source's plain sums in centimetres.
        const double Centimetre = 0.01;
        var network = new Network().Approximate("M", start);
        foreach (var (id, distance) in measured)
        {
            network.Fixed(id, known[id]).Distance(id, "M", distance, Centimetre);
        }

        var (once, fit) = (network.Adjust(new() { Iterations = 1 }), network.Adjust());
        var first = once.Iterations[0];
        var misclosures = first.Misclosure.Values.Column(0);
        var rounded = new Point(Round(once["M"].X, 3), Round(once["M"].Y, 3));

        return data.Published()
            .Check("distance AC", Distance(a, c), unit: "m")
            .Check("cos alpha", Cos(alpha))
            .Check("alpha", alpha)
            .Check("alpha in gon", alpha)
            .Check("bearings AC, AM1, AM2", (Bearing(a, c), Bearing(a, left), Bearing(a, right)))
            .Check("candidates M1, M2", (left, right), unit: "m")
            .Check("distances from B to M1, M2", (Distance(b, left), Distance(b, right)), unit: "m")
            .Check("approximate bearings", bearings)
            .Check("approximate bearings in gon", bearings)
            .Check("approximate distances", measured.Keys.Select(id => Distance(known[id], start)), unit: "m")
            .Check("approximate minus measured", -misclosures, unit: "m")
            .Check("normal matrix", first.Normal.Values * Centimetre * Centimetre)
            .Check("right-hand side", first.RightHandSide.Values * Centimetre * Centimetre, unit: "m")
            .Check("corrections", first.Step, unit: "m")
            .Check("final point", once["M"], unit: "m")
            .Check("residuals", once.Residuals, unit: "m")
            .Check(
                "residuals at the point rounded to 1 mm",
                measured.Select(each => Distance(known[each.Key], rounded) - each.Value),
                unit: "m"
            )
            .Check("sums of squares, before and after", (misclosures * misclosures / (Centimetre * Centimetre), once.SumOfSquares))
            .Check("point iterated to convergence", fit["M"], unit: "m")
            .Check("standard deviation of one observation", Centimetre * Sqrt(fit.VarianceFactor!.Value), unit: "m")
            .Check("standard deviations of the point", (fit["M"].SigmaX, fit["M"].SigmaY), unit: "m");
    }
}

namespace GeoNotebooks.Tests.Published;

public static class PilesFigures
{
    [Example("mons-piles")]
    public static Comparison Piles()
    {
        var data = Dataset.Open("mons-piles");
        var (a, b, plan) = (data.Points()["A"], data.Points()["B"], data.Points("plan.csv"));
        var ties = data.Rows("ties.csv").ToDictionary(row => row["id"]);
        var alpha = Radians(Asin((ties["P2"].Number("left") - ties["P3"].Number("left")) / Distance(plan["P2"], plan["P3"])));
        var beta = Gon(100) - Bearing(a, b);

        var second = plan.Values.Select(pile => Turn(pile, alpha)).ToArray();
        var third = Array.ConvertAll(second, pile => new Point(pile.X + ties["P2"].Number("along"), pile.Y + ties["P2"].Number("left")));
        var fourth = Array.ConvertAll(third, pile => Turn(pile, -beta));
        var site = Array.ConvertAll(fourth, pile => new Point(pile.X + a.X, pile.Y + a.Y));
        var polar = Array.ConvertAll(site, pile => PolarElements.Of(a, b, pile));

        // The source's own P1 in frame 2, which shows what sign its first table should have.
        var comparison = data.Published();
        var printed = comparison.All.Single(figure => figure.Name == "frame 2").Printed[0];

        return comparison
            .Check("local y of P1, turned back from figure 6.38", Turn((printed[0].GetDouble(), printed[1].GetDouble()), -alpha).Y)
            .Check("alpha", alpha)
            .Check("frame 2", second)
            .Check("frame 3", third)
            .Check("distances from A", polar.Select(elements => elements.Distance))
            .Check("clockwise angles from AB", polar.Select(elements => elements.Angle))
            .Check("beta", beta)
            .Check("frame 4", fourth)
            .Check("global coordinates", site)
            .Check(
                "distances 12, 13, 14, 23, 24, 34",
                site.SelectMany((pile, i) => site.Skip(i + 1).Select(other => Distance(pile, other)))
            )
            .Check("distances from B", site.Select(pile => Distance(b, pile)));
    }

    private static Point Turn(Point point, Angle axes) =>
        new(point.X * Cos(axes) + point.Y * Sin(axes), point.Y * Cos(axes) - point.X * Sin(axes));
}

namespace GeoNotebooks.Tests.Published;

public static class CompassRuleFigures
{
    [Example("mons-compass-rule")]
    public static Comparison CompassRule()
    {
        var book = Dataset.Open("gembloux-traverse");
        var known = book.Points();
        var sights = book.Rows("sights.csv").ToDictionary(row => (row["station"], row["target"]));
        string[] route = ["A", "1", "2", "3", "1"];
        var legs = Enumerable
            .Range(1, 3)
            .Select(i =>
            {
                var (back, forward) = (sights[(route[i], route[i - 1])], sights[(route[i], route[i + 1])]);
                return (
                    route[i + 1],
                    forward.Angle("direction") - back.Angle("direction"),
                    forward.Number("slope distance") * Sin(forward.Angle("zenith"))
                );
            });

        var traverse = Traverse.ByCompassRule(known["1"], Bearing(known["1"], known["A"]), legs, known["1"]);

        return Dataset
            .Open("mons-compass-rule")
            .Published()
            .Check("bearings of the legs", traverse.Legs.Select(leg => leg.Bearing))
            .Check("raw increments", traverse.Legs.Select(leg => leg.Increment))
            .Check("misclosure in x and y", traverse.Misclosure)
            .Check("shares k, to subtract", traverse.Legs.Select(leg => (-leg.Correction.X, -leg.Correction.Y)))
            .Check("stations 2 and 3", (traverse["2"], traverse["3"]));
    }
}

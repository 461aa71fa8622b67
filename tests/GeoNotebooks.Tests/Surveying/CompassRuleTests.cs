namespace GeoNotebooks.Tests.Surveying;

public class CompassRuleTests
{
    // Clockwise round a square along the axes, with the backsight due south of the start.
    private static readonly (string To, Angle Angle, double Distance)[] Square =
    [
        ("B", Gon(200), 100),
        ("C", Gon(300), 100),
        ("D", Gon(300), 100),
        ("A", Gon(300), 100),
    ];

    [Fact]
    public void A_square_on_the_axes_closes()
    {
        var traverse = Traverse.ByCompassRule((0, 0), Gon(200), Square, (0, 0));

        Near.Equal(new Point[] { (0, 100), (100, 100), (100, 0), (0, 0) }, traverse.Legs.Select(leg => leg.Point), 1e-10);
        Assert.Null(traverse.AngularMisclosure);
        Assert.Equal("A traverse of 4 legs and 400.000 m, with a misclosure of 0.0 mm", $"{traverse}");
    }

    [Fact]
    public void The_misclosure_is_computed_minus_known_and_is_shared_by_length()
    {
        var traverse = Traverse.ByCompassRule((0, 0), Gon(300), [("P", Gon(200), 100), ("Q", Gon(200), 300)], (399.96, 0.03));

        Near.Equal((0.04, -0.03), traverse.Misclosure, 1e-10);
        Near.Equal((-0.01, 0.0075), traverse.Legs[0].Correction, 1e-10);
        Near.Equal((99.99, 0.0075), traverse["P"], 1e-10);
        Assert.Equal(new Point(399.96, 0.03), traverse["Q"]);
        Assert.EndsWith("50.0 mm (1 in 8000)", $"{traverse}");
    }

    [Theory]
    [InlineData(2)]
    [InlineData(-2)]
    public void A_closing_sight_removes_an_error_common_to_all_angles(double mgon)
    {
        var legs = Square.Select(leg => leg with { Angle = leg.Angle + Mgon(mgon) });

        var traverse = Traverse.ByCompassRule((0, 0), Gon(200), legs, (0, 0), closing: (Gon(300) + Mgon(mgon), Gon(0)));

        Near.Equal(5 * mgon, traverse.AngularMisclosure.Value.Mgon, 1e-8);
        Near.Equal((100, 100), traverse["C"], 1e-10);
        Assert.Equal(0, traverse.LinearMisclosure, 1e-10);
    }

    [Fact]
    public void It_is_least_squares_on_increments_weighted_by_inverse_length()
    {
        var noise = new Noise(11);
        for (var trial = 0; trial < 60; trial++)
        {
            // The backsight, the start, the new stations and the end, which every other time is the start.
            var path = Enumerable
                .Range(0, 5 + trial % 5)
                .Select(_ => new Point(noise.Uniform(650_000, 650_900), noise.Uniform(640_000, 640_900)))
                .ToArray();
            path[^1] = trial % 2 == 0 ? path[1] : path[^1];
            var legs = Enumerable
                .Range(1, path.Length - 2)
                .Select(i =>
                    (
                        To: $"{i + 1}",
                        Angle: noise.Measure(Bearing(path[i], path[i + 1]) - Bearing(path[i], path[i - 1]), Mgon(5)),
                        Distance: noise.Measure(Distance(path[i], path[i + 1]), 0.01)
                    )
                )
                .ToArray();

            var traverse = Traverse.ByCompassRule(path[1], Bearing(path[1], path[0]), legs, path[^1]);

            var model = new Model();
            var stations = path.Select((point, i) => i < 2 || i == path.Length - 1 ? (Position)point : model.Unknown($"{i}", point))
                .ToArray();
            var (back, at) = (path[0], path[1]);
            foreach (var (i, leg) in legs.Index())
            {
                (back, at) = (at, at.Polar(Bearing(at, back) + leg.Angle, leg.Distance));
                model.Require(stations[i + 2].X - stations[i + 1].X - model.Observe($"dx {i}", at.X - back.X, 1e-3 * Sqrt(leg.Distance)));
                model.Require(stations[i + 2].Y - stations[i + 1].Y - model.Observe($"dy {i}", at.Y - back.Y, 1e-3 * Sqrt(leg.Distance)));
            }

            Near.Equal(stations.Skip(2).Select(model.Adjust().PointOf), traverse.Legs.Select(leg => leg.Point), 1e-6);
            Near.Equal(Distance(at, path[^1]), traverse.LinearMisclosure, 1e-6);
        }
    }

    [Fact]
    public void Impossible_traverses_are_refused()
    {
        static string Refusal(Point end, params (string, Angle, double)[] legs) =>
            Assert.Throws<ArgumentException>(() => Traverse.ByCompassRule((0, 0), Gon(0), legs, end)).Message;

        Assert.Contains("at least one leg", Refusal((9, 9)));
        Assert.Contains("at least three legs", Refusal((0, 0), Square[..2]));
        Assert.StartsWith("The leg to P is 0 m long", Refusal((9, 9), ("P", Gon(1), 0)));
        Assert.StartsWith("The angle towards P", Refusal((9, 9), ("P", Gon(double.NaN), 5)));
        Assert.StartsWith("Two legs reach B", Refusal((9, 9), Square[0], Square[1], Square[0]));
        Assert.Contains("finite coordinates", Refusal((double.NaN, 9), Square));
        Assert.Contains(
            "B, C, D and A",
            Assert.Throws<KeyNotFoundException>(() => Traverse.ByCompassRule((0, 0), Gon(200), Square, (0, 0))["Z"]).Message
        );
    }
}

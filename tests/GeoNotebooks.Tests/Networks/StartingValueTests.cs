namespace GeoNotebooks.Tests.Networks;

public class StartingValueTests
{
    private static readonly Dictionary<string, Point> Truth = new()
    {
        ["A"] = (0, 0),
        ["B"] = (400, 30),
        ["C"] = (380, 420),
        ["D"] = (-60, 350),
        ["P"] = (120, 110),
        ["Q"] = (260, 190),
        ["R"] = (150, 300),
    };

    /// <summary>"AP" is a distance and "A>P" a direction.</summary>
    [Theory]
    [InlineData("polar", "AB", "A>B A>P AP")]
    [InlineData("intersection", "AB", "A>B A>P B>A B>P")]
    [InlineData("resection", "ABC", "P>A P>B P>C")]
    [InlineData("free station", "AB", "P>A P>B AP BP P>Q PQ")]
    [InlineData("three distances", "ABC", "AP BP CP")]
    [InlineData("traverse with no orientation", "AC", "AP P>A P>Q PQ Q>P Q>C QC")]
    [InlineData("Hansen's problem", "AB", "P>A P>B P>Q Q>A Q>B Q>P")]
    [InlineData("distances alone, one or two to each control point", "ABCD", "PQ QR RP AP BP BQ CQ CR DR")]
    public void Starting_coordinates_are_found(string method, string known, string sights)
    {
        var fit = Build(known, sights).Adjust();

        Assert.True(fit.Warnings.Count == 0, $"{method}: {string.Join(" ", fit.Warnings)}");
        Near.Equal(fit.Points.Select(point => Truth[point.Id]), fit.Points, 1e-6);
    }

    [Fact]
    public void Two_distances_with_two_solutions_are_named_as_ambiguous_until_a_start_chooses()
    {
        var network = Build("AB", "A>B A>Q AQ AP BP");

        Assert.Contains("The point P is ambiguous", Assert.Single(network.Adjust().Warnings));
        Near.Equal(Truth["P"], network.Approximate("P", 100, 100).Adjust()["P"], 1e-6);
    }

    [Fact]
    public void A_mirrored_starting_value_is_replaced()
    {
        var fit = Build("AB", "AP BP")
            .Fixed("K", 200, -20)
            .Distance("K", "P", Distance(new Point(200, -20), Truth["P"]), Mm(2))
            .Approximate("P", 120, -110)
            .Adjust();

        Near.Equal(Truth["P"], fit["P"], 1e-6);
    }

    [Fact]
    public void A_blunder_is_outvoted_at_the_start_and_reported_at_the_end()
    {
        var fit = Build("ABCD", "A>B A>P B>A B>P C>A C>P BP CP DP").Distance("A", "P", 262.788, Mm(2)).Adjust();

        Near.Equal(Truth["P"], fit.Iterations[0].Start.Values.Column(0).Take(2), 1e-3);
        Assert.Equal("distance A-P", fit.LocalTest().Suspects[0].Name);
    }

    [Fact]
    public void Two_ends_at_one_place_are_named()
    {
        var network = Build("AB", "A>B A>P AP").Fixed("A2", Truth["A"]).Direction("A", "A2", Gon(5), Mgon(1));

        Assert.Contains("direction A-A2", Assert.Throws<AdjustmentException>(() => network.Adjust()).Message);
    }

    [Fact]
    public void A_station_on_the_danger_circle_is_named()
    {
        var network = Build("AB", "A>B A>Q AQ")
            .Fixed("E", 100, 0)
            .Fixed("F", 0, 100)
            .Fixed("G", -100, 0)
            .Approximate("S", 0, -100)
            .Angle("S", "G", "F", Gon(50), Mgon(1))
            .Angle("S", "F", "E", Gon(50), Mgon(1));

        Assert.Matches("The point S is not determined.*danger circle", Assert.Single(network.Adjust().Warnings));
    }

    [Fact]
    public void A_control_point_observed_twice_counts_twice()
    {
        var fit = new Network()
            .Weighted("A", new Point(0, 0), 0.02)
            .Weighted("A", new Point(0.01, 0), 0.02)
            .WeightedHeight("A", 5, 0.01)
            .WeightedHeight("A", 5.1, 0.02)
            .Adjust()
            .APriori;

        Near.Equal((0.005, 0.02 / Sqrt(2), 5.02, 3), (fit["A"].X, fit["A"].SigmaX, fit["A"].Z, fit.DegreesOfFreedom), 1e-12);
    }

    [Fact]
    public void Curvature_is_warned_of_or_applied()
    {
        var network = new Network().Fixed("A", 0, 0, 100).Fixed("B", 2000, 0).Zenith("A", "B", Gon(100), Mgon(1));

        Assert.Contains("0.27 m in height on zenith A-B", Assert.Single(network.Adjust().Warnings));
        Near.Equal(100 + 0.87 * 2000 * 2000 / (2 * 6_371_000), network.Curvature().Adjust()["B"].Z, 1e-6);
    }

    private static Network Build(string known, string sights)
    {
        var network = known.Aggregate(new Network(), (each, id) => each.Fixed($"{id}", Truth[$"{id}"]));
        foreach (var (from, to, isDirection) in sights.Split(' ').Select(sight => ($"{sight[0]}", $"{sight[^1]}", sight.Length == 3)))
        {
            _ = isDirection
                ? network.Direction(from, to, Bearing(Truth[from], Truth[to]) - Gon(from[0]), Mgon(1))
                : network.Distance(from, to, Distance(Truth[from], Truth[to]), Mm(2));
        }

        return network;
    }
}

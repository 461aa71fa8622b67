namespace GeoNotebooks.Tests.Networks;

public class EllipsoidNetworkTests
{
    private static readonly Ellipsoid Earth = Ellipsoid.Grs80;
    private static readonly Deflection Lean = new(ArcSeconds(7), ArcSeconds(-11));

    public static TheoryData<double, double> Places =>
        new()
        {
            { 50.5, 4.7 },
            { 0.01, 179.99 },
            { -41, -72 },
            { 85, 120 },
        };

    [Theory]
    [MemberData(nameof(Places))]
    public void Exact_observations_return_the_true_places_with_no_starting_values(double latitude, double longitude)
    {
        var truth = Block(latitude, longitude);
        var network = Directions(truth).Azimuth("0", "1", Sight(truth, 0, 1).Azimuth, Mgon(0.3));
        foreach (var (i, j) in Pairs(truth))
        {
            network
                .Zenith($"{i}", $"{j}", Sight(truth, i, j).Zenith, Mgon(1))
                .SlopeDistance($"{i}", $"{j}", Sight(truth, i, j).Chord, Mm(5));
        }

        var fit = network.Adjust();

        Assert.Empty(fit.Warnings);
        Near.Equal(truth.Select(Earth.ToCartesian), truth.Select((_, i) => Earth.ToCartesian(fit[$"{i}"].Geodetic)), 1e-6);
        Near.Equal(Earth.ToCartesian(truth[2]), fit.PointOf(fit["2"].Geocentric), 1e-6);
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void A_vector_is_geocentric_and_its_ellipse_follows_the_local_horizon(double latitude, double longitude)
    {
        var truth = Block(latitude, longitude);
        var (from, to) = (Earth.ToCartesian(truth[0]), Earth.ToCartesian(truth[1]));
        var rotation = new LocalFrame(Earth, truth[1]).Rotation.Values;
        var covariance = rotation.Transpose() * DiagonalOf(9e-6, 1e-6, 25e-6) * rotation;

        var point = new Network(Earth)
            .Fixed("0", truth[0])
            .Vector("0", "1", to.X - from.X, to.Y - from.Y, to.Z - from.Z, covariance)
            .Adjust()["1"];

        Near.Equal(to, Earth.ToCartesian(point.Geodetic), 1e-6);
        Near.Equal((0.003, 0.001, 0.005), (point.SigmaX, point.SigmaY, point.SigmaZ), 1e-7);
    }

    [Theory]
    [InlineData(true, "scale")]
    [InlineData(false, "rotation")]
    public void Curvature_is_not_mistaken_for_a_datum(bool withAzimuth, string lacking)
    {
        var truth = Block(33.3, 10.4);
        var network = Directions(truth);
        for (var i = 1; i < truth.Length; i++)
        {
            network.Approximate($"{i}", truth[i]).FixedHeight($"{i}", truth[i].Height);
        }

        _ = withAzimuth
            ? network.Azimuth("0", "1", Sight(truth, 0, 1).Azimuth, Mgon(0.3))
            : network.SlopeDistance("0", "1", Sight(truth, 0, 1).Chord, Mm(3));

        Assert.Contains($"nothing fixes its {lacking}", Assert.Throws<AdjustmentException>(() => network.Adjust()).Message);
    }

    [Fact]
    public void A_free_network_has_the_defect_of_a_plane_one()
    {
        var truth = Block(33.3, 10.4);
        var network = Directions(truth);
        for (var i = 1; i < truth.Length; i++)
        {
            network.Approximate($"{i}", truth[i]);
        }

        var fit = network.Free().Adjust();

        Assert.Equal((4, 9), (fit.DatumDefect, fit.DegreesOfFreedom));
        Near.Equal(new double[10], fit.Points.Select(point => point.Shift), 1e-5);
    }

    [Fact]
    public void Places_are_refused_on_a_flat_network_and_out_of_range()
    {
        var gembloux = new Geodetic(Degrees(50.56), Degrees(4.69));

        Assert.Contains("flat", Assert.Throws<InvalidOperationException>(() => new Network().Fixed("A", gembloux)).Message);
        Assert.Contains(
            "Lima",
            Assert
                .Throws<ArgumentException>(() =>
                    new Network(Earth).Fixed("A", gembloux).Approximate("Lima", new Geodetic(Degrees(-12), Degrees(-77)))
                )
                .Message
        );
    }

    private static Geodetic[] Block(double latitude, double longitude)
    {
        var frame = new LocalFrame(Earth, new(Degrees(latitude), Degrees(longitude)));
        Point[] local =
        [
            new(0, 0, 140),
            new(-21_000, 4_000, 700),
            new(-9_700, -2_900, 180),
            new(-6_000, -18_000, 480),
            new(17_000, -11_000, 650),
        ];
        return [.. local.Select(point => Earth.ToGeodetic(frame.ToCartesian(point)))];
    }

    private static IEnumerable<(int, int)> Pairs(Geodetic[] truth) =>
        from i in Enumerable.Range(0, truth.Length)
        from j in Enumerable.Range(0, truth.Length)
        where i != j
        select (i, j);

    private static (Angle Azimuth, Angle Zenith, double Chord) Sight(Geodetic[] truth, int from, int to) =>
        new LocalFrame(Earth, truth[from], from == 0 ? Lean : default).Sight(truth[to]);

    private static Network Directions(Geodetic[] truth) =>
        Pairs(truth)
            .Aggregate(new Network(Earth).Fixed("0", truth[0]).Deflection("0", Lean), (network, sight) =>
                network.Direction(
                    $"{sight.Item1}",
                    $"{sight.Item2}",
                    Sight(truth, sight.Item1, sight.Item2).Azimuth - Gon(37 * sight.Item1),
                    Mgon(0.4)
                )
            );
}

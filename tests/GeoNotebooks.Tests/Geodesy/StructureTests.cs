namespace GeoNotebooks.Tests.Geodesy;

public class StructureTests
{
    private static readonly string[] Ids = ["A", "B", "C", "D", "E"];

    /// <summary>Sides along both axes, and a triangle in each sense.</summary>
    private static readonly Point[] Square = [new(0, 0), new(0, 400), new(400, 0), new(400, 400), new(-300, 150)];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 12)];

    public static TheoryData<double, double> Places =>
        new()
        {
            { 50.5, 4.7 },
            { 0, 180 },
            { -41, -72 },
            { 85, 120 },
            { 33.3, 10.4 },
        };

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_strain_planted_on_the_plane_comes_back_from_every_triangle_and_side(int seed)
    {
        var (noise, now) = (new Noise(seed), Scatter(seed));
        var field = Field.Random(noise);
        var before = Array.ConvertAll(now, at => new Point(at.X - field.At(at).X, at.Y - field.At(at).Y));
        var fit = Resurvey(before, now).Adjust().APriori;

        foreach (var (i, j, k) in new[] { (0, 1, 2), (2, 1, 0), (1, 3, 2), (4, 0, 1) })
        {
            var (triangle, side, bearing) = (fit.Triangle(Ids[i], Ids[j], Ids[k]), fit.Segment(Ids[i], Ids[j]), Bearing(now[i], now[j]));
            field.Is(triangle, 1e-4);
            Near.Equal(field.At(triangle.Centre), triangle.Shift, 1e-7);
            Near.Equal((field.Stretch(bearing), field.Turn(bearing)), (side.H, side.G), 1e-4);
            Near.Equal(field.H + triangle.Ovalisation.Value, field.Stretch(triangle.OvalisationBearing.AsAngle().Value), 1e-4);
            Assert.InRange(triangle.OvalisationBearing.Value, 0, PI);

            // The signs, from plain distances and bearings.
            Near.Equal(
                (
                    1e6 * (Distance(now[i], now[j]) / Distance(before[i], before[j]) - 1),
                    1e6 * (bearing - Bearing(before[i], before[j])).Wrapped().Radians
                ),
                (side.H, side.G),
                0.02
            );
        }
    }

    [Theory]
    [MemberData(nameof(Places))]
    public void A_strain_planted_in_the_horizon_comes_back_on_the_ellipsoid_whatever_the_starting_heights(double latitude, double longitude)
    {
        var (earth, field) = (Ellipsoid.Grs80, Field.Random(new((long)longitude)));
        var frame = new LocalFrame(earth, new(Degrees(latitude), Degrees(longitude), 300));
        Point[] local = [new(-9_000, -4_000, 20), new(7_000, -5_000, -50), new(2_000, 9_000, 30)];
        var now = Array.ConvertAll(local, at => earth.ToGeodetic(frame.ToCartesian(at)));
        var network = new Network(earth).Fixed("O", earth.ToGeodetic(frame.ToCartesian(new(15_000, 12_000, 0))));
        var origin = frame.ToCartesian(new(15_000, 12_000, 0));
        foreach (var (i, at) in local.Index())
        {
            var (to, before) = (
                frame.ToCartesian(at),
                earth.ToGeodetic(frame.ToCartesian(new(at.X - field.At(at).X, at.Y - field.At(at).Y, at.Z)))
            );
            network
                .Approximate(Ids[i], new Geodetic(before.Latitude, before.Longitude, now[i].Height + 5 * i))
                .Vector("O", Ids[i], to.X - origin.X, to.Y - origin.Y, to.Z - origin.Z, 1e-4 * Identity(3));
        }

        var fit = network.Adjust();
        var (triangle, side) = (fit.Triangle("A", "B", "C"), fit.Segment("A", "B"));

        field.Is(triangle, 0.005);
        Near.Equal(field.At(default), triangle.Shift, 5e-5);
        Near.Equal((field.Stretch(Bearing(local[0], local[1])), field.Turn(Bearing(local[0], local[1]))), (side.H, side.G), 0.005);
        Near.Equal((0.01 / Sqrt(3), 1e4 * Sqrt(2) / Distance(local[0], local[1])), (triangle.Ellipse().SemiMajor, side.H.Sigma), 1e-5);
        Near.Equal(triangle.Covariance, triangle.Relative().Covariance, 1e-9);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_segment_is_as_precise_as_its_length_and_its_bearing(int seed)
    {
        var fit = Survey(Scatter(seed), new(seed)).Adjust();
        var (segment, c, d) = (fit.Segment("C", "D"), fit["C"].Position, fit["D"].Position);

        Near.Equal(
            (1e6 * fit[Distance(c, d)].Sigma / fit[Distance(c, d)].Value, 1e6 * fit[Bearing(c, d)].Sigma),
            (segment.H.Sigma, segment.G.Sigma),
            1e-6
        );
        Near.Equal(Parts(fit.Ellipse(new Position((c.X + d.X) / 2, (c.Y + d.Y) / 2), 0.95)), Parts(segment.Ellipse(0.95)), 1e-7);
        Near.Equal(Parts(fit["D"].Ellipse(0.95)), Parts(segment.EllipseOf("D", 0.95)), 1e-7);
        Near.Equal(segment.Covariance, fit.Segment("D", "C").Covariance, 1e-8);
        Assert.Equal(Sigmas.APosteriori, segment.Relative().H.Sigmas);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Holding_more_never_loses_precision_and_changes_no_value(int seed)
    {
        var absolute = Survey(Scatter(seed), new(seed)).Adjust().Triangle("B", "C", "D");
        StructureAnalysis[] all = [absolute, absolute.Relative(), absolute.Relative(holdOrientations: true)];

        foreach (var (looser, tighter) in all.Zip(all.Skip(1)))
        {
            Assert.All(looser.Estimates.Zip(tighter.Estimates), pair =>
                Assert.True(pair.First.Value == pair.Second.Value && pair.Second.Sigma < pair.First.Sigma)
            );
        }
    }

    [Fact]
    public void Relative_precision_is_that_of_a_network_with_the_other_points_fixed_and_all_rounds_at_the_corners_free()
    {
        Network Rounds() =>
            Survey(Square, null, stations: [2, 3])
                .Direction("C", "A", Gon(10), Mgon(1), "second")
                .Direction("C", "D", Gon(110), Mgon(1), "second");
        var (relative, held) = (
            Rounds().Adjust().APriori.Segment("C", "D").Relative(),
            Rounds().Fixed("B", Square[1]).Fixed("E", Square[4]).Adjust().APriori.Segment("C", "D")
        );

        Near.Equal(held.Covariance, relative.Covariance, 1e-6);
        Near.Equal(Parts(held.EllipseOf("C")), Parts(relative.EllipseOf("C")), 1e-6);
    }

    [Fact]
    public void The_precision_of_the_ovalisation_and_its_bearing_is_the_scatter_of_repeated_surveys()
    {
        var (noise, field) = (new Noise(7), new Field(0, 0, 20, -10, 90, 120));
        var before = Array.ConvertAll(Square, at => new Point(at.X - field.At(at).X, at.Y - field.At(at).Y));
        var runs = Enumerable.Range(0, 400).Select(_ => Resurvey(before, Square, noise).Adjust().APriori.Triangle("B", "C", "E")).ToList();
        var exact = Resurvey(before, Square).Adjust().APriori.Triangle("B", "C", "E");

        foreach (
            var part in new Func<StructureAnalysis, Estimate>[]
            {
                run => run.H,
                run => run.G,
                run => run.P,
                run => run.Q,
                run => run.Ovalisation,
                run => run.OvalisationBearing,
            }
        )
        {
            Near.Equal(
                1,
                MathNet.Numerics.Statistics.Statistics.StandardDeviation(runs.Select(run => part(run).Value)) / part(exact).Sigma,
                0.12
            );
        }
    }

    [Theory]
    [InlineData(-30, 0, 0)]
    [InlineData(0, 30, 50)]
    [InlineData(30, 0, 100)]
    [InlineData(0, -30, 150)]
    [InlineData(0, 0, null)]
    public void The_greatest_stretch_has_the_bearing_that_P_and_Q_describe(double p, double q, int? gon)
    {
        var field = new Field(0.1, -0.2, 15, 25, p, q);
        var triangle = Resurvey(Array.ConvertAll(Square, at => new Point(at.X - field.At(at).X, at.Y - field.At(at).Y)), Square)
            .Adjust()
            .APriori.Triangle("A", "B", "C");

        Near.Equal((Hypot(p, q), gon ?? -1), (triangle.Ovalisation, triangle.OvalisationBearing?.AsAngle().Value.Gon ?? -1), 1e-4);
        Assert.True(triangle.Ovalisation.Sigma > 0);
        Assert.Equal(gon is not null, OutputPart.ToText(Views.Of(triangle)).Contains("greatest stretch", StringComparison.Ordinal));
    }

    [Fact]
    public void Shape_does_not_depend_on_the_datum()
    {
        StructureAnalysis On(params string[] datum) => Survey(Square, new(3), free: true).Free(datum).Adjust().Triangle("B", "C", "D");
        var (one, other) = (On("A", "E"), On());

        Near.Equal(
            (one.H, one.P, one.Q, one.H.Sigma, one.P.Sigma, one.Q.Sigma),
            (other.H, other.P, other.Q, other.H.Sigma, other.P.Sigma, other.Q.Sigma),
            0.002
        );
        Assert.True(one.G.Sigma > 1.5 * other.G.Sigma);
    }

    [Fact]
    public void Fixed_points_have_no_strain_and_no_error()
    {
        var segment = Survey(Square, new(1)).Fixed("B", Square[1]).Adjust().Segment("A", "B").Relative(holdOrientations: true);

        Assert.Equal(
            "Segment A-B: H = 0.00 ± 0.00, G = 0.00 ± 0.00 ppm; σ is relative (other points and all orientations held), a posteriori",
            $"{segment}"
        );
    }

    [Fact]
    public void Figures_that_have_no_structure_are_refused_by_name()
    {
        var fit = Survey(Square, null).Fixed("twin", 400, 0.0004).Fixed("between", 200, 0.01).FixedHeight("bolt", 12).Adjust();
        static void Refuses<T>(string message, Func<object> ask)
            where T : Exception => Assert.Contains(message, Assert.Throws<T>(ask).Message);

        Refuses<ArgumentException>("C and twin are at the same place", () => fit.Segment("C", "twin"));
        Refuses<ArgumentException>("twin and C are at the same place", () => fit.Triangle("C", "B", "twin"));
        Refuses<ArgumentException>("A is named twice", () => fit.Triangle("A", "B", "A"));
        Refuses<ArgumentException>("A, C and between lie in line, within 0.010 m over 400.000 m", () => fit.Triangle("A", "C", "between"));
        Refuses<KeyNotFoundException>("no point named 'Z'", () => fit.Segment("A", "Z"));
        Refuses<InvalidOperationException>("bolt has no position in plan", () => fit.Segment("A", "bolt"));
        Refuses<InvalidOperationException>("Segment A-B has no ovalisation", () => fit.Segment("A", "B").Ovalisation);
        Refuses<KeyNotFoundException>("Segment A-B has no point named 'C'", () => fit.Segment("A", "B").EllipseOf("C"));
        Refuses<KeyNotFoundException>("There are dx, dy, H and G", () => fit.Segment("A", "B").Formula("h"));
        Refuses<AdjustmentException>("Triangle A-B-C has no relative precision", () =>
            Survey(Square[..3], null, free: true).Free().Adjust().Triangle("A", "B", "C").Relative()
        );
    }

    private static (double, double, Angle) Parts(Ellipse ellipse) => (ellipse.SemiMajor, ellipse.SemiMinor, ellipse.Bearing);

    private static Point[] Scatter(int seed)
    {
        var noise = new Noise(100 + seed);
        var centre = new Point(noise.Uniform(-2e3, 2e3), noise.Uniform(-2e3, 2e3));
        return seed == 0
            ? Square
            : [.. Ids.Select((_, i) => centre.Polar(Gon(33 * seed + 80 * i + noise.Uniform(0, 40)), noise.Uniform(300, 400)))];
    }

    /// <summary>Points that start from where they were, and are measured where they are now from two pillars that did not move.</summary>
    private static Network Resurvey(Point[] before, Point[] now, Noise noise = null)
    {
        (string Id, Point At)[] pillars = [("west", new(-3_000, -2_500)), ("east", new(3_000, -2_600))];
        var network = new Network().Fixed("west", pillars[0].At).Fixed("east", pillars[1].At);
        foreach (var (i, (id, at)) in now.SelectMany((_, i) => pillars.Select(pillar => (i, pillar))))
        {
            network
                .Approximate(Ids[i], before[i])
                .Distance(id, Ids[i], Distance(at, now[i]) + (noise?.Measure(0, Mm(3)) ?? 0), Mm(3))
                .Azimuth(id, Ids[i], Bearing(at, now[i]), Gon(1));
        }

        return network;
    }

    private static Network Survey(Point[] truth, Noise noise, bool free = false, int[] stations = null)
    {
        var network = free ? new Network() : new Network().Fixed("A", truth[0]).Azimuth("A", "B", Bearing(truth[0], truth[1]), Mgon(1));
        var all = Enumerable.Range(0, truth.Length).ToArray();
        foreach (var (i, j) in all.SelectMany(i => all.Where(j => j != i).Select(j => (i, j))))
        {
            _ = free ? network.Approximate(Ids[i], truth[i]) : network;
            _ = (stations ?? all).Contains(i)
                ? network.Direction(Ids[i], Ids[j], Bearing(truth[i], truth[j]) + Mgon(noise?.Measure(0, 1) ?? 0), Mgon(1))
                : network;
            network.Distance(Ids[i], Ids[j], Distance(truth[i], truth[j]) + Mm(noise?.Measure(0, 3) ?? 0), Mm(3));
        }

        return network;
    }

    /// <summary>A shift in metres at the origin, and a strain in ppm.</summary>
    private sealed record Field(double Dx, double Dy, double H, double G, double P, double Q)
    {
        public static Field Random(Noise noise) =>
            new(
                noise.Uniform(-0.5, 0.5),
                noise.Uniform(-0.5, 0.5),
                noise.Uniform(-50, 50),
                noise.Uniform(-50, 50),
                noise.Uniform(-50, 50),
                noise.Uniform(-50, 50)
            );

        public Point At(Point at) => new(Dx + 1e-6 * ((H + P) * at.X + (Q + G) * at.Y), Dy + 1e-6 * ((Q - G) * at.X + (H - P) * at.Y));

        public double Stretch(Angle bearing) => H - P * Cos(2 * bearing) + Q * Sin(2 * bearing);

        public double Turn(Angle bearing) => G + P * Sin(2 * bearing) + Q * Cos(2 * bearing);

        public void Is(StructureAnalysis triangle, double within) =>
            Near.Equal((H, G, P, Q, Hypot(P, Q)), (triangle.H, triangle.G, triangle.P, triangle.Q, triangle.Ovalisation), within);
    }
}

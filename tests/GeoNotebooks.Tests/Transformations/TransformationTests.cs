namespace GeoNotebooks.Tests.Transformations;

public class TransformationTests
{
    private static readonly Point Lambert = new(672_974.61, 638_944.40);
    private static readonly Point Utm = new(612_345.678, 5_601_234.567);

    /// <summary>Both axes in both senses, and every quadrant.</summary>
    public static TheoryData<double> Rotations => [0, 37, 100, 151, 199.9999, 200, 263, 300, 389];

    [Theory]
    [MemberData(nameof(Rotations))]
    public void Exact_points_in_two_national_grids_give_the_transformation_back(double gon)
    {
        Point Truth(Point p) => Carry(p, Lambert, Utm, gon, 1.0004);
        var site = Site(new(1), Lambert, 5);
        foreach (var (sigma, sourceSigma) in new[] { (0.001, 0), (0.001, 0.002), (0, 0.002) })
        {
            var control = Control(site, [.. site.Select(Truth)], sigma, sourceSigma);
            var (similarity, affine) = (control.FitSimilarity(), control.FitAffine());

            Near.Equal(Gon(gon), similarity.Rotation.AsAngle().Value, 1e-7);
            Near.Equal(
                new[] { 1.0004, 1.0004, 1.0004, 0 },
                (similarity.ScaleFactor, affine.ScaleX, affine.ScaleY, affine.Skew.Value),
                1e-9
            );
            foreach (var fit in new Transformation[] { similarity, affine })
            {
                var other = Lambert.Polar(Gon(50), 80);
                Near.Equal(Truth(other), fit.ToTarget(other), 2e-8);
                Near.Equal(other, fit.ToSource(Truth(other)), 2e-8);
                Near.Equal(fit.ToTarget(other), fit.PointOf(fit.PositionOf(other)), 1e-8);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void Moving_both_origins_changes_no_residual_and_no_precision(double gon)
    {
        var noise = new Noise((long)gon);
        var site = Site(noise, default, 6, reach: 5);
        var targets = Array.ConvertAll(site, p => Blur(noise, Carry(p, default, default, gon, 1)));
        Point[] Moved(Point[] points, Point by) => Array.ConvertAll(points, p => new Point(p.X + by.X, p.Y + by.Y));

        var local = Control(site, targets, 0.003, 0.002).FitSimilarity();
        var grid = Control(Moved(site, Utm), Moved(targets, Lambert), 0.003, 0.002).FitSimilarity();

        Near.Equal(local.Residuals, grid.Residuals, 1e-8);
        Near.Equal(local.Observations.Select(o => o.Redundancy), grid.Observations.Select(o => o.Redundancy), 1e-8);
        Near.Equal(local.Ellipse(local.PositionOf(default)).SemiMajor, grid.Ellipse(grid.PositionOf(Utm)).SemiMajor, 1e-8);
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void Covariances_in_the_target_give_the_textbook_solution(double gon)
    {
        var noise = new Noise((long)gon);
        var (control, rows, values, q) = (
            new ControlPoints(),
            new List<double[]>(),
            new List<double>(),
            Matrix<double>.Build.Dense(10, 10)
        );
        foreach (var (i, p) in Site(noise, (40, -70), 5).Index())
        {
            var (target, covariance) = (Blur(noise, Carry(p, default, (500, 800), gon, 0.9996)), Covariance(noise));
            control.Add($"P{i}", p, target, covariance);
            rows.AddRange([
                [1, 0, p.X, p.Y],
                [0, 1, p.Y, -p.X],
            ]);
            values.AddRange([target.X, target.Y]);
            q.SetSubMatrix(2 * i, 2 * i, covariance);
        }

        var (design, fit) = (MatrixOf(rows), control.FitSimilarity().APriori);
        var cofactors = (design.Transpose() * q.Inverse() * design).Inverse();

        Near.Equal(cofactors * design.Transpose() * q.Inverse() * VectorOf(values), fit.Coefficients, 1e-8);
        Near.Equal(cofactors.Diagonal().Select(Sqrt), fit.Coefficients.Select(p => p.Sigma), 1e-10);
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void With_errors_in_both_systems_the_reverse_fit_is_the_inverse(double gon)
    {
        var noise = new Noise((long)gon);
        var (forward, reverse) = (new ControlPoints(), new ControlPoints());
        foreach (var (i, p) in Site(noise, Lambert, 6).Index())
        {
            var (target, here, there) = (Blur(noise, Carry(p, Lambert, Utm, gon, 2.5)), Covariance(noise), Covariance(noise));
            forward.Add($"P{i}", p, target, there, here);
            reverse.Add($"P{i}", target, p, here, there);
        }

        foreach (
            var (one, other) in new (Transformation, Transformation)[]
            {
                (forward.FitSimilarity(), reverse.FitSimilarity()),
                (forward.FitAffine(), reverse.FitAffine()),
            }
        )
        {
            Near.Equal(one.ToTarget(Lambert), other.ToSource(Lambert), 1e-7);
            Near.Equal(one.SumOfSquares, other.SumOfSquares, 1e-4);
        }
    }

    [Theory]
    [MemberData(nameof(Rotations))]
    public void Points_on_three_walls_place_a_station_turned_any_way(double gon)
    {
        Point Seen(double x, double y) => Carry((x, y), (7, 5), Lambert, -gon, 1);
        var covariance = Covariance(new(3));

        var fit = new ControlPoints()
            .AddX("west 1", Seen(0, 2), 0, 0.003)
            .AddX("west 2", Seen(0, 9), 0, 0, covariance)
            .AddX("east", Seen(20, 4), 20, 0.003, 0.001)
            .AddY("south 1", Seen(3, 0), 0, 0.003, covariance)
            .AddY("south 2", Seen(16, 0), 0, 0.003)
            .FitSimilarity();

        Near.Equal((7, 5), fit.ToTarget(Lambert), 1e-8);
        Near.Equal(Gon(gon), fit.Rotation.AsAngle().Value, 1e-7);
        Assert.Equal(1, fit.DegreesOfFreedom);
    }

    [Fact]
    public void An_affine_fit_takes_partial_points_a_mirror_and_a_drawing_scale()
    {
        static Point Truth(Point p) => new(Utm.X + 500 * p.Y + 3 * p.X, Utm.Y + 498 * p.X);
        var control = Site(new(4), default, 8, reach: 0.3)
            .Index()
            .Aggregate(new ControlPoints(), (points, p) =>
                p.Index % 2 == 0
                    ? points.AddX($"P{p.Index}", p.Item, Truth(p.Item).X, 0.01, 0.0002)
                    : points.AddY($"P{p.Index}", p.Item, Truth(p.Item).Y, 0.01, 0.0002)
            );

        var fit = control.FitAffine();

        Near.Equal(new[] { Utm.X, Utm.Y, 3, -498, 0, 500 }, fit.Coefficients, 1e-6);
        Assert.InRange(Abs(fit.Skew.AsAngle().Value.Gon), 199, 200);
    }

    [Fact]
    public void Anamorphosis_lands_each_control_coordinate_on_its_given_value()
    {
        var noise = new Noise(5);
        var site = Site(noise, Lambert, 5);
        var targets = Array.ConvertAll(site, p => Blur(noise, Carry(p, Lambert, Utm, 263, 1)));
        var fit = Control(site[..4], targets, 0.003, 0.002).AddY("wall", site[4], targets[4].Y, 0.003).FitSimilarity();

        Near.Equal(targets[..4], site[..4].Select(fit.Anamorphose), 1e-8);
        Near.Equal(targets[4].Y, fit.Anamorphose(site[4]).Y, 1e-8);
        Near.Equal(targets[0], fit.Anamorphose(site[0].Polar(Gon(10), 1e-6)), 2e-6);
    }

    [Fact]
    public void A_snooped_fit_transforms_as_if_the_blunder_had_never_been_given()
    {
        var noise = new Noise(6);
        var site = Site(noise, Lambert, 6);
        var targets = Array.ConvertAll(site, p => Blur(noise, Carry(p, Lambert, Utm, 151, 1)));
        var without = Control(site[..5], targets, 0.003, 0).AddY("bad", site[5], targets[5].Y, 0.003).FitSimilarity();

        var snooped = Control(site[..5], targets, 0.003, 0)
            .Add("bad", site[5], (targets[5].X + 0.2, targets[5].Y), 0.003)
            .FitSimilarity()
            .Snoop()
            .Fit;

        Assert.True(snooped.Observation("X bad").Rejected);
        Near.Equal(without.ToTarget(site[5]), snooped.ToTarget(site[5]), 1e-8);
        Near.Equal(without.Anamorphose(site[5]), snooped.Anamorphose(site[5]), 1e-8);
        Near.Equal(without.APriori.Rotation.Sigma, snooped.APriori.Rotation.Sigma, 1e-12);
        Assert.Equal(["a", "b", "c", "s"], snooped.Coefficients.Select(p => p.Name));
    }

    [Fact]
    public void Two_points_fit_exactly_and_heights_pass_through()
    {
        var control = new ControlPoints().Add("A", (0, 0), (10, 20), 1).Add("B", (0, 1), (12, 20), 1);
        var fit = control.FitSimilarity();
        control.Add("later", (5, 5), (0, 0), 1);

        Near.Equal(new Point(10, 18, 7), fit.Anamorphose(new(1, 0, 7)), 1e-12);
        Near.Equal(new Point(1, 0, 7), fit.ToSource(fit.ToTarget(new(1, 0, 7))), 1e-12);
        Assert.Equal(
            "Similarity with shift (10.0000, 20.0000), scale 2.000000 and rotation 100.0000 gon: 4 observations, 4 unknowns, no redundancy",
            fit.ToString()
        );
    }

    /// <summary>The true transformation, by bearing and distance rather than by the library's formula.</summary>
    internal static Point Carry(Point p, Point from, Point to, double gon, double scale) =>
        to.Polar(Bearing(from, p) + Gon(gon), scale * Distance(from, p));

    internal static Point Blur(Noise noise, Point p) => new(noise.Measure(p.X, 0.003), noise.Measure(p.Y, 0.003));

    internal static ControlPoints Control(Point[] sources, Point[] targets, double sigma, double sourceSigma) =>
        sources
            .Index()
            .Aggregate(new ControlPoints(), (control, p) => control.Add($"P{p.Index}", p.Item, targets[p.Index], sigma, sourceSigma));

    private static Point[] Site(Noise noise, Point centre, int count, double reach = 100) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i => centre.Polar(Gon(400 * (i + noise.Uniform(0, 0.7)) / count), reach * noise.Uniform(0.4, 1))),
        ];

    private static Matrix<double> Covariance(Noise noise)
    {
        var (x, y, correlation) = (noise.Uniform(0.002, 0.006), noise.Uniform(0.002, 0.006), noise.Uniform(-0.8, 0.8));
        return MatrixOf([x * x, correlation * x * y], [correlation * x * y, y * y]);
    }
}

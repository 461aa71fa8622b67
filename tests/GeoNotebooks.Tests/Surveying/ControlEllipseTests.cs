namespace GeoNotebooks.Tests.Surveying;

public class ControlEllipseTests
{
    [Fact]
    public void It_is_the_a_priori_ellipse_of_the_same_distances_adjusted()
    {
        var noise = new Noise(5);
        for (var trial = 0; trial < 60; trial++)
        {
            var bearings = Enumerable
                .Range(0, 2 + trial % 5)
                .Select(i => Gon(i == 0 && trial % 3 == 0 ? 100 * (trial % 4) : noise.Uniform(-400, 400)))
                .ToArray();
            var model = new Model();
            var point = model.Unknown("P", default(Point));
            foreach (var (bearing, length) in bearings.Select(bearing => (bearing, noise.Uniform(5, 50))))
            {
                model.Require(Distance(default(Point).Polar(bearing, length), point) - model.Observe($"{bearing}", length, 1));
            }

            var (expected, ellipse) = (model.Adjust().APriori.Ellipse(point), ControlEllipse.Of(bearings));

            Near.Equal((expected.SemiMajor, expected.SemiMinor), (ellipse.SemiMajor, ellipse.SemiMinor), 1e-7);
            Near.Equal(2 * expected.Bearing, 2 * ellipse.Bearing, 1e-7);
        }
    }

    [Fact]
    public void A_shift_to_the_outline_changes_the_distances_by_a_sum_of_squares_of_one()
    {
        var noise = new Noise(6);
        for (var trial = 0; trial < 200; trial++)
        {
            var bearings = Enumerable.Range(0, 1 + trial % 5).Select(_ => Gon(noise.Uniform(0, 400))).ToArray();
            var shift = Gon(noise.Uniform(0, 400));

            var radius = ControlEllipse.Of(bearings).Radius(shift);

            Near.Equal(1, bearings.Sum(bearing => Pow(radius * Cos(bearing - shift), 2)), 1e-9);
            Assert.True(ControlEllipse.Of([.. bearings, Gon(noise.Uniform(0, 400))]).Radius(shift) <= radius);
        }
    }

    [Fact]
    public void Distances_in_line_give_a_strip_across_them_on_every_bearing()
    {
        for (var gon = -400.0; gon <= 400; gon += 12.5)
        {
            var strip = ControlEllipse.Of(Gon(gon), Gon(gon + 200), Gon(gon));

            Assert.Equal(
                (double.PositiveInfinity, double.PositiveInfinity, 5),
                (strip.SemiMajor, strip.Radius(Gon(gon + 100)), strip.FloatingClass)
            );
            Near.Equal((1 / Sqrt(3), (gon + 500) % 200), (strip.SemiMinor, strip.Bearing.Gon), 1e-9);
        }
    }

    [Fact]
    public void Evenly_spread_distances_give_a_circle_with_a_bearing_of_zero()
    {
        for (var count = 2; count < 40; count++)
        {
            var circle = ControlEllipse.Of(Enumerable.Range(0, count).Select(i => Gon(17 * count + 200.0 * i / count)));

            Near.Equal((Sqrt(2.0 / count), Sqrt(2.0 / count), 0), (circle.SemiMajor, circle.SemiMinor, circle.Bearing), 1e-12);
            Assert.True(circle.SemiMajor >= circle.SemiMinor);
        }
    }

    [Fact]
    public void A_very_narrow_angle_keeps_its_digits() =>
        Near.Equal(1 / (Sqrt(2) * Sin(Gon(0.01))), ControlEllipse.Of(Gon(36.99), Gon(37.01)).SemiMajor, 1e-7);

    [Fact]
    public void With_no_distance_nothing_is_bounded()
    {
        var none = ControlEllipse.Of();

        Assert.All([none.SemiMajor, none.SemiMinor, none.Radius(Gon(30))], axis => Assert.Equal(double.PositiveInfinity, axis));
        Assert.Equal((default, 5), (none.Bearing, none.FloatingClass));
    }

    [Theory]
    [InlineData(new double[0], "unbounded, with no control distance; floating class 5.00")]
    [InlineData(new[] { 0.0 }, "a strip of half-width 1.00 σ, unbounded along 100.00 gon; floating class 5.00")]
    [InlineData(new[] { 30.0, 130 }, "a circle of radius 1.00 σ; floating class 4.00")]
    [InlineData(new[] { 80.0, 120 }, "semi-axes 2.29 σ and 0.74 σ, major axis at 0.00 gon; floating class 4.57")]
    public void It_says_what_shape_it_has(double[] gons, string text) =>
        Assert.Equal($"Control ellipse: {text}", $"{ControlEllipse.Of(gons.Select(Gon))}");

    [Fact]
    public void A_bearing_that_is_no_number_is_refused()
    {
        Assert.Contains("control distance 2", Assert.Throws<ArgumentException>(() => ControlEllipse.Of(Gon(0), Gon(double.NaN))).Message);
        Assert.Throws<ArgumentException>(() => ControlEllipse.Of(Gon(0)).Radius(Gon(double.NaN)));
    }
}

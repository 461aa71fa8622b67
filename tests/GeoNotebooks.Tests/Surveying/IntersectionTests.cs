namespace GeoNotebooks.Tests.Surveying;

public class IntersectionTests
{
    private static readonly Point West = new(0, 0);
    private static readonly Point East = new(100, 0);

    /// <summary>A local frame, one with negative coordinates, Belgian Lambert 2008, and a grid with a zone prefix.</summary>
    public static TheoryData<double, double> Origins =>
        new()
        {
            { 0, 0 },
            { -5e3, -8e3 },
            { 672e3, 638e3 },
            { 32.5e6, 5.6e6 },
        };

    public static TheoryData<double> NotFinite => [double.NaN, double.PositiveInfinity, double.NegativeInfinity];

    [Theory]
    [MemberData(nameof(Origins))]
    public void Rays_and_circles_recover_a_random_point(double x, double y)
    {
        var noise = new Noise(1);
        for (var i = 0; i < 2000; i++)
        {
            var truth = new Point(x + noise.Uniform(-1e3, 1e3), y + noise.Uniform(-1e3, 1e3));
            var (bearing, cut) = (Gon(noise.Uniform(0, 400)), Gon(noise.Uniform(1, 199) * (i % 2 == 0 ? 1 : -1)));

            Recovers(truth, truth.Polar(bearing, Pow(10, noise.Uniform(0, 4))), truth.Polar(bearing + cut, Pow(10, noise.Uniform(0, 4))));
        }
    }

    [Theory]
    [MemberData(nameof(Origins))]
    public void Rays_and_circles_recover_a_point_along_the_axes_and_diagonals(double x, double y)
    {
        Point[] steps = [(0, 1), (1, 1), (1, 0), (1, -1), (0, -1), (-1, -1), (-1, 0), (-1, 1)];
        foreach (var a in steps)
        {
            foreach (var b in steps.Where(b => a.X * b.Y != a.Y * b.X))
            {
                Recovers((x, y), (x + 100 * a.X, y + 100 * a.Y), (x + 250 * b.X, y + 250 * b.Y));
            }
        }
    }

    [Fact]
    public void Whole_turns_in_a_bearing_change_nothing() =>
        Near.Equal(new Point(50, 50), Intersection.OfRays(West, Gon(850), East, Gon(-50)), 1e-9);

    [Fact]
    public void Heights_are_ignored()
    {
        var (high, low) = (new Point(0, 0, 500), new Point(100, 0, -20));

        Near.Equal(new Point(50, 50), Intersection.OfRays(high, Gon(50), low, Gon(350)), 1e-9);
        Near.Equal((new Point(36, 48), new Point(36, -48)), Intersection.OfCircles(high, 60, low, 80), 1e-9);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(37, 437)]
    [InlineData(37, 237)]
    [InlineData(100, 100)]
    [InlineData(100, 300)]
    [InlineData(0.0004, 399.9996)]
    public void Parallel_rays_are_refused(double first, double second) =>
        Refused("parallel", () => Intersection.OfRays(West, Gon(first), East, Gon(second)));

    [Theory]
    [MemberData(nameof(Origins))]
    public void A_point_in_line_with_the_stations_is_refused_with_bearings_as_they_are_booked(double x, double y)
    {
        var noise = new Noise(2);
        for (var i = 0; i < 200; i++)
        {
            var (a, along) = (new Point(x, y), Gon(noise.Uniform(0, 400)));
            var (b, target) = (a.Polar(along, 100), a.Polar(along, noise.Uniform(110, 500) * (i % 2 == 0 ? 1 : 0.1)));
            Angle Booked(Point station) => Gon(Round(Bearing(station, target).Gon + noise.Uniform(-2e-4, 2e-4), 4));

            Refused("parallel", () => Intersection.OfRays(a, Booked(a), b, Booked(b)));
        }
    }

    [Fact]
    public void A_poor_cut_that_can_be_measured_is_accepted() =>
        Near.Equal(new Point(0, 100 / Tan(Mgon(2))), Intersection.OfRays(West, Gon(0), East, -Mgon(2)), 1e-3);

    [Theory]
    [InlineData(250, 350, "(0.0000, 0.0000)")]
    [InlineData(50, 150, "(100.0000, 0.0000)")]
    [InlineData(250, 150, "both stations")]
    public void Rays_that_cross_behind_a_station_name_it(double first, double second, string station) =>
        Refused("behind " + station, () => Intersection.OfRays(West, Gon(first), East, Gon(second)));

    [Theory]
    [MemberData(nameof(Origins))]
    public void A_ray_through_the_other_station_is_refused(double x, double y)
    {
        var noise = new Noise(3);
        for (var i = 0; i < 200; i++)
        {
            var a = new Point(x, y);
            var b = a.Polar(Gon(noise.Uniform(0, 400)), 100);
            var aside = Bearing(a, b) + Gon(noise.Uniform(1, 199));

            Refused($"meet at the station {b}", () => Intersection.OfRays(a, Bearing(a, b), b, aside));
            Refused($"meet at the station {b}", () => Intersection.OfRays(b, aside, a, Bearing(a, b)));
        }
    }

    [Fact]
    public void One_point_given_twice_is_refused()
    {
        Refused("two different", () => Intersection.OfRays(East, Gon(10), East, Gon(60)));
        Refused("two different", () => Intersection.OfCircles(East, 50, East, 50));
        Refused("two different", () => Intersection.OfCircles(East, 50, new(100, 0, 12), 60));
    }

    [Theory]
    [MemberData(nameof(Origins))]
    public void Circles_that_touch_give_one_point_twice(double x, double y)
    {
        var noise = new Noise(4);
        for (var i = 0; i < 600; i++)
        {
            // The point lies before the first centre, between the two, or beyond the second.
            var (a, along, chainage) = (
                new Point(x, y),
                Gon(i < 24 ? 50 * (i / 3) : noise.Uniform(0, 400)),
                noise.Uniform(1, 99) + 100 * (i % 3 - 1)
            );

            var (left, right) = Intersection.OfCircles(a, Abs(chainage), a.Polar(along, 100), Abs(100 - chainage));

            Assert.Equal(left, right);
            Near.Equal(a.Polar(along, chainage), left, 1e-6);
        }
    }

    [Fact]
    public void Circles_that_overlap_by_a_hundredth_of_a_millimetre_give_two_points()
    {
        var offset = Sqrt(50.000005 * 50.000005 - 2500);

        Near.Equal((new Point(50, offset), new Point(50, -offset)), Intersection.OfCircles(West, 50.000005, East, 50.000005), 1e-9);
    }

    [Theory]
    [InlineData(40, 59.997, "0.003 m")]
    [InlineData(10, 20, "70 m")]
    [InlineData(150, 49.5, "0.5 m")]
    [InlineData(20, 122, "2 m")]
    public void Circles_that_miss_say_by_how_much(double first, double second, string gap) =>
        Refused("miss each other by " + gap, () => Intersection.OfCircles(West, first, East, second));

    [Theory]
    [InlineData(0)]
    [InlineData(-80)]
    public void A_distance_that_is_not_above_zero_is_refused(double distance)
    {
        Refused($"distance from {West}", () => Intersection.OfCircles(West, distance, East, 100));
        Refused($"distance from {East}", () => Intersection.OfCircles(West, 100, East, distance));
    }

    [Theory]
    [MemberData(nameof(NotFinite))]
    public void A_value_that_is_not_finite_is_refused_as_such(double bad)
    {
        Refused("finite", () => Intersection.OfRays((bad, 0), Gon(50), East, Gon(350)));
        Refused("finite", () => Intersection.OfRays(West, Gon(50), (100, bad), Gon(350)));
        Refused("finite", () => Intersection.OfRays(West, Gon(bad), East, Gon(350)));
        Refused("finite", () => Intersection.OfRays(West, Gon(50), East, Gon(bad)));
        Refused("finite", () => Intersection.OfCircles((0, bad), 60, East, 80));
        Refused("finite", () => Intersection.OfCircles(West, 60, (bad, 0), 80));
        Refused("finite", () => Intersection.OfCircles(West, bad, East, 80));
        Refused("finite", () => Intersection.OfCircles(West, 60, East, bad));
    }

    private static void Recovers(Point truth, Point a, Point b)
    {
        var (left, right) = Intersection.OfCircles(a, Distance(a, truth), b, Distance(b, truth));
        var isRight = Sin(Bearing(a, truth) - Bearing(a, b)) > 0;

        Near.Equal(truth, Intersection.OfRays(a, Bearing(a, truth), b, Bearing(b, truth)), 1e-7);
        Near.Equal(truth, isRight ? right : left, 1e-6);
        Near.Equal((Distance(a, left), Distance(b, left)), (Distance(a, right), Distance(b, right)), 1e-6);
        Near.Equal((right, left), Intersection.OfCircles(b, Distance(b, truth), a, Distance(a, truth)), 1e-6);
    }

    private static void Refused(string words, Func<object> attempt) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>(attempt).Message, StringComparison.Ordinal);
}

namespace GeoNotebooks.Tests.Surveying;

public class ResectionTests
{
    private static readonly Point A = new(-100, 0);
    private static readonly Point B = new(0, 100);
    private static readonly Point C = new(100, 0);

    [Theory]
    [MemberData(nameof(IntersectionTests.Origins), MemberType = typeof(IntersectionTests))]
    public void A_random_station_is_recovered_from_targets_in_any_order(double x, double y)
    {
        var noise = new Noise(1);
        var tried = 0;
        while (tried < 1000)
        {
            var station = new Point(x + noise.Uniform(-1e3, 1e3), y + noise.Uniform(-1e3, 1e3));
            Point Target() => station.Polar(Gon(noise.Uniform(0, 400)), Pow(10, noise.Uniform(1, 4)));
            var (a, b, c) = (Target(), Target(), Target());
            foreach (
                var (first, second, third) in new[] { (a, b, c), (b, c, a), (c, a, b), (c, b, a) }.Where(_ => IsSafe(station, a, b, c))
            )
            {
                Near.Equal(station, Resect(station, first, second, third), 1e-6);
                tried++;
            }
        }
    }

    /// <summary>On a lattice, sights run along the axes, angles are 0, 100 and 200 gon, and targets fall in line.</summary>
    [Theory]
    [MemberData(nameof(IntersectionTests.Origins), MemberType = typeof(IntersectionTests))]
    public void Every_station_of_a_lattice_is_recovered_unless_it_is_on_the_danger_circle(double x, double y)
    {
        var lattice = Enumerable.Range(0, 49).Select(i => new Point(x + 100 * (i % 7 - 3), y + 100 * (i / 7 - 3))).ToArray();
        foreach (var (i, j, k) in new[] { (23, 31, 25), (22, 24, 25), (10, 38, 24), (8, 24, 32), (16, 18, 32), (0, 13, 44) })
        {
            var (a, b, c) = (lattice[i], lattice[j], lattice[k]);
            foreach (var station in lattice.Except([a, b, c]))
            {
                // Four points share a circle or a line when this determinant is zero. Its entries are small integers.
                var rows = new[] { a, b, c }
                    .Select(p => (X: (p.X - station.X) / 100, Y: (p.Y - station.Y) / 100))
                    .Select(p => new[] { p.X, p.Y, p.X * p.X + p.Y * p.Y });
                if (Abs(MatrixOf(rows).Determinant()) < 0.5)
                {
                    Refused("danger circle", () => Resect(station, a, b, c));
                }
                else
                {
                    Near.Equal(station, Resect(station, a, b, c), 1e-7);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(IntersectionTests.Origins), MemberType = typeof(IntersectionTests))]
    public void Targets_in_line_fix_a_station_off_that_line_and_no_other(double x, double y)
    {
        var noise = new Noise(2);
        for (var i = 0; i < 200; i++)
        {
            var (a, along) = (new Point(x, y), Gon(noise.Uniform(0, 400)));
            var (b, c) = (a.Polar(along, noise.Uniform(50, 300)), a.Polar(along, noise.Uniform(400, 900)));
            var station = b.Polar(along + Gon(noise.Uniform(10, 190) + 200 * (i % 2)), noise.Uniform(20, 900));

            Near.Equal(station, Resect(station, a, b, c), 1e-6);
            Near.Equal(station, Resect(station, b, a, c), 1e-6);
            Refused("danger circle", () => Resect(a.Polar(along, noise.Uniform(310, 390) * (i % 2 == 0 ? 1 : -1)), a, b, c));
        }
    }

    [Theory]
    [MemberData(nameof(IntersectionTests.Origins), MemberType = typeof(IntersectionTests))]
    public void The_danger_circle_is_refused_with_angles_as_they_are_booked(double x, double y)
    {
        var noise = new Noise(3);
        for (var i = 0; i < 500; i++)
        {
            var radius = noise.Uniform(50, 5000);
            var on = Enumerable
                .Range(0, 4)
                .Select(quadrant => new Point(x, y).Polar(Gon(100 * quadrant + noise.Uniform(1, 99)), radius))
                .OrderBy(_ => noise.Uniform())
                .ToArray();
            Angle Booked(int from) =>
                Gon(Round((Bearing(on[3], on[from + 1]) - Bearing(on[3], on[from])).Gon + noise.Uniform(-2e-4, 2e-4), 4));

            Refused("danger circle", () => Resection.FromAngles(on[0], on[1], on[2], Booked(0), Booked(1)));
        }
    }

    [Theory]
    [InlineData(-0.01)]
    [InlineData(0.01)]
    public void A_station_a_centimetre_off_the_danger_circle_is_found(double off) =>
        Near.Equal(new Point(0, off - 100), Resect((0, off - 100), A, B, C), 1e-7);

    [Fact]
    public void Whole_turns_and_heights_change_nothing() =>
        Near.Equal(new Point(0, 0), Resection.FromAngles(new(-100, 0, 30), new(0, 100, 5), new(100, 0, 80), Gon(-300), Gon(900)), 1e-9);

    [Fact]
    public void It_agrees_with_the_adjustment_of_three_directions()
    {
        var fit = new Network()
            .Fixed("A", A)
            .Fixed("B", B)
            .Fixed("C", C)
            .Approximate("S", 10, 10)
            .Direction("S", "A", Gon(390), Mgon(1))
            .Direction("S", "B", Gon(83.2), Mgon(1))
            .Direction("S", "C", Gon(201.7), Mgon(1))
            .Adjust();

        Near.Equal(fit["S"].Point, Resection.FromAngles(A, B, C, Gon(93.2), Gon(118.5)), 1e-7);
    }

    [Theory]
    [InlineData(300, 100)]
    [InlineData(100, 300)]
    [InlineData(300, 300)]
    [InlineData(200, 200)]
    [InlineData(0, 0)]
    [InlineData(400, 0)]
    public void Angles_that_no_station_sees_are_refused(double first, double second) =>
        Refused("No station sees", () => Resection.FromAngles(A, B, C, Gon(first), Gon(second)));

    [Fact]
    public void Arcs_that_meet_on_a_target_are_refused()
    {
        for (var other = 5; other < 400; other += 10)
        {
            Refused("No station sees", () => Resection.FromAngles(A, B, C, Gon(other), Gon(50)));
            Refused("No station sees", () => Resection.FromAngles(A, B, C, Gon(50), Gon(other)));
        }
    }

    [Fact]
    public void A_target_given_twice_is_refused()
    {
        Refused("three different", () => Resection.FromAngles(A, A, C, Gon(50), Gon(70)));
        Refused("three different", () => Resection.FromAngles(A, C, C, Gon(50), Gon(70)));
        Refused("three different", () => Resection.FromAngles(A, B, A, Gon(50), Gon(70)));
    }

    [Theory]
    [MemberData(nameof(IntersectionTests.NotFinite), MemberType = typeof(IntersectionTests))]
    public void A_value_that_is_not_finite_is_refused_as_such(double bad)
    {
        Refused("finite", () => Resection.FromAngles((bad, 0), B, C, Gon(100), Gon(100)));
        Refused("finite", () => Resection.FromAngles(A, (0, bad), C, Gon(100), Gon(100)));
        Refused("finite", () => Resection.FromAngles(A, B, (bad, bad), Gon(100), Gon(100)));
        Refused("finite", () => Resection.FromAngles(A, B, C, Gon(bad), Gon(100)));
        Refused("finite", () => Resection.FromAngles(A, B, C, Gon(100), Gon(bad)));
    }

    private static Point Resect(Point station, Point a, Point b, Point c) =>
        Resection.FromAngles(a, b, c, Bearing(station, b) - Bearing(station, a), Bearing(station, c) - Bearing(station, b));

    /// <summary>On the danger circle, each side is seen under the same angle from the station as from the third target, or half a turn from it.</summary>
    private static bool IsSafe(Point station, Point a, Point b, Point c) =>
        new[] { (a, b, c), (b, c, a), (c, a, b) }.All(side =>
            Abs(
                Sin(
                    Bearing(station, side.Item2)
                        - Bearing(station, side.Item1)
                        - Bearing(side.Item3, side.Item2)
                        + Bearing(side.Item3, side.Item1)
                )
            ) > 0.005
        );

    private static void Refused(string words, Func<object> attempt) =>
        Assert.Contains(words, Assert.Throws<ArgumentException>(attempt).Message, StringComparison.Ordinal);
}

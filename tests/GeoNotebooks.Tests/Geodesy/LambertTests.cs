namespace GeoNotebooks.Tests.Geodesy;

// Reference values are from GeographicLib 2.1.2 and PROJ 9.1.1.
public class LambertTests
{
    private static readonly Lambert Australia = new(Ellipsoid.Grs80, Degrees(-18), Degrees(-36), Place(0, 134));

    // echo LATITUDE LONGITUDE | cs2cs -f %.9f EPSG:4313 EPSG:31370, and EPSG:4258 EPSG:3812
    [Theory]
    [InlineData(50.5635, 4.7451, 176754.903296584, 139203.834257807, 676667.587675122, 639268.950549988)]
    [InlineData(51.5, 2.5, 20317.191366281, 244953.691489903, 520225.608450407, 744997.491342094)]
    [InlineData(49.5, 6.4, 297229.232276355, 22856.356158415, 797149.152394563, 522939.045569801)]
    public void The_Belgian_grids_are_those_of_PROJ(double latitude, double longitude, double x72, double y72, double x2008, double y2008)
    {
        BothWays(Lambert.Belgian72, Place(latitude, longitude), new(x72, y72));
        BothWays(Lambert.Belgian2008, Place(latitude, longitude), new(x2008, y2008));
    }

    // echo LONGITUDE LATITUDE | proj -f %.9f +proj=lcc +lat_1=-18 +lat_2=-36 +lat_0=0 +lon_0=134 +ellps=GRS80
    [Theory]
    [InlineData(0, 134, 0, 0)]
    [InlineData(-31.95, 115.86, -1694204.711852798, -3725841.717749497)]
    [InlineData(-27.47, 153.03, 1850794.069297046, -3252610.730188170)]
    [InlineData(-20, -175, 5166937.552655343, -3356090.454435159)]
    public void A_southern_cone_agrees_with_PROJ(double latitude, double longitude, double x, double y) =>
        BothWays(Australia, Place(latitude, longitude), new(x, y));

    // echo LONGITUDE LATITUDE | proj -V +proj=lcc +lat_0=50.797815 +lon_0=4.35921583333333 +lat_1=49.8333333333333 +lat_2=51.1666666666667 +ellps=GRS80
    [Theory]
    [InlineData(50.5635, 4.7451, 0.99993307, 0.29776450)]
    [InlineData(51.5, 2.5, 1.00008501, -1.43464937)]
    [InlineData(49.5, 6.4, 1.00008380, 1.57475515)]
    public void Scale_and_convergence_agree_with_PROJ(double latitude, double longitude, double scale, double convergence) =>
        Near.Equal(
            (scale, convergence),
            (
                Lambert.Belgian2008.ScaleFactor(Place(latitude, longitude)),
                Lambert.Belgian2008.Convergence(Place(latitude, longitude)).Degrees
            ),
            1e-8
        );

    // echo LATITUDE LONGITUDE | ConicProj -c FIRST SECOND -l MERIDIAN -p 9; firstY is its y for the place FIRST MERIDIAN
    [Theory]
    [InlineData(33, 45, -96, 20, -120, -672933.268384343, -2600274.850446258, -1796207.502458710, -15.131910033328710, 1.047469325482286)]
    [InlineData(33, 45, -96, 74, 80, -672933.268384343, 3388211.224591732, 9117940.511098102, 110.967340244410536, 1.297259883471774)]
    [InlineData(
        -18,
        -36,
        134,
        -31.95,
        115.86,
        1002142.809365143,
        -1694204.711844654,
        -651497.925103185,
        8.270351683480879,
        0.991292982878088
    )]
    [InlineData(-18, -36, 134, 0, -175, 1002142.809365143, 6072165.973219534, 1825045.473098047, -23.251815648154622, 1.099484406310727)]
    [InlineData(40, 40, 10, 36, 11, 0.000000000, 90376.913890425, -443833.827429343, 0.642787609686539, 1.002385904093234)]
    [InlineData(40, 40.0000001, 10, 36, 11, -0.005551732, 90376.913895754, -443833.832993751, 0.642787610355039, 1.002385904152380)]
    [InlineData(-10, 40, 0, -15, 60, -2646813.212226930, 6648793.717429983, -2272793.800569735, 16.074484409742396, 1.043978245079750)]
    [InlineData(60, 85, 179, 75, -170, -1571765.484686046, 308087.564494887, 101068.426003784, 10.591341885155718, 0.974607383257930)]
    public void Secant_tangent_and_nearly_tangent_cones_agree_with_GeographicLib(
        double first,
        double second,
        double meridian,
        double latitude,
        double longitude,
        double firstY,
        double x,
        double y,
        double convergence,
        double scale
    )
    {
        var (lambert, place) = (
            new Lambert(Ellipsoid.Wgs84, Degrees(first), Degrees(second), Place(first, meridian), new(0, firstY)),
            Place(latitude, longitude)
        );

        BothWays(lambert, place, new(x, y));
        Near.Equal(convergence, lambert.Convergence(place).Degrees, 1e-12);
        Near.Equal(scale, lambert.ScaleFactor(place), 1e-13);
    }

    [Theory]
    [InlineData(49.8, 51.2, 90, 1e-7)]
    [InlineData(45, 33, 23, 1e-7)]
    [InlineData(-18, -36, 0, 1e-7)]
    [InlineData(-70, -70, -90, 1e-7)]
    [InlineData(5, 15, 0, 1e-7)]
    [InlineData(-5, 6.2, 0, 1e-6)]
    public void A_round_trip_holds_at_the_apex_the_equator_the_antimeridian_and_the_cut(
        double first,
        double second,
        double origin,
        double limit
    )
    {
        var (lambert, noise) = (
            new Lambert(Ellipsoid.Grs80, Degrees(first), Degrees(second), Place(origin, 20), new(5e5, 2e6)),
            new Noise(30)
        );
        double[] latitudes =
        [
            90 * Sign(first + second),
            -89.9999,
            0,
            89.9999,
            .. Enumerable.Range(0, 30).Select(_ => noise.Uniform(-90, 90)),
        ];
        double[] longitudes = [-180, -160, 20, 180, 200, .. Enumerable.Range(0, 8).Select(_ => noise.Uniform(-180, 180))];

        foreach (var place in latitudes.SelectMany(_ => longitudes, Place))
        {
            Assert.InRange(EllipsoidTests.Gap(place, lambert.ToGeodetic(lambert.ToGrid(place))), 0, limit);
        }
    }

    [Fact]
    public void A_short_line_in_any_direction_is_scaled_by_k_and_turned_by_the_convergence()
    {
        foreach (
            var (lambert, place) in new[]
            {
                (Lambert.Belgian2008, Place(51, 6)),
                (Lambert.Belgian72, Place(20, -40)),
                (Australia, Place(-30, 150)),
            }
        )
        {
            var frame = new LocalFrame(lambert.Ellipsoid, place);
            foreach (var azimuth in Enumerable.Range(0, 8).Select(i => Gon(50 * i)))
            {
                Point At(double distance) =>
                    lambert.ToGrid(lambert.Ellipsoid.ToGeodetic(frame.ToCartesian(default(Point).Polar(azimuth, distance))));

                Near.Equal(lambert.ScaleFactor(place), Distance(At(-50), At(50)) / 100, 1e-9);
                Near.Equal(azimuth - lambert.Convergence(place), Bearing(At(-50), At(50)), 1e-7);
            }
        }
    }

    [Fact]
    public void The_origin_of_Lambert_72_is_the_pole() =>
        Near.Equal((150_000.013, 5_400_088.438), Lambert.Belgian72.ToGrid(Place(90, 77)), 1e-9);

    [Fact]
    public void An_altitude_is_not_taken_for_a_height_above_the_ellipsoid()
    {
        var station = new Point(676_666, 639_274, 172);

        Assert.Equal((0, 216), (Lambert.Belgian2008.ToGeodetic(station).Height, Lambert.Belgian2008.ToGeodetic(station, 216).Height));
        Assert.False(Lambert.Belgian2008.ToGrid(new(Degrees(50), Degrees(4), 216)).HasZ);
    }

    [Fact]
    public void A_point_outside_the_domain_is_refused()
    {
        Refused("south pole is outside", () => Lambert.Belgian2008.ToGrid(Place(-90, 0)));
        Refused("north pole is outside", () => Australia.ToGrid(Place(90, 0)));
        Refused("no scale factor", () => Lambert.Belgian72.ScaleFactor(Place(90, 0)));
        Refused("outside the projection", () => Lambert.Belgian72.ToGeodetic(new(150_000, 5_400_089)));
        Refused("outside the projection", () => Lambert.Belgian2008.ToGeodetic(new(9_885_690, 20_409_775)));
        Refused("outside the projection", () => Australia.ToGeodetic(new(0, -2e7)));
        Refused("outside the projection", () => Lambert.Belgian2008.ToGeodetic(new(0, -1e30)));
        Refused("not finite", () => Lambert.Belgian2008.ToGeodetic(new(double.NaN, 0)));
    }

    [Fact]
    public void A_cone_that_is_a_cylinder_or_a_plane_is_refused()
    {
        Refused("Check their signs", () => new Lambert(Ellipsoid.Grs80, Degrees(-30), Degrees(30), default));
        Refused("cannot be a pole", () => new Lambert(Ellipsoid.Grs80, Degrees(60), Degrees(90), default));
        Refused("south pole is outside", () => new Lambert(Ellipsoid.Grs80, Degrees(40), Degrees(50), Place(-90, 0)));
    }

    [Fact]
    public void A_projection_shows_its_parallels() =>
        Assert.Equal("Lambert conformal conic with standard parallels -18° and -36°, and central meridian 134°", $"{Australia}");

    private static Geodetic Place(double latitude, double longitude) => new(Degrees(latitude), Degrees(longitude));

    private static void Refused(string message, Func<object> call) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(call).Message);

    private static void BothWays(Lambert lambert, Geodetic place, Point grid)
    {
        Near.Equal(grid, lambert.ToGrid(place), 1e-7);
        Assert.InRange(EllipsoidTests.Gap(place, lambert.ToGeodetic(grid)), 0, 1e-7);
    }
}

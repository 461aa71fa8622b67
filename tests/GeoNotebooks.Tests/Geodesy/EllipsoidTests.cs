namespace GeoNotebooks.Tests.Geodesy;

// Reference values are from GeographicLib 2.1.2 and PROJ 9.1.1.
public class EllipsoidTests
{
    private static readonly Ellipsoid Earth = Ellipsoid.Wgs84;

    // echo LATITUDE LONGITUDE HEIGHT | CartConvert -p 9
    [Theory]
    [InlineData(50.5635, 4.7451, 215, 4045872.565973422, 335837.691123835, 4903008.654172577)]
    [InlineData(90, 0, 0, 0, 0, 6356752.314245179)]
    [InlineData(-90, 77, 2835, 0, 0, -6359587.314245179)]
    [InlineData(0, 180, 0, -6378137, 0, 0)]
    [InlineData(-33.9, -70.7, -430, 1751427.513696273, -5001291.896809612, -3537005.517508395)]
    [InlineData(55, -179.999, 20_200_000, -15252837.534342164, -266.212235274, 21748254.817839906)]
    [InlineData(0.001, 100, 35_786_000, -7321725.551834757, 41523569.010350905, 735.157801903)]
    [InlineData(89.99999, 45, 10, 0.789796938, 0.789796938, 6356762.314245082)]
    public void Both_conversions_agree_with_GeographicLib(double latitude, double longitude, double height, double x, double y, double z)
    {
        var (place, cartesian) = (new Geodetic(Degrees(latitude), Degrees(longitude), height), new Point(x, y, z));

        Near.Equal(cartesian, Earth.ToCartesian(place), Limit(height));
        Assert.InRange(Gap(place, Earth.ToGeodetic(cartesian)), 0, Limit(height));
    }

    // echo 10.4 33.4 141 | cs2cs -f %.9f +proj=longlat +ellps=NAME +to +proj=geocent +ellps=NAME, for GRS80, intl and clrk80ign
    [Fact]
    public void The_named_ellipsoids_are_those_of_PROJ()
    {
        var place = new Geodetic(Degrees(33.4), Degrees(10.4), 141);

        Near.Equal((5242731.882901099, 962221.359975506, 3491157.732824128), Ellipsoid.Grs80.ToCartesian(place), 5e-9);
        Near.Equal((5242960.714913120, 962263.358508853, 3491210.680418511), Ellipsoid.International1924.ToCartesian(place), 5e-9);
        Near.Equal((5242910.955147856, 962254.225882949, 3490893.494136202), Ellipsoid.Clarke1880Ign.ToCartesian(place), 5e-9);
    }

    [Theory]
    [InlineData(-6_250_000)]
    [InlineData(-11_000)]
    [InlineData(0)]
    [InlineData(8_848)]
    [InlineData(20_200_000)]
    [InlineData(50_000_000)]
    public void A_round_trip_holds_at_the_poles_the_equator_the_antimeridian_and_between(double height)
    {
        var noise = new Noise(30);
        double[] latitudes =
        [
            -90,
            -89.9999999,
            -1e-9,
            0,
            1e-9,
            45,
            89.9999999,
            90,
            .. Enumerable.Range(0, 40).Select(_ => noise.Uniform(-90, 90)),
        ];
        double[] longitudes =
        [
            -180,
            -179.9999999,
            -90,
            0,
            90,
            179.9999999,
            180,
            .. Enumerable.Range(0, 8).Select(_ => noise.Uniform(-180, 180)),
        ];

        foreach (
            var place in latitudes.SelectMany(
                _ => longitudes,
                (latitude, longitude) => new Geodetic(Degrees(latitude), Degrees(longitude), height)
            )
        )
        {
            var back = Earth.ToGeodetic(Earth.ToCartesian(place));

            Assert.InRange(Gap(place, back), 0, Limit(height));
            Assert.InRange(back.Longitude.Degrees, -180, 180);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1)]
    public void The_surface_of_a_sphere_and_of_the_flattest_ellipsoid_makes_the_round_trip(double flattening)
    {
        var body = new Ellipsoid(6e6, flattening);

        Assert.All(Enumerable.Range(-18, 37).Select(i => new Geodetic(Degrees(5 * i), Degrees(20))), place =>
            Near.Equal(place, body.ToGeodetic(body.ToCartesian(place)), 1e-8)
        );
    }

    [Fact]
    public void The_polar_axis_has_longitude_zero() =>
        Near.Equal((-100, 0, 7e6 - Earth.SemiMinor), Earth.ToGeodetic(new(-0.0, 0, -7e6)), 1e-8);

    [Fact]
    public void The_radii_have_their_closed_values_at_the_equator_and_the_pole()
    {
        var (a, b) = (Earth.SemiMajor, Earth.SemiMinor);

        Near.Equal((b * b / a, a), (Earth.MeridianRadius(Gon(0)), Earth.PrimeVerticalRadius(Gon(0))), 1e-8);
        Near.Equal(
            (a * a / b, a * a / b, a * a / b),
            (Earth.MeridianRadius(Gon(100)), Earth.PrimeVerticalRadius(Gon(-100)), Earth.Radius(Gon(100), Gon(37))),
            1e-8
        );
    }

    [Theory]
    [InlineData(50.5, 0)]
    [InlineData(50.5, 100)]
    [InlineData(-20, 41)]
    [InlineData(75, 333)]
    public void The_radius_along_an_azimuth_gives_the_drop_of_the_surface_below_the_horizon(double latitude, double azimuth)
    {
        var frame = new LocalFrame(Earth, new(Degrees(latitude), Degrees(5)));
        double Drop(double distance) => Earth.ToGeodetic(frame.ToCartesian(default(Point).Polar(Gon(azimuth), distance))).Height;
        var drop = (Drop(5000) + Drop(-5000)) / 2;

        Near.Equal((5000 * 5000 - drop * drop) / (2 * drop), Earth.Radius(Degrees(latitude), Gon(azimuth)), 0.1);
    }

    [Theory]
    [InlineData(90.000001)]
    [InlineData(-91)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(double.NaN)]
    public void Every_routine_refuses_a_latitude_out_of_range(double degrees)
    {
        var latitude = Degrees(degrees);
        Func<object>[] calls =
        [
            () => new Geodetic(latitude, default),
            () => Earth.MeridianRadius(latitude),
            () => Earth.PrimeVerticalRadius(latitude),
            () => Earth.Radius(latitude, default),
            () => Deflection.At(default, latitude, default),
            () => default(Deflection).LaplaceCorrection(latitude, default),
            () => default(PolarMotion).ToMeanPole(latitude, default, default),
            () => new Lambert(Earth, latitude, Degrees(40), default),
            () => new Lambert(Earth, Degrees(40), latitude, default),
        ];

        Assert.All(calls, call =>
            Assert.Contains(
                double.IsNaN(degrees) ? "latitude is not a number" : "beyond the pole",
                Assert.Throws<ArgumentException>(call).Message
            )
        );
    }

    [Fact]
    public void Impossible_ellipsoids_and_places_are_refused()
    {
        Assert.Contains("1 / 298.257", Assert.Throws<ArgumentException>(() => new Ellipsoid(6_378_137, 298.257)).Message);
        Assert.Throws<ArgumentException>(() => new Ellipsoid(0, 0));
        Assert.Throws<ArgumentException>(() => new Ellipsoid(6e6, 0.11));
        Assert.Throws<ArgumentException>(() => new Geodetic(default, Degrees(double.NaN)));
        Assert.Throws<ArgumentException>(() => Earth.ToGeodetic(new(double.NaN, 0, 6e6)));
        Assert.Contains("in metres", Assert.Throws<ArgumentException>(() => Earth.ToGeodetic(new(4045.9, 335.8, 4903.0))).Message);
        Assert.Throws<InvalidOperationException>(() => Earth.ToGeodetic(new(676_666, 639_274)));
    }

    [Fact]
    public void An_ellipsoid_and_a_place_show_their_values()
    {
        Assert.Equal("Ellipsoid with a = 6378137 m and f = 1 / 298.257223563", $"{Earth}");
        Assert.Equal(
            "latitude 50.50000000°, longitude -4.25000000°, height 12.000 m",
            $"{new Geodetic(Degrees(50.5), Degrees(-4.25), 12)}"
        );
    }

    /// <summary>How far apart two close places are, in metres, without the conversions under test.</summary>
    internal static double Gap(Geodetic a, Geodetic b)
    {
        var radius = 6.4e6 + a.Height;
        return Hypot(
            radius * (b.Latitude - a.Latitude).Radians,
            radius * Cos(a.Latitude) * (b.Longitude - a.Longitude).Wrapped().Radians,
            b.Height - a.Height
        );
    }

    private static double Limit(double height) => Abs(height) < 20_000 ? 5e-9 : 5e-8;
}

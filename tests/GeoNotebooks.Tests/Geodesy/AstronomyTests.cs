namespace GeoNotebooks.Tests.Geodesy;

public class AstronomyTests
{
    private static readonly Ellipsoid Earth = Ellipsoid.Grs80;

    private static IEnumerable<Angle> Compass => Enumerable.Range(0, 16).Select(i => Gon(25 * i));

    [Fact]
    public void A_deflection_is_where_the_plumb_line_points_even_across_the_antimeridian()
    {
        var place = new Geodetic(Degrees(-60), Degrees(180) - ArcSeconds(2));

        var deflection = Deflection.At(place, place.Latitude + ArcSeconds(3), Degrees(-180) + ArcSeconds(6));
        var zenith = new LocalFrame(Earth, place).ToLocal(
            new LocalFrame(Earth, place, deflection).ToCartesian(new(0, 0, 1 / ArcSeconds(1).Radians))
        );

        Near.Equal((3, 4, 5), (deflection.Xi.ArcSeconds, deflection.Eta.ArcSeconds, deflection.Total.ArcSeconds), 1e-9);
        Near.Equal((4, 3), (zenith.X, zenith.Y), 0.001);
        Assert.Equal("ξ = 3.000\" (north), η = 4.000\" (east)", $"{deflection}");
    }

    [Theory]
    [InlineData(80)]
    [InlineData(33)]
    [InlineData(0)]
    [InlineData(-80)]
    public void The_Laplace_correction_is_the_difference_of_two_exact_frames(double latitude)
    {
        var normal = new LocalFrame(Earth, new(Degrees(latitude), Degrees(10)));
        foreach (
            var (lean, azimuth, slope) in from lean in Compass
            from azimuth in Compass
            from slope in new[] { -30, 0, 30 }
            select (lean, azimuth, Degrees(slope))
        )
        {
            var deflection = new Deflection(ArcSeconds(20 * Cos(lean)), ArcSeconds(20 * Sin(lean)));
            var target = Earth.ToGeodetic(normal.ToCartesian(new(1e4 * Sin(azimuth), 1e4 * Cos(azimuth), 1e4 * Tan(slope))));
            var (geodetic, astronomic) = (normal.Sight(target), new LocalFrame(Earth, normal.Origin, deflection).Sight(target));
            var exact = (geodetic.Azimuth - astronomic.Azimuth).Wrapped().ArcSeconds;

            Assert.Equal(
                exact,
                deflection.LaplaceCorrection(Degrees(latitude), geodetic.Azimuth, slope == default ? null : geodetic.Zenith).ArcSeconds,
                0.005
            );
            Assert.Equal(exact, deflection.LaplaceCorrection(Degrees(latitude), astronomic.Azimuth, astronomic.Zenith).ArcSeconds, 0.005);
        }
    }

    [Theory]
    [InlineData(0, 0.00002)]
    [InlineData(60, 0.00002)]
    [InlineData(-60, 0.00002)]
    [InlineData(80, 0.0002)]
    [InlineData(-80, 0.0002)]
    public void The_reduction_to_the_mean_pole_is_a_rotation_of_the_axes(double latitude, double seconds)
    {
        foreach (var (towards, longitude) in Compass.SelectMany(_ => Compass, (towards, longitude) => (towards, longitude)))
        {
            var pole = new PolarMotion(ArcSeconds(Cos(towards)), ArcSeconds(Sin(towards)));

            // The rotation that carries the Z axis to the pole of the day, which lies at (x, −y).
            var turn =
                MatrixOf([Cos(pole.X), 0, Sin(pole.X)], [0, 1, 0], [-Sin(pole.X), 0, Cos(pole.X)])
                * MatrixOf([1, 0, 0], [0, Cos(pole.Y), -Sin(pole.Y)], [0, Sin(pole.Y), Cos(pole.Y)]);
            var axes = turn * new LocalFrame(Earth, new(Degrees(latitude), longitude)).Rotation.Values.Transpose();
            var mean = new Geodetic(Radians(Asin(axes[2, 2])), Radians(Atan2(axes[1, 2], axes[0, 2])));
            var sight = new LocalFrame(Earth, mean).Rotation.Values * axes * VectorOf(Sin(Gon(221)), Cos(Gon(221)), 0);

            var reduced = pole.ToMeanPole(Degrees(latitude), longitude, Gon(221));

            Angle[] gaps =
            [
                reduced.Latitude - mean.Latitude,
                reduced.Longitude - mean.Longitude,
                reduced.Azimuth - Radians(Atan2(sight[0], sight[1])),
            ];
            Assert.All(gaps, gap => Assert.Equal(0, gap.Wrapped().ArcSeconds, seconds));
        }
    }

    [Fact]
    public void What_has_no_azimuth_and_a_pole_in_the_wrong_unit_are_refused()
    {
        var deflection = new Deflection(ArcSeconds(3), ArcSeconds(4));

        Assert.Contains("no azimuth", Assert.Throws<ArgumentException>(() => deflection.LaplaceCorrection(Gon(-100), Gon(10))).Message);
        Assert.Contains(
            "no azimuth",
            Assert.Throws<ArgumentException>(() => deflection.LaplaceCorrection(Gon(50), Gon(10), Gon(200))).Message
        );
        Assert.Throws<ArgumentException>(() => Deflection.At(default, default, Gon(double.NaN)));
        Assert.Contains(
            "from a pole",
            Assert.Throws<ArgumentException>(() => default(PolarMotion).ToMeanPole(Gon(100), default, default)).Message
        );
        Assert.Contains(
            "Check the unit",
            Assert
                .Throws<ArgumentException>(() => new PolarMotion(Degrees(0.1), Degrees(0.3)).ToMeanPole(Gon(37), default, default))
                .Message
        );
    }
}

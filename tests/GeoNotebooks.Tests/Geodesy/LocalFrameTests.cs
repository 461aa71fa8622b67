namespace GeoNotebooks.Tests.Geodesy;

public class LocalFrameTests
{
    private static readonly Ellipsoid Earth = Ellipsoid.Wgs84;
    private static readonly LocalFrame Andes = new(Earth, new(Degrees(-41), Degrees(-72), 300));

    // GeographicLib 2.1.2: echo LATITUDE LONGITUDE HEIGHT | CartConvert -l -41 -72 300 -p 9
    [Theory]
    [InlineData(-41.1, -72.2, 900, -16803.912335664, -11126.293763032, 568.172820961)]
    [InlineData(-33.9, -70.7, -430, 120222.359775574, 785041.443180246, -50507.959469970)]
    [InlineData(90, 0, 0, 0, 4776330.276316123, -10539646.295906657)]
    [InlineData(0, 180, 0, -6065968.755673222, -1314232.925593990, -7856738.449154344)]
    [InlineData(0.001, 100, 35_786_000, 5868113.694702171, -27413573.271367379, -37881715.598789476)]
    public void Local_coordinates_and_sights_agree_with_GeographicLib(
        double latitude,
        double longitude,
        double height,
        double east,
        double north,
        double up
    )
    {
        var (target, limit) = (new Geodetic(Degrees(latitude), Degrees(longitude), height), height < 1e4 ? 1e-8 : 5e-8);
        var (azimuth, zenith, chord) = Andes.Sight(target);

        Near.Equal((east, north, up), Andes.ToLocal(Earth.ToCartesian(target)), limit);
        Near.Equal(Earth.ToCartesian(target), Andes.ToCartesian(new(east, north, up)), limit);
        Near.Equal((east, north, up), (default(Point).Polar(azimuth, chord * Sin(zenith)), chord * Cos(zenith)), limit);
        Assert.InRange(azimuth.Gon, 0, 400);
    }

    [Theory]
    [InlineData(90, 30)]
    [InlineData(-90, -120)]
    [InlineData(0, 0)]
    [InlineData(0, 180)]
    [InlineData(50.5, -180)]
    public void A_round_trip_holds_from_any_origin_out_to_the_satellites(double latitude, double longitude)
    {
        var (frame, noise) = (new LocalFrame(Earth, new(Degrees(latitude), Degrees(longitude), 50)), new Noise(31));
        foreach (var reach in Enumerable.Range(0, 80).Select(i => 2.8 * Pow(10, i % 8)))
        {
            var local = new Point(noise.Uniform(-reach, reach), noise.Uniform(-reach, reach), noise.Uniform(-reach, reach));

            Near.Equal(local, frame.ToLocal(frame.ToCartesian(local)), 5e-8);
        }

        Near.Equal(Identity(3), frame.Rotation.Values * frame.Rotation.Values.Transpose(), 1e-15);
        Near.Equal(1, frame.Rotation.Values.Determinant(), 1e-15);
    }

    [Fact]
    public void A_sight_of_100_m_keeps_its_angles_in_every_quadrant()
    {
        foreach (var azimuth in Enumerable.Range(0, 16).Select(i => Gon(25 * i)))
        {
            var sight = Andes.Sight(Earth.ToGeodetic(Andes.ToCartesian(default(Point).Polar(azimuth, 100))));

            Near.Equal(azimuth, sight.Azimuth, 1e-8);
            Near.Equal(Gon(100), sight.Zenith, 1e-8);
        }
    }

    [Fact]
    public void A_formula_gives_the_same_coordinates_and_turns_their_covariance()
    {
        var (model, at) = (new Model(), Andes.ToCartesian(new(10, 20, 30)));
        var local = Andes.ToLocal(new Position(model.Observe("X", at.X, 1), model.Observe("Y", at.Y, 2), model.Observe("Z", at.Z, 3)));

        Near.Equal((10, 20, 30), (model.Propagate(local.X), model.Propagate(local.Y), model.Propagate(local.Z)), 1e-8);
        Near.Equal(
            Andes.Rotation.Values * DiagonalOf(1, 4, 9) * Andes.Rotation.Values.Transpose(),
            model.Propagate(local.X, local.Y, local.Z),
            1e-12
        );
    }

    [Fact]
    public void A_sight_to_the_origin_and_an_eastward_lean_at_a_pole_are_refused()
    {
        Assert.Contains("same place", Assert.Throws<ArgumentException>(() => Andes.Sight(Andes.Origin)).Message);
        Assert.Contains(
            "no east",
            Assert.Throws<ArgumentException>(() => new LocalFrame(Earth, new(Gon(100), default), new(default, ArcSeconds(1)))).Message
        );
    }
}

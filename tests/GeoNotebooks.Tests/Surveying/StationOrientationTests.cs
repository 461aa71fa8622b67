namespace GeoNotebooks.Tests.Surveying;

public class StationOrientationTests
{
    [Fact]
    public void The_mean_is_weighted_by_distance_across_zero()
    {
        var oriented = StationOrientation.Of((0, 0), [("N", (0, 100), Gon(0.003)), ("E", (300, 0), Gon(99.999))]);

        Near.Equal(Gon(0), oriented.Value, 1e-10);
        Near.Equal((399.997, 0.001), oriented.Targets.Select(target => target.Orientation), 1e-10);
        Near.Equal((-0.003, 0.001), oriented.Targets.Select(target => target.Residual), 1e-10);
        Near.Equal(Gon(250), oriented.BearingOf(Gon(-150)), 1e-10);
        Assert.EndsWith("from 2 targets, with residuals up to 3.0 mgon", $"{oriented}");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(100)]
    [InlineData(200)]
    [InlineData(300)]
    [InlineData(399.9995)]
    [InlineData(57.3)]
    public void The_plain_mean_is_that_of_least_squares(double zero)
    {
        var noise = new Noise(7);
        for (var trial = 0; trial < 20; trial++)
        {
            var station = new Point(noise.Uniform(0, 1e5), noise.Uniform(0, 1e5));
            var sights = new[] { 0, 100, 200, 300, noise.Uniform(0, 400), noise.Uniform(0, 400) }
                .Select(
                    (gon, i) =>
                        (
                            Name: $"T{i}",
                            Point: station.Polar(Gon(gon), noise.Uniform(20, 2000)),
                            Reading: noise.Measure(Gon(gon - zero), Mgon(3)).Normalised()
                        )
                )
                .ToArray();
            var fit = sights
                .Aggregate(new Network().Fixed("S", station), (network, sight) =>
                    network.Fixed(sight.Name, sight.Point).Direction("S", sight.Name, sight.Reading, Mgon(3))
                )
                .Adjust();

            var (plain, weighted) = (StationOrientation.Of(station, sights, byDistance: false), StationOrientation.Of(station, sights));

            Near.Equal(fit.Orientation("S").AsAngle().Value, plain.Value, 1e-8);
            Near.Equal(
                fit.Observations.Select(observation => Radians(observation.Residual)),
                plain.Targets.Select(target => target.Residual),
                1e-8
            );
            Near.Equal(Gon(zero), weighted.Value, 0.01);
            Assert.InRange(weighted.Value.Gon, 0, 400);
            Assert.Equal(0, weighted.Targets.Sum(target => target.Distance * target.Residual.Radians), 1e-9);
        }
    }

    [Fact]
    public void One_target_gives_no_check() =>
        Assert.Equal(
            "Orientation 370.0000 gon from 1 target, with no check",
            $"{StationOrientation.Of((0, 0), [("N", (0, 50), Gon(30))])}"
        );

    [Fact]
    public void A_reading_in_face_right_is_named_even_when_it_comes_first() =>
        Assert.StartsWith(
            "N gives an orientation of 200.0000 gon",
            Refusal(("N", (0, 50), Gon(200)), ("E", (50, 0), Gon(100)), ("S", (0, -50), Gon(200)))
        );

    [Fact]
    public void Impossible_sights_are_refused()
    {
        Assert.Contains("at least one known target", Refusal());
        Assert.StartsWith("Mast is at the station", Refusal(("Mast", (0, 0), Gon(1))));
        Assert.Contains("to Mast needs finite", Refusal(("Mast", (5, 5), Gon(double.NaN))));
    }

    private static string Refusal(params (string, Point, Angle)[] sights) =>
        Assert.Throws<ArgumentException>(() => StationOrientation.Of((0, 0), sights)).Message;
}

namespace GeoNotebooks.Tests.Published;

/// <summary>The quarry has no printed source, so its files are held to the simulation that their README describes.</summary>
public class QuarrySurveyTests
{
    private static readonly Dataset Data = Dataset.Open("quarry-survey");
    private static readonly IReadOnlyDictionary<string, Point> Truth = Data.Points("truth.csv");
    private static readonly ReadOptions Instrument = new()
    {
        SigmaDirection = Mgon(1),
        SigmaZenith = Mgon(1.5),
        SigmaDistance = Mm(2) + Ppm(2),
    };

    [Fact]
    public void The_sights_follow_from_the_truth_and_the_seed()
    {
        var noise = new Noise(40);
        foreach (var round in Data.Rows("sights.csv").GroupBy(row => row["station"]))
        {
            var orientation = Gon(noise.Uniform(0, 400));
            foreach (var row in round)
            {
                var (from, to) = (Truth[round.Key], Truth[row["target"]]);
                var targetHeight = (round.Key, row["target"]) is ("A", "4") ? 1.560 : row.Number("target height");
                var (level, rise) = (Distance(from, to), to.Z + targetHeight - from.Z - row.Number("instrument height"));
                var zenith = Radians(Atan2(level, rise) + (1 - 0.13) * level / (2 * 6_371_000));

                Near.Equal(noise.Measure(Bearing(from, to) - orientation, Mgon(1)).Normalised(), row.Angle("direction"), 0.00005);
                Near.Equal(noise.Measure(zenith, Mgon(1.5)), row.Angle("zenith"), 0.00005);
                Near.Equal(
                    noise.Measure(Hypot(level, rise), (Mm(2) + Ppm(2)).At(Hypot(level, rise))),
                    row.Number("slope distance"),
                    0.0005
                );
            }
        }
    }

    [Fact]
    public void The_pillars_follow_from_the_truth_and_the_seed()
    {
        var noise = new Noise(41);
        foreach (var (id, point) in Data.Points("gnss.csv"))
        {
            Near.Equal(
                new Point(noise.Measure(Truth[id].X, 0.015), noise.Measure(Truth[id].Y, 0.015), noise.Measure(Truth[id].Z, 0.030)),
                point,
                0.0005
            );
            Assert.Equal(Truth[id], Data.Points()[id]);
        }
    }

    [Theory]
    [InlineData("points.csv")]
    [InlineData("gnss.csv")]
    public void Snooping_rejects_the_planted_blunder_and_finds_the_truth(string control)
    {
        var snooping = NetworkFile.Read([Data.PathOf(control), Data.PathOf("sights.csv")], Instrument).Curvature().Adjust().Snoop();

        Assert.Equal(["zenith A-4", "slope distance A-4"], snooping.Rejections.Select(rejection => rejection.Observation.Name));
        Assert.True(snooping.Fit.GlobalTest().Passed);
        Assert.All(snooping.Fit.APriori.Points.Where(point => !point.Fixed), point =>
        {
            Assert.True(point.Ellipse(0.95).Contains(point.X - Truth[point.Id].X, point.Y - Truth[point.Id].Y));
            Near.Equal(Truth[point.Id].Z, point.Z, 3 * point.SigmaZ);
        });
    }
}

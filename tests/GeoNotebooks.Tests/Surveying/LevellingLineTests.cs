namespace GeoNotebooks.Tests.Surveying;

public class LevellingLineTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Sharing_by_length_is_least_squares_with_variances_proportional_to_length(bool closed)
    {
        var noise = new Noise(3);
        for (var count = 2; count < 30; count++)
        {
            var truth = Enumerable.Range(0, count + 1).Select(_ => noise.Uniform(-50, 900)).ToArray();
            truth[count] = closed ? truth[0] : truth[count];
            var lengths = truth.Skip(1).Select(_ => noise.Uniform(10, 2000)).ToArray();
            var rises = lengths.Select((_, i) => noise.Measure(truth[i + 1] - truth[i], Mm(3))).ToArray();
            string Name(int i) => $"P{(closed ? i % count : i)}";
            var network = new Network().FixedHeight(Name(0), truth[0]).FixedHeight(Name(count), truth[count]);
            for (var i = 0; i < count; i++)
            {
                network.HeightDifference(Name(i), Name(i + 1), rises[i], Mm(2) * Sqrt(lengths[i] / 1000));
            }

            var fit = network.Adjust();
            var line = closed
                ? LevellingLine.Loop(truth[0], rises, lengths)
                : LevellingLine.Between(truth[0], truth[count], rises, lengths);

            Near.Equal(truth.Select((_, i) => fit[Name(i)].Z), line.Heights, 1e-9);
            Near.Equal(fit.Residuals, line.Corrections, 1e-9);
            Near.Equal(-line.Misclosure, line.Corrections.Sum(), 1e-12);
        }
    }

    [Fact]
    public void Without_lengths_the_sections_share_equally()
    {
        var line = LevellingLine.Between(10, 11, [0.5, 0.203, 0.303]);

        Near.Equal((-0.002, -0.002, -0.002), line.Corrections, 1e-12);
        Assert.Equal("Levelling line of 3 sections: misclosure 6.0 mm; heights (m) 10.0000, 10.4980, 10.6990 and 11.0000", $"{line}");
    }

    [Fact]
    public void A_single_section_takes_the_whole_misclosure()
    {
        var line = LevellingLine.Between(2, 1, [-1.004], [80]);

        Near.Equal(0.004, line.Corrections, 1e-12);
        Assert.Equal([2, 1], line.Heights);
    }

    [Theory]
    [InlineData(0, new double[0], null, "at least one height difference")]
    [InlineData(double.NaN, new[] { 1.0, -1 }, null, "benchmark")]
    [InlineData(0, new[] { 1, double.NaN }, null, "difference of section 2")]
    [InlineData(0, new[] { 1.0, -1 }, new[] { 40.0 }, "2 height differences and 1 length")]
    [InlineData(0, new[] { 1.0, -1 }, new[] { 40.0, 0 }, "length of section 2 is 0")]
    [InlineData(0, new[] { 1.0, -1 }, new[] { double.PositiveInfinity, 40 }, "length of section 1")]
    public void Bad_input_is_named(double height, double[] rises, double[] lengths, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => LevellingLine.Loop(height, rises, lengths)).Message);
}

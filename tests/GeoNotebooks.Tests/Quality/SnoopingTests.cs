using static GeoNotebooks.Tests.Quality.BMethodTests;

namespace GeoNotebooks.Tests.Quality;

public class SnoopingTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    public void Snooping_a_network_equals_adjusting_without_the_observation(int seed)
    {
        var (noise, network, truth) = (new Noise(seed), new Network(), new Point(672_000, 638_000));
        for (var i = 0; i < 7; i++)
        {
            var pillar = truth.Polar(Gon(57 * i + noise.Uniform(0, 30)), noise.Uniform(100, 400));
            network
                .Fixed($"P{i}", pillar)
                .Distance($"P{i}", "S", noise.Measure(Distance(pillar, truth), 0.003) + (i == seed ? 0.08 : 0), 0.003);
        }

        var (fit, without) = (network.Adjust(), network.Without($"distance P{seed}-S").Adjust());
        var snooping = fit.Snoop();

        var rejection = Assert.Single(snooping.Rejections);
        Assert.Equal($"distance P{seed}-S", rejection.Observation.Name);
        Assert.Empty(rejection.Rivals);
        Assert.True(snooping.Test.Passed);
        AssertSame(without, snooping.Fit);
        Near.Equal(without["S"].Point, snooping.Fit["S"].Point, 1e-7);

        // The blunder that the others see is also −residual / redundancy, from the fit that still held it.
        var before = fit.Observations[seed];
        Assert.False(before.Rejected);
        Near.Equal(before.W, rejection.Statistic, 1e-12);
        Near.Equal(-before.Residual / before.Redundancy, -rejection.Observation.Residual, 1e-4);
    }

    [Fact]
    public void Snooping_a_correlated_observation_equals_striking_out_its_row_and_column()
    {
        double[] readings = [0.001, -0.002, 0.05, 0.002, 0, -0.001];
        static Adjustment Correlated(double[] readings, int[] used)
        {
            var model = new Model();
            var length = model.Unknown("length", 0, "m");
            var covariance = MatrixOf(used.Select(i => used.Select(j => 9e-6 * Pow(0.5, Abs(i - j)))));
            return model
                .Observe([.. used.Select(i => $"reading {i + 1}")], [.. used.Select(i => readings[i])], covariance)
                .Aggregate(model, (all, reading) => all.Require(length - reading))
                .Adjust();
        }

        AssertSame(Correlated(readings, [0, 1, 3, 4, 5]), Correlated(readings, [0, 1, 2, 3, 4, 5]).Snoop().Fit);
    }

    [Fact]
    public void Blunders_go_one_at_a_time_worst_first_and_their_neighbours_stay()
    {
        var fit = Mean(0.001, 0.06, -0.002, 0, 0.2, 0.002, -0.001);

        var snooping = fit.Snoop();

        Assert.Equal(7, fit.BMethod().Local.Suspects.Count);
        Assert.Equal(["reading 5", "reading 2"], snooping.Rejections.Select(each => each.Observation.Name));
        Near.Equal((0.2, 0.06), snooping.Rejections.Select(each => -each.Observation.Residual), 1e-9);
        AssertSame(Mean(0.001, -0.002, 0, 0.002, -0.001), snooping.Fit);
    }

    [Fact]
    public void Sound_observations_are_left_alone()
    {
        var fit = Mean(0.001, -0.002, 0.004);

        Assert.Same(fit, fit.Snoop().Fit);
        Assert.Equal("Data snooping (w beyond 3.29) rejected nothing.", fit.Snoop().ToString());
    }

    [Fact]
    public void Observations_that_no_test_can_tell_apart_are_named()
    {
        // A-B and B-C are in series: a blunder in either shows in the same way.
        var snooping = new Network()
            .FixedHeight("A", 0)
            .HeightDifference("A", "B", 1, 0.001)
            .HeightDifference("B", "C", 1.05, 0.002)
            .HeightDifference("A", "C", 2.001, 0.001)
            .HeightDifference("A", "C", 1.999, 0.001)
            .HeightDifference("A", "C", 2, 0.001)
            .Adjust()
            .Snoop();

        var rejection = Assert.Single(snooping.Rejections);
        Assert.Equal(0, rejection.Observation.Index);
        Assert.Equal([snooping.Fit.Observations[1].Name], rejection.Rivals);
    }

    [Fact]
    public void A_partial_control_point_with_errors_in_both_systems_ties_with_itself()
    {
        var control = new ControlPoints();
        foreach (var (id, x, y) in new[] { ("A", 0, 0), ("B", 50, 0), ("C", 50, 40), ("D", 0, 40) })
        {
            control.Add(id, (0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y), (x, y), 0.003, 0.002);
        }

        var rejection = Assert.Single(control.AddX("E", (6, 8), 10.1, 0.003, 0.002).FitSimilarity().Snoop().Rejections);

        Assert.Equal("X E", rejection.Observation.Name);
        Assert.Equal(["x E", "y E"], rejection.Rivals);
    }

    [Fact]
    public void It_never_spends_the_last_degree_of_freedom()
    {
        var snooping = Mean(0, 0.1).Snoop();

        Assert.Empty(snooping.Rejections);
        Assert.False(snooping.Test.Passed);
        Assert.Contains("too little redundancy", snooping.ToString());
        Assert.Empty(Mean(0.1).Snoop().Rejections);
    }

    [Fact]
    public void It_keeps_half_of_the_redundancy_when_everything_is_suspect()
    {
        var snooping = Mean(0, 0.1, 0.3, 0.7, 1.5, 3.1, 6.3).Snoop();

        Assert.Equal((3, 3), (snooping.Rejections.Count, snooping.Fit.DegreesOfFreedom));
        Assert.Contains("stopped with 4 observations still beyond the limit", snooping.ToString());
    }

    [Fact]
    public void Tau_finds_the_blunder_when_the_stated_precision_is_far_too_hopeful()
    {
        var fit = Mean(0.03, -0.02, 0.01, -0.04, 0.02, 0.9, 0, -0.03, 0.04, -0.01);

        Assert.False(fit.Snoop().Test.Passed);
        Assert.Equal("reading 6", Assert.Single(fit.Snoop(statistic: TestStatistic.Tau).Rejections).Observation.Name);
    }

    private static void AssertSame(Adjustment without, Adjustment snooped)
    {
        var kept = snooped.Observations.Where(o => !o.Rejected).ToList();
        Assert.Equal(without.DegreesOfFreedom, snooped.DegreesOfFreedom);
        Near.Equal(without.Unknowns, snooped.Unknowns, 1e-7);
        Near.Equal(without.Covariance, snooped.Covariance, 1e-11);
        Near.Equal(without.VarianceFactor, snooped.VarianceFactor, 1e-6);
        Near.Equal(without.Observations.Select(o => (o.Residual, o.W)), kept.Select(o => (o.Residual, o.W)), 1e-6);
    }
}

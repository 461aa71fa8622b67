namespace GeoNotebooks.Tests.Quality;

public class SimulationTests
{
    private static readonly NetworkAdjustment Design = new RandomSurvey(2) { Correlated = true }
        .Build()
        .Design();

    [Fact]
    public void Ellipses_of_95_percent_cover_95_percent_a_priori_and_a_posteriori()
    {
        static bool Covers(AdjustedPoint point) => point.Ellipse(0.95).Contains(Design["P4"].X - point.X, Design["P4"].Y - point.Y);

        var trials = Design.MonteCarlo(3000, fit =>
            (Prior: Covers(fit.APriori["P4"]), Posterior: Covers(fit["P4"]), Passed: fit.GlobalTest().Passed)
        );

        Assert.All([trials.Share(each => each.Prior), trials.Share(each => each.Posterior), trials.Share(each => each.Passed)], share =>
            Near.Equal(0.95, share.Value, 3 * Sqrt(0.95 * 0.05 / 3000))
        );
    }

    [Theory]
    [InlineData("distance P3-P4")]
    [InlineData("direction P8-P5")]
    public void A_blunder_of_the_detectable_size_is_found_at_the_stated_power(string name)
    {
        var index = Design.Observation(name).Index;

        var trials = Design.MonteCarlo(
            2000,
            fit => Abs(fit.Observations[index].W.Value),
            new() { Blunders = [new(name, Design.Reliability().DetectableBlunders[index].Value)] }
        );

        Near.Equal(0.8, trials.Share(w => w > CriticalValues.W(0.001)).Value, 3 * Sqrt(0.8 * 0.2 / 2000));
    }

    [Fact]
    public void The_number_of_cores_changes_nothing()
    {
        IReadOnlyList<double> On(int cores, long seed = 5) =>
            Design.MonteCarlo(100, fit => fit["P4"].X, new() { Seed = seed, Cores = cores }).Values;

        Assert.Equal(On(1), On(4));
        Assert.Empty(On(1).Intersect(On(1, seed: 6)));
    }

    [Fact]
    public void Trials_that_fail_are_counted()
    {
        var model = new Model();
        var side = model.Unknown("side", 1);

        // One area in six comes out negative, and no side has such a square.
        var trials = model.Require(side * side - model.Observe("area", 1, 1)).Adjust().MonteCarlo(300, fit => fit[side].Value);

        Assert.InRange(trials.Failures.Count, 30, 70);
        Assert.Contains($"of which {trials.Failures.Count} failed", $"{trials}");
        Near.Equal(trials.Values.Count / 300.0, trials.Share(_ => true), 1e-12);
    }
}

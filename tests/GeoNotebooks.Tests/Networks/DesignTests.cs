namespace GeoNotebooks.Tests.Networks;

public class DesignTests
{
    private static readonly Candidate[] Candidates =
    [
        .. "CDE".Select(id => new Candidate($"{id}", network => network.Distance($"{id}", "P", null, Mm(2)))),
    ];

    /// <summary>A and B fix P well from east to west only; C lies in line with them, and D and E across.</summary>
    private static Network Plan =>
        new Network()
            .Fixed("A", -100, 10)
            .Fixed("B", 100, 10)
            .Fixed("C", 200, 0)
            .Fixed("D", 0, 100)
            .Fixed("E", 50, -100)
            .Approximate("P", 0, 0)
            .Distance("A", "P", null, Mm(2))
            .Distance("B", "P", null, Mm(2));

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, true)]
    public void A_design_predicts_the_a_priori_covariance_of_the_later_adjustment(bool spatial, bool free)
    {
        var network = new RandomSurvey(4)
        {
            Spatial = spatial,
            Free = free,
            Correlated = true,
        }.Build();
        var design = network.Design();

        var fit = network.Simulate(9).Adjust().APriori;

        Near.Equal(design.Covariance, fit.Covariance, 1e-3 * design.Covariance.Values.Enumerate().Max());
        Near.Equal(design.Observations.Select(each => each.Redundancy), fit.Observations.Select(each => each.Redundancy), 1e-4);
        Assert.InRange(fit.VarianceFactor.Value, 0.5, 1.6);
    }

    [Fact]
    public void A_design_has_nothing_to_test_and_a_plan_nothing_to_adjust()
    {
        Assert.Equal((null, Sigmas.APriori), (Plan.Design().VarianceFactor, Plan.Design().APosteriori.Sigmas));
        Assert.Contains("Simulate", Assert.Throws<InvalidOperationException>(() => Plan.Design().LocalTest()).Message);
        Assert.Contains("distance A-P has no measured value", Assert.Throws<AdjustmentException>(() => Plan.Adjust()).Message);
    }

    [Fact]
    public void A_planned_distances_precision_grows_with_its_length() =>
        Near.Equal(0.003, Plan.Distance("C", "P", null, Mm(1) + Ppm(10)).Design().Observation("distance C-P").Sigma, 1e-12);

    [Fact]
    public void Candidates_are_ranked_by_gain_over_cost()
    {
        Assert.Equal(["D", "E", "C"], Plan.Rank(Candidates).Select(prospect => prospect.Candidate.Name));
        Assert.Equal("E", Plan.Rank([Candidates[1] with { Cost = 2 }, Candidates[2]])[0].Candidate.Name);
    }

    [Fact]
    public void The_search_stops_at_the_target_or_says_that_it_cannot_be_met()
    {
        var target = new DesignTarget { SemiMajor = Mm(2), Redundancy = 0.3 };

        var (reached, hopeless) = (Plan.Improve(Candidates, target), Plan.Improve(Candidates, new() { SemiMajor = Mm(0.1) }));

        Assert.True(reached.Met && target.IsMetBy(reached.Network.Design()) && !target.IsMetBy(Plan.Design()));
        Assert.Equal(2, reached.Steps.Count);
        Assert.Contains("is not met", $"{hopeless}");
    }
}

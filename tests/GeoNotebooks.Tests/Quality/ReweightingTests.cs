namespace GeoNotebooks.Tests.Quality;

public class ReweightingTests
{
    private static readonly Blunder[] Planted =
    [
        new("distance P20-P21", 0.1),
        new("distance P90-P103", -0.1),
        new("distance P140-P141", 0.1),
    ];

    private static readonly NetworkAdjustment Design = new RandomSurvey(7, Side: 13).Build().Design();

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Snooping_and_both_robust_methods_find_three_blunders_among_two_thousand_observations(int seed)
    {
        var (fit, clean) = (Design.Simulate(seed, Planted), Design.Simulate(seed));
        var names = Planted.Select(blunder => blunder.Observation).Order().ToList();

        var (snooped, huber, danish) = (fit.Snoop(), fit.Robust(RobustMethod.Huber), fit.Robust(RobustMethod.Danish));

        Assert.InRange(fit.Observations.Count, 1950, 2100);
        Assert.Equal(names, snooped.Rejections.Select(rejection => rejection.Observation.Name).Order());
        Assert.Equal(names, huber.Lowered.Where(each => each.Weight < 0.1).Select(each => each.Name).Order());
        Assert.Equal(names, danish.Lowered.Where(each => each.Weight < 0.001).Select(each => each.Name).Order());
        Assert.True(huber.Converged && danish.Converged);
        Assert.All([snooped.Fit, huber.Fit, danish.Fit], mended => Near.Equal(clean.Points, mended.Points, 0.004));
    }

    [Fact]
    public void Hubers_method_finds_his_estimate_of_a_mean()
    {
        var model = new Model();
        var mean = model.Unknown("mean", 0);
        Array.ForEach([-0.5, 0, 0.5, 30], value => model.Require(mean - model.Observe($"{value}", value, 1)));

        // Three residuals pull in full, and the fourth with k times the standard deviation of a residual.
        Near.Equal(1.5 * Sqrt(0.75) / 3, model.Adjust().Robust().Fit[mean], 1e-3);
    }

    [Fact]
    public void Variance_components_recover_planted_factors_with_the_stated_scatter()
    {
        Network Plan(double distance, double direction)
        {
            var network = new RandomSurvey(3, Side: 4).Build();
            var observations = network.Survey.Observations;
            for (var i = 0; i < observations.Count; i++)
            {
                var factor = observations[i].Kind switch
                {
                    DistanceKind => distance,
                    DirectionKind => direction,
                    _ => 1,
                };
                observations[i] = observations[i] with { Sigma = observations[i].Sigma.Constant * factor };
            }

            return network;
        }

        var (truth, stated) = (Plan(2, 0.5), Plan(1, 1));
        var estimates = Enumerable
            .Range(1, 60)
            .Select(seed =>
            {
                var measured = truth.Simulate(seed).Survey;
                Enumerable
                    .Range(0, measured.Observations.Count)
                    .ToList()
                    .ForEach(i => measured.Observations[i] = measured.Observations[i] with { Sigma = stated.Survey.Observations[i].Sigma });
                return new Network(measured).Adjust().VarianceComponents();
            })
            .ToList();

        foreach (var (group, factor) in new[] { ("distance", 4), ("direction", 0.25), ("angle", 1) })
        {
            var (values, sigma) = (
                estimates.ConvertAll(each => each[group].Factor.Value),
                estimates.Average(each => each[group].Sigma.Value)
            );
            Near.Equal(factor, values.Average(), 3 * sigma / Sqrt(values.Count));
            Near.Equal(sigma, Sqrt(values.Average(value => Pow(value - factor, 2))), 3 * sigma / Sqrt(2 * values.Count));
        }
    }

    [Fact]
    public void A_large_networks_factors_have_about_the_precision_of_their_redundancy()
    {
        var components = Design.Simulate(4).VarianceComponents();

        Assert.All(components.Groups, group => Assert.InRange(group.Sigma.Value / group.Factor.Value / Sqrt(2 / group.Redundancy), 1, 1.3));
    }

    [Fact]
    public void A_group_too_weak_to_estimate_is_reported()
    {
        var components = new RandomSurvey(1)
            .Build()
            .FixedHeight("P0", 0)
            .HeightDifference("P0", "P1", 1, Mm(1))
            .Adjust()
            .VarianceComponents();

        Assert.Null(components["height difference"].Factor);
        Assert.Contains("height difference: too weak to estimate", $"{components}");
    }
}

namespace GeoNotebooks.Tests.Networks;

/// <summary>Threads start together on something fresh, so that they meet in whatever it computes on first use.</summary>
public class ThreadTests
{
    private const int Threads = 4;
    private const int Rounds = 5;

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    public async Task One_result_serves_several_threads_on_either_solver(int side)
    {
        var network = new RandomSurvey(side, side) { Spatial = true, Correlated = true }.Build();
        var alone = Figures(network.Adjust());
        for (var round = 0; round < Rounds; round++)
        {
            var shared = network.Adjust();

            Assert.All(await Together(() => Figures(shared)), figures => Assert.Equal(alone, figures));
        }
    }

    [Fact]
    public async Task A_pattern_is_told_alike_to_several_threads()
    {
        var network = new StationSurvey(1, 5) { Spoil = row => row with { Slope = row.Slope + 0.03 } }.Build();
        var alone = Assert.Single(network.Adjust().Patterns);
        var shared = network.Adjust();

        Assert.All(await Together(() => shared.APriori.Patterns), patterns => Assert.Equal([alone], patterns));
    }

    [Fact]
    public async Task One_network_is_adjusted_by_several_threads()
    {
        var survey = new RandomSurvey(2, 5) { WithStarts = false };
        var alone = Figures(survey.Build().Adjust());
        for (var round = 0; round < Rounds; round++)
        {
            var shared = survey.Build();

            Assert.All(await Together(() => Figures(shared.Adjust())), figures => Assert.Equal(alone, figures));
        }
    }

    [Fact]
    public async Task One_model_is_adjusted_by_several_threads()
    {
        var model = new Model();
        var slope = model.Unknown("slope", 1);
        for (var i = 1; i <= 50; i++)
        {
            model.Require(slope * model.Observe($"x {i}", i, 0.1) - model.Observe($"y {i}", 2 * i + 0.1 * Sin(i), 0.1));
        }

        var sigmas = await Together(() => model.Adjust()[slope].Sigma);

        Assert.Equal(Enumerable.Repeat(model.Adjust()[slope].Sigma, Threads), sigmas);
    }

    private static double[] Figures(NetworkAdjustment fit) =>
        [
            .. fit.Points.Select(point => point.SigmaX),
            .. fit.Observations.Select(observation => observation.W ?? 0),
            fit[Distance(fit["P1"].Position, fit.Points[^2].Position)].Sigma,
            fit.Iterations[0].Normal[0, 0],
            fit.Snoop(alpha: 0.01).Fit.SumOfSquares,
            fit.Simulate(seed: 1).SumOfSquares,
        ];

    private static async Task<T[]> Together<T>(Func<T> work)
    {
        using var start = new Barrier(Threads);
        T Run()
        {
            start.SignalAndWait();
            return work();
        }

        var tasks = Enumerable
            .Range(0, Threads)
            .Select(_ => Task.Factory.StartNew(Run, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        return await Task.WhenAll(tasks);
    }
}

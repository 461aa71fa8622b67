namespace GeoNotebooks.Tests.Estimation;

public class SparseTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 24)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_dense_and_sparse_routes_agree(int seed)
    {
        var network = new RandomSurvey(seed, Side: 2 + 4 * (seed / 8))
        {
            Spatial = (seed & 1) != 0,
            Free = (seed & 2) != 0,
            Correlated = (seed & 4) != 0,
        }.Build();
        static object Figures(NetworkAdjustment fit) =>
            (
                fit.Points,
                fit.DatumDefect,
                fit.Points.Select(point => 1e3 * point.Ellipse().SemiMajor),
                fit.Observations.Select(each => (each.Redundancy, each.W / 100)),
                1e6 * fit.CovarianceOf(fit["P1"].Position.X, fit.Points[^2].Position.Y).Values
            );

        Near.Equal(Figures(network.Adjust(new() { Sparse = false })), Figures(network.Adjust(new() { Sparse = true })), 1e-8);
    }

    [Fact]
    public void Wide_panels_match_a_plain_inverse()
    {
        var (noise, model) = (new Noise(1), new Model());
        var unknowns = Enumerable.Range(0, 330).Select(i => model.Unknown($"u{i}", 0)).ToArray();
        for (var row = 0; row < 700; row++)
        {
            var terms = Enumerable.Range(0, 12).Select(_ => noise.Uniform(-1, 1) * unknowns[(int)noise.Uniform(0, unknowns.Length)]);
            model.Require(terms.Aggregate((a, b) => a + b) - model.Observe($"o{row}", noise.Uniform(), 1));
        }

        var fit = model.Adjust().APriori;

        var (first, inverse) = (fit.Iterations[0], fit.Iterations[0].Normal.Values.Inverse());
        Near.Equal((inverse * first.RightHandSide.Values, inverse), (fit.Unknowns, fit.Covariance), 1e-11);
    }

    [Fact]
    public void A_users_own_unknown_and_constraint_take_the_sparse_route()
    {
        var (survey, network) = (new RandomSurvey(1, Side: 8), new RandomSurvey(1, Side: 8).Build().Unknown("scale", 1));
        Enumerable
            .Range(1, 62)
            .ToList()
            .ForEach(i =>
                network.Observe(
                    $"tape {i}",
                    at => at.Unknown("scale") * Distance(at[$"P{i}"], at[$"P{i - 1}"]),
                    1.0001 * Distance(survey.Truth[i], survey.Truth[i - 1]),
                    Mm(2)
                )
            );
        network.Require("base", at => Distance(at["P9"], at["P50"]) - Distance(survey.Truth[9], survey.Truth[50]));

        var (dense, sparse) = (network.Adjust(new() { Sparse = false }), network.Adjust());

        Near.Equal(
            (dense.Unknowns, dense.Unknowns.Select(each => each.Sigma)),
            (sparse.Unknowns, sparse.Unknowns.Select(each => each.Sigma)),
            1e-9
        );
        Near.Equal(1.0001, sparse[sparse.Unknown("scale")], 1e-5);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_large_singular_network_names_its_points(bool free)
    {
        var survey = new RandomSurvey(1, Side: 20) { Free = free };
        var (hinge, network) = (survey.Truth[210], survey.Build());
        network
            .Approximate("U", hinge.Polar(Gon(0), 30))
            .Approximate("V", hinge.Polar(Gon(100), 40))
            .Distance("P210", "U", 30, Mm(2))
            .Distance("P210", "V", 40, Mm(2))
            .Distance("U", "V", 50, Mm(2));

        var fit = network.Adjust();

        Assert.Contains("U and V", Assert.Single(fit.Warnings));
        Near.Equal(survey.Build().Adjust().Points, fit.Points, 1e-8);
    }

    [Fact]
    public void A_large_result_shows_its_worst_rows_and_can_be_cancelled()
    {
        var network = new RandomSurvey(1, Side: 25).Build().Simulate(1, new Blunder("distance P300-P301", 0.05));

        var fit = network.Adjust();

        Assert.Matches(
            @"observation .*\ndistance P300-P301 (.*\n)+The worst come first; \d+ more observations not shown",
            OutputPart.ToText(Views.Of(fit))
        );
        var largest = Numbers.Fixed(1e3 * fit.Points.Max(point => point.Ellipse().SemiMajor), 1);
        Assert.Matches($"A sample of 400 of the 623 ellipses.*\n.*largest semi-axis is {largest} mm", $"{fit.Plot()}");
        Assert.Contains(">density<", fit.PlotRedundancy().ToSvg());
        Assert.Throws<OperationCanceledException>(() => network.Adjust(new() { Cancellation = new(canceled: true) }));
    }
}

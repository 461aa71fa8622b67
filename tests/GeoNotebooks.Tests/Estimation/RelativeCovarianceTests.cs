namespace GeoNotebooks.Tests.Estimation;

public class RelativeCovarianceTests
{
    public static TheoryData<int> Seeds => [1, 2, 3, 4, 5];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_is_the_inverse_of_a_block_of_the_normal_matrix(int seed)
    {
        var fit = Survey(seed).Adjust();
        string[] names = ["x C", "y C", "y D", "orientation C"];
        var (moving, normal) = (Array.ConvertAll(names, fit.Unknown), fit.Iterations[^1].Normal);
        var inverse = MatrixOf(names.Select(row => names.Select(column => normal[row, column]))).Inverse();

        Same(inverse, fit.APriori.RelativeCovarianceOf(moving, moving));
        Same(inverse * fit.VarianceFactor.Value, fit.RelativeCovarianceOf(moving, moving));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void It_is_what_fixing_the_other_points_would_give_even_for_adjusted_observations(int seed)
    {
        LabelledMatrix Of(bool fix)
        {
            var (model, noise) = (new Model(), new Noise(seed));
            var (a, b) = (model.Unknown("a", 1), fix ? 2 : model.Unknown("b", 2));
            var (x, y) = (model.Observe("x", 3, noise.Uniform(0.1, 1)), model.Observe("y", 7, noise.Uniform(0.1, 1)));
            model
                .Require(a + b * x - y)
                .Require(a + b - model.Observe("sum", 3, 0.3))
                .Require(a * b - model.Observe("product", 2, 0.2))
                .Correlate(x, y, 0.4);
            return fix
                ? model.Adjust().APriori.CovarianceOf(a, x, a * y + b)
                : model.Adjust().APriori.RelativeCovarianceOf([a, x, a * y + b], [a]);
        }

        Same(Of(fix: true).Values, Of(fix: false));
    }

    [Fact]
    public void With_every_unknown_moving_it_is_the_covariance_and_with_none_it_is_zero()
    {
        var fit = Survey(1).Adjust();
        var all = fit.Unknowns.Select(unknown => fit.Unknown(unknown.Name)).ToList();

        Same(fit.Covariance.Values, fit.RelativeCovarianceOf(all, all));
        Assert.Equal(0, fit.RelativeCovarianceOf(all, [fit["A"].Position.X]).Values.L1Norm());
    }

    [Fact]
    public void A_rejected_observation_has_no_say()
    {
        var (snooped, without) = (Survey(2, blunder: 0.2).Adjust().Snoop().Fit.APriori, Survey(2).Without("distance A-C").Adjust().APriori);
        static LabelledMatrix OfC(NetworkAdjustment fit) =>
            fit.RelativeCovarianceOf([fit["C"].Position.X, fit["C"].Position.Y], [fit["C"].Position.X, fit["C"].Position.Y]);

        Assert.True(snooped.Observation("distance A-C").Rejected);
        Same(OfC(without).Values, OfC(snooped));
    }

    [Fact]
    public void An_exact_constraint_still_holds()
    {
        var model = new Model();
        var (a, b, c) = (model.Unknown("a", 1), model.Unknown("b", 1), model.Unknown("c", 1));
        var fit = model
            .Require(a - model.Observe("a", 1, 0.03))
            .Require(b - model.Observe("b", 1, 0.04))
            .Require(c - model.Observe("c", 1, 0.05))
            .Require(a + b + c - 3)
            .Adjust()
            .APriori;

        var covariance = fit.RelativeCovarianceOf([a, a + b], [a, b]);

        Near.Equal((0.024 * 0.024, 0), (covariance[0, 0], covariance[1, 1]), 1e-8);
    }

    [Fact]
    public void Unknowns_that_the_held_ones_do_not_determine_are_named()
    {
        var fit = new Network()
            .ApproximateHeight("A", 0)
            .HeightDifference("A", "B", 1, Mm(1))
            .HeightDifference("B", "A", -1.001, Mm(1))
            .Free()
            .Adjust()
            .APriori;

        Near.Equal(0.5e-6, fit.RelativeCovarianceOf([fit["A"].Height], [fit["A"].Height])[0, 0], 1e-15);
        Assert.Contains(
            "do not determine z",
            Assert
                .Throws<AdjustmentException>(() => fit.RelativeCovarianceOf([fit["A"].Height], [fit["A"].Height, fit["B"].Height]))
                .Message
        );
    }

    /// <summary>Entries are compared as shares of their own standard deviations, since metres and radians mix.</summary>
    private static void Same(Matrix<double> expected, LabelledMatrix actual)
    {
        var scale = DiagonalOf(expected.Diagonal().Select(variance => 1 / Sqrt(variance)));
        Near.Equal(scale * expected * scale, scale * actual.Values * scale, 1e-5);
    }

    private static Network Survey(int seed, double blunder = 0)
    {
        var noise = new Noise(seed);
        var truth = "ABCDE"
            .Select((id, i) => (Id: $"{id}", At: new Point(0, 0).Polar(Gon(80 * i + noise.Uniform(0, 40)), noise.Uniform(200, 400))))
            .ToList();
        var network = new Network().Fixed("A", truth[0].At).Fixed("B", truth[1].At);
        foreach (var (from, to) in truth.SelectMany(from => truth.Where(to => to != from).Select(to => (from, to))))
        {
            network
                .Direction(from.Id, to.Id, noise.Measure(Bearing(from.At, to.At), Mgon(1)), Mgon(1))
                .Distance(from.Id, to.Id, noise.Measure(Distance(from.At, to.At), Mm(3)) + (from.Id + to.Id == "AC" ? blunder : 0), Mm(3));
        }

        return network;
    }
}

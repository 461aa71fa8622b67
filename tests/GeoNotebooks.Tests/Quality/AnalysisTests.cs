namespace GeoNotebooks.Tests.Quality;

public class AnalysisTests
{
    private static readonly NetworkAdjustment Fit = new RandomSurvey(5).Build().Adjust();

    [Theory]
    [InlineData(0)]
    [InlineData(37)]
    [InlineData(100)]
    [InlineData(163)]
    public void An_ellipse_recovers_the_axes_that_its_covariance_was_built_from(double gon)
    {
        var axes = MatrixOf([Sin(Gon(gon)), Cos(Gon(gon))], [Cos(Gon(gon)), -Sin(Gon(gon))]);

        var ellipse = Ellipse.Of(axes.Transpose() * DiagonalOf(25, 4) * axes);

        Near.Equal((5, 2, gon), (ellipse.SemiMajor, ellipse.SemiMinor, ellipse.Bearing), 1e-9);
    }

    [Fact]
    public void The_relative_ellipse_to_a_fixed_point_is_the_absolute_one() =>
        Assert.Equal($"{Fit["P4"].Ellipse(0.95)}", $"{Fit.RelativeEllipse("P0", "P4", 0.95)}");

    [Fact]
    public void T_is_w_over_the_sigma_of_the_adjustment_without_that_observation()
    {
        var (observation, without) = (Fit.Observation("distance P1-P4"), new RandomSurvey(5).Build().Without("distance P1-P4").Adjust());

        Near.Equal(observation.W / Sqrt(without.VarianceFactor.Value), observation.T, 1e-5);
    }

    [Fact]
    public void A_detectable_blunder_shifts_w_by_delta_and_the_unknowns_by_its_stated_effect()
    {
        var (reliability, observation) = (Fit.Reliability(), Fit.Observation("distance P1-P4"));

        var spoilt = new RandomSurvey(5)
            .Build()
            .Without(observation.Name)
            .Distance("P1", "P4", observation.Observed + reliability.DetectableBlunders[observation.Index], Mm(3))
            .Adjust();

        var shift = VectorOf(spoilt.Unknowns.Zip(Fit.Unknowns, (after, before) => after.Value - before.Value));
        Near.Equal(-reliability.Delta, spoilt.Observations[^1].W - observation.W, 1e-3);
        Near.Equal(reliability.Effect(observation.Name), shift, 1e-6);
        Near.Equal(reliability.Distortions[observation.Index], Sqrt(shift * Fit.Iterations[^1].Normal.Values * shift), 1e-3);
    }

    [Fact]
    public void An_interval_uses_the_factor_that_its_variance_demands()
    {
        static double Factor(Estimate estimate) => (estimate.Interval().Upper - estimate.Value) / estimate.Sigma;

        Near.Equal(
            (1.959964, CriticalValues.T(0.05, Fit.DegreesOfFreedom)),
            (Factor(Fit.APriori.Unknowns[0]), Factor(Fit.Unknowns[0])),
            1e-6
        );
    }

    [Fact]
    public void Without_redundancy_nothing_is_tested_and_sigmas_are_a_priori()
    {
        var fit = new Network().FixedHeight("A", 10).HeightDifference("A", "B", 1, Mm(2)).Adjust();

        Assert.Equal(
            (null, Sigmas.APriori, null, null),
            (fit.VarianceFactor, fit.Sigmas, fit.Observations[0].W, fit.Reliability().DetectableBlunders[0])
        );
        Assert.Throws<InvalidOperationException>(() => fit.GlobalTest());
    }
}

namespace GeoNotebooks.Tests.Networks;

public class InvarianceTests
{
    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Redundancy_numbers_sum_to_the_degrees_of_freedom(int seed)
    {
        var fit = Survey(seed).Build().Adjust();

        Assert.Equal(
            Survey(seed) switch
            {
                { Free: false } => 0,
                { Spatial: true } => 4,
                _ => 3,
            },
            fit.DatumDefect
        );
        Near.Equal(fit.DegreesOfFreedom, fit.Observations.Sum(observation => observation.Redundancy), 1e-8);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Shifting_and_turning_the_frame_changes_nothing(int seed)
    {
        var moved = Survey(seed) with { Turn = Gon(25 * seed + 50), Origin = (-650_000, 5_600_000) };

        var (before, after) = (Survey(seed).Build().Adjust(), moved.Build().Adjust());

        Near.Equal(before.Points.Select(point => moved.Moved(point.Point)), after.Points, 1e-7);
        Near.Equal(before.Points.Select(point => point.Ellipse().SemiMajor), after.Points.Select(point => point.Ellipse().SemiMajor), 1e-8);
        Near.Equal(before.Observations.Select(observation => observation.W), after.Observations.Select(observation => observation.W), 1e-5);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_order_of_the_observations_changes_nothing(int seed)
    {
        var (before, after) = (Survey(seed).Build().Adjust(), (Survey(seed) with { Shuffled = true }).Build().Adjust());

        Near.Equal(before.Points, after.Points, 1e-9);
        Near.Equal(
            before.Observations.Select(each => each.Redundancy),
            before.Observations.Select(each => after.Observation(each.Name).Redundancy),
            1e-8
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Starting_values_change_nothing(int seed)
    {
        var survey = Survey(seed) with { Free = false, Side = 5 };

        var (given, found) = (survey.Build().Adjust(), (survey with { WithStarts = false }).Build().Adjust());

        Assert.Equal(given.Warnings, found.Warnings);
        Near.Equal(given.Points, given.Points.Select(point => found[point.Id]), 1e-7);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_free_networks_covariance_is_the_pseudo_inverse_over_its_coordinates(bool spatial)
    {
        var fit = new RandomSurvey(3) { Free = true, Spatial = spatial }
            .Build()
            .Adjust()
            .APriori;

        // Eliminating the orientations leaves the normal matrix of the coordinates alone.
        var (normal, n) = (fit.Iterations[^1].Normal.Values, spatial ? 27 : 18);
        var reduced =
            normal.SubMatrix(0, n, 0, n)
            - normal.SubMatrix(0, n, n, 9) * normal.SubMatrix(n, 9, n, 9).Inverse() * normal.SubMatrix(n, 9, 0, n);
        var eigen = reduced.Evd(Symmetricity.Symmetric);
        var inverse =
            eigen.EigenVectors
            * DiagonalOf(eigen.EigenValues.Select((value, i) => i < fit.DatumDefect ? 0 : 1 / value.Real))
            * eigen.EigenVectors.Transpose();
        Near.Equal(inverse, fit.Covariance.Values.SubMatrix(0, n, 0, n), 1e-14);
    }

    private static RandomSurvey Survey(int seed) =>
        new(seed)
        {
            Spatial = (seed & 1) != 0,
            Free = (seed & 2) != 0,
            Correlated = (seed & 4) != 0,
        };
}

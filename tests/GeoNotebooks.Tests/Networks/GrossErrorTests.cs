namespace GeoNotebooks.Tests.Networks;

public class GrossErrorTests
{
    [Theory]
    [InlineData(Slip.WrongFace)]
    [InlineData(Slip.TenTimes)]
    [InlineData(Slip.Exchange)]
    [InlineData(Slip.WrongControl)]
    public void One_slip_is_named_and_leaves_the_clean_result(Slip slip)
    {
        for (var seed = 0; seed < 12; seed++)
        {
            var survey = new SlippedSurvey(seed, slip, points: 6, neighbours: 4, spatial: seed % 4 == 3);
            var network = survey.Slipped(withStarts: seed % 2 == 0);

            var (fit, named) =
                seed % 3 == 0 ? Snooped(network) : Reweighted(network, seed % 3 == 1 ? RobustMethod.Huber : RobustMethod.Danish);

            Assert.Empty(survey.Culprits.Except(named));
            foreach (var clean in survey.Clean().Adjust().Points)
            {
                var point = fit.APriori[clean.Id];
                Near.Equal(0, Distance(clean.Point, point.Point), 1e-9 + 5 * Hypot(point.SigmaX, point.SigmaY));
            }
        }
    }

    [Theory]
    [InlineData(Slip.WrongFace, "half a turn out")]
    [InlineData(Slip.TenTimes, "decimal point")]
    [InlineData(Slip.Exchange, "are exchanged")]
    public void The_result_is_that_without_the_slip_and_the_slip_is_recognised(Slip slip, string words)
    {
        var network = new SlippedSurvey(1, slip, points: 6, neighbours: 4).Slipped(withStarts: true);

        var snooping = network.Snoop();

        var without = network.Without(snooping.Rejections.Select(each => each.Observation.Name)).Adjust();
        Assert.Equal(without.DegreesOfFreedom, snooping.Fit.DegreesOfFreedom);
        Near.Equal(without.Points.Select(point => point.Point), snooping.Fit.Points.Select(point => point.Point), 1e-6);
        Assert.Contains(words, snooping.Fit.Warnings[0]);
    }

    [Fact]
    public void A_small_error_in_a_control_point_is_not_blamed_on_its_sights()
    {
        var network = new SlippedSurvey(2, Slip.WrongControl, points: 6, neighbours: 4).Clean();
        var control = network.Survey.Points[1];
        network.Survey.Points[1] = control with { Plan = (control.Plan.Value.X, control.Plan.Value.Y + 0.08) };

        var rejections = network.Adjust().Snoop().Rejections;

        Assert.Equal(["y P1", "x P1"], rejections.Select(each => each.Observation.Name));
        Near.Equal(-0.08, rejections[0].Observation.Residual, 0.01);
    }

    [Fact]
    public void What_was_written_on_the_plain_result_serves_the_screened_one()
    {
        var network = new SlippedSurvey(2, Slip.WrongFace, points: 6, neighbours: 4).Clean();
        var sights = network.Survey.Observations;
        sights[0] = sights[0] with { Value = sights[0].Value + Gon(5).Radians };
        var plain = network.Adjust();

        var snooping = plain.Snoop();

        Assert.Contains("gross error", snooping.Fit.Warnings[0]);
        Assert.Empty(plain.Warnings);
        Assert.Equal(snooping.Fit["P4"].X, snooping.Fit[plain["P4"].Position.X].Value);
        Assert.Equal("P0", plain.EndsOf(snooping.Rejections[0].Observation)[0]);
    }

    [Fact]
    public void Two_control_points_at_odds_cost_no_observation()
    {
        var network = new Network().Fixed("A", 0, 0).Fixed("B", 110, 0).Approximate("P", 50, 50);
        network.Distance("A", "B", 100, Mm(2)).Distance("A", "P", Sqrt(5000), Mm(2)).Distance("B", "P", Sqrt(5000), Mm(2));
        network.Angle("P", "B", "A", Gon(100), Mgon(1)).Angle("A", "P", "B", Gon(50), Mgon(1));

        var snooping = network.Snoop();

        Assert.Empty(snooping.Rejections);
        Assert.Contains("not with the control points A and B", snooping.Fit.Warnings[0]);
    }

    [Fact]
    public void A_face_error_at_a_station_with_two_sights_is_said_to_be_undecided()
    {
        var network = new Network().Fixed("A", 0, 0).Fixed("B", 400, 0).Approximate("S", 150, 150);
        network.Direction("S", "A", Gon(250), Mgon(1)).Direction("S", "B", Bearing((150, 150), (400, 0)) + Gon(200), Mgon(1));
        network.Distance("S", "A", Hypot(150, 150), Mm(3)).Distance("S", "B", Hypot(250, 150), Mm(3));
        network.Azimuth("A", "S", Gon(50), Mgon(1));

        var danish = network.Robust(RobustMethod.Danish);

        Near.Equal(new Point(150, 150), danish.Fit["S"].Point, 1e-6);
        Assert.Contains("cannot decide", $"{danish}");
    }

    [Fact]
    public void Several_gross_errors_are_outvoted()
    {
        var network = new RandomSurvey(1, Side: 5).Build();
        var distances = network
            .Survey.Observations.Index()
            .Where(each => each.Item.Kind is DistanceKind)
            .Where((_, i) => i % 25 == 7)
            .ToList();
        foreach (var (i, distance) in distances)
        {
            network.Survey.Observations[i] = distance with { Value = 10 * distance.Value };
        }

        var rejected = network.Snoop().Rejections.Select(each => each.Observation.Name);

        Assert.Equal(3, distances.Count);
        Assert.Empty(distances.Select(each => $"{each.Item}").Except(rejected));
    }

    [Theory]
    [InlineData(TestStatistic.W)]
    [InlineData(TestStatistic.Tau)]
    public void A_large_network_gets_the_rejections_that_adjusting_again_each_time_gives(TestStatistic statistic)
    {
        var network = new RandomSurvey(2, Side: 8) { Free = true }.Build();
        var sights = network.Survey.Observations;
        for (var i = 11; i < sights.Count; i += 67)
        {
            sights[i] = sights[i] with { Value = sights[i].Value + (8 + i % 31) * sights[i].Sigma.Constant };
        }

        var snooping = network.Adjust().Snoop(1e-4, statistic);

        Assert.True(sights.Count > 500 && snooping.Rejections.Count > 5);
        foreach (var rejection in snooping.Rejections)
        {
            var test = network.Adjust().LocalTest(statistic, 1e-4, MultipleTests.None);
            Assert.Equal(test.Suspects[0].Name, rejection.Observation.Name);
            Near.Equal(test.Values[test.Suspects[0].Index].Value, rejection.Statistic, 0.02);
            network = network.Without(rejection.Observation.Name);
        }

        Assert.True(network.Adjust().LocalTest(statistic, 1e-4, MultipleTests.None).Passed);
    }

    private static (NetworkAdjustment, IEnumerable<string>) Snooped(Network network)
    {
        var snooping = network.Snoop();
        return (snooping.Fit, snooping.Rejections.Select(each => each.Observation.Name));
    }

    private static (NetworkAdjustment, IEnumerable<string>) Reweighted(Network network, RobustMethod method)
    {
        var robust = network.Robust(method);
        return (robust.Fit, robust.Lowered.Where(each => each.Weight < 0.01).Select(each => each.Name));
    }
}

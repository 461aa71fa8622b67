namespace GeoNotebooks.Tests.Quality;

/// <summary>Observations that share a condition, and the components of a vector, are tested and weighted together.</summary>
public class WholeTests
{
    private const double Sigma = 0.002;
    private const int Points = 30;

    [Theory]
    [InlineData("circle", 0)]
    [InlineData("circle", 0.1)]
    [InlineData("line", 0)]
    [InlineData("line", 0.1)]
    [InlineData("similarity", 0)]
    [InlineData("similarity", 0.1)]
    public void Every_method_settles_and_names_the_point(string shape, double blunder)
    {
        for (var seed = 0; seed < 10; seed++)
        {
            var wrong = 3 * seed;
            var fit = Fit(shape, seed, wrong, blunder);

            var (snooping, huber, danish) = (fit.Snoop(), fit.Robust(), fit.Robust(RobustMethod.Danish));

            Assert.True(snooping.Test.Passed && huber.Converged && danish.Converged, $"seed {seed}");
            if (blunder > 0)
            {
                AdjustedObservation[] first = [snooping.Rejections[0].Observation, huber.Lowered[0], danish.Lowered[0]];
                Assert.All(first, observation => Assert.Equal($"{wrong}", observation.Name[1..]));
            }
        }
    }

    [Theory]
    [InlineData("circle", 1)]
    [InlineData("similarity", 2)]
    public void Rejecting_a_point_is_leaving_it_out(string shape, int conditions)
    {
        var (all, without) = (Fit(shape, 1, 7, 0.1), Fit(shape, 1, 7, double.NaN));

        var fit = all.Snoop().Fit;

        Assert.Equal(all.DegreesOfFreedom - conditions, fit.DegreesOfFreedom);
        Near.Equal(without.SumOfSquares, fit.SumOfSquares, 1e-6);
        Near.Equal(without.Unknowns.Select(each => each.Value), fit.Unknowns.Select(each => each.Value), 1e-7);
        Near.Equal(without.Covariance.Values, fit.Covariance.Values, 1e-11);
    }

    [Fact]
    public void A_blunder_on_a_circle_is_reported_at_its_size_wherever_it_is()
    {
        for (var wrong = 0; wrong < Points; wrong++)
        {
            var fit = Fit("circle", 4, wrong, 0.02).Snoop().Fit;

            var (x, y) = (fit.Observation($"x{wrong}"), fit.Observation($"y{wrong}"));
            var offTheCircle = Hypot(x.Observed - fit.Unknowns[0].Value, y.Observed - fit.Unknowns[1].Value) - fit.Unknowns[2].Value;
            Assert.True(x.Rejected && y.Rejected);
            Near.Equal(offTheCircle, Hypot(x.Residual, y.Residual), 1e-6);
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.5)]
    public void A_vector_is_rejected_and_weighted_whole(double correlation)
    {
        var network = Vectors(correlation, new(0, 0.05, 0));

        var (snooping, danish) = (network.Adjust().Snoop(), network.Adjust().Robust(RobustMethod.Danish));

        string[] whole = ["dx P1-P2", "dy P1-P2", "dz P1-P2"];
        Assert.Equal(whole, snooping.Rejections.Select(each => each.Observation.Name).Order());
        Assert.Equal(whole, danish.Lowered.Select(each => each.Name).Order());
        Near.Equal(network.Without(whole).Adjust()["P2"].Point, snooping.Fit["P2"].Point, 1e-9);
    }

    [Fact]
    public void A_vector_can_fail_whole_though_each_component_passes()
    {
        var fit = Vectors(0, new(0.007, 0.007, 0.007)).Adjust();

        Assert.True(fit.LocalTest(alpha: 0.001, correction: MultipleTests.None).Passed);
        Assert.Contains("as a whole, at the same level, worst first: P1-P2.", Report.Text(fit, []));
        Assert.Equal(3, fit.Snoop().Rejections.Count);
    }

    /// <summary>Exact vectors between every two of five points, and an error in one.</summary>
    private static Network Vectors(double correlation, Point error)
    {
        var covariance = Matrix<double>.Build.Dense(3, 3, (i, j) => Sigma * Sigma * (i == j ? 1 : correlation));
        var network = new Network().Fixed("P0", 0, 0, 0);
        for (var from = 0; from < 5; from++)
        {
            for (var to = from + 1; to < 5; to++)
            {
                var off = (from, to) == (1, 2) ? error : new(0, 0, 0);
                network.Vector($"P{from}", $"P{to}", 100 * (to - from) + off.X, 40 * (to * to - from * from) + off.Y, off.Z, covariance);
            }
        }

        return network;
    }

    /// <summary>Thirty simulated points. A blunder that is not a number leaves its point out.</summary>
    private static Adjustment Fit(string shape, int seed, int wrong, double blunder)
    {
        var (model, noise) = (new Model(), new Noise(seed));
        var (a, b) = (model.Unknown("a", 0.1), model.Unknown("b", 0.1));
        var c = shape == "line" ? null : model.Unknown("c", 1);
        var d = shape == "similarity" ? model.Unknown("d", 0) : null;
        for (var i = 0; i < Points; i++)
        {
            double[] errors = [.. Enumerable.Range(0, 4).Select(_ => noise.Measure(0, Sigma))];
            var off = i == wrong ? blunder : 0;
            if (double.IsNaN(off))
            {
                continue;
            }

            Quantity Observe(string name, double value) => model.Observe($"{name}{i}", value + errors["xyXY".IndexOf(name[0])], Sigma);
            var (east, north) = (Sin(2 * PI * i / Points), Cos(2 * PI * i / Points));
            if (shape == "circle")
            {
                model.Require(Hypot(Observe("x", (10 + off) * east) - a, Observe("y", (10 + off) * north) - b) - c);
            }
            else if (shape == "line")
            {
                model.Require(a + b * Observe("x", i) - Observe("y", 1 + 0.1 * i + off));
            }
            else
            {
                var (x, y) = (Observe("x", 50 * east), Observe("y", 50 * north));
                model.Require(a + c * x - d * y - Observe("X", 5 + 40 * east - 30 * north + off));
                model.Require(b + d * x + c * y - Observe("Y", 7 + 30 * east + 40 * north));
            }
        }

        return model.Adjust();
    }
}

using MathNet.Numerics.Distributions;

namespace GeoNotebooks.Tests.Quality;

public class BMethodTests
{
    [Fact]
    public void With_one_degree_of_freedom_the_two_tests_are_the_same()
    {
        var method = Mean(0, 0.004).BMethod();

        Near.Equal(0.001, method.GlobalLevel, 1e-9);
        Near.Equal(Pow(method.Local.Limit, 2), method.GlobalLimit, 1e-6);
        Near.Equal(Pow(method.Local.Values[0].Value, 2), method.Statistic, 1e-9);
    }

    [Theory]
    [InlineData(0.001, 0.8)]
    [InlineData(0.01, 0.9)]
    [InlineData(0.05, 0.5)]
    public void The_global_limit_has_the_power_asked_for(double alpha, double power)
    {
        var method = Mean(0, 0, 0, 0).BMethod(alpha, power);

        // With three degrees of freedom the non-central distribution has a closed form.
        var (limit, delta) = (Sqrt(3 * method.GlobalLimit), Sqrt(method.Noncentrality));
        var tail =
            Normal.CDF(0, 1, delta - limit)
            + Normal.CDF(0, 1, -delta - limit)
            + (Normal.PDF(0, 1, limit - delta) - Normal.PDF(0, 1, limit + delta)) / delta;
        Near.Equal(power, tail, 1e-9);
        Near.Equal(Normal.InvCDF(0, 1, 1 - alpha / 2) + Normal.InvCDF(0, 1, power), delta, 1e-9);
        Near.Equal(1 - ChiSquared.CDF(3, limit * limit), method.GlobalLevel, 1e-9);
    }

    [Fact]
    public void The_global_level_grows_with_the_redundancy_and_the_local_limit_does_not()
    {
        int[] counts = [2, 5, 11, 31, 301];
        var methods = Array.ConvertAll(counts, count => Mean(new double[count]).BMethod());

        Assert.All(methods.Zip(methods.Skip(1)), pair =>
            Assert.True(pair.First.GlobalLevel < pair.Second.GlobalLevel && pair.First.GlobalLimit > pair.Second.GlobalLimit)
        );
        Assert.All(methods, method => Near.Equal(3.2905267, method.Local.Limit, 1e-7));
    }

    [Fact]
    public void A_detectable_blunder_adds_the_noncentrality_to_the_sum_of_squares()
    {
        var method = Mean(0, 0, 0, 0, 0).BMethod();

        var spoilt = Mean(0, 0, method.Reliability.DetectableBlunders[2].Value, 0, 0);

        Near.Equal(method.Noncentrality, spoilt.SumOfSquares, 1e-8);
        Near.Equal(-method.Reliability.Delta, spoilt.Observations[2].W, 1e-8);
    }

    [Fact]
    public void In_simulation_both_tests_find_a_detectable_blunder_four_times_in_five()
    {
        const int Runs = 2000;
        var (noise, method) = (new Noise(1), Mean(new double[5]).BMethod());
        var blunder = method.Reliability.DetectableBlunders[0].Value;

        var fits = Enumerable
            .Range(0, Runs)
            .Select(_ => Mean([.. Enumerable.Range(0, 5).Select(i => noise.Measure(i == 0 ? blunder : 0, 0.003))]))
            .ToList();

        // Three standard deviations of a share of 0.8 in so many runs.
        Near.Equal(0.8, fits.Count(fit => fit.VarianceFactor > method.GlobalLimit) / (double)Runs, 0.027);
        Near.Equal(0.8, fits.Count(fit => Abs(fit.Observations[0].W.Value) > method.Local.Limit) / (double)Runs, 0.027);
    }

    [Fact]
    public void The_global_test_is_one_sided_and_a_priori()
    {
        var (tooGood, spoilt) = (Mean(0, 0.0001, 0, 0.0001, 0), Mean(0, 0.001, 0.04, -0.002, 0));

        Assert.False(tooGood.GlobalTest().Passed);
        Assert.True(tooGood.BMethod().GlobalPassed);
        Assert.False(spoilt.BMethod().GlobalPassed);
        Assert.Equal("reading 3", spoilt.BMethod().Local.Suspects[0].Name);
        Assert.Contains("global test failed", spoilt.BMethod().ToString());
        Assert.Equal(spoilt.APriori.BMethod().ToString(), spoilt.APosteriori.BMethod().ToString());
    }

    [Fact]
    public void It_needs_redundancy_and_probabilities()
    {
        Assert.Contains("nothing can be tested", Assert.Throws<InvalidOperationException>(() => Mean(0).BMethod()).Message);
        Assert.Contains("Write 95 % as 0.95", Assert.Throws<ArgumentException>(() => Mean(0, 0).BMethod(power: 80)).Message);
        Assert.Contains("below its level", Assert.Throws<ArgumentException>(() => Mean(0, 0).BMethod(alpha: 0.8, power: 0.001)).Message);
    }

    /// <summary>Readings of one length, each to 3 mm.</summary>
    internal static Adjustment Mean(params double[] readings)
    {
        var model = new Model();
        var length = model.Unknown("length", 0, "m");
        foreach (var (i, reading) in readings.Index())
        {
            model.Require(length - model.Observe($"reading {i + 1}", reading, 0.003));
        }

        return model.Adjust();
    }
}

using MathNet.Numerics.Statistics;

namespace GeoNotebooks.Tests.Published;

public static class UncertaintyFigures
{
    [Example("mons-uncertainty")]
    public static Comparison TwoSeries()
    {
        var data = Dataset.Open("mons-uncertainty");
        double[] Series(string name) => [.. data.Rows("series.csv").Select(row => row.Number(name))];
        var (first, second) = (Series("first"), Series("second"));
        var (x, y) = (MeanOf(first), MeanOf(second));
        static double Coverage(double k) => 100 * (1 - CriticalValues.ChiSquareTail(k * k, 1));

        return data.Published()
            .Check("offset of 1 mgon at 100 m", 100 * Tan(Mgon(1)))
            .Check("normal coverage of 1, 2, 3 sigma", (Coverage(1), Coverage(2), Coverage(3)))
            .Check("normal coverage of 2.7 sigma", Coverage(2.7))
            .Check("means of x and y", (x, y))
            .Check("s_x", first.StandardDeviation())
            .Check("s_y", second.StandardDeviation())
            .Check("standard deviation of the mean of x", x.Sigma)
            .Check("standard deviation of the mean of y", y.Sigma)
            .Check("expanded uncertainty of x", 2 * x.Sigma)
            .Check("expanded uncertainty of y", 2 * y.Sigma)
            .Check("s_x over s_y", x.Sigma / y.Sigma);
    }

    /// <summary>The mean as an adjustment, whose a posteriori standard deviation is s/√n whatever σ is stated.</summary>
    private static Estimate MeanOf(double[] readings)
    {
        var model = new Model();
        var mean = model.Unknown("mean", readings[0], "m");
        foreach (var (i, reading) in readings.Index())
        {
            model.Require(mean - model.Observe($"reading {i + 1}", reading, Mm(10)));
        }

        return model.Adjust()[mean];
    }
}

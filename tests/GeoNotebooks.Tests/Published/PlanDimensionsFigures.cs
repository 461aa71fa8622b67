namespace GeoNotebooks.Tests.Published;

public static class PlanDimensionsFigures
{
    private static Dataset Data => Dataset.Open("plan-dimensions");

    [Example("plan-dimensions")]
    public static Comparison Room()
    {
        var fit = Fit(0);
        return Tested("plan-dimensions", fit).Check("redundancy numbers", fit.Observations.Select(o => o.Redundancy));
    }

    [Example("baarda-b-method")]
    public static Comparison Thresholds()
    {
        var fit = Fit(0);
        var method = fit.BMethod(alpha: 0.001, power: 0.8);
        return Data.Published("baarda-b-method")
            .Check("redundancy r", fit.DegreesOfFreedom)
            .Check("non-centrality lambda0", method.Noncentrality)
            .Check("critical w", method.Local.Limit)
            .Check("confidence 1 - alpha of the global test", 100 * (1 - method.GlobalLevel))
            .Check("critical F(r, infinity), B-method", method.GlobalLimit)
            .Check("critical F(r, infinity) at alpha = 1 %", fit.GlobalTest(alpha: 2 * 0.01).Upper / fit.DegreesOfFreedom)
            .Check("marginal detectable errors sigma sqrt(lambda0 / r)", method.Reliability.DetectableBlunders);
    }

    [Example("blunder-4cm")]
    public static Comparison Blunder()
    {
        var snooping = Fit(0.04).Snoop();
        var (rejected, after) = (Assert.Single(snooping.Rejections).Observation, snooping.Fit);
        return Tested("blunder-4cm", Fit(0.04))
            .Check("rejected observation, counted from 1", rejected.Index + 1)
            .Check("estimated blunder -v / r", -rejected.Residual)
            .Check("a, b after rejection", after.Coefficients.Take(2))
            .Check("c, d after rejection", after.Coefficients.Skip(2))
            .Check("s0 after rejection", rejected.Sigma * Sqrt(after.VarianceFactor.Value));
    }

    private static Comparison Tested(string example, Similarity fit) =>
        HelmertFigures
            .SimilarityFigures(Data.Published(example), fit)
            .Check("variance ratio s0^2 / sigma^2", fit.VarianceFactor)
            .Check("w = |v| / (sigma sqrt(r))", fit.Observations.Select(o => Abs(o.W.Value)));

    private static Similarity Fit(double blunderAtPoint8) =>
        Data.Rows("walls.csv")
            .Aggregate(new ControlPoints(), (control, row) =>
            {
                var (at, dimension) = (
                    new Point(row.Number("x"), row.Number("y")),
                    row.Number("dimension") + (row["id"] == "8" ? blunderAtPoint8 : 0)
                );
                return row["axis"] == "X"
                    ? control.AddX(row["id"], at, dimension, row.Number("sigma"))
                    : control.AddY(row["id"], at, dimension, row.Number("sigma"));
            })
            .FitSimilarity();
}

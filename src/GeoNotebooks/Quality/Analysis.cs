namespace GeoNotebooks;

/// <summary>The tests, intervals and ellipses that every adjustment has.</summary>
public static class Analysis
{
    /// <summary>How many observations a one-line summary names.</summary>
    internal const int MostNamed = 4;

    /// <summary>Baarda's level for the test of one observation.</summary>
    private const double BaardaLevel = 0.001;

    /// <summary>The risk that snooping rejects any observation of a large, sound network.</summary>
    private const double OverallLevel = 0.05;

    /// <summary>Tests the residuals as a whole against the a priori precisions, two-sided at level <paramref name="alpha"/>.</summary>
    /// <exception cref="InvalidOperationException">There is no redundancy.</exception>
    public static GlobalTest GlobalTest(this Adjustment fit, double alpha = 0.05)
    {
        if (Measured(fit).DegreesOfFreedom <= 0)
        {
            throw new InvalidOperationException(
                "There are just enough observations for the unknowns, so nothing can be tested. Measure more."
            );
        }

        return new(fit.SumOfSquares, fit.DegreesOfFreedom, alpha);
    }

    /// <summary>Tests each observation for a blunder.</summary>
    /// <param name="fit">The adjustment.</param>
    /// <param name="statistic">w, τ or t.</param>
    /// <param name="alpha">The risk of a false alarm: in the whole set with a correction, in each test without.</param>
    /// <param name="correction">How α is shared between the observations.</param>
    public static LocalTest LocalTest(
        this Adjustment fit,
        TestStatistic statistic = TestStatistic.W,
        double alpha = 0.05,
        MultipleTests correction = MultipleTests.Bonferroni
    ) => new(Measured(fit), statistic, alpha, correction);

    /// <summary>Detectable blunders and their effects, for a w test at level <paramref name="alpha"/> with this power. The defaults are Baarda's.</summary>
    public static Reliability Reliability(this Adjustment fit, double alpha = 0.001, double power = 0.8) => new(fit, alpha, power);

    /// <summary>Baarda's linked global and local tests, for a w test at level <paramref name="alpha"/> with this power.</summary>
    /// <exception cref="InvalidOperationException">There is no redundancy.</exception>
    public static BMethod BMethod(this Adjustment fit, double alpha = 0.001, double power = 0.8) => new(fit, alpha, power);

    /// <summary>Rejects blunders one at a time, worst first, adjusting again after each.</summary>
    /// <param name="fit">The adjustment, which is not changed.</param>
    /// <param name="alpha">The level of each test. By default Baarda's 0.001, or 0.05 shared among the observations if that is less.</param>
    /// <param name="statistic">w if the a priori precisions can be trusted, else τ.</param>
    public static Snooping<TFit> Snoop<TFit>(this TFit fit, double? alpha = null, TestStatistic statistic = TestStatistic.W)
        where TFit : Adjustment => new(fit, alpha ?? SnoopingLevel(fit), statistic);

    /// <summary>Adjusts again and again, lowering the weight of observations with large residuals.</summary>
    /// <param name="fit">The adjustment, which is not changed.</param>
    /// <param name="method">How weights fall.</param>
    /// <param name="limit">The standardised residual at which they start to; by default the method's own.</param>
    public static RobustFit<TFit> Robust<TFit>(this TFit fit, RobustMethod method = RobustMethod.Huber, double? limit = null)
        where TFit : Adjustment => new(Measured(fit), method, limit);

    /// <summary>Estimates a factor on the variances of each group of observations, and adjusts with them. Remove blunders first.</summary>
    /// <param name="fit">The adjustment, which is not changed.</param>
    /// <param name="groupOf">The group of each observation; by default its <see cref="AdjustedObservation.Group"/>.</param>
    public static VarianceComponents<TFit> VarianceComponents<TFit>(this TFit fit, Func<AdjustedObservation, string>? groupOf = null)
        where TFit : Adjustment => new(Measured(fit), groupOf ?? (observation => observation.Group));

    /// <summary>The error ellipse of a point: the standard one, or the one that holds it with probability <paramref name="confidence"/>.</summary>
    public static Ellipse Ellipse(this Adjustment fit, Position point, double? confidence = null)
    {
        var covariance = fit.CovarianceOf(point.X, point.Y);
        return new(covariance[0, 0], covariance[0, 1], covariance[1, 1], confidence, fit.Sigmas, fit.DegreesOfFreedom);
    }

    /// <summary>The error ellipse of the coordinate differences between two points; on the ellipsoid, in the horizon of the first.</summary>
    public static Ellipse RelativeEllipse(this Adjustment fit, Position from, Position to, double? confidence = null)
    {
        var (east, north) = from.OffsetTo(to);
        return fit.Ellipse(new Position(east, north), confidence);
    }

    /// <summary>The interval that holds the true value with this probability, by the normal factor a priori and by Student's a posteriori.</summary>
    public static (double Lower, double Upper) Interval(this Estimate estimate, double confidence = 0.95)
    {
        var alpha = 1 - CriticalValues.Probability(confidence);
        var factor = estimate.Sigmas == Sigmas.APriori ? CriticalValues.W(alpha) : CriticalValues.T(alpha, estimate.DegreesOfFreedom);
        var half = estimate.Sigma * factor;
        return (estimate.Value - half, estimate.Value + half);
    }

    internal static double SnoopingLevel(Adjustment fit) => Math.Min(BaardaLevel, OverallLevel / Math.Max(1, fit.Observations.Count));

    private static TFit Measured<TFit>(TFit fit)
        where TFit : Adjustment
    {
        if (fit.Planned)
        {
            throw new InvalidOperationException("A design has no measured values to test. Simulate it first.");
        }

        return fit;
    }
}

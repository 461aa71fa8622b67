namespace GeoNotebooks;

/// <summary>
/// Baarda's B-method. The level of the one-sided global test is chosen so that it finds a blunder of the
/// minimal detectable size as often as the w test does. All of it is a priori.
/// </summary>
public sealed class BMethod
{
    internal BMethod(Adjustment fit, double alpha, double power)
    {
        var freedom = fit.DegreesOfFreedom;
        Statistic = fit.GlobalTest().Statistic / freedom;
        Reliability = fit.Reliability(alpha, power);
        Local = fit.LocalTest(TestStatistic.W, alpha, MultipleTests.None);

        // The limit that χ² exceeds with this power when there is a detectable blunder.
        var limit = CriticalValues.Root(x => power - CriticalValues.ChiSquareTail(x, freedom, Noncentrality), freedom + Noncentrality);
        GlobalLimit = limit / freedom;
        GlobalLevel = CriticalValues.ChiSquareTail(limit, freedom);
    }

    /// <summary>λ₀ = δ²: what a minimal detectable blunder adds, on average, to RᵀWR.</summary>
    public double Noncentrality => Reliability.Delta * Reliability.Delta;

    /// <summary>The variance factor, which the global test examines.</summary>
    public double Statistic { get; }

    /// <summary>The variance factor above which the global test rejects.</summary>
    public double GlobalLimit { get; }

    /// <summary>The probability that the global test rejects a sound adjustment. It grows with the degrees of freedom.</summary>
    public double GlobalLevel { get; }

    /// <summary>Whether the variance factor is within its limit.</summary>
    public bool GlobalPassed => Statistic <= GlobalLimit;

    /// <summary>The w test of each observation, with no correction for their number.</summary>
    public LocalTest Local { get; }

    /// <summary>The detectable blunders that both tests are tuned to.</summary>
    public Reliability Reliability { get; }

    /// <summary>The verdict of the global test with its figures.</summary>
    public override string ToString()
    {
        var verdict = GlobalPassed ? "passed" : "failed";
        var place = GlobalPassed ? "within" : "above";
        return $"B-method, global test {verdict}: the variance factor {Numbers.Fixed(Statistic, 3)} is {place} its limit of {Numbers.Fixed(GlobalLimit, 3)} "
            + $"(level {Numbers.Significant(100 * GlobalLevel, 2)} %, power {Numbers.Significant(100 * Reliability.Power, 3)} % at λ₀ = {Numbers.Fixed(Noncentrality, 3)}).";
    }
}

namespace GeoNotebooks;

/// <summary>The statistic with which single observations are tested.</summary>
public enum TestStatistic
{
    /// <summary>Baarda's w, which trusts the a priori precisions.</summary>
    W,

    /// <summary>Pope's τ, which takes the variance from all the residuals (a posteriori).</summary>
    Tau,

    /// <summary>Student's t, which takes it from all the others (a posteriori). It rejects exactly what τ rejects.</summary>
    T,
}

/// <summary>How the level of each test is lowered because there are n of them.</summary>
public enum MultipleTests
{
    /// <summary>Each test has the level α.</summary>
    None,

    /// <summary>α / n.</summary>
    Bonferroni,

    /// <summary>1 − (1 − α)^(1/n).</summary>
    Sidak,
}

/// <summary>Every observation tested for a blunder, two-sided.</summary>
public sealed class LocalTest
{
    internal LocalTest(Adjustment fit, TestStatistic statistic, double alpha, MultipleTests correction)
    {
        (Statistic, Observations, DegreesOfFreedom) = (statistic, fit.Observations, fit.DegreesOfFreedom);
        var count = Math.Max(1, Observations.Count(observation => !observation.Rejected));
        CriticalValues.Probability(alpha);
        Level = correction switch
        {
            MultipleTests.Bonferroni => alpha / count,
            MultipleTests.Sidak => 1 - Math.Pow(1 - alpha, 1.0 / count),
            _ => alpha,
        };
        Limit = statistic switch
        {
            TestStatistic.W => CriticalValues.W(Level),
            _ when DegreesOfFreedom < 2 => throw new InvalidOperationException(
                "The τ and t tests need at least two degrees of freedom. With one, use the w test."
            ),
            TestStatistic.Tau => CriticalValues.Tau(Level, DegreesOfFreedom),
            _ => CriticalValues.T(Level, DegreesOfFreedom - 1),
        };
        Suspects = [.. Observations.Where(observation => Size(observation) > Limit).OrderByDescending(Size)];
    }

    /// <summary>The statistic used.</summary>
    public TestStatistic Statistic { get; }

    /// <summary>The level of each single test, after any correction.</summary>
    public double Level { get; }

    /// <summary>The size of the statistic beyond which an observation is suspect.</summary>
    public double Limit { get; }

    /// <summary>The statistic of each observation, in order; null where nothing checks it.</summary>
    public IReadOnlyList<double?> Values => new ListView<double?>(Observations.Count, i => ValueOf(Observations[i]));

    /// <summary>The observations beyond the limit, worst first. One blunder can drag its neighbours over it too.</summary>
    public IReadOnlyList<AdjustedObservation> Suspects { get; }

    /// <summary>Whether no observation is suspect.</summary>
    public bool Passed => Suspects.Count == 0;

    internal IReadOnlyList<AdjustedObservation> Observations { get; }

    internal int DegreesOfFreedom { get; }

    internal string Symbol =>
        Statistic switch
        {
            TestStatistic.W => "w",
            TestStatistic.Tau => "τ",
            _ => "t",
        };

    /// <summary>The verdict with its figures.</summary>
    public override string ToString() =>
        $"{Symbol} test ({Estimate.Describe(Statistic == TestStatistic.W ? Sigmas.APriori : Sigmas.APosteriori)}, level {Numbers.Significant(100 * Level, 3)} % each): "
        + $"{(Passed ? "no observation is" : Wording.List(Suspects.Select(suspect => suspect.Name), 4) + (Suspects.Count == 1 ? " is" : " are"))} beyond the limit of {Numbers.Fixed(Limit, 3)}.";

    /// <summary>Rounded, so that observations which no test can tell apart keep their order on every machine.</summary>
    internal double Size(AdjustedObservation observation) => Math.Round(Math.Abs(ValueOf(observation) ?? 0), 7);

    private double? ValueOf(AdjustedObservation observation) =>
        Statistic switch
        {
            TestStatistic.W => observation.W,
            TestStatistic.Tau => observation.Tau,
            _ => observation.T,
        };
}

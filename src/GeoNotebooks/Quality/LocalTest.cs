namespace GeoNotebooks;

/// <summary>Every observation tested for a blunder, two-sided.</summary>
public sealed class LocalTest
{
    /// <summary>Statistics that agree to this many decimals are equal but for rounding.</summary>
    private const int ComparedDecimals = 7;

    /// <summary>The last of those decimals.</summary>
    internal const double Rounding = 1e-7;

    internal LocalTest(Adjustment fit, TestStatistic statistic, double alpha, MultipleTests correction)
    {
        CriticalValues.Probability(alpha);
        if (statistic != TestStatistic.W && fit.DegreesOfFreedom < 2)
        {
            throw new InvalidOperationException("The τ and t tests need at least two degrees of freedom. With one, use the w test.");
        }

        Statistic = statistic;
        Observations = fit.Observations;
        DegreesOfFreedom = fit.DegreesOfFreedom;
        var count = Math.Max(1, Observations.Count(observation => !observation.Rejected));
        Level = correction switch
        {
            MultipleTests.Bonferroni => alpha / count,
            MultipleTests.Sidak => 1 - Math.Pow(1 - alpha, 1.0 / count),
            _ => alpha,
        };
        Limit = LimitWith(DegreesOfFreedom);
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
    public override string ToString()
    {
        var sigmas = Statistic == TestStatistic.W ? Sigmas.APriori : Sigmas.APosteriori;
        return $"{Symbol} test ({Estimate.Describe(sigmas)}, level {Numbers.Significant(100 * Level, 3)} % each): "
            + $"{SuspectsWithVerb()} beyond the limit of {Numbers.Fixed(Limit, 3)}.";
    }

    internal double LimitWith(int freedom) =>
        Statistic switch
        {
            TestStatistic.W => CriticalValues.W(Level),
            TestStatistic.Tau => CriticalValues.Tau(Level, freedom),
            _ => CriticalValues.T(Level, freedom - 1),
        };

    /// <summary>Turns values of w into this test's statistic, for an adjustment with this sum of squares and degrees of freedom.</summary>
    internal void TurnW(double[] values, double squares, int freedom)
    {
        if (Statistic == TestStatistic.W)
        {
            return;
        }

        foreach (ref var value in values.AsSpan())
        {
            var variance = Statistic == TestStatistic.Tau ? squares / freedom : (squares - value * value) / (freedom - 1);
            value /= Math.Sqrt(variance);
        }
    }

    /// <summary>Rounded, so that observations which no test can tell apart keep their order on every machine.</summary>
    internal double Size(AdjustedObservation observation) => Math.Round(Math.Abs(ValueOf(observation) ?? 0), ComparedDecimals);

    private string SuspectsWithVerb()
    {
        if (Passed)
        {
            return "no observation is";
        }

        var names = Wording.List(Suspects.Select(suspect => suspect.Name), Analysis.MostNamed);
        return Suspects.Count == 1 ? $"{names} is" : $"{names} are";
    }

    private double? ValueOf(AdjustedObservation observation) =>
        Statistic switch
        {
            TestStatistic.W => observation.W,
            TestStatistic.Tau => observation.Tau,
            _ => observation.T,
        };
}

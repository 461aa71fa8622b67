namespace GeoNotebooks;

/// <summary>Iterative data snooping: reject the worst observation beyond the limit, adjust again, and repeat.</summary>
/// <remarks>The components of a vector, and observations that share their conditions as a point's coordinates do, are tested and rejected together.</remarks>
/// <typeparam name="TFit">The kind of result.</typeparam>
public sealed class Snooping<TFit> : IReweighted
    where TFit : Adjustment
{
    /// <summary>More rejections than this mean wrong precisions or a wrong model, not blunders.</summary>
    private const int MostRejections = 200;

    internal Snooping(TFit fit, double alpha, TestStatistic statistic)
    {
        // Testing first refuses a design, or a level that is no probability, before any search.
        Test = fit.LocalTest(statistic, alpha, MultipleTests.None);
        var keep = fit.DegreesOfFreedom - Math.Clamp(fit.DegreesOfFreedom / 2, 1, MostRejections);
        var screening = Screening.Of(fit);
        List<Culprit> found = [.. screening.Found];
        if (screening.Fit != fit)
        {
            fit = (TFit)screening.Fit;
            Test = TestOfRest(fit, statistic, alpha);
        }

        keep = Math.Max(keep, SnoopingRound.FreedomToTest(statistic));
        while (!screening.IsFinal && fit.DegreesOfFreedom > keep)
        {
            var round = new SnoopingRound(fit, Test);
            if (round.Run(fit.DegreesOfFreedom - keep) is not { } solved)
            {
                break;
            }

            found.AddRange(round.Found);
            fit = (TFit)fit.With(solved, fit.Sigmas);
            Test = TestOfRest(fit, statistic, alpha);
        }

        Fit = fit;
        Rejections = found.ConvertAll(each => new Rejection(fit, each));
    }

    /// <summary>The adjustment in which the rejected observations have no say. They are still listed, as <see cref="AdjustedObservation.Rejected"/>.</summary>
    public TFit Fit { get; }

    /// <summary>What was rejected, in order.</summary>
    public IReadOnlyList<Rejection> Rejections { get; }

    /// <summary>The test of what is left. It fails if snooping had to stop: it keeps at least half of the degrees of freedom, and rejects at most 200.</summary>
    public LocalTest Test { get; }

    Adjustment IReweighted.Result => Fit;

    bool IReweighted.Settled => Test.Passed;

    bool IReweighted.Warns => !Test.Passed || Doubtful is not null;

    bool IReweighted.EstimatesPrecisions => false;

    IEnumerable<object> IReweighted.Changes => Rejections;

    private IEnumerable<string> RejectedNames => Rejections.SelectMany(each => each.Whole).Select(observation => observation.Name);

    /// <summary>The first rejection with a rival that is still in use.</summary>
    private Rejection? Doubtful => Rejections.FirstOrDefault(each => each.Rivals.Except(RejectedNames).Any());

    /// <summary>What was rejected, and whether the rest passes.</summary>
    public override string ToString()
    {
        var rejected = Rejections.Count == 0 ? "nothing" : Wording.List(RejectedNames, Analysis.MostNamed);
        var text = $"Data snooping ({Test.Symbol} beyond {Numbers.Fixed(Test.Limit, 2)}) rejected {rejected}.";
        if (Doubtful is { } doubtful)
        {
            text += Culprit.Doubt(doubtful.Observation.Name, doubtful.Rivals);
        }

        if (!Test.Passed)
        {
            text +=
                $" It stopped with {Wording.Count(Test.Suspects.Count, "observation")} still beyond the limit: there is too little redundancy to go on, or the precisions or the model are wrong.";
        }

        return text;
    }

    /// <summary>A gross error must go even if that leaves too little redundancy for τ or t.</summary>
    private static LocalTest TestOfRest(TFit fit, TestStatistic statistic, double alpha)
    {
        var canTest = fit.DegreesOfFreedom >= SnoopingRound.FreedomToTest(statistic);
        return fit.LocalTest(canTest ? statistic : TestStatistic.W, alpha, MultipleTests.None);
    }
}

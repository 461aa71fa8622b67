namespace GeoNotebooks;

/// <summary>Iterative data snooping: reject the worst observation beyond the limit, adjust again, and repeat.</summary>
/// <typeparam name="TFit">The kind of result.</typeparam>
public sealed class Snooping<TFit> : IReweighted
    where TFit : Adjustment
{
    /// <summary>More rejections than this mean wrong precisions or a wrong model, not blunders.</summary>
    private const int MostRejections = 200;

    /// <summary>Statistics within this fraction of each other differ only by what the iteration left unsettled.</summary>
    private const double SameStatistic = 1e-4;

    internal Snooping(TFit fit, double alpha, TestStatistic statistic)
    {
        var most = Math.Clamp(fit.DegreesOfFreedom / 2, 1, MostRejections);
        var freedomToTest = statistic == TestStatistic.W ? 1 : 2;
        var found = new List<(int Index, double Statistic, string[] Rivals)>();
        Test = fit.LocalTest(statistic, alpha, MultipleTests.None);
        while (!Test.Passed && found.Count < most && fit.DegreesOfFreedom > freedomToTest)
        {
            var worst = Test.Suspects[0].Index;
            found.Add((worst, Test.Values[worst]!.Value, RivalsOfWorst(Test)));
            fit = (TFit)fit.With(Reject(fit.Solved, worst), fit.Sigmas);
            Test = fit.LocalTest(statistic, alpha, MultipleTests.None);
        }

        Fit = fit;
        Rejections = found.ConvertAll(each => new Rejection(fit.Observations[each.Index], each.Statistic, each.Rivals));
    }

    /// <summary>The adjustment in which the rejected observations have no say. They are still listed, as <see cref="AdjustedObservation.Rejected"/>.</summary>
    public TFit Fit { get; }

    /// <summary>What was rejected, in order.</summary>
    public IReadOnlyList<Rejection> Rejections { get; }

    /// <summary>The test of what is left. It fails if snooping had to stop: it keeps at least half of the degrees of freedom, and rejects at most 200.</summary>
    public LocalTest Test { get; }

    Adjustment IReweighted.Result => Fit;

    bool IReweighted.Settled => Test.Passed;

    bool IReweighted.EstimatesPrecisions => false;

    IEnumerable<object> IReweighted.Changes => Rejections;

    /// <summary>What was rejected, and whether the rest passes.</summary>
    public override string ToString()
    {
        var names = Rejections.Select(each => each.Observation.Name);
        var rejected = Rejections.Count == 0 ? "nothing" : Wording.List(names, Analysis.MostNamed);
        var text = $"Data snooping ({Test.Symbol} beyond {Numbers.Fixed(Test.Limit, 2)}) rejected {rejected}.";
        if (!Test.Passed)
        {
            text +=
                $" It stopped with {Wording.Count(Test.Suspects.Count, "observation")} still beyond the limit: there is too little redundancy to go on, or the precisions or the model are wrong.";
        }

        return text;
    }

    private static string[] RivalsOfWorst(LocalTest test)
    {
        var nearlyWorst = (1 - SameStatistic) * test.Size(test.Suspects[0]);
        var rivals = test.Suspects.Skip(1).TakeWhile(other => test.Size(other) > nearlyWorst);
        return [.. rivals.Select(other => other.Name)];
    }

    /// <summary>Gives the observation an unknown of its own, which is the same as leaving it out and works for any model.</summary>
    private static SolvedProblem Reject(SolvedProblem solved, int index)
    {
        var problem = solved.Problem;
        var rejected = problem.Observations[index];
        solved.Options.Progress?.Report($"rejecting {rejected.Name}");

        var blunder = new Parameter($"correction to {rejected.Name}", rejected.Unit, 0);
        var observations = problem.Observations.ToArray();
        observations[index] = rejected with { Blunder = problem.Unknowns.Length };
        var widened = problem with { Unknowns = [.. problem.Unknowns, blunder], Observations = observations };
        var options = solved.Options with { Iterations = null };
        return Estimator.Solve(widened, options, [.. solved.Unknowns, blunder.Start]);
    }
}

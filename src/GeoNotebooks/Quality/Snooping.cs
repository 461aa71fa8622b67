namespace GeoNotebooks;

/// <summary>An observation that data snooping rejected.</summary>
public sealed record Rejection
{
    internal Rejection(AdjustedObservation observation, double statistic, IReadOnlyList<string> rivals) =>
        (Observation, Statistic, Rivals) = (observation, statistic, rivals);

    /// <summary>The observation in the final result. Its residual is minus the blunder that the others see in it.</summary>
    public AdjustedObservation Observation { get; }

    /// <summary>Its test statistic when it was rejected.</summary>
    public double Statistic { get; }

    /// <summary>Observations with the same statistic, which no test can tell from it: the blunder may be in one of them instead.</summary>
    public IReadOnlyList<string> Rivals { get; }

    /// <summary>The observation, its statistic and its estimated blunder.</summary>
    public override string ToString() =>
        $"{Observation.Name} (statistic {Numbers.Fixed(Statistic, 2)}, blunder {Observation.Solved.Problem.Quote(-Observation.Residual, Observation.Unit)})";
}

/// <summary>A result that was reached by adjusting again with other weights, and its account of what changed.</summary>
internal interface IReweighted
{
    Adjustment Result { get; }

    /// <summary>Whether it ran to its end.</summary>
    bool Settled { get; }

    IEnumerable<object> Changes { get; }
}

/// <summary>Iterative data snooping: reject the worst observation beyond the limit, adjust again, and repeat.</summary>
/// <typeparam name="TFit">The kind of result.</typeparam>
public sealed class Snooping<TFit> : IReweighted
    where TFit : Adjustment
{
    /// <summary>More rejections than this mean wrong precisions or a wrong model, not blunders.</summary>
    private const int Most = 200;

    internal Snooping(TFit fit, double alpha, TestStatistic statistic)
    {
        var found = new List<(int Index, double Statistic, string[] Rivals)>();
        var (most, spare) = (Math.Clamp(fit.DegreesOfFreedom / 2, 1, Most), statistic == TestStatistic.W ? 1 : 2);
        Test = fit.LocalTest(statistic, alpha, MultipleTests.None);
        while (Test.Suspects is [var worst, ..] && found.Count < most && fit.DegreesOfFreedom > spare)
        {
            var rivals = Test.Suspects.Skip(1).TakeWhile(other => Test.Size(other) > (1 - 1e-4) * Test.Size(worst));
            found.Add((worst.Index, Test.Values[worst.Index]!.Value, [.. rivals.Select(other => other.Name)]));
            fit = (TFit)fit.With(Reject(fit.Solved, worst.Index), fit.Sigmas);
            Test = fit.LocalTest(statistic, alpha, MultipleTests.None);
        }

        (Fit, Rejections) = (fit, found.ConvertAll(each => new Rejection(fit.Observations[each.Index], each.Statistic, each.Rivals)));
    }

    /// <summary>The adjustment in which the rejected observations have no say. They are still listed, as <see cref="AdjustedObservation.Rejected"/>.</summary>
    public TFit Fit { get; }

    /// <summary>What was rejected, in order.</summary>
    public IReadOnlyList<Rejection> Rejections { get; }

    /// <summary>The test of what is left. It fails if snooping had to stop: it keeps at least half of the degrees of freedom, and rejects at most 200.</summary>
    public LocalTest Test { get; }

    Adjustment IReweighted.Result => Fit;

    bool IReweighted.Settled => Test.Passed;

    IEnumerable<object> IReweighted.Changes => Rejections;

    /// <summary>What was rejected, and whether the rest passes.</summary>
    public override string ToString() =>
        $"Data snooping ({Test.Symbol} beyond {Numbers.Fixed(Test.Limit, 2)}) rejected {(Rejections.Count == 0 ? "nothing" : Wording.List(Rejections.Select(each => each.Observation.Name), 4))}."
        + (
            Test.Passed
                ? ""
                : $" It stopped with {Wording.Count(Test.Suspects.Count, "observation")} still beyond the limit: there is too little redundancy to go on, or the precisions or the model are wrong."
        );

    /// <summary>Gives the observation an unknown of its own, which is the same as leaving it out and works for any model.</summary>
    private static SolvedProblem Reject(SolvedProblem solution, int index)
    {
        var (problem, observations) = (solution.Problem, solution.Problem.Observations[..]);
        solution.Options.Progress?.Report($"rejecting {observations[index].Name}");
        observations[index] = observations[index] with { Blunder = problem.Unknowns.Length };
        var blunder = new Parameter($"correction to {observations[index].Name}", observations[index].Unit, 0);
        return Estimator.Solve(
            problem with
            {
                Unknowns = [.. problem.Unknowns, blunder],
                Observations = observations,
            },
            solution.Options with
            {
                Iterations = null,
            },
            [.. solution.Unknowns, 0]
        );
    }
}

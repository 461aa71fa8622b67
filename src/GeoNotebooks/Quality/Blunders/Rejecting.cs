namespace GeoNotebooks;

/// <summary>Rejects observations by giving their errors unknowns of their own, which is the same as leaving them out and works for any model.</summary>
internal sealed class Rejecting(Problem problem)
{
    private readonly List<Parameter> unknowns = [.. problem.Unknowns];
    private readonly Measurement[] observations = [.. problem.Observations];
    private readonly List<BlunderShare[]> blunders = [.. problem.Blunders];

    public void Add(int observation) =>
        Add(
            [observation],
            [
                [1],
            ]
        );

    /// <summary>A whole gets an unknown for each way in which its errors are checked.</summary>
    public void Add(WholeControl whole) => Add(whole.Members, whole.Axes.ConvertAll(axis => axis.Error));

    /// <param name="options">How.</param>
    /// <param name="start">The unknowns that there were before.</param>
    public SolvedProblem Solve(AdjustmentOptions options, double[] start)
    {
        var added = unknowns.Count - problem.Unknowns.Length;
        var widened = problem with
        {
            Unknowns = [.. unknowns],
            Observations = observations,
            Blunders = [.. blunders],
            BlunderUnknowns = problem.BlunderUnknowns + added,
        };
        return Estimator.Solve(widened, options with { Iterations = null }, [.. start, .. new double[added]]);
    }

    private void Add(int[] members, List<double[]> errors)
    {
        var first = unknowns.Count;
        var names = Wording.List(members.Select(member => $"{observations[member].Name}"));
        for (var k = 0; k < errors.Count; k++)
        {
            var number = errors.Count == 1 ? "" : Invariant($" {k + 1}");
            unknowns.Add(new($"correction{number} to {names}", observations[members[0]].Unit, 0));
        }

        foreach (var (place, member) in members.Index())
        {
            observations[member] = observations[member] with { Blunder = blunders.Count };
            blunders.Add([.. errors.Select((error, k) => new BlunderShare(first + k, error[place]))]);
        }
    }
}

using MathNet.Numerics.Distributions;

namespace GeoNotebooks;

/// <summary>Chooses what to reject before adjusting again: the worst observation or whole, and in a large problem the next worst too.</summary>
internal sealed class SnoopingRound(Adjustment fit, LocalTest test)
{
    /// <summary>Statistics within this fraction of each other differ only by what the iteration left unsettled.</summary>
    private const double SameStatistic = 1e-4;

    /// <summary>With fewer observations, adjusting again is quick enough.</summary>
    private const int LeastToDowndate = 500;

    /// <summary>A blunder bends the linearisation, and so blurs the statistics that are this many times smaller than its own.</summary>
    private const double Blurred = 50;

    /// <summary>Downdating keeps a vector over the observations for each rejection. This many numbers take 200 MB.</summary>
    private const int MostStoredNumbers = 25_000_000;

    private readonly Rejecting rejecting = new(fit.Problem);
    private readonly Dictionary<int, double> limits = [];

    public List<Culprit> Found { get; } = [];

    public static int FreedomToTest(TestStatistic statistic) => statistic == TestStatistic.W ? 1 : 2;

    public static string[] RivalsOf(Problem problem, double[] statistics, int observation)
    {
        var size = Math.Abs(statistics[observation]);
        var rivals = new List<string>();
        for (var other = 0; other < statistics.Length; other++)
        {
            if (Math.Abs(Math.Abs(statistics[other]) - size) < SameStatistic * size && other != observation)
            {
                rivals.Add($"{problem.Observations[other].Name}");
            }
        }

        return [.. rivals];
    }

    /// <summary>The adjustment without the worst; null if all pass, or if the rest could not be adjusted or tested.</summary>
    /// <param name="most">How many observations may be rejected one after another.</param>
    public SolvedProblem? Run(int most)
    {
        double[] statistics = [.. test.Values.Select(value => value ?? 0)];
        var wholes = WholeControl.Of(fit.Solved, Wholes.Of(fit)).FindAll(whole => whole.Axes.Count > 0);
        if (WorstWhole(wholes) is { } whole)
        {
            if (fit.DegreesOfFreedom - whole.Axes.Count < FreedomToTest(test.Statistic))
            {
                return null;
            }

            RejectWhole(whole, statistics);
        }
        else if (test.Passed)
        {
            return null;
        }
        else
        {
            Reject(test.Suspects[0].Index, statistics);
            if (wholes.Count == 0 && statistics.Length >= LeastToDowndate)
            {
                RejectMore(statistics, Math.Min(most, MostStoredNumbers / statistics.Length));
            }
        }

        try
        {
            return rejecting.Solve(fit.Solved.Options, fit.Solved.Unknowns);
        }
        catch (AdjustmentException)
        {
            // What has been found so far still stands, and the failed test says that snooping stopped.
            return null;
        }
    }

    /// <summary>The whole that fails worse than any other, and than any observation outside it.</summary>
    private WholeControl? WorstWhole(List<WholeControl> wholes)
    {
        if (wholes.Count == 0)
        {
            return null;
        }

        // The squares beyond the limit put tests of one and of several dimensions on one scale.
        double Excess(WholeControl whole) => Math.Max(whole.Squares - LimitOfSquares(whole.Axes.Count), whole.Members.Max(ExcessOf));
        var worst = wholes.MaxBy(whole => (float)Excess(whole))!;
        if (test.Passed)
        {
            return Excess(worst) > 0 ? worst : null;
        }

        var suspect = test.Suspects[0].Index;
        return Excess(worst) > ExcessOf(suspect) ? worst : wholes.Find(whole => whole.Members.Contains(suspect));
    }

    private double ExcessOf(int observation) => Math.Pow(fit.Observations[observation].W ?? 0, 2) - LimitOfSquares(1);

    /// <summary>The most that freeing sound observations in so many ways takes from RᵀWR, at the level of the test.</summary>
    private double LimitOfSquares(int axes)
    {
        if (!limits.TryGetValue(axes, out var limit))
        {
            limit = FindLimitOfSquares(axes);
            limits[axes] = limit;
        }

        return limit;
    }

    private double FindLimitOfSquares(int axes)
    {
        if (test.Statistic == TestStatistic.W)
        {
            return ChiSquared.InvCDF(axes, 1 - test.Level);
        }

        var others = fit.DegreesOfFreedom - axes;
        return others > 0 ? fit.SumOfSquares * Beta.InvCDF(axes / 2.0, others / 2.0, 1 - test.Level) : double.PositiveInfinity;
    }

    private void Reject(int observation, double[] statistics)
    {
        fit.Solved.Options.Progress?.Report($"rejecting {fit.Problem.Observations[observation].Name}");
        Found.Add(new(observation, statistics[observation], RivalsOf(fit.Problem, statistics, observation)));
        rejecting.Add(observation);
    }

    private void RejectWhole(WholeControl whole, double[] statistics)
    {
        rejecting.Add(whole);
        int[] members = [.. whole.Members.OrderByDescending(member => (float)Math.Abs(ErrorOf(whole, member)))];
        Culprit CulpritOf(int member) => new(member, statistics[member], RivalsOf(fit.Problem, statistics, member));

        // A vector's components each have an error of their own. Those that share their conditions have one between them.
        if (fit is ISurveyed)
        {
            Found.AddRange(members.Select(CulpritOf));
            return;
        }

        var culprit = CulpritOf(members[0]);
        var others = members[1..].Order().ToArray();
        var names = others.Select(member => $"{fit.Problem.Observations[member].Name}");
        Found.Add(culprit with { Rivals = [.. names.Union(culprit.Rivals)], With = others });
    }

    private double ErrorOf(WholeControl whole, int member) =>
        whole.Axes.Count == 1 ? whole.Axes[0].Error[Array.IndexOf(whole.Members, member)] : fit.Observations[member].W ?? 0;

    private void RejectMore(double[] statistics, int most)
    {
        var downdating = new Downdating(fit.Solved);
        var last = fit.Observations[Found[0].Index].W!.Value;
        var least = Math.Abs(last) / Blurred;
        var squares = fit.SumOfSquares;
        while (Found.Count < most)
        {
            fit.Solved.Options.Cancellation.ThrowIfCancellationRequested();
            downdating.Reject(Found[^1].Index);
            downdating.FillW(statistics);
            squares -= last * last;
            var worst = Largest(statistics);
            last = statistics[worst];
            var freedom = fit.DegreesOfFreedom - Found.Count;
            test.TurnW(statistics, squares, freedom);
            if (Math.Abs(last) < least || !(Math.Abs(statistics[worst]) > test.LimitWith(freedom)))
            {
                return;
            }

            Reject(worst, statistics);
        }
    }

    /// <summary>Of statistics that differ only by rounding, the first.</summary>
    private static int Largest(double[] statistics)
    {
        var largest = 0.0;
        foreach (var statistic in statistics)
        {
            largest = Math.Max(largest, Math.Abs(statistic));
        }

        return Math.Max(0, Array.FindIndex(statistics, statistic => Math.Abs(statistic) >= largest - LocalTest.Rounding));
    }
}

namespace GeoNotebooks;

/// <summary>Lists what one slip in the field or the office can spoil, likeliest first.</summary>
/// <param name="survey">The points and observations.</param>
/// <param name="ranks">The place of each of the survey's observations in the order of suspicion.</param>
internal sealed class Suspicions(Survey survey, int[] ranks)
{
    /// <summary>Exchanges are looked for among this many pointings of a round, the most suspect.</summary>
    private const int MostExchanged = 8;

    /// <summary>The plan and the height of each control point that is sighted, with the observations that depend on them.</summary>
    public static IEnumerable<(Suspicion Control, List<int> Observations)> OfControl(ObservationsInUse inUse)
    {
        for (var point = 0; point < inUse.Survey.Points.Count; point++)
        {
            foreach (var axes in (Axes[])[Axes.Plan, Axes.Height])
            {
                if (inUse.Held(point).HasFlag(axes) && inUse.Using(point, axes) is [_, ..] observations)
                {
                    yield return (new([], point, axes), observations);
                }
            }
        }
    }

    /// <summary>A measurement, a pointing at the wrong target, two targets exchanged, or a control point.</summary>
    /// <param name="inUse">The observations, with none set aside yet.</param>
    /// <param name="most">How many are wanted.</param>
    public List<Suspicion> Likeliest(ObservationsInUse inUse, int most)
    {
        var found = new List<(Suspicion Suspicion, int Rank)>();
        foreach (var measurement in Measurements.In(survey.Observations).Where(measurement => IsSuspect(measurement[0])))
        {
            found.Add((new(measurement), RankOf(measurement)));
        }

        foreach (var (control, observations) in OfControl(inUse))
        {
            found.Add((control, RankOf(observations)));
        }

        var sights = Enumerable.Range(0, ranks.Length).Where(i => IsSuspect(i) && survey.Observations[i].Numbers.To >= 0);
        foreach (var station in sights.GroupBy(i => survey.Observations[i].Numbers.From))
        {
            found.AddRange(AtStation(station));
        }

        return [.. found.OrderBy(each => each.Rank).Take(most).Select(each => each.Suspicion)];
    }

    private IEnumerable<(Suspicion, int)> AtStation(IEnumerable<int> sights)
    {
        var byTarget = sights.GroupBy(i => survey.Observations[i].Numbers.To).Select(target => target.ToArray());
        var targets = byTarget.OrderBy(RankOf).ToList();
        foreach (var target in targets.Where(target => target.Length > 1))
        {
            yield return (new(target), RankOf(target));
        }

        for (var second = 1; second < Math.Min(targets.Count, MostExchanged); second++)
        {
            for (var first = 0; first < second; first++)
            {
                var both = new Suspicion([.. targets[first], .. targets[second]]);
                yield return (both with { IsExchange = true }, RankOf(targets[second]));
                yield return (both, RankOf(targets[second]));
            }
        }
    }

    private bool IsSuspect(int observation) => survey.Observations[observation] is { Excluded: null, Kind.IsMeasured: true };

    private int RankOf(IEnumerable<int> observations) => observations.Min(i => ranks[i]);
}

namespace GeoNotebooks;

/// <summary>Carries heights from point to point along levelled lines, vectors and zenith angles.</summary>
internal sealed class HeightStarts
{
    /// <summary>Guessed heights take this many levels in turn, a metre apart.</summary>
    private const int GuessedLevels = 7;

    private readonly RoughCoordinates rough;
    private readonly ILookup<(int From, int To), double> slopes;
    private readonly ILookup<int, Step> stepsFrom;

    public HeightStarts(List<Clue> clues, RoughCoordinates rough)
    {
        this.rough = rough;
        slopes = clues.Where(clue => clue.Type == ClueType.SlopeLength).ToLookup(clue => (clue.From, clue.To), clue => clue.Value);
        stepsFrom = StepsOf(clues).ToLookup(step => step.From);
    }

    /// <summary>Fills the heights that can be reached from the known ones.</summary>
    public void Carry() => Spread(rough.Points.Where(rough.HasHeight));

    /// <summary>Carries the known heights, and then gives a height at will to each of these points that is still without.</summary>
    /// <returns>The points that were given one at will.</returns>
    public List<int> CarryAndGuess(List<int> points)
    {
        // Off the level of the others, where a slope distance would say nothing about height.
        var lowest = rough.Points.Where(rough.HasHeight).Select(point => rough[point, Xyz.Z] + 1).FirstOrDefault();
        Carry();
        var guessed = new List<int>();
        foreach (var point in points)
        {
            if (!rough.HasHeight(point))
            {
                rough[point, Xyz.Z] = lowest + guessed.Count % GuessedLevels;
                guessed.Add(point);
                Spread([point]);
            }
        }

        return guessed;
    }

    private IEnumerable<Step> StepsOf(List<Clue> clues)
    {
        foreach (var clue in clues)
        {
            var rise = RiseOf(clue);
            if (double.IsFinite(rise))
            {
                yield return new(clue.From, clue.To, rise);
                yield return new(clue.To, clue.From, -rise);
            }
        }
    }

    /// <summary>NaN if the clue gives none.</summary>
    private double RiseOf(Clue clue) =>
        clue.Type switch
        {
            ClueType.Rise => clue.Value,
            ClueType.Zenith => clue.Observation.InstrumentHeight - clue.Observation.TargetHeight + RiseOfSight(clue),
            _ => double.NaN,
        };

    /// <summary>From instrument to signal: by a slope distance either way, or else by the plan.</summary>
    private double RiseOfSight(Clue zenith)
    {
        var lengths = slopes[(zenith.From, zenith.To)].Concat(slopes[(zenith.To, zenith.From)]).ToList();
        if (lengths.Count > 0)
        {
            return Median.Of(lengths) * Math.Cos(zenith.Value);
        }

        var east = rough[zenith.To, Xyz.X] - rough[zenith.From, Xyz.X];
        var north = rough[zenith.To, Xyz.Y] - rough[zenith.From, Xyz.Y];
        return double.Hypot(east, north) / Math.Tan(zenith.Value);
    }

    private void Spread(IEnumerable<int> known)
    {
        var pending = new Queue<int>(known);
        while (pending.TryDequeue(out var point))
        {
            foreach (var step in stepsFrom[point])
            {
                if (!rough.HasHeight(step.To))
                {
                    rough[step.To, Xyz.Z] = HeightFromNeighbours(step.To);
                    pending.Enqueue(step.To);
                }
            }
        }
    }

    private double HeightFromNeighbours(int point) =>
        Median.Of(stepsFrom[point].Where(step => rough.HasHeight(step.To)).Select(step => rough[step.To, Xyz.Z] - step.Rise));

    private readonly record struct Step(int From, int To, double Rise);
}

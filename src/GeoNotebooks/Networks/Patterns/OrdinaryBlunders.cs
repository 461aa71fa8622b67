namespace GeoNotebooks;

/// <summary>The ordinary blunders that a pattern is compared with: in an observation, and in the coordinates of a fixed point.</summary>
internal sealed class OrdinaryBlunders(FitSights sights, Remainder plain)
{
    /// <summary>Each costs a few solves, so only those with the worst observations are tried.</summary>
    private const int MostFixedPoints = 6;

    private List<(PatternCause Cause, Effect[] Effects)> FixedPoints => field ??= [.. SuspectFixedPoints().SelectMany(ErrorsOf)];

    /// <summary>The gain of the worst observation; or of that and its repeats, which one slip may have spoilt alike.</summary>
    public double GainOfBlunder(Remainder remainder)
    {
        var (worst, gain) = remainder.Worst();
        var sight = sights[worst];
        if (sight.Custom is not null)
        {
            return gain;
        }

        // A wrong target moves both faces of a direction the same way, and those of a zenith angle opposite ways.
        double Side(int i) => sight.Kind.HasOrientation ? 1 : sights.Face(i);
        var repeats = sights.At(sight.Numbers.From).Where(i => sights[i].Kind == sight.Kind && sights[i].Numbers == sight.Numbers);
        return Math.Max(gain, remainder.Gain(sights.EffectOf(repeats, Side)));
    }

    /// <summary>The gain of letting go the position or the height of each suspect fixed point.</summary>
    public List<(PatternCause Cause, double Gain)> GainsOfFixedPoints(Remainder remainder) =>
        FixedPoints.ConvertAll(point => (point.Cause, remainder.Squares - remainder.After(point.Effects).Squares));

    private IEnumerable<int> SuspectFixedPoints()
    {
        var model = sights.Fit.Model;
        var held = Enumerable.Range(0, model.Survey.Points.Count).Where(point => model.InUse.Held(point) != Axes.None);
        return held.OrderByDescending(point => sights.At(point).Sum(plain.GainOf)).Take(MostFixedPoints);
    }

    private IEnumerable<(PatternCause, Effect[])> ErrorsOf(int point)
    {
        var model = sights.Fit.Model;
        var id = model.Survey.Points[point].Id;
        Effect Along(int axis) => sights.EffectOf(sights.At(point), i => sights.ByCoordinate(i, point, axis));

        if (model.InUse.Held(point).HasFlag(Axes.Plan))
        {
            yield return (
                new("fixed position", $"a wrong position of the fixed point {id}", "") { Point = id },
                [Along(Xyz.X), Along(Xyz.Y)]
            );
        }

        if (model.InUse.Held(point).HasFlag(Axes.Height))
        {
            yield return (new("fixed height", $"a wrong height of the fixed point {id}", "") { Point = id }, [Along(Xyz.Z)]);
        }
    }
}

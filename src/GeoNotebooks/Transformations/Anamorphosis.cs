namespace GeoNotebooks;

/// <summary>Spreads the gaps that a transformation leaves at its control points over the plane, by inverse distance (Baetslé and Hoebeke).</summary>
internal sealed class Anamorphosis
{
    /// <summary>In metres. On a control point its own weight swamps the rest but stays finite, so points at one place share equally.</summary>
    private const double LeastDistance = 1e-30;

    /// <summary>For each axis, where the points known on it are, and their given less their transformed coordinate.</summary>
    private readonly (Point At, double Gap)[][] gaps;

    public Anamorphosis(Transformation fit, ControlPoint[] points)
    {
        var rejected = fit.Observations.Where(observation => observation.Rejected).Select(observation => observation.Name).ToHashSet();
        bool IsUsable(ControlPoint point, int axis) =>
            point.Target(axis) is not null && !rejected.Overlaps([point.TargetName(axis), .. point.SourceNames()]);
        (Point, double)[] On(int axis, Func<Point, double> coordinate) =>
            [
                .. points
                    .Where(point => IsUsable(point, axis))
                    .Select(point => (point.Source, point.Target(axis)!.Value - coordinate(fit.ToTarget(point.Source)))),
            ];
        gaps = [On(0, image => image.X), On(1, image => image.Y)];
    }

    public double Shift(Point source, int axis)
    {
        var sum = 0.0;
        var weights = 0.0;
        foreach (var (at, gap) in gaps[axis])
        {
            var weight = 1 / Math.Max(Functions.Distance(source, at), LeastDistance);
            sum += weight * gap;
            weights += weight;
        }

        return weights > 0 ? sum / weights : 0;
    }
}

namespace GeoNotebooks;

/// <summary>Spreads the gaps that a transformation leaves at its control points over the plane, by inverse distance (Baetslé and Hoebeke).</summary>
internal sealed class Anamorphosis
{
    /// <summary>For each axis, where the points known on it are, and their given less their transformed coordinate.</summary>
    private readonly (Point At, double Gap)[][] gaps;

    public Anamorphosis(Transformation fit, ControlPoint[] points)
    {
        var rejected = fit.Observations.Where(observation => observation.Rejected).Select(observation => observation.Name).ToHashSet();
        (Point, double)[] On(int axis, Func<Point, double> coordinate) =>
            [
                .. points
                    .Where(point => point.Target(axis) is not null && !rejected.Overlaps([point.TargetName(axis), .. point.SourceNames()]))
                    .Select(point => (point.Source, point.Target(axis)!.Value - coordinate(fit.ToTarget(point.Source)))),
            ];
        gaps = [On(0, image => image.X), On(1, image => image.Y)];
    }

    public double Shift(Point source, int axis)
    {
        var (sum, weights) = (0.0, 0.0);
        foreach (var (at, gap) in gaps[axis])
        {
            // On a control point its own weight swamps the rest, and points at one place share equally.
            var weight = 1 / Math.Max(Functions.Distance(source, at), 1e-30);
            (sum, weights) = (sum + weight * gap, weights + weight);
        }

        return weights > 0 ? sum / weights : 0;
    }
}

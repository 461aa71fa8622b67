namespace GeoNotebooks;

/// <summary>Dufour's structure analysis of an adjusted network, on the plane or on the ellipsoid. The points need not be joined by sights.</summary>
public static class NetworkStructure
{
    /// <summary>How the adjustment shifted, stretched and turned the segment between two points, and how precisely each is known.</summary>
    /// <exception cref="ArgumentException">The points are within 1 mm of each other in plan.</exception>
    /// <exception cref="KeyNotFoundException">A point is not in the result.</exception>
    /// <exception cref="InvalidOperationException">A point has only a height.</exception>
    public static StructureAnalysis Segment(this NetworkAdjustment fit, string from, string to) => Analyse(fit, fit[from], fit[to]);

    /// <summary>How the adjustment shifted, scaled, turned and ovalised the triangle of three points in any order, and how precisely each is known.</summary>
    /// <exception cref="ArgumentException">Two points are within 1 mm in plan, or the three are in line to a ten-thousandth of its length.</exception>
    /// <exception cref="KeyNotFoundException">A point is not in the result.</exception>
    /// <exception cref="InvalidOperationException">A point has only a height.</exception>
    public static StructureAnalysis Triangle(this NetworkAdjustment fit, string first, string second, string third) =>
        Analyse(fit, fit[first], fit[second], fit[third]);

    private static StructureAnalysis Analyse(NetworkAdjustment fit, params AdjustedPoint[] points) =>
        new(fit, Array.ConvertAll(points, CornerOf), points[0].OnEllipsoid ? points[0].Earth.Ellipsoid : null);

    private static Corner CornerOf(AdjustedPoint point)
    {
        var (fit, position, shift) = (point.Fit, point.Position, point.Shift);
        var orientations = fit
            .Model.Survey.Observations.Where(observation =>
                observation.Kind == ObservationKind.Direction && observation.Numbers.From == point.Number
            )
            .Select(direction => fit.Model.OrientationOf(point.Number, direction.Set))
            .OfType<int>()
            .Distinct();
        return new(
            point.Id,
            new(point.X, point.Y),
            new(position.X - point.X + shift.X, position.Y - point.Y + shift.Y, point.HasZ ? position.Z - point.Z + shift.Z : null),
            [.. orientations.Select(fit.Handle)],
            point.OnEllipsoid ? new(point.Earth.Ellipsoid, point.Geodetic) : null
        );
    }
}

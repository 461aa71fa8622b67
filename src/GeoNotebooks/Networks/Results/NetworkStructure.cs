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
        var position = point.Position;
        var shift = point.Shift;
        var east = position.X - point.X + shift.X;
        var north = position.Y - point.Y + shift.Y;
        var up = point.HasZ ? position.Z - point.Z + shift.Z : null;
        var horizon = point.OnEllipsoid ? new LocalFrame(point.Earth.Ellipsoid, point.Geodetic) : null;
        return new(point.Id, new(point.X, point.Y), new(east, north, up), [.. OrientationsAt(point)], horizon);
    }

    private static IEnumerable<Quantity> OrientationsAt(AdjustedPoint station)
    {
        var model = station.Fit.Model;
        var readings = model.Survey.Observations.Where(reading => reading.Kind.HasOrientation && reading.Numbers.From == station.Number);
        var unknowns = readings.Select(reading => model.OrientationOf(station.Number, reading.Set)).OfType<int>();
        return unknowns.Distinct().Select(station.Fit.Handle);
    }
}

namespace GeoNotebooks.Interactive;

/// <summary>The table of points, in the axes and angles of the file that they came from.</summary>
internal static class PointTable
{
    private const int HeightAxis = 2;

    // On the ground, each is a millimetre or finer.
    private const int MetreDecimals = 4;
    private const int SecondDecimals = 5;
    private const int DegreeDecimals = 8;

    public static Sheet Of(List<AdjustedPoint> points, string[] omitted)
    {
        string[] coordinates = points is [{ OnEllipsoid: true }, ..]
            ? ["latitude", "longitude", "height (m)", "σ east (mm)", "σ north (mm)", "σ up (mm)"]
            : ["x (m)", "y (m)", "z (m)", "σx (mm)", "σy (mm)", "σz (mm)"];
        string[] headers = ["point", .. coordinates, "a (mm)", "b (mm)", "bearing"];
        var notes = points.TrueForAll(point => point.Fixed) ? omitted : [Key(points), .. omitted];
        return new Sheet("Points", headers, points.ConvertAll(Row)) { Notes = notes }.Compact();
    }

    private static string Key(List<AdjustedPoint> points)
    {
        var sigmas = Estimate.Describe(points[0].Fit.Sigmas);
        return points.Exists(point => point.IsAdjusted(0))
            ? $"σ and the standard ellipse (semi-axes a and b, bearing of a) are {sigmas}."
            : $"σ is {sigmas}.";
    }

    private static Cell[] Row(AdjustedPoint point)
    {
        var axes = Enumerable.Range(0, 3).Select(point.Fit.Model.Survey.Frame.SourceOf).ToArray();
        return
        [
            point.Id,
            .. axes.Select(axis => Coordinate(point, axis.Index, axis.Sign)),
            .. axes.Select(axis => Sigma(point, axis.Index)),
            .. EllipseOf(point),
        ];
    }

    private static Cell Coordinate(AdjustedPoint point, int axis, int sign)
    {
        if (!point.Has(axis))
        {
            return Cell.Of(null);
        }

        if (!point.OnEllipsoid || axis == HeightAxis)
        {
            return Cell.Of(sign * point.Value(axis), MetreDecimals);
        }

        var angle = axis == 0 ? point.Geodetic.Latitude : point.Geodetic.Longitude;
        var unit = point.Fit.Problem.Angles;
        return Cell.Number(angle.ToString(unit, unit == AngleUnit.Dms ? SecondDecimals : DegreeDecimals));
    }

    private static Cell Sigma(AdjustedPoint point, int axis) => point.IsAdjusted(axis) ? Millimetres(point.Sigma(axis)) : Cell.Of(null);

    private static Cell[] EllipseOf(AdjustedPoint point)
    {
        if (!point.IsAdjusted(0))
        {
            return [Cell.Of(null), Cell.Of(null), Cell.Of(null)];
        }

        var ellipse = point.Ellipse();
        var unit = point.Fit.Problem.Angles == AngleUnit.Gon ? AngleUnit.Gon : AngleUnit.Degrees;
        return [Millimetres(ellipse.SemiMajor), Millimetres(ellipse.SemiMinor), Cell.Number(ellipse.Bearing.ToString(unit, 1))];
    }

    private static Cell Millimetres(double metres) => Cell.Of(Measure.MmPerMetre * metres, 1);
}

using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>A point's place on the ellipsoid, as formulas of its unknowns. Sights and the user's own formulas both go through it, so they agree.</summary>
/// <param name="ellipsoid">The Earth.</param>
/// <param name="chart">The point's constants: blanks in a template, and numbers in a result.</param>
/// <param name="unknowns">The point's own east, north and height.</param>
internal sealed class EllipsoidPlace(Ellipsoid ellipsoid, Func<ChartTerm, Quantity> chart, Position unknowns) : CurvedPlace
{
    private readonly Quantity latitude = chart(ChartTerm.LatitudeAtZero) + chart(ChartTerm.LatitudePerMetre) * unknowns.Y;
    private readonly Quantity longitude = chart(ChartTerm.LongitudeAtZero) + chart(ChartTerm.LongitudePerMetre) * unknowns.X;

    /// <summary>The network's Earth, for a place that a user's formula may set beside a point of the map.</summary>
    public CurvedEarth? Earth { get; init; }

    /// <summary>The point in this place of a template.</summary>
    public static EllipsoidPlace Blank(Ellipsoid ellipsoid, int place, CurvedEarth? earth = null) =>
        new(ellipsoid, term => PointChart.Blank(place, term), Template.Point(place)) { Earth = earth };

    /// <summary>Its geocentric coordinates, or those of an instrument or a signal this far above it.</summary>
    public Position Geocentric(Quantity? lift = null)
    {
        var height = lift is null ? unknowns.Z : unknowns.Z + lift;
        return ellipsoid.ToCartesian(latitude, longitude, height, unknowns.Name);
    }

    /// <summary>A geocentric vector in the horizon of its plumb line.</summary>
    public SightLine InHorizon((Quantity Dx, Quantity Dy, Quantity Dz) vector) =>
        Turned(vector, latitude + chart(ChartTerm.PlumbLatitude), longitude + chart(ChartTerm.PlumbLongitude));

    /// <summary>Its x and y on the network's map, as <see cref="CurvedEarth.ToMap"/> gives them.</summary>
    public (Quantity X, Quantity Y) OnTheMap()
    {
        var mapLatitude = chart(ChartTerm.MapLatitude);
        var mapLongitude = chart(ChartTerm.MapLongitude);
        var centre = ellipsoid.ToCartesian(mapLatitude, mapLongitude, 0);
        var foot = ellipsoid.ToCartesian(latitude, longitude, 0);
        var line = Turned(Between(centre, foot), mapLatitude, mapLongitude);
        return (line.East, line.North);
    }

    public override (Quantity East, Quantity North) OffsetTo(CurvedPlace target)
    {
        var line = InHorizon(Between(Geocentric(), ((EllipsoidPlace)target).Geocentric()));
        return (line.East, line.North);
    }

    public override CurvedPlace? Below(Point onMap)
    {
        if (Earth is not { HasMap: true })
        {
            return null;
        }

        var terms = Earth.ChartOf(new(""), onMap.X, onMap.Y, onMap.Height ?? 0);
        var height = onMap.HasZ ? Quantity.Metres(onMap.Z) : unknowns.Z;
        return new EllipsoidPlace(ellipsoid, term => terms[term], new(onMap.X, onMap.Y, height));
    }

    public static (Quantity Dx, Quantity Dy, Quantity Dz) Between(Position from, Position to) =>
        (to.X - from.X, to.Y - from.Y, to.Z - from.Z);

    private static SightLine Turned((Quantity Dx, Quantity Dy, Quantity Dz) vector, Quantity latitude, Quantity longitude)
    {
        var (dx, dy, dz) = vector;
        var outwards = Cos(longitude) * dx + Sin(longitude) * dy;
        var east = Cos(longitude) * dy - Sin(longitude) * dx;
        var north = Cos(latitude) * dz - Sin(latitude) * outwards;
        var up = Cos(latitude) * outwards + Sin(latitude) * dz;
        return new(east, north, up);
    }
}

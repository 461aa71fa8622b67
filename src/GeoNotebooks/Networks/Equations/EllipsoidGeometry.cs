using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>Sights on an ellipsoid: the geocentric vector between two points, turned into the horizon of the station's plumb line.</summary>
internal sealed class EllipsoidGeometry(Ellipsoid ellipsoid, double refraction) : SightGeometry
{
    /// <summary>The curvature is in the geometry already, so only refraction is left.</summary>
    public override Quantity Bending(Quantity distance) => distance * (-refraction / (2 * Earth.MeanRadius));

    protected override (Quantity Dx, Quantity Dy, Quantity Dz) Between(int place, bool raised)
    {
        var from = Geocentric(StationPlace, raised ? SlotKind.InstrumentHeight : null);
        var to = Geocentric(place, raised ? SlotKind.TargetHeight : null);
        return (to.X - from.X, to.Y - from.Y, to.Z - from.Z);
    }

    protected override SightLine InHorizon((Quantity Dx, Quantity Dy, Quantity Dz) vector)
    {
        var (dx, dy, dz) = vector;
        var latitude = Latitude(StationPlace) + PointChart.Blank(StationPlace, ChartTerm.PlumbLatitude);
        var longitude = Longitude(StationPlace) + PointChart.Blank(StationPlace, ChartTerm.PlumbLongitude);
        var outwards = Cos(longitude) * dx + Sin(longitude) * dy;
        var east = Cos(longitude) * dy - Sin(longitude) * dx;
        var north = Cos(latitude) * dz - Sin(latitude) * outwards;
        var up = Cos(latitude) * outwards + Sin(latitude) * dz;
        return new(east, north, up);
    }

    private static Quantity Latitude(int place) =>
        PointChart.Blank(place, ChartTerm.LatitudeAtZero) + PointChart.Blank(place, ChartTerm.LatitudePerMetre) * Template.Point(place).Y;

    private static Quantity Longitude(int place) =>
        PointChart.Blank(place, ChartTerm.LongitudeAtZero) + PointChart.Blank(place, ChartTerm.LongitudePerMetre) * Template.Point(place).X;

    private Position Geocentric(int place, SlotKind? lift)
    {
        var height = Template.Point(place).Z;
        if (lift is { } above)
        {
            height += Template.Blank(above);
        }

        return ellipsoid.ToCartesian(Latitude(place), Longitude(place), height);
    }
}

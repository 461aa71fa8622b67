namespace GeoNotebooks;

/// <summary>Sights on an ellipsoid: the geocentric vector between two points, turned into the horizon of the station's plumb line.</summary>
internal sealed class EllipsoidGeometry(Ellipsoid ellipsoid, double refraction) : SightGeometry
{
    /// <summary>The curvature is in the geometry already, so only refraction is left.</summary>
    public override Quantity Bending(Quantity distance) => distance * (-refraction / (2 * Earth.MeanRadius));

    protected override (Quantity Dx, Quantity Dy, Quantity Dz) Between(int place, bool raised)
    {
        var from = EllipsoidPlace.Blank(ellipsoid, StationPlace).Geocentric(raised ? Template.Blank(SlotKind.InstrumentHeight) : null);
        var to = EllipsoidPlace.Blank(ellipsoid, place).Geocentric(raised ? Template.Blank(SlotKind.TargetHeight) : null);
        return EllipsoidPlace.Between(from, to);
    }

    protected override SightLine InHorizon((Quantity Dx, Quantity Dy, Quantity Dz) vector) =>
        EllipsoidPlace.Blank(ellipsoid, StationPlace).InHorizon(vector);
}

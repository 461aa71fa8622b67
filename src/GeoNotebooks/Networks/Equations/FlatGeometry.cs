namespace GeoNotebooks;

/// <summary>Sights on a plane, where every station has the same horizon.</summary>
/// <param name="refraction">The coefficient of refraction if zenith angles allow for it and for curvature; else null.</param>
internal sealed class FlatGeometry(double? refraction) : SightGeometry
{
    public override Quantity Bending(Quantity distance) => refraction is { } k ? distance * ((1 - k) / (2 * Earth.MeanRadius)) : 0;

    protected override (Quantity Dx, Quantity Dy, Quantity Dz) Between(int place, bool raised)
    {
        var from = Station;
        var to = Template.Point(place);
        var up = to.Z - from.Z;
        if (raised)
        {
            up = up + Template.Blank(SlotKind.TargetHeight) - Template.Blank(SlotKind.InstrumentHeight);
        }

        return (to.X - from.X, to.Y - from.Y, up);
    }

    protected override SightLine InHorizon((Quantity Dx, Quantity Dy, Quantity Dz) vector) => new(vector.Dx, vector.Dy, vector.Dz);
}

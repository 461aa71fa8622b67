namespace GeoNotebooks;

/// <summary>A bearing measured from north.</summary>
internal sealed class AzimuthKind : ObservationKind
{
    public static AzimuthKind Instance { get; } = new();

    public override string Name => "azimuth";

    public override string Unit => "rad";

    public override bool IsHorizontal => true;

    public override DefaultPrecision DefaultPrecision => DefaultPrecision.Azimuth;

    public override ClueType Clue => ClueType.Bearing;

    public override Quantity Equation(SightGeometry sight) => sight.MarkToMark().Bearing;
}

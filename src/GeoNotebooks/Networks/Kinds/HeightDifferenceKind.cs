namespace GeoNotebooks;

/// <summary>A levelled rise. A level follows the Earth's surface, so this is a plain difference of heights on the ellipsoid too.</summary>
internal sealed class HeightDifferenceKind : ObservationKind
{
    public static HeightDifferenceKind Instance { get; } = new();

    public override string Name => "height difference";

    public override DefaultPrecision DefaultPrecision => DefaultPrecision.Height;

    public override ClueType Clue => ClueType.Rise;

    public override Quantity Equation(SightGeometry sight) => SightGeometry.Target.Z - SightGeometry.Station.Z;
}

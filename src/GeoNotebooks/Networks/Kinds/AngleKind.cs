namespace GeoNotebooks;

/// <summary>A horizontal angle at a station, clockwise from its backsight to its target.</summary>
internal sealed class AngleKind : ObservationKind
{
    public static AngleKind Instance { get; } = new();

    public override string Name => "angle";

    public override string Unit => "rad";

    public override bool HasBacksight => true;

    public override bool IsHorizontal => true;

    public override DefaultPrecision DefaultPrecision => DefaultPrecision.Angle;

    public override ClueType Clue => ClueType.Angle;

    public override Quantity Equation(SightGeometry sight) => sight.MarkToMark().Bearing - sight.ToBacksight().Bearing;
}

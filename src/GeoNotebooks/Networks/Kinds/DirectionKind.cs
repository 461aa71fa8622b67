namespace GeoNotebooks;

/// <summary>A reading of the horizontal circle: the bearing less the orientation of its set.</summary>
internal sealed class DirectionKind : ObservationKind
{
    public static DirectionKind Instance { get; } = new();

    public override string Name => "direction";

    public override string Unit => "rad";

    public override bool HasOrientation => true;

    public override bool IsHorizontal => true;

    public override DefaultPrecision DefaultPrecision => DefaultPrecision.Direction;

    public override ClueType Clue => ClueType.Direction;

    public override Quantity Equation(SightGeometry sight) => sight.MarkToMark().Bearing - SightGeometry.Orientation;

    public override Quantity InSecondFace(Quantity firstFace) => firstFace + Math.PI;

    public override double InFirstFace(double secondFace) => secondFace - Math.PI;
}

namespace GeoNotebooks;

/// <summary>An observed coordinate of a weighted point.</summary>
internal sealed class CoordinateKind(string name, int axis) : ComponentKind(axis)
{
    public static CoordinateKind X { get; } = new("x", Xyz.X);

    public static CoordinateKind Y { get; } = new("y", Xyz.Y);

    public static CoordinateKind Z { get; } = new("z", Xyz.Z);

    public override string Name => name;

    public override string Group => "coordinate";

    public override ClueType Clue => Xyz.Pick(Axis, ClueType.Easting, ClueType.Northing, ClueType.Height);

    public override ComponentKind Along(int other) => Xyz.Pick(other, X, Y, Z);

    public override Quantity Equation(SightGeometry sight)
    {
        var point = SightGeometry.Station;
        return Xyz.Pick(Axis, point.X, point.Y, point.Z);
    }
}

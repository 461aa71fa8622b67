namespace GeoNotebooks;

/// <summary>A component of a baseline: along the network's axes on a plane, and geocentric on the ellipsoid.</summary>
internal sealed class VectorKind(string name, int axis, ClueType clue) : ComponentKind(axis)
{
    public static VectorKind Dx { get; } = new("dx", Xyz.X, ClueType.East);

    public static VectorKind Dy { get; } = new("dy", Xyz.Y, ClueType.North);

    public static VectorKind Dz { get; } = new("dz", Xyz.Z, ClueType.Rise);

    public override string Name => name;

    public override string Group => "vector";

    public override ClueType Clue => clue;

    public override ComponentKind Along(int other) => Xyz.Pick(other, Dx, Dy, Dz);

    public override Quantity Equation(SightGeometry sight)
    {
        var (dx, dy, dz) = sight.Baseline(raised: Axis == Xyz.Z);
        return Xyz.Pick(Axis, dx, dy, dz);
    }
}

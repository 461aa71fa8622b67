namespace GeoNotebooks;

/// <summary>A small movement of a whole part, which its observations may be unable to see.</summary>
/// <param name="Name">What a message calls it.</param>
/// <param name="Moves">How it moves a point, from the point's place relative to the part's first.</param>
internal sealed record Motion(string Name, Func<double, double, double, (double X, double Y, double Z)> Moves)
{
    public static IReadOnlyList<Motion> Shifts { get; } =
    [
        new("shift in plan", (_, _, _) => (1, 0, 0)),
        new("shift in plan", (_, _, _) => (0, 1, 0)),
        new("shift in height", (_, _, _) => (0, 0, 1)),
    ];

    /// <summary>The motions that have a centre. A change of scale may or may not include the heights.</summary>
    public static IReadOnlyList<Motion> Turns { get; } =
    [
        new("rotation", (x, y, _) => (y, -x, 0)),
        new("scale", (x, y, _) => (x, y, 0)),
        new("scale", (x, y, z) => (x, y, z)),
        new("tilt", (x, _, z) => (-z, 0, x)),
        new("tilt", (_, y, z) => (0, -z, y)),
    ];
}

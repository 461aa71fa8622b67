namespace GeoNotebooks;

/// <summary>An end of a segment or a corner of a triangle, as its structure analysis needs it.</summary>
/// <param name="Id">Its name.</param>
/// <param name="OnMap">Its adjusted x and y.</param>
/// <param name="Shift">Adjusted minus starting position along its own east and north, and up if it has a height.</param>
/// <param name="Orientations">The unknown orientations of its rounds of directions.</param>
/// <param name="Horizon">Its own frame; null on a flat Earth.</param>
internal sealed record Corner(string Id, Point OnMap, Position Shift, Quantity[] Orientations, LocalFrame? Horizon)
{
    /// <summary>Its coordinates, as formulas that hold their unknowns.</summary>
    public Quantity[] Coordinates => Shift.HasZ ? [Shift.X, Shift.Y, Shift.Z] : [Shift.X, Shift.Y];
}

namespace GeoNotebooks;

/// <summary>A point whose coordinates are quantities, for use in formulas. A known <see cref="Point"/> converts to one.</summary>
/// <param name="x">Easting in metres.</param>
/// <param name="y">Northing in metres.</param>
/// <param name="z">Height in metres, if the point has one.</param>
/// <param name="name">What tables call the point.</param>
public sealed class Position(Quantity x, Quantity y, Quantity? z = null, string name = "")
{
    /// <summary>What tables call the point.</summary>
    public string Name => name;

    /// <summary>Easting in metres.</summary>
    public Quantity X => x;

    /// <summary>Northing in metres.</summary>
    public Quantity Y => y;

    /// <summary>Height in metres.</summary>
    /// <exception cref="InvalidOperationException">The point has none.</exception>
    public Quantity Z => z ?? throw new InvalidOperationException($"{Subject} has no height.");

    internal bool HasZ => z is not null;

    /// <summary>Set for a point of a network on the ellipsoid.</summary>
    internal CurvedPlace? Place { get; init; }

    private Point? Known { get; init; }

    private string Subject => name == "" ? "The point" : name;

    /// <summary>A point with constant coordinates.</summary>
    public static implicit operator Position(Point point) =>
        new(Quantity.Metres(point.X), Quantity.Metres(point.Y), point.HasZ ? Quantity.Metres(point.Z) : null) { Known = point };

    /// <summary>How far east and north another point lies; on the ellipsoid, in the horizon of this one.</summary>
    internal (Quantity East, Quantity North) OffsetTo(Position target)
    {
        var from = Place ?? OnEllipsoidWith(target);
        var to = target.Place ?? target.OnEllipsoidWith(this);
        if (from is null || to is null)
        {
            return (target.X - X, target.Y - Y);
        }

        return from.OffsetTo(to);
    }

    /// <summary>Beside a point on the ellipsoid, a known point is one of that network's map.</summary>
    private CurvedPlace? OnEllipsoidWith(Position other) => Known is { } point ? other.Place?.Below(point) : null;
}

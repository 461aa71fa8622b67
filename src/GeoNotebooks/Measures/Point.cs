namespace GeoNotebooks;

/// <summary>Known coordinates in metres: x east, y north and, if the point has one, a height z.</summary>
public readonly record struct Point
{
    /// <summary>A point in plan, or in space if <paramref name="z"/> is given.</summary>
    public Point(double x, double y, double? z = null)
    {
        X = x;
        Y = y;
        Height = z;
    }

    /// <summary>Easting in metres.</summary>
    public double X { get; }

    /// <summary>Northing in metres.</summary>
    public double Y { get; }

    /// <summary>Height in metres.</summary>
    /// <exception cref="InvalidOperationException">The point has none; see <see cref="HasZ"/>.</exception>
    public double Z => Height ?? throw new InvalidOperationException($"The point {this} has no height.");

    /// <summary>Whether the point has a height.</summary>
    public bool HasZ => Height.HasValue;

    internal double? Height { get; }

    /// <summary>The point in plan that lies at a bearing (clockwise from north) and a horizontal distance in metres from this one.</summary>
    public Point Polar(Angle bearing, double distance) =>
        new(X + distance * Math.Sin(bearing.Radians), Y + distance * Math.Cos(bearing.Radians));

    /// <summary>Allows <c>(100, 250)</c> wherever a point in plan is expected.</summary>
    public static implicit operator Point((double X, double Y) plan) => new(plan.X, plan.Y);

    /// <summary>Allows <c>var (x, y) = point;</c>.</summary>
    public void Deconstruct(out double x, out double y)
    {
        x = X;
        y = Y;
    }

    /// <summary>The coordinates to a tenth of a millimetre.</summary>
    public override string ToString()
    {
        var plan = $"{Numbers.Fixed(X, 4)}, {Numbers.Fixed(Y, 4)}";
        return Height is { } z ? $"({plan}, {Numbers.Fixed(z, 4)})" : $"({plan})";
    }
}

namespace GeoNotebooks;

/// <summary>
/// Mathematics on quantities, angles and points, to sit beside <see cref="Math"/> in a <c>using static</c>.
/// The same formula then reads the same on plain numbers and on unknowns. A quantity that is an angle is in radians.
/// </summary>
public static class Functions
{
    /// <summary>The horizontal distance in metres, on the plane of x and y.</summary>
    public static double Distance(Point from, Point to) => Hypot(to.X - from.X, to.Y - from.Y);

    /// <summary>
    /// The horizontal distance in metres. Between points of a network on the ellipsoid it is what that network's <c>Distance</c>
    /// observes: from mark to mark, in the horizon of <paramref name="from"/>.
    /// </summary>
    public static Quantity Distance(Position from, Position to)
    {
        var (east, north) = from.OffsetTo(to);
        return Hypot(east, north);
    }

    /// <summary>The bearing, clockwise from north, from 0 to 400 gon, on the plane of x and y.</summary>
    /// <exception cref="ArgumentException">The points coincide in plan.</exception>
    public static Angle Bearing(Point from, Point to)
    {
        if (from.X == to.X && from.Y == to.Y)
        {
            throw new ArgumentException($"There is no bearing from {from} to a point at the same place.");
        }

        return new Angle(Math.Atan2(to.X - from.X, to.Y - from.Y)).Normalised();
    }

    /// <summary>
    /// The bearing, clockwise from north, from −π to π. Put <see cref="Wrap"/> around a condition on bearings. Between points of a network
    /// on the ellipsoid it is what that network's <c>Azimuth</c> observes: astronomic where <paramref name="from"/> has a deflection, else geodetic.
    /// </summary>
    public static Quantity Bearing(Position from, Position to)
    {
        var (east, north) = from.OffsetTo(to);
        return Atan2(east, north);
    }

    /// <summary>An angle less its whole turns, from −π to π.</summary>
    public static Quantity Wrap(Quantity angle) => new(Operation.Wrap, angle, null, "rad");

    /// <summary>√(a² + b²).</summary>
    public static double Hypot(double a, double b) => double.Hypot(a, b);

    /// <summary>√(a² + b²).</summary>
    public static Quantity Hypot(Quantity a, Quantity b) => new(Operation.Hypot, a, b, a.Unit ?? b.Unit);

    /// <summary>√(a² + b² + c²).</summary>
    public static double Hypot(double a, double b, double c) => Hypot(Hypot(a, b), c);

    /// <summary>√(a² + b² + c²). Its derivatives exist unless all three are zero.</summary>
    public static Quantity Hypot(Quantity a, Quantity b, Quantity c) =>
        new(Operation.Sqrt, a * a + b * b + c * c, null, a.Unit ?? b.Unit ?? c.Unit);

    /// <summary>The sine.</summary>
    public static double Sin(Angle angle) => Math.Sin(angle.Radians);

    /// <summary>The sine.</summary>
    public static Quantity Sin(Quantity angle) => new(Operation.Sin, angle, null, "");

    /// <summary>The cosine.</summary>
    public static double Cos(Angle angle) => Math.Cos(angle.Radians);

    /// <summary>The cosine.</summary>
    public static Quantity Cos(Quantity angle) => new(Operation.Cos, angle, null, "");

    /// <summary>The tangent.</summary>
    public static double Tan(Angle angle) => Math.Tan(angle.Radians);

    /// <summary>The tangent.</summary>
    public static Quantity Tan(Quantity angle) => new(Operation.Tan, angle, null, "");

    /// <summary>The angle with this sine, from −π/2 to π/2.</summary>
    public static Quantity Asin(Quantity sine) => new(Operation.Asin, sine, null, "rad");

    /// <summary>The angle with this cosine, from 0 to π.</summary>
    public static Quantity Acos(Quantity cosine) => new(Operation.Acos, cosine, null, "rad");

    /// <summary>The angle with this tangent, from −π/2 to π/2.</summary>
    public static Quantity Atan(Quantity tangent) => Atan2(tangent, 1);

    /// <summary>The angle whose sine and cosine are in this proportion, from −π to π.</summary>
    public static Quantity Atan2(Quantity sine, Quantity cosine) => new(Operation.Atan2, sine, cosine, "rad");

    /// <summary>The square root.</summary>
    public static Quantity Sqrt(Quantity value) => new(Operation.Sqrt, value, null, null);

    /// <summary>A power.</summary>
    public static Quantity Pow(Quantity value, Quantity exponent) => new(Operation.Power, value, exponent, null);

    /// <summary>The absolute value. Its derivative at zero is taken as 1.</summary>
    public static Quantity Abs(Quantity value) => new(Operation.Abs, value, null, value.Unit);

    /// <summary>The exponential.</summary>
    public static Quantity Exp(Quantity value) => new(Operation.Exp, value, null, "");

    /// <summary>The natural logarithm.</summary>
    public static Quantity Log(Quantity value) => new(Operation.Log, value, null, "");
}

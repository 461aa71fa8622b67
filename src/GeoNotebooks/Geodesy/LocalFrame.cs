using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>The frame of an instrument: x east, y north and z up from a place, in metres. Its conversions are rotations, exact to rounding: within 50 nm up to 50,000 km away.</summary>
/// <remarks>At a pole, east and north are those of the meridian that the origin's longitude names.</remarks>
public sealed class LocalFrame
{
    private readonly Ellipsoid ellipsoid;
    private readonly Point centre;
    private readonly Matrix<double> rotation;

    /// <summary>The frame at a place, levelled on the ellipsoid's normal or, if a deflection is given, on the plumb line with astronomic north.</summary>
    /// <exception cref="ArgumentException">An east component of deflection is given at a pole.</exception>
    public LocalFrame(Ellipsoid ellipsoid, Geodetic origin, Deflection deflection = default)
    {
        this.ellipsoid = ellipsoid;
        Origin = origin;
        centre = ellipsoid.ToCartesian(origin);
        if (deflection.Eta != default && Functions.Cos(origin.Latitude) < Deflection.NoAzimuth)
        {
            throw new ArgumentException("At a pole there is no east for a deflection to lean towards.");
        }

        var (sinLat, cosLat) = Math.SinCos((origin.Latitude + deflection.Xi).Radians);
        var (sinLon, cosLon) = Math.SinCos((origin.Longitude + deflection.Eta / Functions.Cos(origin.Latitude)).Radians);
        rotation = Matrix<double>.Build.DenseOfRowArrays(
            [-sinLon, cosLon, 0],
            [-sinLat * cosLon, -sinLat * sinLon, cosLat],
            [cosLat * cosLon, cosLat * sinLon, sinLat]
        );
    }

    /// <summary>Where it stands.</summary>
    public Geodetic Origin { get; }

    /// <summary>The matrix that turns a geocentric vector into this frame: its rows are the unit vectors east, north and up.</summary>
    public LabelledMatrix Rotation => new("Rotation", rotation.Clone(), ["east", "north", "up"], ["X", "Y", "Z"]);

    /// <summary>Geocentric coordinates as east, north and up.</summary>
    public Point ToLocal(Point cartesian) => PointOf(rotation * (VectorOf(cartesian) - VectorOf(centre)));

    /// <summary>Geocentric coordinates as east, north and up, in a formula.</summary>
    public Position ToLocal(Position cartesian)
    {
        var x = cartesian.X - centre.X;
        var y = cartesian.Y - centre.Y;
        var z = cartesian.Z - centre.Z;
        Quantity Along(int axis, string name) =>
            (rotation[axis, 0] * x + rotation[axis, 1] * y + rotation[axis, 2] * z).Named($"{name} {cartesian.Name}".TrimEnd(), "m");
        return new(Along(0, "east"), Along(1, "north"), Along(2, "up"), cartesian.Name);
    }

    /// <summary>East, north and up as geocentric coordinates. A point with no height lies in the horizon.</summary>
    public Point ToCartesian(Point local) =>
        PointOf(VectorOf(centre) + rotation.TransposeThisAndMultiply(VectorOf(new(local.X, local.Y, local.Height ?? 0))));

    /// <summary>What an instrument here would read to a target, with no refraction: azimuth from 0 to 400 gon, zenith angle, and the chord in metres.</summary>
    /// <remarks>The target is placed within 10 nm on the ground, so the angles of a 100 m sight are within 0.0001 dmgon. The azimuth of a vertical sight means nothing.</remarks>
    /// <exception cref="ArgumentException">The target is the origin.</exception>
    public (Angle Azimuth, Angle Zenith, double Chord) Sight(Geodetic target)
    {
        var to = ToLocal(ellipsoid.ToCartesian(target));
        var chord = Functions.Hypot(to.X, to.Y, to.Z);
        if (!(chord > 0))
        {
            throw new ArgumentException($"There is no sight from {Origin} to the same place.");
        }

        var azimuth = new Angle(Math.Atan2(to.X, to.Y));
        var zenith = new Angle(Math.Atan2(double.Hypot(to.X, to.Y), to.Z));
        return (azimuth.Normalised(), zenith, chord);
    }

    /// <summary>Where it stands.</summary>
    public override string ToString() => $"Local frame at {Origin}";

    private static Vector<double> VectorOf(Point point) => Vector<double>.Build.Dense([point.X, point.Y, point.Z]);

    private static Point PointOf(Vector<double> vector) => new(vector[0], vector[1], vector[2]);
}

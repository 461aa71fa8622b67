namespace GeoNotebooks;

/// <summary>Lambert's conformal conic projection with two standard parallels, in either hemisphere: x east and y north, in metres.</summary>
/// <remarks>
/// Latitudes and longitudes are on the projection's own <see cref="Ellipsoid"/>, and no datum is changed. The domain is the whole ellipsoid but
/// the pole opposite the cone's apex, so a place outside a grid's country is not refused. On the Earth, with standard parallels whose mean
/// is 10° or more from the equator, both ways are within 0.1 µm up to 30° of latitude from them, and a round trip is within 0.1 µm everywhere.
/// For a flatter cone these limits are 1 µm.
/// </remarks>
public sealed class Lambert
{
    // The radii of a flatter cone are so long that their rounding would pass a micrometre.
    private const double FlattestCone = 0.01;

    // Rounding may put a point of the cut, or the apex itself, just inside the gap: by a micrometre, and a share of its radius.
    private const double GapRounding = 1e-6;
    private const double GapRoundingShare = 1e-14;

    /// <summary>In radians: the last digits of a latitude.</summary>
    private const double Settled = 1e-15;

    /// <summary>Each round multiplies the error of a latitude by e² or less, so the Earth needs eight.</summary>
    private const int MostRounds = 50;

    private readonly double eccentricity;
    private readonly double firstIsometric;
    private readonly double firstRadius;
    private readonly double originRadius;

    /// <summary>A projection by its defining constants.</summary>
    /// <param name="ellipsoid">The ellipsoid that it maps.</param>
    /// <param name="firstParallel">A latitude at which the scale is true.</param>
    /// <param name="secondParallel">The other, in either order; the same again for a tangent cone.</param>
    /// <param name="origin">A place on the central meridian. It may be the pole at the apex, and its height is ignored.</param>
    /// <param name="gridOrigin">The coordinates given to that place: the false easting and northing.</param>
    /// <exception cref="ArgumentException">A parallel is at a pole, their mean is within about 0.6° of the equator, or the origin is the far pole or not finite.</exception>
    public Lambert(Ellipsoid ellipsoid, Angle firstParallel, Angle secondParallel, Geodetic origin, Point gridOrigin = default)
    {
        Ellipsoid = ellipsoid;
        FirstParallel = Geodetic.Checked(firstParallel);
        SecondParallel = Geodetic.Checked(secondParallel);
        Origin = origin;
        RequireFinite(gridOrigin);
        GridOrigin = gridOrigin;
        if (IsPole(firstParallel) || IsPole(secondParallel))
        {
            throw new ArgumentException("A standard parallel cannot be a pole: the cone would be a plane.");
        }

        eccentricity = Math.Sqrt(ellipsoid.EccentricitySquared);
        ConeConstant = ConeThrough(firstParallel, secondParallel);
        if (Math.Abs(ConeConstant) < FlattestCone)
        {
            throw new ArgumentException(
                $"The standard parallels {InDegrees(firstParallel)} and {InDegrees(secondParallel)} balance about the equator, so the cone is all but a cylinder. Check their signs."
            );
        }

        firstIsometric = Isometric(firstParallel);
        firstRadius = ParallelRadius(firstParallel) / ConeConstant;
        originRadius = GridRadius(origin.Latitude);
    }

    /// <summary>Belgian Lambert 72 (EPSG:31370), on the International ellipsoid. Its latitudes and longitudes are those of the Belgian Datum 1972, about 100 m from those of GNSS.</summary>
    public static Lambert Belgian72 { get; } =
        new(
            Ellipsoid.International1924,
            Units.Dms(49, 50, 0.00204),
            Units.Dms(51, 10, 0.00204),
            new(Units.Degrees(90), Units.Dms(4, 22, 2.952)),
            new(150_000.013, 5_400_088.438)
        );

    /// <summary>Belgian Lambert 2008 (EPSG:3812), on GRS 80. Its latitudes and longitudes are those of ETRS89.</summary>
    public static Lambert Belgian2008 { get; } =
        new(
            Ellipsoid.Grs80,
            Units.Dms(49, 50),
            Units.Dms(51, 10),
            new(Units.Dms(50, 47, 52.134), Units.Dms(4, 21, 33.177)),
            new(649_328, 665_262)
        );

    /// <summary>The ellipsoid that it maps.</summary>
    public Ellipsoid Ellipsoid { get; }

    /// <summary>One latitude at which the scale is true.</summary>
    public Angle FirstParallel { get; }

    /// <summary>The other.</summary>
    public Angle SecondParallel { get; }

    /// <summary>The place that has the coordinates <see cref="GridOrigin"/>. Its longitude is the central meridian.</summary>
    public Geodetic Origin { get; }

    /// <summary>The false easting and northing, in metres.</summary>
    public Point GridOrigin { get; }

    /// <summary>n, the angle between two meridians on the grid over their difference of longitude. It is negative if the apex is the south pole.</summary>
    public double ConeConstant { get; }

    /// <summary>The grid coordinates of a place, with no height. The meridian opposite the central one is the cut, and may fall on either edge of the map.</summary>
    /// <exception cref="ArgumentException">The place is the pole opposite the apex.</exception>
    public Point ToGrid(Geodetic place)
    {
        var radius = GridRadius(place.Latitude);
        var (sin, cos) = Math.SinCos(Convergence(place).Radians);
        return new(GridOrigin.X + radius * sin, GridOrigin.Y + (originRadius - radius * cos));
    }

    /// <summary>The place of grid coordinates. Its longitude runs from −180° to 180°, and means nothing at the apex.</summary>
    /// <param name="grid">x and y. Any z is ignored, since a map's heights are counted from the geoid.</param>
    /// <param name="height">The height above the ellipsoid to give the place, in metres.</param>
    /// <exception cref="ArgumentException">The point is not finite, is absurdly far away, or lies in the gap that the unrolled cone leaves beyond its apex.</exception>
    public Geodetic ToGeodetic(Point grid, double height = 0)
    {
        RequireFinite(grid);

        // The point's polar coordinates about the apex, counted from the central meridian.
        var side = Math.Sign(ConeConstant);
        var across = side * (grid.X - GridOrigin.X);
        var down = side * (originRadius - (grid.Y - GridOrigin.Y));
        var radius = double.Hypot(across, down);
        var turn = Math.Atan2(across, down);

        var latitude = LatitudeOf(firstIsometric - Math.Log(radius / Math.Abs(firstRadius)) / ConeConstant);
        var edge = Math.PI * Math.Abs(ConeConstant);
        var intoGap = (Math.Abs(turn) - edge) * radius;
        if (intoGap > GapRounding + GapRoundingShare * radius || IsFarPole(latitude))
        {
            throw new ArgumentException(
                $"{grid} is outside the projection: no place on the ellipsoid maps there. Are these coordinates of this grid, in metres, with x east and y north?"
            );
        }

        var longitude = Origin.Longitude + new Angle(Math.Clamp(turn, -edge, edge) / ConeConstant);
        return new(latitude, longitude.Wrapped(), height);
    }

    /// <summary>
    /// k, a short length on the grid over the same length on the ellipsoid, in any direction: below 1 between the standard parallels and above 1 outside.
    /// It is good to 13 digits within 80° of the equator. The height is ignored, so reduce a distance to the ellipsoid first.
    /// </summary>
    /// <exception cref="ArgumentException">The place is a pole, where the scale is infinite.</exception>
    public double ScaleFactor(Geodetic place)
    {
        if (IsPole(place.Latitude))
        {
            throw new ArgumentException("A pole has no scale factor: the projection stretches it without limit.");
        }

        return ConeConstant * GridRadius(place.Latitude) / ParallelRadius(place.Latitude);
    }

    /// <summary>
    /// The convergence of the meridian, n (λ − λ₀), exact to rounding: the azimuth of grid north, so that bearing = azimuth − convergence on a short line.
    /// In the northern hemisphere it is positive east of the central meridian.
    /// </summary>
    public Angle Convergence(Geodetic place) => ConeConstant * (place.Longitude - Origin.Longitude).Wrapped();

    /// <summary>Its standard parallels and central meridian.</summary>
    public override string ToString() =>
        $"Lambert conformal conic with standard parallels {InDegrees(FirstParallel)} and {InDegrees(SecondParallel)}, and central meridian {InDegrees(Origin.Longitude)}";

    private static string InDegrees(Angle angle) => Numbers.Significant(angle.Degrees, 8) + "°";

    private static bool IsPole(Angle latitude) => Functions.Cos(latitude) < Geodetic.PoleRounding;

    private static void RequireFinite(Point grid)
    {
        if (!double.IsFinite(grid.X + grid.Y))
        {
            throw new ArgumentException($"The grid coordinates {grid} are not finite numbers.");
        }
    }

    private bool IsFarPole(Angle latitude) => IsPole(latitude) && latitude.Radians * ConeConstant < 0;

    private double ParallelRadius(Angle latitude) => Ellipsoid.PrimeVerticalRadius(latitude) * Functions.Cos(latitude);

    /// <summary>The radius of a parallel about the apex on the grid, with the sign of n.</summary>
    private double GridRadius(Angle latitude)
    {
        if (IsFarPole(latitude))
        {
            var pole = ConeConstant > 0 ? "south" : "north";
            throw new ArgumentException($"The {pole} pole is outside this projection: it lies infinitely far from the cone's apex.");
        }

        return IsPole(latitude) ? 0 : firstRadius * Math.Exp(ConeConstant * (firstIsometric - Isometric(latitude)));
    }

    /// <summary>The isometric latitude, in which a step north is as long as the same step in longitude.</summary>
    private double Isometric(Angle latitude) =>
        Math.Asinh(Functions.Tan(latitude)) - eccentricity * Math.Atanh(eccentricity * Functions.Sin(latitude));

    /// <summary>The inverse of <see cref="Isometric"/>, by iteration.</summary>
    private Angle LatitudeOf(double isometric)
    {
        var latitude = 0.0;
        var change = 1.0;
        for (var round = 0; round < MostRounds && Math.Abs(change) > Settled; round++)
        {
            var next = Math.Atan(Math.Sinh(isometric + eccentricity * Math.Atanh(eccentricity * Math.Sin(latitude))));
            change = next - latitude;
            latitude = next;
        }

        return new(latitude);
    }

    /// <summary>The log of the ratio of the parallels' radii over their difference of isometric latitude, each written so that close parallels lose no digits.</summary>
    private double ConeThrough(Angle first, Angle second)
    {
        var (sin1, cos1) = Math.SinCos(first.Radians);
        var (sin2, cos2) = Math.SinCos(second.Radians);

        // The rise is sin φ₂ − sin φ₁. With none, the cone is tangent.
        var rise = 2 * Functions.Cos((first + second) / 2) * Functions.Sin((second - first) / 2);
        if (rise == 0)
        {
            return sin1;
        }

        var e2 = Ellipsoid.EccentricitySquared;
        var logRatio = Math.Asinh(
            (1 - e2) * rise * (sin1 + sin2) / (2 * cos1 * cos2 * Math.Sqrt((1 - e2 * sin1 * sin1) * (1 - e2 * sin2 * sin2)))
        );
        var isometricStep = Math.Asinh(rise / (cos1 * cos2)) - eccentricity * Math.Atanh(eccentricity * rise / (1 - e2 * sin1 * sin2));
        return logRatio / isometricStep;
    }
}

namespace GeoNotebooks;

/// <summary>An ellipsoid of revolution. Its Cartesian frame is centred on it: X towards longitude 0, Y towards 90° east, Z towards the north pole, in metres.</summary>
/// <remarks>The radii of curvature are closed formulas, within 10 nm on the Earth at any latitude. A latitude beyond a pole throws <see cref="ArgumentException"/>.</remarks>
public sealed record Ellipsoid
{
    /// <summary>Thirty times the Earth's. It also refuses 298.257 given for 1 / 298.257.</summary>
    private const double MostFlattening = 0.1;

    /// <summary>Several normals pass through a point inside the evolute. Bowring's iteration is trusted from this many times its reach.</summary>
    private const double EvoluteMargin = 2.1;

    /// <summary>In radians. The iteration is quadratic, so after a step this small only rounding is left.</summary>
    private const double Settled = 1e-14;

    /// <summary>Only a safeguard: a place on the ground takes two or three.</summary>
    private const int MostRounds = 50;

    /// <summary>An ellipsoid by its equatorial radius a in metres and its flattening f = (a − b) / a, which is 0 for a sphere.</summary>
    /// <exception cref="ArgumentException">The radius is not above zero, or the flattening is not between 0 and 0.1.</exception>
    public Ellipsoid(double semiMajor, double flattening)
    {
        var isPossible = semiMajor > 0 && double.IsFinite(semiMajor) && flattening is >= 0 and <= MostFlattening;
        if (!isPossible)
        {
            throw new ArgumentException(
                Invariant(
                    $"An ellipsoid needs a radius above zero and a flattening from 0 to 0.1, such as 1 / 298.257; got {semiMajor} and {flattening}."
                )
            );
        }

        SemiMajor = semiMajor;
        Flattening = flattening;
    }

    /// <summary>GRS 80, the ellipsoid of ETRS89 and Belgian Lambert 2008.</summary>
    public static Ellipsoid Grs80 { get; } = new(6_378_137, 1 / 298.257222101);

    /// <summary>WGS 84, the ellipsoid of GPS.</summary>
    public static Ellipsoid Wgs84 { get; } = new(6_378_137, 1 / 298.257223563);

    /// <summary>Hayford's International ellipsoid of 1924, that of Belgian Lambert 72.</summary>
    public static Ellipsoid International1924 { get; } = new(6_378_388, 1 / 297.0);

    /// <summary>Clarke 1880 as the French IGN defines it, by its two axes; used in Tunisia.</summary>
    public static Ellipsoid Clarke1880Ign { get; } = new(6_378_249.2, (6_378_249.2 - 6_356_515) / 6_378_249.2);

    /// <summary>a, the equatorial radius in metres.</summary>
    public double SemiMajor { get; }

    /// <summary>f = (a − b) / a.</summary>
    public double Flattening { get; }

    /// <summary>b, the polar radius in metres.</summary>
    public double SemiMinor => SemiMajor * (1 - Flattening);

    /// <summary>e² = f (2 − f).</summary>
    public double EccentricitySquared => Flattening * (2 - Flattening);

    /// <summary>The radius of curvature east and west, in metres: the length of the normal down to the polar axis.</summary>
    public double PrimeVerticalRadius(Angle latitude) =>
        SemiMajor / Math.Sqrt(1 - EccentricitySquared * Math.Pow(Functions.Sin(Geodetic.Checked(latitude)), 2));

    /// <summary>The radius of curvature north and south, in metres.</summary>
    public double MeridianRadius(Angle latitude) =>
        Math.Pow(PrimeVerticalRadius(latitude), 3) * (1 - EccentricitySquared) / (SemiMajor * SemiMajor);

    /// <summary>The radius of curvature along an azimuth, in metres, by Euler's formula.</summary>
    public double Radius(Angle latitude, Angle azimuth)
    {
        var northward = Math.Pow(Functions.Cos(azimuth), 2) / MeridianRadius(latitude);
        var eastward = Math.Pow(Functions.Sin(azimuth), 2) / PrimeVerticalRadius(latitude);
        return 1 / (northward + eastward);
    }

    /// <summary>The Cartesian coordinates of a place, exact to rounding: within 5 nm on the ground, and 50 nm up to a height of 50,000 km.</summary>
    public Point ToCartesian(Geodetic place)
    {
        var normal = PrimeVerticalRadius(place.Latitude);
        var (sin, cos) = Math.SinCos(place.Latitude.Radians);
        var fromAxis = (normal + place.Height) * cos;
        return new(
            fromAxis * Functions.Cos(place.Longitude),
            fromAxis * Functions.Sin(place.Longitude),
            (normal * (1 - EccentricitySquared) + place.Height) * sin
        );
    }

    /// <summary>
    /// The place of Cartesian coordinates, by Bowring's iteration, within 5 nm on the ground, and 50 nm from 100 km off the Earth's centre to a height of 50,000 km.
    /// The longitude runs from −180° to 180°, and is 0 on the polar axis.
    /// </summary>
    /// <exception cref="ArgumentException">The point is not finite, or so near the centre (90 km for the Earth) that several normals may pass through it.</exception>
    /// <exception cref="InvalidOperationException">The point has no Z.</exception>
    public Geodetic ToGeodetic(Point cartesian)
    {
        var fromAxis = double.Hypot(cartesian.X, cartesian.Y);
        var z = cartesian.Z;
        var fromCentre = double.Hypot(fromAxis, z);
        var nearest = EvoluteMargin * EccentricitySquared * SemiMajor / (1 - Flattening);
        if (!double.IsFinite(fromCentre) || fromCentre <= nearest)
        {
            throw new ArgumentException(
                $"{cartesian} has no single latitude: it is not finite, or too near the centre of the ellipsoid. Are these geocentric coordinates in metres?"
            );
        }

        var latitude = BowringLatitude(fromAxis, z);
        var longitude = fromAxis == 0 ? 0 : Math.Atan2(cartesian.Y, cartesian.X);

        // This form of the height holds at the poles too.
        var (sin, cos) = Math.SinCos(latitude);
        var height = fromAxis * cos + z * sin - SemiMajor * Math.Sqrt(1 - EccentricitySquared * sin * sin);
        return new(new(latitude), new(longitude), height);
    }

    /// <summary>Its radius and flattening.</summary>
    public override string ToString()
    {
        var flattening = Flattening == 0 ? "0" : "1 / " + Numbers.Significant(1 / Flattening, 12);
        return $"Ellipsoid with a = {Numbers.Significant(SemiMajor, 11)} m and f = {flattening}";
    }

    /// <summary>The same conversion as a formula of unknowns.</summary>
    internal Position ToCartesian(Quantity latitude, Quantity longitude, Quantity height, string name = "")
    {
        var sin = Functions.Sin(latitude);
        var normal = SemiMajor / Functions.Sqrt(1 - EccentricitySquared * sin * sin);
        var fromAxis = (normal + height) * Functions.Cos(latitude);
        return new(
            (fromAxis * Functions.Cos(longitude)).Named($"X {name}", "m"),
            (fromAxis * Functions.Sin(longitude)).Named($"Y {name}", "m"),
            ((normal * (1 - EccentricitySquared) + height) * sin).Named($"Z {name}", "m"),
            name
        );
    }

    private double BowringLatitude(double fromAxis, double z)
    {
        var e2 = EccentricitySquared;
        var latitude = Math.Atan2(z, fromAxis * (1 - e2));
        var change = 1.0;
        for (var round = 0; round < MostRounds && Math.Abs(change) > Settled; round++)
        {
            var reducedLatitude = Math.Atan2((1 - Flattening) * Math.Sin(latitude), Math.Cos(latitude));
            var (s, c) = Math.SinCos(reducedLatitude);
            var next = Math.Atan2(z + e2 / (1 - e2) * SemiMinor * s * s * s, Math.Max(0, fromAxis - e2 * SemiMajor * c * c * c));
            change = next - latitude;
            latitude = next;
        }

        return latitude;
    }
}

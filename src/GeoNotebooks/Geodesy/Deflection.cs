namespace GeoNotebooks;

/// <summary>The deflection of the vertical: how the plumb line's zenith leans from the ellipsoid's normal. The default is none.</summary>
/// <param name="Xi">Towards the north: astronomic minus geodetic latitude.</param>
/// <param name="Eta">Towards the east: astronomic minus geodetic longitude, times the cosine of the geodetic latitude.</param>
public readonly record struct Deflection(Angle Xi, Angle Eta)
{
    /// <summary>In radians, or 6 mm on the ground. This near a pole or the vertical, there is no east and no azimuth.</summary>
    internal const double NoAzimuth = 1e-9;

    /// <summary>The whole angle between the plumb line and the normal.</summary>
    public Angle Total => new(double.Hypot(Xi.Radians, Eta.Radians));

    /// <summary>The deflection at a place whose astronomic latitude and longitude were observed, by the definitions of ξ and η, at any latitude and across the antimeridian.</summary>
    /// <exception cref="ArgumentException">The latitude is beyond a pole, or a value is not finite.</exception>
    public static Deflection At(Geodetic place, Angle astronomicLatitude, Angle astronomicLongitude) =>
        Between(place, new(astronomicLatitude, astronomicLongitude));

    /// <summary>
    /// Laplace's equation: geodetic minus astronomic azimuth, −η tan φ − (ξ sin A − η cos A) cot z. It is of first order, and within 0.005" for
    /// deflections up to 20" at latitudes up to 80° on sights within 30° of level, whether A and z are geodetic or astronomic. <see cref="LocalFrame"/> gives the exact value.
    /// </summary>
    /// <param name="latitude">φ, the station's latitude.</param>
    /// <param name="azimuth">A, the sight's azimuth.</param>
    /// <param name="zenith">z, its zenith angle; none for a level sight.</param>
    /// <exception cref="ArgumentException">The station is at a pole or the sight is vertical, so there is no azimuth.</exception>
    public Angle LaplaceCorrection(Angle latitude, Angle azimuth, Angle? zenith = null)
    {
        var isAtPole = Functions.Cos(Geodetic.Checked(latitude)) < NoAzimuth;
        var isVertical = zenith is { } steep && Math.Abs(Functions.Sin(steep)) < NoAzimuth;
        if (isAtPole || isVertical)
        {
            throw new ArgumentException("There is no azimuth at a pole, nor on a vertical sight.");
        }

        var onLevelSight = -Eta * Functions.Tan(latitude);
        if (zenith is not { } z)
        {
            return onLevelSight;
        }

        return onLevelSight - (Xi * Functions.Sin(azimuth) - Eta * Functions.Cos(azimuth)) / Functions.Tan(z);
    }

    /// <summary>ξ and η in seconds of arc.</summary>
    public override string ToString() =>
        $"ξ = {Numbers.Fixed(Xi.ArcSeconds, 3)}\" (north), η = {Numbers.Fixed(Eta.ArcSeconds, 3)}\" (east)";

    private static Deflection Between(Geodetic normal, Geodetic plumbLine) =>
        new(plumbLine.Latitude - normal.Latitude, (plumbLine.Longitude - normal.Longitude).Wrapped() * Functions.Cos(normal.Latitude));
}

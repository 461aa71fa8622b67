namespace GeoNotebooks;

/// <summary>Where the Earth's axis of rotation stood at the time of an observation, from the conventional mean pole, as the IERS publishes it. The default is the mean pole.</summary>
/// <param name="X">Towards Greenwich.</param>
/// <param name="Y">Towards 90° west.</param>
public readonly record struct PolarMotion(Angle X, Angle Y)
{
    /// <summary>In seconds of arc. The pole keeps within about one, so a value beyond this is in another unit.</summary>
    private const double FarthestPole = 60;

    /// <summary>In degrees. Nearer a pole, tan φ is too large for a formula of first order.</summary>
    private const double HighestLatitude = 89.9;

    /// <summary>
    /// Refers an astronomic latitude φ, longitude λ (east positive) and azimuth to the mean pole. With s = x sin λ + y cos λ, it subtracts
    /// x cos λ − y sin λ, s tan φ and s / cos φ. This is of first order: for a pole up to 1" away it is within 0.00002" at latitudes
    /// up to 60°, and 0.0002" up to 80°. The longitude and the azimuth are not normalised.
    /// </summary>
    /// <exception cref="ArgumentException">The station is within 0.1° of a pole or beyond it, a value is not finite, or the pole is more than 60" away.</exception>
    public (Angle Latitude, Angle Longitude, Angle Azimuth) ToMeanPole(Angle latitude, Angle longitude, Angle azimuth)
    {
        if (!(double.Hypot(X.ArcSeconds, Y.ArcSeconds) <= FarthestPole))
        {
            throw new ArgumentException($"The pole is given at {this}, but it keeps within about 1\" of the mean pole. Check the unit.");
        }

        var isNearPole = Math.Abs(Geodetic.Checked(latitude).Degrees) > HighestLatitude;
        if (isNearPole || !double.IsFinite((longitude + azimuth).Radians))
        {
            throw new ArgumentException(
                "The reduction to the mean pole needs a finite longitude and azimuth, at a station more than 0.1° from a pole."
            );
        }

        var (sin, cos) = Math.SinCos(longitude.Radians);
        var sideways = X * sin + Y * cos;
        return (
            latitude - (X * cos - Y * sin),
            longitude - sideways * Functions.Tan(latitude),
            azimuth - sideways / Functions.Cos(latitude)
        );
    }

    /// <summary>x and y in seconds of arc.</summary>
    public override string ToString() =>
        $"x = {Numbers.Fixed(X.ArcSeconds, 4)}\" (towards Greenwich), y = {Numbers.Fixed(Y.ArcSeconds, 4)}\" (towards 90° west)";
}

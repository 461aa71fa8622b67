namespace GeoNotebooks;

/// <summary>A place by latitude (north positive), longitude (east positive) and height in metres above an ellipsoid, along its normal.</summary>
public readonly record struct Geodetic
{
    /// <summary>In radians: how far the rounding of 90° may leave it from the pole.</summary>
    internal const double PoleRounding = 1e-15;

    /// <summary>A place. The longitude may have any size.</summary>
    /// <exception cref="ArgumentException">The latitude is beyond a pole, or a value is not finite.</exception>
    public Geodetic(Angle latitude, Angle longitude, double height = 0)
    {
        if (!double.IsFinite(longitude.Radians + height))
        {
            throw new ArgumentException("A longitude or a height is not a finite number.");
        }

        Latitude = Checked(latitude);
        Longitude = longitude;
        Height = height;
    }

    /// <summary>The angle between the ellipsoid's normal and the equator.</summary>
    public Angle Latitude { get; }

    /// <summary>East of the prime meridian.</summary>
    public Angle Longitude { get; }

    /// <summary>Above the ellipsoid, in metres.</summary>
    public double Height { get; }

    /// <summary>The place with its angles in this unit, to about a millimetre.</summary>
    public string ToString(AngleUnit unit)
    {
        var decimals = unit switch
        {
            AngleUnit.Dms => 5,
            AngleUnit.Radians => 10,
            _ => 8,
        };
        return $"latitude {Latitude.ToString(unit, decimals)}, longitude {Longitude.ToString(unit, decimals)}, height {Numbers.Fixed(Height, 3)} m";
    }

    /// <summary>The place in decimal degrees.</summary>
    public override string ToString() => ToString(AngleUnit.Degrees);

    /// <summary>A latitude that is within range, allowing for the rounding of 90° to radians.</summary>
    internal static Angle Checked(Angle latitude)
    {
        if (double.IsNaN(latitude.Radians))
        {
            throw new ArgumentException("A latitude is not a number.");
        }

        if (Math.Abs(latitude.Radians) > Math.PI / 2 + PoleRounding)
        {
            throw new ArgumentException(
                $"A latitude of {Numbers.Significant(latitude.Degrees, 10)}° ({Numbers.Significant(latitude.Gon, 10)} gon) is beyond the pole: it runs from -90° to 90°. Are latitude and longitude swapped?"
            );
        }

        return latitude;
    }
}

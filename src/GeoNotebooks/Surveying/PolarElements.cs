namespace GeoNotebooks;

/// <summary>What sets out a point from a station: the angle to turn from a backsight, and the distance to measure.</summary>
public sealed record PolarElements
{
    private PolarElements(Angle angle, double distance)
    {
        Angle = angle;
        Distance = distance;
    }

    /// <summary>The horizontal angle, clockwise from the backsight, from 0 up to 400 gon. Add the circle's reading on the backsight if that is not zero.</summary>
    public Angle Angle { get; }

    /// <summary>The horizontal distance from the station, in metres.</summary>
    public double Distance { get; }

    /// <summary>The elements of a target, from three points in any one frame with x to the right of y. Heights are ignored.</summary>
    /// <param name="station">Where the instrument stands.</param>
    /// <param name="backsight">The known point from which the angle is turned.</param>
    /// <param name="target">The point to set out. At the station itself, its angle and distance are zero.</param>
    /// <exception cref="ArgumentException">The backsight is at the station, or a coordinate is not finite.</exception>
    public static PolarElements Of(Point station, Point backsight, Point target)
    {
        var reach = Functions.Distance(station, backsight);
        var distance = Functions.Distance(station, target);
        if (!double.IsFinite(reach + distance))
        {
            throw new ArgumentException(
                $"The station {station}, the backsight {backsight} and the target {target} must all have finite coordinates."
            );
        }

        if (reach == 0)
        {
            throw new ArgumentException(
                $"The backsight is at the station {station}, so it gives no direction. Sight another known point, the farther the better."
            );
        }

        if (distance == 0)
        {
            return new(default, 0);
        }

        var turn = Functions.Bearing(station, target) - Functions.Bearing(station, backsight);
        return new(turn.Normalised(), distance);
    }

    /// <summary>The angle in gon and the distance to a millimetre.</summary>
    public override string ToString() => $"Turn {Angle} clockwise from the backsight and measure {Numbers.Fixed(Distance, 3)} m";
}

namespace GeoNotebooks;

/// <summary>A point in plan from exactly two measurements to known points. The forms hold in every quadrant and on the axes, and ignore heights.</summary>
public static class Intersection
{
    /// <summary>The sine of 1 mgon. Under a smaller angle of cut, an ordinary error of reading moves the point by the length of its sights.</summary>
    internal const double LeastCut = Math.PI / 200_000;

    /// <summary>A sight shorter than this part of the base is rounding noise about a known point.</summary>
    internal const double LeastSight = 1e-7;

    /// <summary>In metres: a little above the rounding of the largest grid coordinates.</summary>
    private const double Touching = 1e-8;

    /// <summary>Where two bearings from known stations meet.</summary>
    /// <exception cref="ArgumentException">
    /// The rays are within 1 mgon of parallel, they meet at or behind a station, the stations coincide, or a value is not finite.
    /// </exception>
    public static Point OfRays(Point first, Angle firstBearing, Point second, Angle secondBearing)
    {
        var apart = Base(first, second);
        if (!double.IsFinite(firstBearing.Radians + secondBearing.Radians))
        {
            throw new ArgumentException(
                $"The bearings from {first} and {second} must be finite, and are {firstBearing} and {secondBearing}."
            );
        }

        var cut = Functions.Sin(firstBearing - secondBearing);
        if (Math.Abs(cut) < LeastCut)
        {
            throw new ArgumentException(
                $"The rays from {first} and {second} are parallel to within 1 mgon, so they fix no point. Sight from a station off that line."
            );
        }

        // The sine rule, with signs: a negative sight points away from the crossing.
        var along = Functions.Bearing(first, second);
        var fromFirst = apart * Functions.Sin(along - secondBearing) / cut;
        var fromSecond = apart * Functions.Sin(along - firstBearing) / cut;
        if (Math.Min(Math.Abs(fromFirst), Math.Abs(fromSecond)) < LeastSight * apart)
        {
            var station = Math.Abs(fromFirst) < Math.Abs(fromSecond) ? first : second;
            throw new ArgumentException(
                $"The rays from {first} and {second} meet at the station {station}. Check whether a bearing is that of the other station."
            );
        }

        var behind = (fromFirst, fromSecond) switch
        {
            (> 0, > 0) => null,
            (> 0, _) => second.ToString(),
            (_, > 0) => first.ToString(),
            _ => "both stations",
        };
        if (behind is not null)
        {
            throw new ArgumentException(
                $"The rays from {first} and {second} cross behind {behind}. Check the stations, and whether a bearing is 200 gon out."
            );
        }

        return first.Polar(firstBearing, fromFirst);
    }

    /// <summary>
    /// The two points at these horizontal distances, in metres, from two known points: left and right of the line from the first to the second.
    /// Circles that touch give the same point twice.
    /// </summary>
    /// <exception cref="ArgumentException">The circles miss each other or have one centre, a distance is not above zero, or a value is not finite.</exception>
    public static (Point Left, Point Right) OfCircles(Point first, double firstDistance, Point second, double secondDistance)
    {
        var apart = Base(first, second);
        var a = CircleAbout(first, firstDistance);
        var b = CircleAbout(second, secondDistance);
        var gap = Math.Max(apart - firstDistance - secondDistance, Math.Abs(firstDistance - secondDistance) - apart);
        if (gap > Touching)
        {
            throw new ArgumentException(
                $"The circles about {first} and {second} miss each other by {Numbers.Significant(gap, 4)} m: a distance or a point is wrong, or the new point is in line with them."
            );
        }

        if (gap < -Touching && Locus.Crossings(a, b) is [var left, var right])
        {
            return (Locus.ToPoint(left), Locus.ToPoint(right));
        }

        // Set out along the base, since a square root would turn rounding noise into two points up to a millimetre apart.
        var behind = secondDistance > Math.Max(apart, firstDistance);
        var contact = first.Polar(Functions.Bearing(first, second), behind ? -firstDistance : firstDistance);
        return (contact, contact);
    }

    private static double Base(Point first, Point second)
    {
        var apart = Functions.Distance(first, second);
        if (!double.IsFinite(apart) || apart <= 0)
        {
            throw new ArgumentException(
                $"An intersection needs two different points with finite coordinates, and these are {first} and {second}."
            );
        }

        return apart;
    }

    private static Locus.Circle CircleAbout(Point centre, double distance)
    {
        if (!double.IsFinite(distance) || distance <= 0)
        {
            throw new ArgumentException(
                $"The distance from {centre} must be finite and above zero, and is {Numbers.Fixed(distance, 4)} m."
            );
        }

        return new(Locus.Of(centre), distance);
    }
}

using System.Numerics;

namespace GeoNotebooks;

/// <summary>A point from exactly two measurements to known points. The forms hold in every quadrant and on the axes.</summary>
public static class Intersection
{
    /// <summary>Where two bearings from known stations meet.</summary>
    /// <exception cref="ArgumentException">The rays are parallel, or cross behind a station.</exception>
    public static Point OfRays(Point first, Angle firstBearing, Point second, Angle secondBearing)
    {
        var (a, b) = (new Locus.Ray(Locus.Of(first), firstBearing.Radians), new Locus.Ray(Locus.Of(second), secondBearing.Radians));
        if (Locus.Crossings(a, b) is not [var crossing] || !Complex.IsFinite(crossing))
        {
            throw new ArgumentException($"The rays from {first} and {second} are parallel, so they fix no point. Sight from a station off that line.");
        }

        return a.Range(crossing) == 0 || b.Range(crossing) == 0 || Math.Abs(a.At(crossing).Item1) > 1 || Math.Abs(b.At(crossing).Item1) > 1
            ? throw new ArgumentException($"The rays from {first} and {second} do not meet in front of both stations. Check the stations, and whether a bearing is 200 gon out.")
            : Locus.ToPoint(crossing);
    }

    /// <summary>The two points at these horizontal distances, in metres, from two known points: left and right of the line from the first to the second.</summary>
    /// <exception cref="ArgumentException">The circles miss each other, or have one centre.</exception>
    public static (Point Left, Point Right) OfCircles(Point first, double firstDistance, Point second, double secondDistance)
    {
        var apart = Functions.Distance(first, second);
        if (!(firstDistance > 0 && secondDistance > 0) || Locus.Crossings(new Locus.Circle(Locus.Of(first), firstDistance), new Locus.Circle(Locus.Of(second), secondDistance)) is not [_, ..] crossings)
        {
            throw new ArgumentException($"Two circles need distances above zero from two different points, and these are from {first} and {second}.");
        }

        var gap = Math.Max(apart - firstDistance - secondDistance, Math.Abs(firstDistance - secondDistance) - apart);
        return gap <= 1e-8
            ? (Locus.ToPoint(crossings[0]), Locus.ToPoint(crossings[^1]))
            : throw new ArgumentException($"The circles about {first} and {second} miss each other by {Numbers.Significant(gap, 4)} m: a distance or a point is wrong, or the new point is in line with them.");
    }
}

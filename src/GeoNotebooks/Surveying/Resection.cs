using System.Numerics;

namespace GeoNotebooks;

/// <summary>A station from the angles that it sees between three known points.</summary>
public static class Resection
{
    /// <summary>In radians. On a capable circle the misfit is either 0 or π, so any limit well between them will do.</summary>
    private const double WrongArc = 1;

    /// <summary>
    /// The station, in plan, that sees a to b and b to c under these clockwise angles. The form holds in every quadrant,
    /// with the points in any order round the horizon, and with the points in line.
    /// </summary>
    /// <remarks>
    /// The danger circle passes through the three points; if they are in line, it is that line. The station counts as on it when
    /// the two capable arcs cut at less than 1 mgon. Just outside that limit a station is returned, but is very weak: adjust it to see its ellipse.
    /// </remarks>
    /// <exception cref="ArgumentException">The station is on the danger circle, two points coincide, no station sees these angles, or a value is not finite.</exception>
    public static Point FromAngles(Point a, Point b, Point c, Angle fromAToB, Angle fromBToC)
    {
        var toA = Locus.Of(a) - Locus.Of(b);
        var toC = Locus.Of(c) - Locus.Of(b);
        if (toA == 0 || toC == 0 || toA == toC || !Complex.IsFinite(toA - toC))
        {
            throw new ArgumentException(
                $"A resection needs three different points with finite coordinates, and these are {a}, {b} and {c}."
            );
        }

        if (!double.IsFinite(fromAToB.Radians + fromBToC.Radians))
        {
            throw new ArgumentException($"The angles between {a}, {b} and {c} must be finite, and are {fromAToB} and {fromBToC}.");
        }

        // Inversion about b turns both capable arcs into straight lines, and the danger circle makes them one line.
        var first = new Locus.Ray(1 / toA, (1 / toA).Phase - fromAToB.Radians);
        var second = new Locus.Ray(1 / toC, (1 / toC).Phase + fromBToC.Radians);
        var cut = Math.Abs(Math.Sin(first.Bearing - second.Bearing));
        if (cut < Intersection.LeastCut || Locus.Crossings(first, second) is not [var inverse])
        {
            throw new ArgumentException(
                $"The station is on the danger circle through {a}, {b} and {c}, where the angles do not change as it moves. Sight a fourth point, or measure a distance."
            );
        }

        var station = 1 / inverse;
        if (!Sees(station, toA, 0, fromAToB) || !Sees(station, 0, toC, fromBToC))
        {
            throw new ArgumentException(
                $"No station sees {a}, {b} and {c} under {fromAToB} and {fromBToC}. Check their order, and that the angles are clockwise."
            );
        }

        return Locus.ToPoint(station + Locus.Of(b));
    }

    /// <summary>The whole circles always meet, but perhaps on a target, at infinity, or on the arc that sees an angle 200 gon away.</summary>
    private static bool Sees(Complex station, Complex from, Complex to, Angle angle)
    {
        Locus arc = new Locus.Arc(from, to, angle.Radians);
        var sightOverBase = arc.Range(station) / (to - from).Magnitude;
        var isInRange = sightOverBase is > Intersection.LeastSight and < 1 / Intersection.LeastSight;
        return isInRange && Math.Abs(arc.At(station).Misfit) < WrongArc;
    }
}

using System.Numerics;

namespace GeoNotebooks;

/// <summary>A station from the angles that it sees between three known points.</summary>
public static class Resection
{
    /// <summary>The station that sees a to b and b to c under these clockwise angles. The form holds in every quadrant, and with the points in line.</summary>
    /// <exception cref="ArgumentException">The station is on the danger circle through the three points, two of them coincide, or no station sees these angles.</exception>
    public static Point FromAngles(Point a, Point b, Point c, Angle fromAToB, Angle fromBToC)
    {
        var (toA, toC) = (Locus.Of(a) - Locus.Of(b), Locus.Of(c) - Locus.Of(b));
        if (toA == 0 || toC == 0 || toA == toC)
        {
            throw new ArgumentException($"A resection needs three different points, and these are {a}, {b} and {c}.");
        }

        // Inversion about b turns both capable arcs into straight lines, and the danger circle makes them one line.
        Locus first = new Locus.Ray(1 / toA, (1 / toA).Phase - fromAToB.Radians);
        Locus second = new Locus.Ray(1 / toC, (1 / toC).Phase + fromBToC.Radians);
        if (Math.Abs(Math.Sin((toA / toC).Phase + fromAToB.Radians + fromBToC.Radians)) < 1e-9 || Locus.Crossings(first, second) is not [var inverse])
        {
            throw new ArgumentException($"The station is on the danger circle through {a}, {b} and {c}, where every point sees the same angles. Sight a fourth point, or measure a distance.");
        }

        var station = 1 / inverse;
        return Complex.IsFinite(station) && new Locus[] { new Locus.Arc(toA, 0, fromAToB.Radians), new Locus.Arc(0, toC, fromBToC.Radians) }.All(arc => Math.Abs(arc.At(station).Misfit) < 1)
            ? Locus.ToPoint(station + Locus.Of(b))
            : throw new ArgumentException($"No station sees {a}, {b} and {c} under {fromAToB} and {fromBToC}. Check their order, and that the angles are clockwise.");
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>Places a point in space from slope distances alone, to four or more known points that are not in one plane.</summary>
internal static class SphereStarts
{
    private const int LeastSpheres = 4;

    /// <summary>Beyond this condition number, the centres are too nearly in one plane to tell above from below.</summary>
    private const double MostCondition = 1e3;

    public static void Place(List<Clue> clues, RoughCoordinates rough)
    {
        var spheres = clues.Where(clue => clue.Type == ClueType.SlopeLength).SelectMany(BothWays).ToLookup(sphere => sphere.Point);
        var zeniths = clues.Where(clue => clue.Type == ClueType.Zenith);
        var otherwiseSighted = zeniths.SelectMany(zenith => new[] { zenith.From, zenith.To }).ToHashSet();
        var pending = new Queue<int>(spheres.Select(around => around.Key));
        while (pending.TryDequeue(out var point))
        {
            if (rough.HasHeight(point) || otherwiseSighted.Contains(point))
            {
                continue;
            }

            var known = spheres[point].Where(sphere => IsPlaced(sphere.Centre, rough)).ToArray();
            if (Crossing(known, rough) is not { } position)
            {
                continue;
            }

            foreach (var axis in Xyz.All)
            {
                rough.SetIfUnknown(point, axis, position[axis]);
            }

            foreach (var sphere in spheres[point])
            {
                pending.Enqueue(sphere.Centre);
            }
        }
    }

    private static bool IsPlaced(int point, RoughCoordinates rough) => !double.IsNaN(rough[point, Xyz.X] + rough[point, Xyz.Z]);

    private static Sphere[] BothWays(Clue slope)
    {
        var lift = slope.Observation.TargetHeight - slope.Observation.InstrumentHeight;
        return [new(slope.From, slope.To, lift, slope.Value), new(slope.To, slope.From, -lift, slope.Value)];
    }

    /// <summary>Each sphere less the first is a plane, and the planes meet in the point. Null if they do not meet well.</summary>
    private static Vector<double>? Crossing(Sphere[] spheres, RoughCoordinates rough)
    {
        if (spheres.Length < LeastSpheres)
        {
            return null;
        }

        var centres = Array.ConvertAll(spheres, sphere => CentreOf(sphere, rough));
        var planes = Matrix<double>.Build.DenseOfRowVectors(centres.Select(centre => 2 * (centre - centres[0])));
        var solver = planes.Svd();
        if (!(solver.ConditionNumber < MostCondition))
        {
            return null;
        }

        var first = spheres[0].Radius;
        var sides = spheres.Select((sphere, i) => first * first - sphere.Radius * sphere.Radius + planes.Row(i) * planes.Row(i) / 4);
        return centres[0] + solver.Solve(Vector<double>.Build.DenseOfEnumerable(sides));
    }

    private static Vector<double> CentreOf(Sphere sphere, RoughCoordinates rough) =>
        Vector<double>.Build.Dense([rough[sphere.Centre, Xyz.X], rough[sphere.Centre, Xyz.Y], rough[sphere.Centre, Xyz.Z] + sphere.Lift]);

    /// <summary>A point's mark lies on a sphere about another's, lifted by the difference of the heights above the two marks.</summary>
    private readonly record struct Sphere(int Point, int Centre, double Lift, double Radius);
}

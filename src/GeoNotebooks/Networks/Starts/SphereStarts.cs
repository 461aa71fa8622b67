using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>Places a point in space from slope distances alone, to four or more known points that are not in one plane.</summary>
internal static class SphereStarts
{
    public static void Place(List<NetworkObservation> observations, double[] starts)
    {
        var spheres = observations
            .Where(o => o.Kind == ObservationKind.SlopeDistance)
            .SelectMany(o =>
                new[]
                {
                    (Point: o.Numbers.From, Other: o.Numbers.To, Lift: o.TargetHeight - o.InstrumentHeight, Radius: o.Value!.Value),
                    (Point: o.Numbers.To, Other: o.Numbers.From, Lift: o.InstrumentHeight - o.TargetHeight, Radius: o.Value!.Value),
                }
            )
            .ToLookup(sphere => sphere.Point);
        var otherwiseSighted = observations
            .Where(o => o.Kind == ObservationKind.Zenith)
            .SelectMany(o => new[] { o.Numbers.From, o.Numbers.To })
            .ToHashSet();
        bool Known(int point) => !double.IsNaN(starts[3 * point] + starts[3 * point + 2]);
        var pending = new Queue<int>(spheres.Select(point => point.Key));
        while (pending.TryDequeue(out var point))
        {
            if (!double.IsNaN(starts[3 * point + 2]) || otherwiseSighted.Contains(point))
            {
                continue;
            }

            var known = spheres[point]
                .Where(sphere => Known(sphere.Other))
                .Select(sphere =>
                    (
                        Centre: Vector<double>.Build.Dense([
                            starts[3 * sphere.Other],
                            starts[3 * sphere.Other + 1],
                            starts[3 * sphere.Other + 2] + sphere.Lift,
                        ]),
                        sphere.Radius
                    )
                )
                .ToArray();
            if (known.Length < 4)
            {
                continue;
            }

            // Each sphere less the first is a plane.
            var planes = Matrix<double>.Build.DenseOfRowVectors(known.Select(sphere => 2 * (sphere.Centre - known[0].Centre)));
            var sides = known.Select(
                (sphere, i) => known[0].Radius * known[0].Radius - sphere.Radius * sphere.Radius + planes.Row(i) * planes.Row(i) / 4
            );
            if (planes.Svd() is { ConditionNumber: < 1e3 } solver)
            {
                var position = known[0].Centre + solver.Solve(Vector<double>.Build.DenseOfEnumerable(sides));
                for (var axis = 0; axis < 3; axis++)
                {
                    starts[3 * point + axis] = double.IsNaN(starts[3 * point + axis]) ? position[axis] : starts[3 * point + axis];
                }

                spheres[point].ToList().ForEach(sphere => pending.Enqueue(sphere.Other));
            }
        }
    }
}

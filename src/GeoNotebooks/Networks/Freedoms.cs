using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>Puts the movements that a network's observations leave free into a surveyor's words: which points, and what kind of movement.</summary>
/// <param name="model">The network.</param>
/// <param name="coordinates">The unknowns at which the movements were found.</param>
/// <param name="movements">The null space of its design matrix.</param>
internal sealed class Freedoms(NetworkModel model, double[] coordinates, double[][] movements)
{
    private const double Still = 1e-6;

    private delegate double Motion(int axis, double x, double y, double z);

    private static Motion[] Shifts => [(a, _, _, _) => a == 0 ? 1 : 0, (a, _, _, _) => a == 1 ? 1 : 0, (a, _, _, _) => a == 2 ? 1 : 0];

    private static (string Name, Motion Motion)[] Turns => [("rotation", (a, x, y, _) => a == 0 ? y
                : a == 1 ? -x
                : 0), ("scale", (a, x, y, _) => a == 0 ? x
                : a == 1 ? y
                : 0), ("scale", (a, x, y, z) => a == 0 ? x
                : a == 1 ? y
                : z), ("tilt", (a, x, _, z) => a == 0 ? -z
                : a == 2 ? x
                : 0), ("tilt", (a, _, y, z) => a == 1 ? -z
                : a == 2 ? y
                : 0)];

    /// <summary>The sets of these points that observations connect.</summary>
    public List<List<int>> Parts(IReadOnlyCollection<int> points)
    {
        var (sets, members) = (new DisjointSets(model.Survey.Points.Count), points.ToHashSet());
        foreach (var observation in model.InUse.Active)
        {
            var first = -1;
            foreach (var point in model.InUse.PointsOf[observation])
            {
                if (members.Contains(point))
                {
                    first = first < 0 ? point : first;
                    sets.Join(first, point);
                }
            }
        }

        return [.. points.GroupBy(sets.Find).Select(part => part.ToList())];
    }

    /// <summary>Which of shift, rotation, scale and tilt a part can make as a whole.</summary>
    public List<string> Name(List<int> part)
    {
        var anchors = part.SelectMany(point => model.InUse.Using(point, Axes.Both))
            .SelectMany(observation => model.InUse.PointsOf[observation].ToArray());
        var (own, withAnchors) = (RowsOf(part), RowsOf(part.Union(anchors)));
        bool IsFree(Motion motion, List<(int, int)> rows, Motion[] allowed)
        {
            var basis = Orthonormal([.. allowed.Select(shift => Sample(shift, rows))]);
            var wanted = Without(Sample(motion, rows), basis);
            var left = Without([.. wanted], Orthonormal([.. basis, .. movements.Select(movement => Sample(movement, rows))]));
            return Dot(wanted, wanted) > 1e-12 && Dot(left, left) < 1e-8 * Dot(wanted, wanted);
        }

        string[] shifts = ["shift in plan", "shift in plan", "shift in height"];
        return
        [
            .. shifts
                .Where((_, axis) => IsFree(Shifts[axis], own, []))
                .Concat(
                    Turns
                        .Where(turn => IsFree(turn.Motion, withAnchors, Shifts) || IsFree(turn.Motion, own, Shifts))
                        .Select(turn => turn.Name)
                )
                .Distinct(),
        ];
    }

    /// <summary>In a free network, the coordinates that can move against the body of their part.</summary>
    public Dictionary<int, Axes> Hinged()
    {
        var noise = new Noise(1);
        var mixture = new double[coordinates.Length];
        Array.ForEach(movements, movement => AddTo(mixture, noise.Uniform(1, 2) / movement.Max(Math.Abs), movement));
        var needed = model.InUse.Needed();
        var loose = new Dictionary<int, Axes>();
        foreach (var axes in new[] { Axes.Plan, Axes.Height })
        {
            foreach (var part in Parts([.. Enumerable.Range(0, needed.Length).Where(point => needed[point].HasFlag(axes))]))
            {
                foreach (var point in Strays(RowsOf(part).FindAll(row => row.Axis == 2 == (axes == Axes.Height)), mixture))
                {
                    loose[point] = loose.GetValueOrDefault(point) | axes;
                }
            }
        }

        return loose;
    }

    private static double[] Without(double[] vector, List<double[]> basis)
    {
        basis.ForEach(unit => AddTo(vector, -Dot(vector, unit), unit));
        return vector;
    }

    private static List<double[]> Orthonormal(double[][] vectors)
    {
        var basis = new List<double[]>();
        foreach (var vector in vectors)
        {
            var before = Dot(vector, vector);
            var left = Without([.. vector], basis);
            if (Dot(left, left) is var square && square > 1e-14 * before && square > 1e-40)
            {
                basis.Add(Array.ConvertAll(left, entry => entry / Math.Sqrt(square)));
            }
        }

        return basis;
    }

    /// <summary>Fits a motion of the whole to a few well-observed neighbours at a time, and keeps the fit that leaves the fewest points astray.</summary>
    private List<int> Strays(List<(int Point, int Axis)> rows, double[] movement)
    {
        var (motions, moved) = (
            Shifts.Concat(Turns.Select(turn => turn.Motion)).Select(motion => Sample(motion, rows)).ToArray(),
            Sample(movement, rows)
        );
        int Ties(int point) => model.InUse.ObservationsAt[point].Length;
        List<int> Astray(HashSet<int>? core)
        {
            // The other rows keep a weight too small to matter, so that their misfit can still be read.
            var weights = rows.ConvertAll(row => core?.Contains(row.Point) == false ? 1e-9 : 1);
            double[] Weighted(double[] vector) => [.. vector.Select((entry, row) => entry * weights[row])];
            var misfit = Without(Weighted(moved), Orthonormal([.. motions.Select(Weighted)]));
            return [.. rows.Where((_, i) => Math.Abs(misfit[i]) / weights[i] > 100 * Still).Select(row => row.Point).Distinct()];
        }

        var cores =
            from point in rows.Select(row => row.Point).Distinct().OrderByDescending(Ties).Take(8)
            let neighbours = model
                .InUse.Using(point, Axes.Both)
                .SelectMany(observation => model.InUse.PointsOf[observation].ToArray())
                .Except([point])
                .OrderByDescending(Ties)
                .ToList()
            from count in Enumerable.Range(0, 4)
            select neighbours.Take(count).Append(point).ToHashSet();
        return Astray(null) is [] ? [] : cores.Select(Astray).MinBy(strays => (strays.Count, strays.Sum(Ties)))!;
    }

    private List<(int Point, int Axis)> RowsOf(IEnumerable<int> points) =>
        [
            .. points.SelectMany(point =>
                Enumerable.Range(0, 3).Where(axis => model.Coordinate(point, axis) is not null).Select(axis => (point, axis))
            ),
        ];

    private double At(int point, int axis) =>
        model.UnknownOf(point, axis) is >= 0 and var unknown ? coordinates[unknown]
        : model.Coordinate(point, axis) is null ? 0
        : model.Starts[3 * point + axis];

    private double[] Sample(double[] movement, List<(int Point, int Axis)> rows) =>
        [.. rows.Select(row => model.UnknownOf(row.Point, row.Axis) is >= 0 and var unknown ? movement[unknown] : 0)];

    private double[] Sample(Motion motion, List<(int Point, int Axis)> rows)
    {
        double From(int point, int axis) => At(point, axis) - At(rows[0].Point, axis);
        return [.. rows.Select(row => motion(row.Axis, From(row.Point, 0), From(row.Point, 1), From(row.Point, 2)))];
    }
}

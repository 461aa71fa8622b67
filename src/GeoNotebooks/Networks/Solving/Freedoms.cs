using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>Puts the movements that a network's observations leave free into a surveyor's words: which points, and what kind of movement.</summary>
/// <param name="model">The network.</param>
/// <param name="unknowns">The values at which the movements were found.</param>
/// <param name="movements">The null space of its design matrix.</param>
internal sealed class Freedoms(NetworkModel model, double[] unknowns, double[][] movements)
{
    /// <summary>A motion whose square is less than this moves nothing, as a tilt does not move a part without heights.</summary>
    private const double NoMotion = 1e-12;

    /// <summary>A motion is free if the free movements explain all but this part of its square.</summary>
    private const double Unexplained = 1e-8;

    /// <summary>In a movement of size 1, a point that misses its part's motion by more than this is astray.</summary>
    private const double Astray = 1e-4;

    /// <summary>The weight of a point outside a core: too small to matter, but enough for its misfit to be read.</summary>
    private const double OutsideCore = 1e-9;

    // A core is one of the best-tied points with a few of its neighbours.
    private const int CoreCentres = 8;
    private const int MostCoreNeighbours = 3;

    private ObservationsInUse InUse => model.InUse;

    /// <summary>The sets of these points that observations connect.</summary>
    public List<List<int>> Parts(IReadOnlyCollection<int> points)
    {
        var sets = new DisjointSets(model.Survey.Points.Count);
        var members = points.ToHashSet();
        foreach (var observation in InUse.Active)
        {
            int? first = null;
            foreach (var point in InUse.PointsOf[observation])
            {
                if (members.Contains(point))
                {
                    first ??= point;
                    sets.Join(first.Value, point);
                }
            }
        }

        return [.. points.GroupBy(sets.Find).Select(part => part.ToList())];
    }

    /// <summary>Which of shift, rotation, scale and tilt a part can make as a whole.</summary>
    public List<string> MotionsOf(List<int> part)
    {
        var own = RowsOf(part);
        var withAnchors = RowsOf(part.Union(part.SelectMany(TiedTo)));
        var shifts = Motion.Shifts.Where(shift => IsFree(shift, own, allowed: []));
        var turns = Motion.Turns.Where(turn => IsFree(turn, withAnchors, Motion.Shifts) || IsFree(turn, own, Motion.Shifts));
        return [.. shifts.Concat(turns).Select(motion => motion.Name).Distinct()];
    }

    /// <summary>In a free network, the coordinates that can move against the body of their part.</summary>
    public Dictionary<int, Axes> Hinged()
    {
        var mixture = Mixture();
        var needed = InUse.Needed();
        var loose = new Dictionary<int, Axes>();
        foreach (var axes in (ReadOnlySpan<Axes>)[Axes.Plan, Axes.Height])
        {
            var points = Enumerable.Range(0, needed.Length).Where(point => needed[point].HasFlag(axes)).ToList();
            foreach (var part in Parts(points))
            {
                var rows = RowsOf(part).FindAll(row => Xyz.AxesOf(row.Axis) == axes);
                foreach (var point in Strays(rows, mixture))
                {
                    loose[point] = loose.GetValueOrDefault(point) | axes;
                }
            }
        }

        return loose;
    }

    private static List<int> StraysFrom(HashSet<int>? core, List<Coordinate> rows, double[][] motions, double[] moved)
    {
        var weights = rows.ConvertAll(row => core is null || core.Contains(row.Point) ? 1 : OutsideCore);
        double[] Weighted(double[] vector) => [.. vector.Select((entry, row) => entry * weights[row])];

        var misfit = new Subspace(motions.Select(Weighted)).Without(Weighted(moved));
        return [.. rows.Where((_, i) => Math.Abs(misfit[i]) / weights[i] > Astray).Select(row => row.Point).Distinct()];
    }

    /// <summary>One movement with some of each, in odd shares so that no two cancel.</summary>
    private double[] Mixture()
    {
        var noise = new Noise(1);
        var mixture = new double[unknowns.Length];
        foreach (var movement in movements)
        {
            AddTo(mixture, noise.Uniform(1, 2) / movement.Max(Math.Abs), movement);
        }

        return mixture;
    }

    /// <summary>Whether the free movements include this motion, perhaps with some of the allowed ones added.</summary>
    private bool IsFree(Motion motion, List<Coordinate> rows, IReadOnlyList<Motion> allowed)
    {
        var additions = new Subspace(allowed.Select(shift => Sample(shift, rows)));
        var free = new Subspace([.. additions.Basis, .. movements.Select(movement => Sample(movement, rows))]);
        var wanted = additions.Without(Sample(motion, rows));
        var left = free.Without(wanted);
        return Dot(wanted, wanted) > NoMotion && Dot(left, left) < Unexplained * Dot(wanted, wanted);
    }

    /// <summary>Fits a motion of the whole to a few well-observed neighbours at a time, and keeps the fit that leaves the fewest points astray.</summary>
    private List<int> Strays(List<Coordinate> rows, double[] movement)
    {
        var motions = Motion.Shifts.Concat(Motion.Turns).Select(motion => Sample(motion, rows)).ToArray();
        var moved = Sample(movement, rows);
        if (StraysFrom(core: null, rows, motions, moved).Count == 0)
        {
            return [];
        }

        var choices = Cores(rows).Select(core => StraysFrom(core, rows, motions, moved));
        return choices.MinBy(strays => (strays.Count, strays.Sum(Ties)))!;
    }

    private IEnumerable<HashSet<int>> Cores(List<Coordinate> rows)
    {
        var centres = rows.Select(row => row.Point).Distinct().OrderByDescending(Ties).Take(CoreCentres);
        foreach (var centre in centres)
        {
            var neighbours = TiedTo(centre).Except([centre]).OrderByDescending(Ties).ToList();
            for (var count = 0; count <= MostCoreNeighbours; count++)
            {
                yield return [.. neighbours.Take(count), centre];
            }
        }
    }

    private int Ties(int point) => InUse.ObservationsAt[point].Length;

    private IEnumerable<int> TiedTo(int point) =>
        InUse.Using(point, Axes.Both).SelectMany(observation => InUse.PointsOf[observation].ToArray());

    private List<Coordinate> RowsOf(IEnumerable<int> points)
    {
        var all = points.SelectMany(point => Xyz.All.Select(axis => new Coordinate(point, axis)));
        return [.. all.Where(row => model.Coordinate(row.Point, row.Axis) is not null)];
    }

    private double At(int point, int axis) => model.Coordinate(point, axis) is null ? 0 : model.ValueOf(point, axis, unknowns);

    /// <summary>How far a movement of the unknowns takes each of these coordinates.</summary>
    private double[] Sample(double[] movement, List<Coordinate> rows)
    {
        var places = rows.Select(row => model.UnknownOf(row.Point, row.Axis));
        return [.. places.Select(unknown => unknown >= 0 ? movement[unknown] : 0)];
    }

    private double[] Sample(Motion motion, List<Coordinate> rows)
    {
        var sample = new double[rows.Count];
        foreach (var (i, row) in rows.Index())
        {
            double Offset(int axis) => At(row.Point, axis) - At(rows[0].Point, axis);
            var (x, y, z) = motion.Moves(Offset(Xyz.X), Offset(Xyz.Y), Offset(Xyz.Z));
            sample[i] = Xyz.Pick(row.Axis, x, y, z);
        }

        return sample;
    }

    private readonly record struct Coordinate(int Point, int Axis);
}

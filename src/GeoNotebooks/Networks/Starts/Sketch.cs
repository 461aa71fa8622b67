using System.Numerics;

namespace GeoNotebooks;

/// <summary>Rough plan positions that spread from the points already placed, best-observed point first.</summary>
/// <param name="graph">The observations.</param>
/// <param name="control">For a sketch in a frame of its own, the sketch in the true frame that it will be fitted to.</param>
/// <param name="scaled">Whether its unit is the metre, so that distances can be used.</param>
internal sealed class Sketch(SightGraph graph, Sketch? control = null, bool scaled = true)
{
    /// <summary>A few common points are enough to fit a sketch; going on from more would redraw the whole network.</summary>
    private const int EnoughCommon = 4;

    /// <summary>Beyond three sights a blunder is outvoted, and taking such points in turn keeps the chains short.</summary>
    private const int EnoughSupport = 3;

    /// <summary>The rank of a point that is not sure, after every count of support.</summary>
    private const int LastRank = 1;

    /// <summary>A reciprocal sight carries the orientation without the errors of the positions, which would feed back. It outweighs all else.</summary>
    private const double ReciprocalWeight = 1e20;

    /// <summary>Keeps a sight of no length from having no weight.</summary>
    private const double LeastWeight = 1e-20;

    /// <summary>In radians. A sight whose orientation is further than this from the median has no vote.</summary>
    private const double Agreeing = 5e-3;

    private readonly Dictionary<Round, double> orientations = [];
    private readonly Dictionary<int, int> support = [];
    private readonly PriorityQueue<(int Point, bool LastResort), (int Rank, int Turn)> pending = new();
    private readonly HashSet<int> changed = [];
    private int turn;

    public Dictionary<int, Complex> Placed { get; } = [];

    /// <summary>The points that are placed in the true frame too.</summary>
    public List<int> Common { get; } = [];

    /// <summary>The points for which the observations leave two positions.</summary>
    public Dictionary<int, Fix> Ambiguous { get; } = [];

    public double Cost { get; private set; }

    public bool Scaled => scaled;

    /// <summary>Places these points, and then all that can be reached from them.</summary>
    public void Grow(IEnumerable<(int Point, Complex Position)> points)
    {
        var added = new List<int>();
        foreach (var (point, position) in points)
        {
            if (Placed.TryAdd(point, position))
            {
                added.Add(point);
            }
        }

        foreach (var point in added)
        {
            LookFrom(point);
        }

        Spread();
    }

    /// <summary>Orients what a newly placed point allows, and queues the points that this may fix.</summary>
    private void LookFrom(int point)
    {
        Ambiguous.Remove(point);
        if (control?.Placed.ContainsKey(point) == true)
        {
            Common.Add(point);
            if (Common.Count > EnoughCommon)
            {
                return;
            }
        }

        Orient(point);
        Wake(point);
        foreach (var neighbour in graph.Neighbours[point])
        {
            if (Placed.ContainsKey(neighbour) && Orient(neighbour))
            {
                Wake(neighbour);
            }
        }
    }

    private void Spread()
    {
        while (pending.TryDequeue(out var next, out _))
        {
            var (point, lastResort) = next;
            if (Placed.ContainsKey(point))
            {
                continue;
            }

            var hasNews = changed.Remove(point);
            if ((hasNews || lastResort) && Fix.Of(LociOf(point)) is { } fix)
            {
                Settle(point, fix, lastResort);
            }
        }
    }

    private void Settle(int point, Fix fix, bool lastResort)
    {
        if (fix.Rival is not null)
        {
            Ambiguous[point] = fix;
        }
        else if (fix.Sure || lastResort)
        {
            Cost += fix.Cost;
            Placed.Add(point, fix.Position);
            LookFrom(point);
        }
        else
        {
            pending.Enqueue((point, true), (LastRank, turn++));
        }
    }

    private void Wake(int station)
    {
        foreach (var neighbour in graph.Neighbours[station])
        {
            if (!Placed.ContainsKey(neighbour))
            {
                changed.Add(neighbour);
                support[neighbour] = support.GetValueOrDefault(neighbour) + 1;
                pending.Enqueue((neighbour, false), (-Math.Min(support[neighbour], EnoughSupport), turn++));
            }
        }
    }

    /// <summary>Orients what it can of a placed station's rounds, and says whether any was new.</summary>
    private bool Orient(int station)
    {
        var any = false;
        foreach (var round in graph.Rounds[station])
        {
            if (!orientations.ContainsKey(round) && OrientationOf(round) is { } orientation)
            {
                orientations[round] = orientation;
                any = true;
            }
        }

        return any;
    }

    private double? OrientationOf(Round round)
    {
        if (round.North && control is null)
        {
            return 0;
        }

        var votes = new List<(double Orientation, double Weight)>();
        foreach (var (target, reading) in round.Readings)
        {
            if (Placed.TryGetValue(target, out var position))
            {
                votes.Add(VoteOf(round.Station, target, position, reading));
            }
        }

        if (votes.Count == 0)
        {
            return null;
        }

        var middle = Median.OfAngles([.. votes.Select(vote => vote.Orientation)]);
        var agreeing = votes
            .ConvertAll(vote => (Offset: Angle.Wrap(vote.Orientation - middle), vote.Weight))
            .FindAll(vote => Math.Abs(vote.Offset) < Agreeing);
        return middle + agreeing.Sum(vote => vote.Offset * vote.Weight) / agreeing.Sum(vote => vote.Weight);
    }

    private (double Orientation, double Weight) VoteOf(int station, int target, Complex position, double reading)
    {
        if (BearingFrom(target, station) is { } back)
        {
            return (back + Math.PI - reading, ReciprocalWeight);
        }

        var sight = position - Placed[station];
        return (sight.Phase - reading, LeastWeight + sight.Magnitude * sight.Magnitude);
    }

    private double? BearingFrom(int station, int target)
    {
        foreach (var round in graph.Rounds[station])
        {
            if (round.Readings.TryGetValue(target, out var reading) && orientations.TryGetValue(round, out var orientation))
            {
                return orientation + reading;
            }
        }

        return null;
    }

    private List<Locus> LociOf(int point)
    {
        var loci = new List<Locus>();
        AddRaysAndCircles(point, loci);
        foreach (var round in graph.Rounds[point])
        {
            AddArcs(round, loci);
        }

        AddCirclesOfControl(point, loci);
        return loci;
    }

    private void AddRaysAndCircles(int point, List<Locus> loci)
    {
        foreach (var neighbour in graph.Neighbours[point])
        {
            if (!Placed.TryGetValue(neighbour, out var known))
            {
                continue;
            }

            if (BearingFrom(neighbour, point) is { } bearing)
            {
                loci.Add(new Locus.Ray(known, bearing));
            }

            if (scaled && graph.Lengths[point].TryGetValue(neighbour, out var length))
            {
                loci.Add(new Locus.Circle(known, length));
            }
        }
    }

    /// <summary>A capable arc for each two placed targets in turn. From four targets on, the last and the first add one too.</summary>
    private void AddArcs(Round round, List<Locus> loci)
    {
        var seen = round.Readings.Keys.Where(Placed.ContainsKey).ToArray();
        var arcs = seen.Length > 3 ? seen.Length : seen.Length - 1;
        for (var i = 0; i < arcs; i++)
        {
            var from = seen[i];
            var to = seen[(i + 1) % seen.Length];
            if (Placed[from] != Placed[to])
            {
                loci.Add(new Locus.Arc(Placed[from], Placed[to], round.Readings[to] - round.Readings[from]));
            }
        }
    }

    /// <summary>Control points are at known distances from each other, measured or not.</summary>
    private void AddCirclesOfControl(int point, List<Locus> loci)
    {
        if (!scaled || control is null || !control.Placed.TryGetValue(point, out var truly))
        {
            return;
        }

        foreach (var other in Common.Take(2))
        {
            if (control.Placed[other] != truly)
            {
                loci.Add(new Locus.Circle(Placed[other], (control.Placed[other] - truly).Magnitude));
            }
        }
    }
}

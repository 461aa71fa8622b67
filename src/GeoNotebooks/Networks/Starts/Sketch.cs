using System.Numerics;

namespace GeoNotebooks;

/// <summary>Rough plan positions that spread from the points already placed, best-observed point first.</summary>
/// <param name="graph">The observations.</param>
/// <param name="control">For a sketch in a frame of its own, the sketch in the true frame that it will be fitted to.</param>
/// <param name="scaled">Whether its unit is the metre, so that distances can be used.</param>
internal sealed class Sketch(SightGraph graph, Sketch? control = null, bool scaled = true)
{
    private readonly Dictionary<Round, double> orientations = [];
    private readonly Dictionary<int, int> support = [];
    private readonly PriorityQueue<(int Point, bool LastResort), (int, int)> pending = new();
    private readonly HashSet<int> changed = [];
    private int turn;

    public Dictionary<int, Complex> Placed { get; } = [];

    /// <summary>The points that are placed in the true frame too.</summary>
    public List<int> Common { get; } = [];

    /// <summary>The points for which the observations leave two positions.</summary>
    public Dictionary<int, Fix> Ambiguous { get; } = [];

    public double Cost { get; private set; }

    public bool Scaled => scaled;

    public void Place(IEnumerable<(int Point, Complex Position)> points)
    {
        var added = points.Where(point => Placed.TryAdd(point.Point, point.Position)).Select(point => point.Point).ToList();
        foreach (var point in added)
        {
            Ambiguous.Remove(point);
            if (control?.Placed.ContainsKey(point) == true)
            {
                Common.Add(point);

                // A few common points are enough; going on would redraw the whole network.
                if (Common.Count > 4)
                {
                    continue;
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
    }

    public void Spread()
    {
        while (pending.TryDequeue(out var next, out _))
        {
            var (point, lastResort) = next;
            if (Placed.ContainsKey(point) || !(changed.Remove(point) || lastResort) || Fix.Of(LociOf(point)) is not { } fix)
            {
                continue;
            }

            if (fix.Rival is not null)
            {
                Ambiguous[point] = fix;
            }
            else if (fix.Sure || lastResort)
            {
                Cost += fix.Cost;
                Place([(point, fix.Position)]);
            }
            else
            {
                pending.Enqueue((point, true), (1, turn++));
            }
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

                // Beyond three sights a blunder is outvoted, and taking such points in turn keeps the chains short.
                pending.Enqueue((neighbour, false), (-Math.Min(support[neighbour], 3), turn++));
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
                (orientations[round], any) = (orientation, true);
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
                // A reciprocal sight carries the orientation without the errors of the positions, which would feed back.
                var sight = position - Placed[round.Station];
                votes.Add(
                    BearingFrom(target, round.Station) is { } back
                        ? (back + Math.PI - reading, 1e20)
                        : (sight.Phase - reading, 1e-20 + sight.Magnitude * sight.Magnitude)
                );
            }
        }

        if (votes.Count == 0)
        {
            return null;
        }

        var middle = Median.OfAngles([.. votes.Select(vote => vote.Orientation)]);
        var agreeing = votes
            .ConvertAll(vote => (Offset: Angle.Wrap(vote.Orientation - middle), vote.Weight))
            .FindAll(vote => Math.Abs(vote.Offset) < 5e-3);
        return middle + agreeing.Sum(vote => vote.Offset * vote.Weight) / agreeing.Sum(vote => vote.Weight);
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
        foreach (var neighbour in graph.Neighbours[point])
        {
            if (Placed.TryGetValue(neighbour, out var known))
            {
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

        foreach (var round in graph.Rounds[point])
        {
            var seen = round
                .Readings.Where(reading => Placed.ContainsKey(reading.Key))
                .Select(reading => (At: Placed[reading.Key], Reading: reading.Value))
                .ToArray();
            for (var i = 0; i < (seen.Length > 3 ? seen.Length : seen.Length - 1); i++)
            {
                var (from, to) = (seen[i], seen[(i + 1) % seen.Length]);
                if (from.At != to.At)
                {
                    loci.Add(new Locus.Arc(from.At, to.At, to.Reading - from.Reading));
                }
            }
        }

        // Control points are at known distances from each other, measured or not.
        if (scaled && control is not null && control.Placed.TryGetValue(point, out var truly))
        {
            loci.AddRange(
                Common
                    .Take(2)
                    .Where(other => control.Placed[other] != truly)
                    .Select(other => new Locus.Circle(Placed[other], (control.Placed[other] - truly).Magnitude))
            );
        }

        return loci;
    }
}

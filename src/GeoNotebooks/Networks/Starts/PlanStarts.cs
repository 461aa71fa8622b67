using System.Numerics;

namespace GeoNotebooks;

/// <summary>
/// Finds plan positions outwards from the known points. Where that stalls, as with a traverse that has no
/// orientation, it draws the rest in a frame of its own and fits that to the known points.
/// </summary>
internal sealed class PlanStarts
{
    /// <summary>Each trial redraws all that is placed, so only so many are made.</summary>
    private const int MostEffort = 200_000;

    private readonly SightGraph graph;
    private int effort;

    public PlanStarts(SightGraph graph, IEnumerable<(int, Complex)> known)
    {
        (this.graph, Sketch) = (graph, new(graph));
        Sketch.Place(known);
        Sketch.Spread();
        while (FitLocalFrames(guess: false) || TryBothSolutions() || FitLocalFrames(guess: true)) { }
    }

    public Sketch Sketch { get; }

    /// <summary>The points whose frame had to be placed, turned or scaled at will.</summary>
    public List<int> Guessed { get; } = [];

    /// <summary>The points of a part that fits the known points equally well as its mirror image.</summary>
    public HashSet<int> Mirrored { get; } = [];

    /// <summary>Goes on from each of an ambiguous point's two positions, and keeps one if the points that follow contradict the other.</summary>
    private bool TryBothSolutions()
    {
        foreach (var (point, fix) in Sketch.Ambiguous.ToList().TakeWhile(_ => (effort += Sketch.Placed.Count) < MostEffort))
        {
            var both = new[] { fix.Position, fix.Rival!.Value }
                .Select(position =>
                {
                    var trial = new Sketch(graph);
                    trial.Place([.. Sketch.Placed.Select(placed => (placed.Key, placed.Value)), (point, position)]);
                    trial.Spread();
                    return (Position: position, Cost: trial.Cost - 10 * trial.Placed.Count);
                })
                .OrderBy(choice => choice.Cost)
                .ToArray();
            if (both[1].Cost - both[0].Cost > Fix.Undecided)
            {
                Sketch.Place([(point, both[0].Position)]);
                Sketch.Spread();
                return true;
            }
        }

        return false;
    }

    private bool FitLocalFrames(bool guess)
    {
        var (tried, any) = (new HashSet<int>(), false);
        foreach (
            var seed in Enumerable
                .Range(0, graph.Neighbours.Length)
                .Where(point => !Sketch.Placed.ContainsKey(point) && graph.Neighbours[point].Count > 0)
                .OrderByDescending(point => (graph.Lengths[point].Count > 0, graph.Neighbours[point].Count))
                .ToList()
        )
        {
            if (
                Sketch.Placed.ContainsKey(seed)
                || tried.Contains(seed)
                || (guess && (Sketch.Ambiguous.ContainsKey(seed) || Mirrored.Contains(seed)))
            )
            {
                continue;
            }

            var local = Draw(seed, out var mirrorUnknown);
            var fresh = local.Placed.Keys.Where(point => !Sketch.Placed.ContainsKey(point)).ToList();
            tried.UnionWith(fresh);
            var (transform, determined, _) = Fit(local);
            if (mirrorUnknown && local.Common.Count > 1)
            {
                Mirrored.UnionWith(fresh);
            }
            else if (determined || guess)
            {
                Guessed.AddRange(determined ? [] : fresh);
                Sketch.Place(fresh.Select(point => (point, transform(local.Placed[point]))));
                Sketch.Spread();
                any = true;
            }
        }

        return any;
    }

    /// <summary>A sketch that starts from the seed's best line.</summary>
    private Sketch Draw(int seed, out bool mirrorUnknown)
    {
        var scaled = graph.Lengths[seed].Count > 0;
        var partner = graph
            .Neighbours[seed]
            .Where(point => !scaled || graph.Lengths[seed].ContainsKey(point))
            .MaxBy(point => graph.Neighbours[seed].Count(graph.Neighbours[point].Contains) + graph.Rounds[point].Count);
        Sketch From(params (int, Complex)[] more)
        {
            var local = new Sketch(graph, Sketch, scaled);
            local.Place([(seed, 0), (partner, scaled ? graph.Lengths[seed][partner] : 100), .. more]);
            local.Spread();
            return local;
        }

        var first = From();
        mirrorUnknown = false;
        if (first.Placed.Count > 2 || first.Ambiguous.Count == 0)
        {
            return first;
        }

        // Distances alone do not tell left from right: draw both, and see which the rest prefers.
        var (third, fix) = first.Ambiguous.MaxBy(candidate =>
            (Math.Abs(Math.Sin(candidate.Value.Position.Phase)) > 0.2, graph.Neighbours[candidate.Key].Count)
        );
        var both = new[] { fix.Position, fix.Rival!.Value }
            .Select(position => From((third, position)))
            .Select(local => (Sketch: local, Cost: local.Cost + Fit(local).Cost - 10 * local.Placed.Count))
            .OrderBy(choice => choice.Cost)
            .ToArray();
        mirrorUnknown = both[1].Cost - both[0].Cost < Fix.Undecided;
        return both[0].Sketch;
    }

    /// <summary>The similarity that takes a sketch to the true frame.</summary>
    private (Func<Complex, Complex> Transform, bool Determined, double Cost) Fit(Sketch local)
    {
        var pairs = local.Common.ConvertAll(point => (From: local.Placed[point], To: Sketch.Placed[point]));
        Complex Sum(Func<(Complex From, Complex To), Complex> term) => pairs.Aggregate(Complex.Zero, (sum, pair) => sum + term(pair));
        var (origin, centre) = pairs.Count == 0 ? (0, 0) : (Sum(pair => pair.From) / pairs.Count, Sum(pair => pair.To) / pairs.Count);
        var spread = Sum(pair => (pair.From - origin) * Complex.Conjugate(pair.From - origin)).Real;
        if (spread > 0 && Sum(pair => (pair.To - centre) * Complex.Conjugate(pair.From - origin)) / spread is { Magnitude: > 0 } turn)
        {
            var size = turn.Magnitude * Math.Sqrt(spread / pairs.Count);
            return (
                position => centre + turn * (position - origin),
                true,
                pairs.Sum(pair => Fix.CostOf((centre + turn * (pair.From - origin) - pair.To).Magnitude / size))
            );
        }

        var toNorth = (
            from station in local.Placed
            from round in graph.Rounds[station.Key]
            where round.North
            from reading in round.Readings
            where local.Placed.ContainsKey(reading.Key)
            select reading.Value - (local.Placed[reading.Key] - station.Value).Phase
        ).ToArray();

        // An odd angle, since a part guessed along an axis could be singular by accident.
        var rotation = Complex.FromPolarCoordinates(1, toNorth.Length > 0 ? Median.OfAngles(toNorth) : 0.7 + Guessed.Count);
        return (position => centre + rotation * (position - origin), pairs.Count > 0 && toNorth.Length > 0 && local.Scaled, 0);
    }
}

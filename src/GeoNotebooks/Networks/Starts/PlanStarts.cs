using System.Numerics;

namespace GeoNotebooks;

/// <summary>
/// Finds plan positions outwards from the known points. Where that stalls, as with a traverse that has no
/// orientation, it draws the rest in a frame of its own and fits that to the known points.
/// </summary>
internal sealed class PlanStarts
{
    /// <summary>Each trial redraws all that is placed, so only so many points are redrawn in all.</summary>
    private const int MostEffort = 200_000;

    /// <summary>Between two sketches, one more point placed outweighs this much cost.</summary>
    private const double WorthOfAPoint = 10;

    /// <summary>The length given to the first line of a sketch that has no distance.</summary>
    private const double AnyLength = 100;

    /// <summary>In radians. An odd angle, since a part guessed along an axis could be singular by accident.</summary>
    private const double AnyRotation = 0.7;

    /// <summary>A third point tells left from right better if the sine of its angle from the first line exceeds this.</summary>
    private const double WellAside = 0.2;

    private readonly SightGraph graph;
    private int effort;

    public PlanStarts(SightGraph graph, IEnumerable<(int, Complex)> known)
    {
        this.graph = graph;
        Sketch = new(graph);
        Sketch.Grow(known);
        var isGrowing = true;
        while (isGrowing)
        {
            isGrowing = FitLocalFrames(guess: false) || TryBothSolutions() || FitLocalFrames(guess: true);
        }
    }

    public Sketch Sketch { get; }

    /// <summary>The points whose frame had to be placed, turned or scaled at will.</summary>
    public List<int> Guessed { get; } = [];

    /// <summary>The points of a part that fits the known points equally well as its mirror image.</summary>
    public HashSet<int> Mirrored { get; } = [];

    /// <summary>Goes on from each of an ambiguous point's two positions, and keeps one if the points that follow contradict the other.</summary>
    private bool TryBothSolutions()
    {
        foreach (var (point, fix) in Sketch.Ambiguous.ToList())
        {
            effort += Sketch.Placed.Count;
            if (effort >= MostEffort)
            {
                return false;
            }

            var advantage = CostOfTrial(point, fix.Rival!.Value) - CostOfTrial(point, fix.Position);
            if (Math.Abs(advantage) > Fix.Undecided)
            {
                Sketch.Grow([(point, advantage > 0 ? fix.Position : fix.Rival.Value)]);
                return true;
            }
        }

        return false;
    }

    private double CostOfTrial(int point, Complex position)
    {
        var trial = new Sketch(graph);
        trial.Grow([.. Sketch.Placed.Select(placed => (placed.Key, placed.Value)), (point, position)]);
        return trial.Cost - WorthOfAPoint * trial.Placed.Count;
    }

    /// <summary>Draws a sketch about each point that is not placed, and says whether any could be fitted in.</summary>
    /// <param name="guess">Whether to fit one that the known points do not determine.</param>
    private bool FitLocalFrames(bool guess)
    {
        var tried = new HashSet<int>();
        var any = false;
        foreach (var seed in Seeds())
        {
            var hasTwoSolutions = Sketch.Ambiguous.ContainsKey(seed) || Mirrored.Contains(seed);
            if (Sketch.Placed.ContainsKey(seed) || tried.Contains(seed) || (guess && hasTwoSolutions))
            {
                continue;
            }

            var (local, mayBeMirrored) = Draw(seed);
            var fresh = local.Placed.Keys.Where(point => !Sketch.Placed.ContainsKey(point)).ToList();
            tried.UnionWith(fresh);
            if (mayBeMirrored && local.Common.Count > 1)
            {
                Mirrored.UnionWith(fresh);
                continue;
            }

            var fit = Fit(local);
            if (!fit.IsDetermined && !guess)
            {
                continue;
            }

            if (!fit.IsDetermined)
            {
                Guessed.AddRange(fresh);
            }

            Sketch.Grow(fresh.Select(point => (point, fit.Apply(local.Placed[point]))));
            any = true;
        }

        return any;
    }

    /// <summary>The points that are sighted but not placed: first those with a distance, and then the best connected.</summary>
    private List<int> Seeds() =>
        [
            .. Enumerable
                .Range(0, graph.Neighbours.Length)
                .Where(point => !Sketch.Placed.ContainsKey(point) && graph.Neighbours[point].Count > 0)
                .OrderByDescending(point => (graph.Lengths[point].Count > 0, graph.Neighbours[point].Count)),
        ];

    /// <summary>A sketch that starts from the seed's best line.</summary>
    private (Sketch Sketch, bool MayBeMirrored) Draw(int seed)
    {
        var scaled = graph.Lengths[seed].Count > 0;
        var partner = BestPartner(seed, scaled);
        var length = scaled ? graph.Lengths[seed][partner] : AnyLength;
        Sketch From(params (int, Complex)[] more)
        {
            var local = new Sketch(graph, Sketch, scaled);
            local.Grow([(seed, 0), (partner, length), .. more]);
            return local;
        }

        var first = From();
        if (first.Placed.Count > 2 || first.Ambiguous.Count == 0)
        {
            return (first, false);
        }

        // Distances alone do not tell left from right: draw both, and see which the rest prefers.
        var (third, fix) = first.Ambiguous.MaxBy(each => (IsWellAside(each.Value.Position), graph.Neighbours[each.Key].Count));
        var one = From((third, fix.Position));
        var other = From((third, fix.Rival!.Value));
        var advantage = CostOfFitted(other) - CostOfFitted(one);
        return (advantage < 0 ? other : one, Math.Abs(advantage) < Fix.Undecided);
    }

    private static bool IsWellAside(Complex position) => Math.Abs(Math.Sin(position.Phase)) > WellAside;

    private int BestPartner(int seed, bool scaled)
    {
        var neighbours = graph.Neighbours[seed];
        var possible = neighbours.Where(point => !scaled || graph.Lengths[seed].ContainsKey(point));
        return possible.MaxBy(point => neighbours.Count(graph.Neighbours[point].Contains) + graph.Rounds[point].Count);
    }

    private double CostOfFitted(Sketch local) => local.Cost + Fit(local).Cost - WorthOfAPoint * local.Placed.Count;

    private SketchFit Fit(Sketch local) => SketchFit.Of(local, Sketch, graph, AnyRotation + Guessed.Count);
}

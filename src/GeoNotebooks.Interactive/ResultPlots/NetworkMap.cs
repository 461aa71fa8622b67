namespace GeoNotebooks.Interactive;

/// <summary>The points and sights of a network, on which its ellipses are then drawn.</summary>
internal sealed class NetworkMap
{
    /// <summary>More names would hide the network.</summary>
    public const int MostNamed = 60;

    // Of more than these, a sample is drawn, to keep a notebook small and its chart quick.
    public const int MostEllipses = 400;
    public const int MostDrawn = 4000;

    private const int NoPoint = -1;

    private readonly ObservationsInUse inUse;

    /// <param name="title">The figure's title.</param>
    /// <param name="inUse">The points and observations.</param>
    /// <param name="placed">The points that have a position, by their numbers.</param>
    /// <param name="rejected">The numbers of the observations to mark as rejected.</param>
    public NetworkMap(string title, ObservationsInUse inUse, Dictionary<int, Point> placed, IEnumerable<int> rejected)
    {
        this.inUse = inUse;
        Placed = placed;
        Figure = Figure.Map(title);
        if (!inUse.Survey.Frame.IsUsual)
        {
            Figure.Note("The map is drawn east and north; the tables keep the file's own axes.");
        }

        var sights = SightsOf(inUse.Active);
        Figure.Add(new PathMark([.. Thinning.Of(sights, MostDrawn, "sight", Figure)], Stroke.Thin, Colour.Grey, "sight"));
        var bad = SightsOf(rejected);
        if (bad.Count > 0)
        {
            Figure.Add(new PathMark([.. bad.Take(MostDrawn)], Stroke.Dashed, Colour.Red, "rejected"));
        }

        var byFixity = placed.Keys.ToLookup(point => inUse.Held(point).HasFlag(Axes.Plan));
        AddPoints([.. byFixity[false]], held: false);
        AddPoints([.. byFixity[true]], held: true);
        Spacing = SpacingOf(sights);
    }

    public Figure Figure { get; }

    public Dictionary<int, Point> Placed { get; }

    /// <summary>The size on the ground that a symbol may have without hiding its neighbours.</summary>
    public double Spacing { get; }

    public static Dictionary<int, Point> PlacesOf(NetworkAdjustment fit) =>
        fit.Points.Where(point => point.HasPlan).ToDictionary(point => point.Number, point => new Point(point.X, point.Y));

    /// <summary>One line for each pair of points that these observations join.</summary>
    private List<Point[]> SightsOf(IEnumerable<int> observations)
    {
        var sights = new List<Point[]>();
        var joined = new HashSet<long>();
        void Join(int from, int to)
        {
            if (from == to || !Placed.TryGetValue(from, out var start) || !Placed.TryGetValue(to, out var end))
            {
                return;
            }

            var pair = (long)Math.Min(from, to) * inUse.Survey.Points.Count + Math.Max(from, to);
            if (joined.Add(pair))
            {
                sights.Add([start, end]);
            }
        }

        foreach (var observation in observations)
        {
            var ends = EndsOf(observation);
            Join(ends.From, ends.To);
            Join(ends.From, ends.Backsight);
        }

        return sights;
    }

    /// <summary>An observation with a formula of its own is drawn from its first point to its last.</summary>
    private (int From, int To, int Backsight) EndsOf(int index)
    {
        var observation = inUse.Survey.Observations[index];
        if (observation.Custom is null)
        {
            return observation.Numbers;
        }

        var points = inUse.PointsOf[index].ToArray();
        return (points.FirstOrDefault(NoPoint), points.LastOrDefault(NoPoint), NoPoint);
    }

    private void AddPoints(List<int> numbers, bool held)
    {
        if (numbers.Count == 0)
        {
            return;
        }

        var drawn = Thinning.Of(numbers, MostDrawn, "point", Figure);
        Point[] places = [.. drawn.Select(point => Placed[point])];
        string[] names = [.. drawn.Select(point => inUse.Survey.Points[point].Id)];
        if (held)
        {
            Figure.Add(new PointsMark(places, names, Marker.Triangle, Colour.Black, "fixed point"));
        }
        else
        {
            var marker = drawn.Count > MostEllipses ? Marker.Speck : Marker.Dot;
            Figure.Add(new PointsMark(places, names, marker, Colour.Blue, "new point"));
        }

        if (drawn.Count > MostNamed)
        {
            return;
        }

        foreach (var (place, name) in places.Zip(names))
        {
            Figure.Label(place, name);
        }
    }

    /// <summary>A part of the usual sight, but large enough to see and small beside the whole map.</summary>
    private double SpacingOf(List<Point[]> sights)
    {
        const double PartOfSight = 0.3;
        const double LeastMetres = 1e-3;

        // How many symbols fit side by side: across the map, and between neighbours if the points were spread evenly.
        const double FewestAcross = 7;
        const double MostAcross = 60;
        const double MostBetween = 3;

        var size = SizeOnGround();
        var usualSight = sights.Count == 0 ? size : Median.Of(sights.Select(sight => Functions.Distance(sight[0], sight[1])));
        var betweenPoints = size / Math.Sqrt(1 + Placed.Count);
        var least = Math.Min(size / MostAcross, betweenPoints / MostBetween);
        return Math.Max(LeastMetres, Math.Clamp(PartOfSight * usualSight, least, size / FewestAcross));
    }

    private double SizeOnGround()
    {
        if (Placed.Count < 2)
        {
            return 1;
        }

        var width = Placed.Values.Max(at => at.X) - Placed.Values.Min(at => at.X);
        var height = Placed.Values.Max(at => at.Y) - Placed.Values.Min(at => at.Y);
        return Math.Max(width, height);
    }
}

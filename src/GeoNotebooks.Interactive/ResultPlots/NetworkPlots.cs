namespace GeoNotebooks.Interactive;

// Maps of networks and ellipses.
public static partial class Plots
{
    private const int MostNamed = 60;
    private const int MostEllipses = 400;
    private const int MostDrawn = 4000;

    /// <summary>The network with the error ellipse of each new point; for heights alone, their standard deviations.</summary>
    /// <param name="fit">The result.</param>
    /// <param name="title">The figure's title.</param>
    /// <param name="confidence">Such as 0.95; none for standard ellipses.</param>
    /// <param name="magnification">How many times larger than life to draw the ellipses; by default a round number that suits the map.</param>
    public static Figure Plot(this NetworkAdjustment fit, string? title = null, double? confidence = null, double? magnification = null)
    {
        var placed = fit.Points.Where(point => point.HasPlan).ToDictionary(point => point.Number, point => new Point(point.X, point.Y));
        if (placed.Count == 0 || !fit.Points.Any(point => point.IsAdjusted(0)) && fit.Points.Any(point => !point.HasPlan))
        {
            var weakest = Longest.Shortlist(fit.Points.Where(point => point.IsAdjusted(2)), point => point.SigmaZ, "point", out var notes);
            return Noted(Figure.Chart(title ?? "Precision of the heights", $"σz, {Estimate.Describe(fit.Sigmas)} (mm)"), notes)
                .Bars(weakest.Select(point => (point.Id, 1e3 * point.SigmaZ)), 1);
        }

        var rejected = fit
            .Model.Places.Index()
            .Where(place => place.Item >= 0 && fit.Observations[place.Item].Rejected)
            .Select(place => place.Index);
        var (figure, spacing) = Map(title ?? "The adjusted network", fit.Model.InUse, placed, rejected);
        var moved = fit.Points.Where(point => point.IsAdjusted(0)).ToList();
        var ellipses = Thinned(moved, MostEllipses, "ellipse", figure)
            .ConvertAll(point => (point.Id, At: placed[point.Number], Ellipse: point.Ellipse(confidence)));
        if (ellipses.Count > 0 && moved.Max(point => point.Ellipse(confidence).SemiMajor) is > 1e-9 and var largest)
        {
            var (factor, first) = (
                magnification ?? Ticks.Round(spacing * Math.Sqrt((double)moved.Count / ellipses.Count) / largest),
                ellipses[0].Ellipse
            );
            var legend = $"{first.Kind}, {Estimate.Describe(first.Sigmas)}";
            figure.Note(
                $"Ellipses are magnified {Numbers.Significant(factor, 3)} times. The largest semi-axis is {Numbers.Fixed(1e3 * largest, 1)} mm."
            );
            ellipses.ForEach(each =>
                figure.Add(
                    new PathMark(
                        [Figure.Outline(each.At, each.Ellipse, factor, ellipses.Count > MostNamed ? 12 : 40)],
                        ellipses.Count > MostNamed ? Stroke.Thin : Stroke.Solid,
                        Colour.Blue,
                        legend
                    )
                    {
                        Opacity = 0.15,
                        Hover = ellipses.Count > MostNamed ? null : $"{each.Id}: {each.Ellipse}",
                    }
                )
            );
        }

        return figure;
    }

    /// <summary>The network before it is adjusted, with its new points at their starting coordinates.</summary>
    public static Figure Plot(this Network network, string? title = null)
    {
        var inUse = new ObservationsInUse(network.Survey);
        var starts = new StartingCoordinates(inUse, _ => Axes.Both).Values;
        var placed = Enumerable
            .Range(0, starts.Length / 3)
            .Where(i => !double.IsNaN(starts[3 * i]))
            .ToDictionary(i => i, i => new Point(starts[3 * i], starts[3 * i + 1]));
        var missing = Wording.List(network.Points.Where((_, i) => !placed.ContainsKey(i)));
        return Noted(Map(title ?? "The network", inUse, placed, []).Figure, missing == "" ? [] : [$"With no position to draw: {missing}."]);
    }

    /// <summary>An ellipse about its centre, in millimetres, with its axes.</summary>
    public static Figure Plot(this Ellipse ellipse, string? title = null)
    {
        Point End(double gon, double metres) => default(Point).Polar(ellipse.Bearing + Units.Gon(gon), 1e3 * metres);
        return Figure
            .Map(title ?? "Error ellipse", "mm")
            .Note($"The {ellipse}.")
            .Ellipse(default, ellipse, legend: ellipse.Kind)
            .Line(default, End(0, ellipse.SemiMajor), Stroke.Thin, Colour.Black, label: "a")
            .Line(default, End(100, ellipse.SemiMinor), Stroke.Thin, Colour.Black, label: "b")
            .Point("", default);
    }

    /// <summary>The points and sights, and the size on the ground that a symbol may have without hiding its neighbours.</summary>
    private static (Figure Figure, double Spacing) Map(
        string title,
        ObservationsInUse inUse,
        Dictionary<int, Point> placed,
        IEnumerable<int> rejected
    )
    {
        List<Point[]> Sights(IEnumerable<int> observations) =>
            [
                .. observations
                    .Select(i =>
                        inUse.Survey.Observations[i].Custom is null
                            ? inUse.Survey.Observations[i].Numbers
                            : (
                                From: inUse.PointsOf[i].ToArray().FirstOrDefault(-1),
                                To: inUse.PointsOf[i].ToArray().LastOrDefault(-1),
                                Backsight: -1
                            )
                    )
                    .SelectMany(ends => new[] { (ends.From, ends.To), (ends.From, To: ends.Backsight) })
                    .Where(sight => sight.From != sight.To && placed.ContainsKey(sight.From) && placed.ContainsKey(sight.To))
                    .DistinctBy(sight => (long)Math.Min(sight.From, sight.To) * inUse.Survey.Points.Count + Math.Max(sight.From, sight.To))
                    .Select(sight => new[] { placed[sight.From], placed[sight.To] }),
            ];

        var (figure, sights) = (Figure.Map(title), Sights(inUse.Active));
        Noted(figure, inUse.Survey.Frame.IsUsual ? [] : ["The map is drawn east and north; the tables keep the file's own axes."]);
        figure.Add(new PathMark([.. Thinned(sights, MostDrawn, "sight", figure)], Stroke.Thin, Colour.Grey, "sight"));
        if (Sights(rejected) is { Count: > 0 } bad)
        {
            figure.Add(new PathMark([.. bad.Take(MostDrawn)], Stroke.Dashed, Colour.Red, "rejected"));
        }

        foreach (var kind in placed.Keys.GroupBy(point => inUse.Held(point).HasFlag(Axes.Plan)).OrderBy(kind => kind.Key))
        {
            var points = Thinned([.. kind], MostDrawn, "point", figure);
            var (marker, colour, legend) = kind.Key
                ? (Marker.Triangle, Colour.Black, "fixed point")
                : (points.Count > MostEllipses ? Marker.Speck : Marker.Dot, Colour.Blue, "new point");
            figure.Add(
                new PointsMark(
                    [.. points.Select(point => placed[point])],
                    [.. points.Select(point => inUse.Survey.Points[point].Id)],
                    marker,
                    colour,
                    legend
                )
            );
            points
                .Take(points.Count <= MostNamed ? MostNamed : 0)
                .ToList()
                .ForEach(point => figure.Label(placed[point], inUse.Survey.Points[point].Id));
        }

        var size =
            placed.Count < 2
                ? 1
                : Math.Max(
                    placed.Values.Max(at => at.X) - placed.Values.Min(at => at.X),
                    placed.Values.Max(at => at.Y) - placed.Values.Min(at => at.Y)
                );
        var usual = sights.Count == 0 ? size : Median.Of(sights.Select(sight => Functions.Distance(sight[0], sight[1])));
        return (figure, Math.Max(1e-3, Math.Clamp(0.3 * usual, Math.Min(size / 60, size / Math.Sqrt(1 + placed.Count) / 3), size / 7)));
    }

    /// <summary>A seeded sample, since every n-th item of a grid would draw stripes.</summary>
    private static List<T> Thinned<T>(List<T> items, int most, string noun, Figure figure)
    {
        var noise = new Noise(1);
        Noted(figure, items.Count > most ? [Invariant($"A sample of {most} of the {Wording.Count(items.Count, noun)} is drawn.")] : []);
        return items.Count <= most ? items : [.. items.OrderBy(_ => noise.Uniform()).Take(most)];
    }
}

namespace GeoNotebooks.Interactive;

// Maps of networks and ellipses.
public static partial class Plots
{
    /// <summary>In metres. A smaller ellipse is rounding noise, which no magnification should show.</summary>
    private const double LeastSemiAxis = 1e-9;

    // The sides of an ellipse, among few and among many.
    private const int SmoothSides = 40;
    private const int CoarseSides = 12;

    /// <summary>The network with the error ellipse of each new point; for heights alone, their standard deviations.</summary>
    /// <param name="fit">The result.</param>
    /// <param name="title">The figure's title.</param>
    /// <param name="confidence">Such as 0.95; none for standard ellipses.</param>
    /// <param name="magnification">How many times larger than life to draw the ellipses; by default a round number that suits the map.</param>
    public static Figure Plot(this NetworkAdjustment fit, string? title = null, double? confidence = null, double? magnification = null)
    {
        var placed = NetworkMap.PlacesOf(fit);
        var moved = fit.Points.Where(point => point.IsAdjusted(0)).ToList();
        var heightsAlone = moved.Count == 0 && fit.Points.Any(point => !point.HasPlan);
        if (placed.Count == 0 || heightsAlone)
        {
            return PlotHeights(fit, title ?? "Precision of the heights");
        }

        var rejected = fit
            .Model.Places.Index()
            .Where(place => place.Item >= 0 && fit.Observations[place.Item].Rejected)
            .Select(place => place.Index);
        var map = new NetworkMap(title ?? "The adjusted network", fit.Model.InUse, placed, rejected);
        if (moved.Count > 0)
        {
            AddEllipses(map, moved, confidence, magnification);
        }

        return map.Figure;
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
        var figure = new NetworkMap(title ?? "The network", inUse, placed, []).Figure;
        var missing = Wording.List(network.Points.Where((_, i) => !placed.ContainsKey(i)));
        if (missing != "")
        {
            figure.Note($"With no position to draw: {missing}.");
        }

        return figure;
    }

    /// <summary>An ellipse about its centre, in millimetres, with its axes.</summary>
    public static Figure Plot(this Ellipse ellipse, string? title = null)
    {
        Point End(double gon, double metres) => default(Point).Polar(ellipse.Bearing + Units.Gon(gon), Measure.MmPerMetre * metres);
        return Figure
            .Map(title ?? "Error ellipse", "mm")
            .Note($"The {ellipse}.")
            .Ellipse(default, ellipse, legend: ellipse.Kind)
            .Line(default, End(0, ellipse.SemiMajor), Stroke.Thin, Colour.Black, label: "a")
            .Line(default, End(100, ellipse.SemiMinor), Stroke.Thin, Colour.Black, label: "b")
            .Point("", default);
    }

    private static Figure PlotHeights(NetworkAdjustment fit, string title)
    {
        var weakest = Longest.Shortlist(fit.Points.Where(point => point.IsAdjusted(2)), point => point.SigmaZ, "point", out var notes);
        var bars = weakest.Select(point => (point.Id, Measure.MmPerMetre * point.SigmaZ));
        return Figure.Chart(title, $"σz, {Estimate.Describe(fit.Sigmas)} (mm)").NoteAll(notes).Bars(bars, decimals: 1);
    }

    private static void AddEllipses(NetworkMap map, List<AdjustedPoint> moved, double? confidence, double? magnification)
    {
        var drawn = Thinning.Of(moved, NetworkMap.MostEllipses, "ellipse", map.Figure);
        var ellipses = drawn.ConvertAll(point => point.Ellipse(confidence));
        var largest = moved.Max(point => point.Ellipse(confidence).SemiMajor);
        if (!(largest > LeastSemiAxis))
        {
            return;
        }

        // A sample leaves more room between its ellipses.
        var room = map.Spacing * Math.Sqrt((double)moved.Count / drawn.Count);
        var factor = magnification ?? Ticks.Round(room / largest);
        map.Figure.Note(
            $"Ellipses are magnified {Numbers.Significant(factor, 3)} times. The largest semi-axis is {Millimetres(largest)} mm."
        );

        var many = drawn.Count > NetworkMap.MostNamed;
        var sides = many ? CoarseSides : SmoothSides;
        var stroke = many ? Stroke.Thin : Stroke.Solid;
        var legend = KindOf(ellipses[0]);
        foreach (var (point, ellipse) in drawn.Zip(ellipses))
        {
            var outline = Figure.Outline(map.Placed[point.Number], ellipse, factor, sides);
            var hover = many ? null : $"{point.Id}: {ellipse}";
            map.Figure.Add(new PathMark([outline], stroke, Colour.Blue, legend) { Opacity = Figure.EllipseOpacity, Hover = hover });
        }
    }

    private static string KindOf(Ellipse ellipse) => $"{ellipse.Kind}, {Estimate.Describe(ellipse.Sigmas)}";

    private static string Millimetres(double metres) => Numbers.Fixed(Measure.MmPerMetre * metres, 1);
}

namespace GeoNotebooks.Interactive;

// Figures for comparing two designs.
public static partial class Plots
{
    /// <summary>Ellipses are larger than on a plain map, since the smaller of each pair must still show round its point.</summary>
    private const double PairEnlargement = 1.4;

    /// <summary>This network with the ellipses of another design of the same points drawn dashed, at one magnification. Lines on which it measures more stand out.</summary>
    /// <param name="fit">The design or result to draw.</param>
    /// <param name="other">The one to compare it with.</param>
    /// <param name="name">What the legend calls this one.</param>
    /// <param name="otherName">What it calls the other.</param>
    /// <param name="title">The figure's title.</param>
    /// <param name="confidence">Such as 0.95; none for standard ellipses.</param>
    /// <param name="magnification">How many times larger than life to draw the ellipses; by default a round number that suits the map.</param>
    public static Figure PlotAgainst(
        this NetworkAdjustment fit,
        NetworkAdjustment other,
        string name = "after",
        string otherName = "before",
        string? title = null,
        double? confidence = null,
        double? magnification = null
    )
    {
        var map = new NetworkMap(title ?? "Two designs", fit.Model.InUse, NetworkMap.PlacesOf(fit), []);
        var figure = map.Figure;
        var added = Thinning.Of(AddedSights(fit, other, map.Placed), NetworkMap.MostDrawn, "added sight", figure);
        foreach (var (from, to) in added)
        {
            figure.Line(map.Placed[from], map.Placed[to], Stroke.Solid, Colour.Green, "added");
        }

        List<DrawnDesign> designs =
        [
            new(otherName, Stroke.Dashed, Colour.Orange, EllipsesOf(other, confidence)),
            new(name, Stroke.Solid, Colour.Blue, EllipsesOf(fit, confidence)),
        ];
        designs.RemoveAll(design => design.Ellipses.Count == 0);
        var largest = LeastSemiAxis;
        foreach (var design in designs)
        {
            var worst = design.Ellipses.MaxBy(each => each.Ellipse.SemiMajor).Ellipse;
            figure.Note($"Largest semi-axis, {design.Name}: {Millimetres(worst.SemiMajor)} mm ({KindOf(worst)}).");
            largest = double.MaxNumber(largest, worst.SemiMajor);
        }

        var factor = magnification ?? Ticks.Round(PairEnlargement * map.Spacing / largest);
        foreach (var design in designs)
        {
            var drawn = Thinning.Of(design.Ellipses, NetworkMap.MostEllipses, "ellipse", figure);
            foreach (var (at, ellipse) in drawn)
            {
                figure.Ellipse(at, ellipse, factor, design.Stroke, design.Colour, design.Name);
            }
        }

        return figure;
    }

    /// <summary>The headline figures of two designs or results side by side, all a priori.</summary>
    public static Table<string> Beside(
        this NetworkAdjustment fit,
        NetworkAdjustment other,
        string name = "before",
        string otherName = "after"
    )
    {
        var figures = new Dictionary<string, Func<NetworkAdjustment, object?>>
        {
            ["observations"] = design => design.Observations.Count,
            ["degrees of freedom"] = design => design.DegreesOfFreedom,
            ["largest standard semi-axis (mm)"] = design => ResultTables.LargestSemiAxisInMm(design),
            ["largest σz (mm)"] = design => ResultTables.LargestSigmaZInMm(design),
            ["least redundancy number"] = design => design.Observations.Min(observation => observation.Redundancy),
            ["observations that nothing checks"] = design => design.Observations.Count(observation => !observation.Controlled),
            ["largest distortion by a blunder (σ)"] = LargestDistortion,
        };
        var known = figures.Keys.Where(row => figures[row](fit) is not null || figures[row](other) is not null);
        return Table
            .Of(known, "Two designs, a priori")
            .Column("", row => row)
            .Column(name, row => figures[row](fit.APriori), 2)
            .Column(otherName, row => figures[row](other.APriori), 2)
            .Note("Distortion: the most that a just detectable blunder moves any result, in standard deviations of that result.");
    }

    private static object? LargestDistortion(NetworkAdjustment design)
    {
        var distortions = design.Reliability().Distortions;
        return distortions.Contains(null) ? "unbounded" : distortions.Max();
    }

    /// <summary>The pairs of points that are joined by an observation which the other design lacks.</summary>
    private static List<(int From, int To)> AddedSights(NetworkAdjustment fit, NetworkAdjustment other, Dictionary<int, Point> placed)
    {
        var inUse = fit.Model.InUse;
        var known = other.Model.InUse.Active.Select(i => $"{other.Model.Survey.Observations[i]}").ToHashSet();
        var added = inUse.Active.Where(i => !known.Contains($"{inUse.Survey.Observations[i]}"));
        var sights = new List<(int From, int To)>();
        foreach (var observation in added)
        {
            var ends = Array.FindAll(inUse.PointsOf[observation].ToArray(), placed.ContainsKey);
            foreach (var end in ends.Skip(1))
            {
                sights.Add((Math.Min(ends[0], end), Math.Max(ends[0], end)));
            }
        }

        return [.. sights.Distinct()];
    }

    private static List<(Point At, Ellipse Ellipse)> EllipsesOf(NetworkAdjustment design, double? confidence) =>
        [.. design.Points.Where(point => point.IsAdjusted(0)).Select(point => (point.Point, point.Ellipse(confidence)))];

    private sealed record DrawnDesign(string Name, Stroke Stroke, Colour Colour, List<(Point At, Ellipse Ellipse)> Ellipses);
}

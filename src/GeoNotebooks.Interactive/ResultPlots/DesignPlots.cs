namespace GeoNotebooks.Interactive;

// Figures for designing and simulating.
public static partial class Plots
{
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
        var (inUse, known) = (fit.Model.InUse, other.Model.InUse.Active.Select(i => $"{other.Model.Survey.Observations[i]}").ToHashSet());
        var placed = fit.Points.Where(point => point.HasPlan).ToDictionary(point => point.Number, point => new Point(point.X, point.Y));
        var (figure, spacing) = Map(title ?? "Two designs", inUse, placed, []);
        var added = inUse
            .Active.Where(i => !known.Contains($"{inUse.Survey.Observations[i]}"))
            .Select(i => inUse.PointsOf[i].ToArray().Where(placed.ContainsKey).ToList())
            .SelectMany(ends => ends.Skip(1).Select(end => (From: Math.Min(ends[0], end), To: Math.Max(ends[0], end))))
            .Distinct()
            .ToList();
        Thinned(added, MostDrawn, "added sight", figure)
            .ForEach(sight => figure.Line(placed[sight.From], placed[sight.To], Stroke.Solid, Colour.Green, "added"));

        var designs = new[]
        {
            (Fit: other, Name: otherName, Stroke: Stroke.Dashed, Colour: Colour.Orange),
            (Fit: fit, Name: name, Stroke: Stroke.Solid, Colour: Colour.Blue),
        }
            .Select(design =>
                (
                    design.Name,
                    design.Stroke,
                    design.Colour,
                    Ellipses: design
                        .Fit.Points.Where(point => point.IsAdjusted(0))
                        .Select(point => (At: point.Point, Ellipse: point.Ellipse(confidence)))
                        .ToList()
                )
            )
            .Where(design => design.Ellipses.Count > 0)
            .ToList();
        var largest = designs.ConvertAll(design => design.Ellipses.Select(each => each.Ellipse).MaxBy(ellipse => ellipse.SemiMajor)!);

        // Larger than on a plain map, since the smaller ellipse of each pair must still show round its point.
        var factor = magnification ?? Ticks.Round(1.4 * spacing / largest.Select(ellipse => ellipse.SemiMajor).Append(1e-9).Max());
        foreach (var (design, worst) in designs.Zip(largest))
        {
            figure.Note(
                $"Largest semi-axis, {design.Name}: {Numbers.Fixed(1e3 * worst.SemiMajor, 1)} mm ({worst.Kind}, {Estimate.Describe(worst.Sigmas)})."
            );
        }

        designs.ForEach(design =>
            Thinned(design.Ellipses, MostEllipses, "ellipse", figure)
                .ForEach(each => figure.Ellipse(each.At, each.Ellipse, factor, design.Stroke, design.Colour, design.Name))
        );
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
        static double? Most(IEnumerable<double> values) => values.Select(value => (double?)value).Max();
        var figures = new Dictionary<string, Func<NetworkAdjustment, object?>>
        {
            ["observations"] = design => design.Observations.Count,
            ["degrees of freedom"] = design => design.DegreesOfFreedom,
            ["largest standard semi-axis (mm)"] = design =>
                1e3 * Most(design.Points.Where(point => point.IsAdjusted(0)).Select(point => point.Ellipse().SemiMajor)),
            ["largest σz (mm)"] = design => 1e3 * Most(design.Points.Where(point => point.IsAdjusted(2)).Select(point => point.SigmaZ)),
            ["least redundancy number"] = design => design.Observations.Min(observation => observation.Redundancy),
            ["observations that nothing checks"] = design => design.Observations.Count(observation => !observation.Controlled),
            ["largest distortion by a blunder (σ)"] = design =>
                design.Reliability().Distortions is var all && all.Contains(null) ? "unbounded" : all.Max(),
        };
        return Table
            .Of(figures.Keys.Where(row => (figures[row](fit) ?? figures[row](other)) is not null), "Two designs, a priori")
            .Column("", row => row)
            .Column(name, row => figures[row](fit.APriori), 2)
            .Column(otherName, row => figures[row](other.APriori), 2)
            .Note("Distortion: the most that a just detectable blunder moves any result, in standard deviations of that result.");
    }

    /// <summary>A map of the standard semi-major axis that a planned point would have at each place. It is blank where the point is not determined.</summary>
    /// <param name="network">The plan, with the point's sights.</param>
    /// <param name="point">The point to move about.</param>
    /// <param name="southWest">One corner of the area.</param>
    /// <param name="northEast">The opposite corner.</param>
    /// <param name="cells">How many cells span the longer side. Each costs one design.</param>
    /// <param name="title">The figure's title.</param>
    public static Figure PlotPrecision(
        this Network network,
        string point,
        Point southWest,
        Point northEast,
        int cells = 40,
        string? title = null
    )
    {
        if (network.Survey.Find(point) is not { } number || network.Survey.Points[number].Fixed.HasFlag(Axes.Plan))
        {
            throw new ArgumentException($"{point} must be a new point of the network.");
        }

        double SemiMajor(Point at)
        {
            try
            {
                return 1e3 * network.Copy().Approximate(point, at).Design()[point].Ellipse().SemiMajor;
            }
            catch (Exception failure) when (failure is AdjustmentException or KeyNotFoundException)
            {
                return double.NaN;
            }
        }

        // Near a danger circle the axis grows without bound, and would take every colour for itself.
        var sample = Figure
            .Steps(0.04, 0.97, 7)
            .SelectMany(u =>
                Figure
                    .Steps(0.03, 0.96, 7)
                    .Select(v => SemiMajor(new(double.Lerp(southWest.X, northEast.X, u), double.Lerp(southWest.Y, northEast.Y, v))))
            )
            .Where(double.IsFinite)
            .Order()
            .DefaultIfEmpty(1)
            .ToList();
        var (best, blank) = (double.PositiveInfinity, false);
        double Shaded(Point at)
        {
            var axis = SemiMajor(at);
            (best, blank) = double.IsFinite(axis) ? (Math.Min(best, axis), blank) : (best, true);
            return axis;
        }

        var figure = Figure
            .Map(title ?? $"Where to put {point}")
            .Shade(
                "standard semi-major axis, a priori (mm)",
                Shaded,
                southWest,
                northEast,
                cells,
                max: sample[9 * sample.Count / 10],
                logarithmic: true
            );
        Noted(
            figure,
            double.IsFinite(best) ? [$"Lighter is better. At best, {point} has a semi-major axis of {Numbers.Fixed(best, 1)} mm."] : []
        );
        Noted(figure, blank ? [$"Where the map is blank, {point} is not determined."] : []);

        foreach (var other in network.Survey.Points.Where(other => other.Id != point && other.Plan is not null).Take(MostNamed))
        {
            var held = other.Fixed.HasFlag(Axes.Plan);
            figure.Point(
                other.Id,
                other.Plan!.Value,
                held ? Marker.Triangle : Marker.Dot,
                Colour.Black,
                held ? "fixed point" : "new point"
            );
        }

        return figure;
    }

    /// <summary>The positions that simulated surveys gave a point, in millimetres about the truth, with the a priori ellipse that should hold this share of them.</summary>
    public static Figure Plot(this Trials<Point> trials, AdjustedPoint truth, double confidence = 0.95, string? title = null)
    {
        var ellipse = truth.Fit.APriori[truth.Id].Ellipse(confidence);
        bool Inside(Point point) => ellipse.Contains(point.X - truth.X, point.Y - truth.Y);
        var share = trials.Share(Inside);
        var figure = Figure
            .Map(title ?? $"Simulated positions of {truth.Id}, about the true one", "mm")
            .Note(
                $"Of {Wording.Count(trials.Values.Count + trials.Failures.Count, "trial")}, {Numbers.Fixed(100 * share.Value, 1)} ± {Numbers.Fixed(100 * share.Sigma, 1)} % fall inside the ellipse."
            );
        Noted(
            figure,
            trials.Failures.Count == 0
                ? []
                : [$"Not drawn, and counted as outside: {Wording.Count(trials.Failures.Count, "failed trial")}."]
        );
        foreach (var side in Thinned([.. trials.Values], 2000, "trial", figure).GroupBy(Inside).OrderByDescending(side => side.Key))
        {
            figure.Points(
                side.Select(point => new Point(1e3 * (point.X - truth.X), 1e3 * (point.Y - truth.Y))),
                Marker.Speck,
                side.Key ? Colour.Blue : Colour.Red,
                side.Key ? "inside" : "outside"
            );
        }

        return figure
            .Ellipse(default, ellipse, 1, Stroke.Dashed, Colour.Black, $"{ellipse.Kind}, a priori")
            .Point("", default, Marker.Cross, Colour.Black, "truth");
    }
}

namespace GeoNotebooks.Interactive;

/// <summary>The bars of a figure, and their values, written clear of its limit lines.</summary>
internal static class BarChart
{
    public const double Opacity = 0.8;

    /// <summary>The part of a row that a single bar fills.</summary>
    private const double SingleFill = 0.72;

    /// <summary>Bars that share a row fill more of it, since each must be as thick as its value is high.</summary>
    private const double SharedFill = 0.86;

    /// <summary>Between a value and its bar or a line, in pixels.</summary>
    private const double Gap = 5;

    /// <summary>No value takes more of the plot's width than this from the bars.</summary>
    private const double MostPart = 0.4;

    /// <summary>A bar that is shorter is zero but for rounding, and its value stands to the right.</summary>
    private const double Noise = 1e-9;

    public static int MostInARow(Figure figure) =>
        figure.Marks.OfType<BarMark>().CountBy(bar => bar.Row).Select(row => row.Value).DefaultIfEmpty().Max();

    /// <summary>The height that a row of so many bars needs.</summary>
    public static double LeastPitch(int bars) => bars > 1 ? bars * AxisTicks.LinePitch / SharedFill : 0;

    /// <summary>Moves the free ends of the axis out until each value fits beyond its bar.</summary>
    public static Scale WithRoomForValues(Scale scale, IReadOnlyList<Figure> figures, double width)
    {
        // Room made at one end squeezes the other, so each bar is visited again.
        var bars = figures.SelectMany(figure => figure.Marks.OfType<BarMark>()).ToList();
        foreach (var bar in bars.Concat(bars).Concat(bars))
        {
            var end = scale.Axis.Scaled(bar.Value);
            var rest = 1 - Math.Min(MostPart, (Lettering.WidthOf(bar.Text) + 2 * Gap + Format.Clearance) / width);
            if (SideOf(bar) > 0 && scale.Axis.Max is null && double.IsFinite(end))
            {
                scale = scale with { High = Math.Max(scale.High, scale.Low + (end - scale.Low) / rest) };
            }
            else if (SideOf(bar) < 0 && scale.Axis.Min is null && double.IsFinite(end))
            {
                scale = scale with { Low = Math.Min(scale.Low, scale.High - (scale.High - end) / rest) };
            }
        }

        return scale;
    }

    public static PathMark Outline(BarMark bar, Figure figure, Layout layout)
    {
        var (tip, thickness) = TipOf(bar, figure, layout);
        var foot = layout.X.Axis.Logarithmic ? layout.X.ValueAt(0) : 0;
        var corners = Figure.Rectangle(foot, tip.Y - thickness / 2, tip.X, tip.Y + thickness / 2);
        return new([corners], Stroke.Thin, bar.Colour, bar.Legend) { Opacity = Opacity };
    }

    public static IEnumerable<Lettering> Values(Figure figure, Layout layout)
    {
        var uprights = figure.Marks.OfType<RuleMark>().Where(rule => rule.Vertical);
        var rules = uprights.Select(rule => layout.Pixel(new(rule.Value, 0)).X).ToList();
        foreach (var bar in figure.Marks.OfType<BarMark>())
        {
            var (tip, _) = TipOf(bar, figure, layout);
            var (x, y) = layout.Pixel(tip);
            var middle = MiddleOfValue(x, SideOf(bar), Lettering.WidthOf(bar.Text) / 2 + Gap, rules, layout.Plot);
            yield return new(bar.Text, middle, y) { Anchor = tip, Backed = true };
        }
    }

    private static int SideOf(BarMark bar) => bar.Value < -Noise ? -1 : 1;

    private static (Point Tip, double Thickness) TipOf(BarMark bar, Figure figure, Layout layout)
    {
        var together = figure.Marks.OfType<BarMark>().Where(other => other.Row == bar.Row).ToList();
        var fill = together.Count > 1 ? SharedFill : SingleFill;
        var thickness = fill / together.Count;
        var place = together.FindIndex(other => ReferenceEquals(other, bar));
        var end = Math.Clamp(bar.Value, layout.X.ValueAt(0), layout.X.ValueAt(1));
        return (new(end, fill / 2 - bar.Row - thickness * (place + 0.5)), thickness);
    }

    /// <summary>Beyond the tip, and beyond any line in the way. Failing that, across the line, or else on the bar.</summary>
    private static double MiddleOfValue(double tip, int side, double reach, List<double> rules, Box plot)
    {
        bool Fits(double middle) => middle - reach >= plot.Left - Format.Clearance && middle + reach <= plot.Right + Format.Clearance;
        var beside = tip + side * reach;
        var clear = beside;
        foreach (var rule in rules.OrderBy(rule => side * rule))
        {
            if (Math.Abs(rule - clear) < reach - Format.Clearance)
            {
                clear = rule + side * reach;
            }
        }

        double[] choices = [clear, beside, tip - side * reach];
        return choices.Where(Fits).DefaultIfEmpty(plot.Right - reach).First();
    }
}

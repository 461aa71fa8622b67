namespace GeoNotebooks.Interactive;

/// <summary>An axis with its ends settled. Ends and ticks are in its scaled units: logarithms, if it is logarithmic.</summary>
internal sealed record Scale(Axis Axis, double Low, double High)
{
    public (double At, string Text)[] Ticks { get; init; } = [];

    public double Span => High - Low;

    public double Part(double value) => (Axis.Scaled(value) - Low) / Span;

    public double ValueAt(double part) => Axis.Logarithmic ? Math.Pow(10, Low + part * Span) : Low + part * Span;
}

/// <summary>Where the parts of a figure go, in pixels. The stops of a slider share one layout, so that nothing jumps.</summary>
internal sealed class Layout
{
    public const double Width = 640;
    public const double TitleSize = 16;
    public const double LineHeight = 19;
    public const double LegendRow = 21;

    public Layout(IReadOnlyList<Figure> figures)
    {
        var first = figures[0];
        (X, Y) = (Extent.Of(figures, vertical: false), Extent.Of(figures, vertical: true));
        HasAxes = first.Frame != Frame.Diagram || first.X.Title != "";
        var top = 14 + figures.Max(figure => LineHeight * (TitleLines(figure).Count + NoteLines(figure).Count));
        var right = figures.Any(figure => figure.Marks.Exists(mark => mark is CellsMark { Edges.Length: > 0 })) ? 100 : 30;
        var rows = Y.Axis.Names.Count;
        var bars = figures.Max(figure =>
            figure.Marks.OfType<BarMark>().CountBy(bar => bar.Row).Select(row => row.Value).DefaultIfEmpty(1).Max()
        );
        var height = rows > 0 ? Math.Clamp(rows * (8 + 16.0 * bars) + 8, 70, Math.Max(400, 17 * rows)) : 290;

        // The margin depends on the ticks, and with equal axes the ticks on the margin: twice round settles both.
        var (x, y) = (X, Y);
        for (var (round, left) = (0, 70.0); round < 2; round++)
        {
            Plot = new(
                left,
                top,
                Width - left - right,
                first.Frame == Frame.Chart ? height : Math.Round(Math.Clamp((Width - left - right) * y.Span / x.Span, 200, 390))
            );
            var unitsPerPixel = Math.Max(x.Span / Plot.Width, y.Span / Plot.Height);
            (X, Y) =
                first.Frame == Frame.Chart ? (x, y) : (Widened(x, unitsPerPixel * Plot.Width), Widened(y, unitsPerPixel * Plot.Height));
            var spacing = first.Frame == Frame.Chart ? 0 : Math.Max(75, 1.9 * Lettering.WidthOf(Numbers.Fixed(X.High, 1)));
            X = X with { Ticks = TicksOf(X, 1, Plot.Width / Math.Max(85, spacing)) };
            Y = Y with { Ticks = TicksOf(Y, -1, Plot.Height / Math.Max(55, spacing)) };
            left = HasAxes
                ? Math.Round(Y.Ticks.Select(tick => Lettering.WidthOf(tick.Text)).DefaultIfEmpty().Max() + (Y.Axis.Title == "" ? 20 : 42))
                : 24;
        }

        var widest = X.Ticks.Select(tick => Lettering.WidthOf(tick.Text)).DefaultIfEmpty().Max();
        UprightTicks = X.Axis.Names.Count > 0 && widest + 6 > Plot.Width / X.Axis.Names.Count;
        LegendTop = Math.Round(Plot.Bottom + (HasAxes ? (UprightTicks ? widest + 14 : 28) + (X.Axis.Title == "" ? 0 : 22) : 6));
        Height =
            LegendTop
            + 6
            + figures.Max(figure => Legend(figure).Select(entry => entry.Y - LegendTop + LegendRow / 2).DefaultIfEmpty().Max());
    }

    public Scale X { get; }

    public Scale Y { get; }

    public Box Plot { get; }

    public double Height { get; }

    public double LegendTop { get; }

    public bool HasAxes { get; }

    public bool UprightTicks { get; }

    public static List<string> TitleLines(Figure figure) => Lettering.Wrap(figure.Title, Width - 40, TitleSize * 1.08);

    public static List<string> NoteLines(Figure figure) =>
        [.. figure.Notes.SelectMany(note => Lettering.Wrap(note, Width - 40, Lettering.Usual))];

    public (double X, double Y) Pixel(Point point) =>
        (Plot.Left + X.Part(point.X) * Plot.Width, Plot.Bottom - Y.Part(point.Y) * Plot.Height);

    public Point PointAt(double x, double y) => new(X.ValueAt((x - Plot.Left) / Plot.Width), Y.ValueAt((Plot.Bottom - y) / Plot.Height));

    public bool Shows(Point point) => Pixel(point) is var (x, y) && Plot.Contains(x, y);

    /// <summary>The legend's entries, laid out as Plotly will: in one row if they fit, else in equal columns.</summary>
    public List<(Mark Mark, double X, double Y)> Legend(Figure figure)
    {
        var entries = figure.Marks.Where(mark => mark.Legend is not null).DistinctBy(mark => mark.Legend).ToList();
        var widths = entries.ConvertAll(entry => 50 + 1.02 * Lettering.WidthOf(entry.Legend!));
        var (left, oneRow) = (Math.Min(Plot.Left, 60), widths.Sum() < Plot.Width - 10);
        var columns = oneRow ? entries.Count : Math.Max(1, (int)(Plot.Width / widths.Max()));
        return
        [
            .. entries.Select(
                (entry, i) =>
                    (
                        entry,
                        left + (oneRow ? widths.Take(i).Sum() : i % columns * widths.Max()),
                        LegendTop + LegendRow * (i / columns + 0.5) + 2
                    )
            ),
        ];
    }

    private static Scale Widened(Scale scale, double span) =>
        scale with
        {
            Low = (scale.Low + scale.High - span) / 2,
            High = (scale.Low + scale.High + span) / 2,
        };

    private static (double, string)[] TicksOf(Scale scale, int sense, double count) =>
        scale.Axis.Names.Count > 0
            ? [.. scale.Axis.Names.Select((name, i) => ((double)sense * i, Lettering.Shorten(name)))]
            : Ticks.Along(scale.Low, scale.High, Math.Max(2, count), scale.Axis.Logarithmic);
}

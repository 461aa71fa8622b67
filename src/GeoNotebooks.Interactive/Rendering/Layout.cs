namespace GeoNotebooks.Interactive;

/// <summary>Where the parts of a figure go, in whole pixels. The stops of a slider share one layout, so that nothing jumps.</summary>
internal sealed class Layout
{
    private const int MostRounds = 5;
    private const double LeastHeight = 170;
    private const double LeastMapHeight = 200;
    private const double LeastRowsHeight = 70;
    private const double UsualRowsHeight = 400;
    private const double HeadingGap = 14;
    private const double TickGap = 8;
    private const double TickRow = 26;
    private const double UprightTickGap = 12;
    private const double FootGap = 6;
    private const double RowTickSpacing = 55;

    /// <summary>With equal axes, ticks stand at least so many widths of their numbers apart.</summary>
    private const double TickWidths = 1.5;

    /// <summary>A height of a whole number and a half must round the same way on every machine.</summary>
    private const double TieBreak = 1e-4;

    /// <summary>However long the names of the rows, the plot keeps this part of the width.</summary>
    private const double LeastPlotPart = 0.2;

    private readonly IReadOnlyList<Figure> figures;
    private readonly Scale xExtent;
    private readonly Scale yExtent;
    private readonly Rows rows;
    private readonly double top;

    /// <summary>Given the wide layout, it shows every named place that that one does.</summary>
    public Layout(IReadOnlyList<Figure> figures, Format format, Layout? wide = null)
    {
        this.figures = figures;
        Format = format;
        HasAxes = figures[0].Frame != Frame.Diagram || figures[0].X.Title != "";
        xExtent = wide?.xExtent ?? Extent.Of(figures, vertical: false);
        yExtent = wide?.yExtent ?? Extent.Of(figures, vertical: true);
        if (wide is not null && HasEqualAxes)
        {
            // Equal axes show more than was asked for, and the figure may count on it.
            var labels = figures.SelectMany(figure => figure.Marks.OfType<LabelMark>());
            var places = labels.Select(label => label.At).Where(wide.Shows).ToList();
            xExtent = Extent.Including(xExtent, places.Select(place => place.X));
            yExtent = Extent.Including(yExtent, places.Select(place => place.Y));
        }

        X = xExtent;
        Y = yExtent;
        rows = new Rows(figures, Y.Axis, format);
        top = Math.Ceiling(HeadingGap + figures.Max(figure => Captions.HeadingHeight(figure, format)));

        // The margins depend on the ticks and captions, and those on the room that the margins leave. Margins only grow, so they settle.
        var margins = new Margins(format.Edge, format.LeastRight, 0);
        for (var round = 0; round < MostRounds; round++)
        {
            Fit(margins);
            var grown = Grown(margins);
            if (grown == margins)
            {
                break;
            }

            margins = grown;
        }

        LegendTop = Plot.Bottom + AxisHeight();
        Height = Plot.Bottom + BottomMargin();
    }

    public Format Format { get; }

    public Scale X { get; private set; }

    public Scale Y { get; private set; }

    public Box Plot { get; private set; }

    public double Width => Format.Width;

    public double Height { get; }

    public double LegendTop { get; }

    public bool HasAxes { get; }

    /// <summary>Where labels may stand: inside the axes, or a little beyond a plot that has none.</summary>
    public Box LabelFrame => Plot.Grown(HasAxes ? -Format.Clearance : FootGap);

    public bool UprightTicks { get; private set; }

    /// <summary>The room under the plot for the ticks of the x axis.</summary>
    public double TicksHeight => UprightTicks ? AxisTicks.Widest(X.Ticks) + UprightTickGap : TickRow;

    private bool HasEqualAxes => figures[0].Frame != Frame.Chart;

    public (double X, double Y) Pixel(Point point) =>
        (Plot.Left + X.Part(point.X) * Plot.Width, Plot.Bottom - Y.Part(point.Y) * Plot.Height);

    public Point PointAt(double x, double y) => new(X.ValueAt((x - Plot.Left) / Plot.Width), Y.ValueAt((Plot.Bottom - y) / Plot.Height));

    public bool Shows(Point point)
    {
        var (x, y) = Pixel(point);
        return Plot.Contains(x, y);
    }

    /// <summary>It starts left of the plot, for only then does Plotly let a row be wider than the plot.</summary>
    public Legend LegendOf(Figure figure)
    {
        var left = Math.Min(Plot.Left - 1, Format.LegendLeft);
        return new(figure, left, Math.Min(Plot.Right, Width - left));
    }

    private void Fit(Margins margins)
    {
        var width = Math.Max(LeastPlotPart * Width, Width - margins.Left - margins.Right);
        var room = Format.MostHeight - top - margins.Bottom;
        Plot = new(Width - margins.Right - width, top, width, Math.Round(PlotHeight(width, room) + TieBreak));
        X = BarChart.WithRoomForValues(xExtent, figures, width);
        Y = yExtent;
        var across = Format.TickSpacing;
        var down = RowTickSpacing;
        if (HasEqualAxes)
        {
            var unitsPerPixel = Math.Max(X.Span / Plot.Width, Y.Span / Plot.Height);
            X = X.Spanning(unitsPerPixel * Plot.Width);
            Y = Y.Spanning(unitsPerPixel * Plot.Height);

            // One spacing on both axes makes the grid square.
            across = Math.Max(across, TickWidths * Lettering.WidthOf(Numbers.Fixed(X.High, 1)));
            down = across;
        }

        UprightTicks = AxisTicks.MustStand(X.Axis, Plot.Width);
        X = X with { Ticks = AxisTicks.Across(X, Plot.Width, across, UprightTicks) };
        Y = Y with { Ticks = rows.Count > 0 ? rows.Ticks(Plot.Height) : AxisTicks.Up(Y, Plot.Height, down) };
    }

    private double PlotHeight(double width, double room)
    {
        if (rows.Count > 0 && !HasEqualAxes)
        {
            var wanted = Math.Clamp(rows.WantedHeight, LeastRowsHeight, UsualRowsHeight);
            return Math.Max(rows.LeastHeight(Format), Math.Min(wanted, Math.Max(room, LeastRowsHeight)));
        }

        var height = Format.ChartHeight;
        if (HasEqualAxes)
        {
            height = Math.Clamp(width * yExtent.Span / xExtent.Span, LeastMapHeight, Format.MostMapHeight);
        }

        return Math.Min(height, Math.Max(room, LeastHeight));
    }

    private Margins Grown(Margins margins)
    {
        var left = Format.LeastRight;
        var right = figures.Max(figure => ColourBar.Width(figure, this));
        if (HasAxes)
        {
            var title = figures.Max(figure => Lettering.HeightOf(Captions.Beside(figure.Y.Title, this)));
            left = Format.Edge + title + AxisTicks.Widest(Y.Ticks) + TickGap + Format.Clearance;
            right = Math.Max(right, LastTickOverhang());
        }

        return new(
            Math.Max(margins.Left, Math.Ceiling(left)),
            Math.Max(margins.Right, Math.Ceiling(right)),
            Math.Max(margins.Bottom, BottomMargin())
        );
    }

    private double LastTickOverhang()
    {
        if (UprightTicks || X.Ticks is not [.., var last])
        {
            return 0;
        }

        return Lettering.WidthOf(last.Text) / 2 + Format.Clearance - (X.High - last.At) / X.Span * Plot.Width;
    }

    private double AxisHeight()
    {
        if (!HasAxes)
        {
            return FootGap;
        }

        return Math.Ceiling(TicksHeight + figures.Max(figure => Lettering.HeightOf(Captions.Below(figure, Format))) + Format.Clearance);
    }

    private double BottomMargin() => Math.Ceiling(AxisHeight() + figures.Max(figure => LegendOf(figure).Height) + FootGap);

    private readonly record struct Margins(double Left, double Right, double Bottom);
}

namespace GeoNotebooks.Interactive;

/// <summary>A figure reduced to what both writers draw alike: cells, paths and points on the axes, and lettering and swatches in pixels.</summary>
internal sealed class Scene
{
    private readonly List<Box> taken = [];

    private Scene(Figure figure, Layout layout)
    {
        (Figure, Layout) = (figure, layout);
        figure.Marks.ForEach(Reduce);
        Marks =
        [
            .. Merged(Marks)
                .OrderBy(mark =>
                    mark switch
                    {
                        CellsMark => 0,
                        PathMark or PointsMark { Marker: Marker.Speck } => 1,
                        _ => 2,
                    }
                ),
        ];
        Letter();
        if (figure.Frame == Frame.Map)
        {
            Furnish();
        }

        Texts.AddRange(new LabelPlacer(layout, Marks, taken).Place(figure.Marks.OfType<LabelMark>()));
    }

    public Figure Figure { get; }

    public Layout Layout { get; }

    public List<Mark> Marks { get; } = [];

    public List<Lettering> Texts { get; } = [];

    public List<(Box Box, string Colour)> Swatches { get; } = [];

    /// <summary>The tip of a map's north arrow.</summary>
    public (double X, double Y)? North { get; private set; }

    /// <summary>One scene, or one for each stop of the slider.</summary>
    public static List<Scene> Of(Figure figure)
    {
        var figures = figure.Stops.Select(stop => stop.Figure).DefaultIfEmpty(figure).ToList();
        var layout = new Layout(figures);
        return figures.ConvertAll(each => new Scene(each, layout));
    }

    /// <summary>Joins marks of one style, since Plotly is slow with many traces.</summary>
    private static IEnumerable<Mark> Merged(List<Mark> marks) =>
        marks
            .GroupBy(mark =>
                mark switch
                {
                    PathMark path => path with { Parts = [] },
                    PointsMark points => points with { At = [], Hover = null },
                    _ => mark,
                }
            )
            .Select(same =>
                same.Key switch
                {
                    PathMark path => path with { Parts = [.. same.Cast<PathMark>().SelectMany(each => each.Parts)] },
                    PointsMark points => points with
                    {
                        At = [.. same.Cast<PointsMark>().SelectMany(each => each.At)],
                        Hover = same.Cast<PointsMark>().All(each => each.Hover is null)
                            ? null
                            : [.. same.Cast<PointsMark>().SelectMany(each => each.Hover ?? Enumerable.Repeat("", each.At.Length))],
                    },
                    _ => same.Key,
                }
            );

    private bool Drawable(Point point) => double.IsFinite(Layout.X.Part(point.X) + Layout.Y.Part(point.Y));

    private void Reduce(Mark mark)
    {
        var (x, y) = (Layout.X, Layout.Y);
        switch (mark)
        {
            case RuleMark rule:
                Point[] ends = rule.Vertical
                    ? [new(rule.Value, y.ValueAt(0)), new(rule.Value, y.ValueAt(1))]
                    : [new(x.ValueAt(0), rule.Value), new(x.ValueAt(1), rule.Value)];
                Reduce(new PathMark([ends], rule.Stroke, rule.Colour, rule.Legend));
                break;
            case BarMark bar:
                AddBar(bar);
                break;
            case PathMark { Arrow: true, Parts: [[var from, var to]] } arrow:
                Reduce(arrow with { Arrow = false });
                AddHead(from, to, arrow.Colour);
                break;
            case PathMark path:
                Marks.Add(path with { Parts = [.. path.Parts.SelectMany(Unbroken)] });
                break;
            case PointsMark points:
                Marks.Add(
                    points with
                    {
                        At = Array.FindAll(points.At, Drawable),
                        Hover = points.Hover?.Where((_, i) => Drawable(points.At[i])).ToArray(),
                    }
                );
                break;
            case CellsMark cells:
                Marks.Add(cells);
                AddColourBar(cells);
                break;
        }
    }

    private IEnumerable<Point[]> Unbroken(Point[] points)
    {
        for (var (start, i) = (0, 0); i <= points.Length; i++)
        {
            if (i == points.Length || !Drawable(points[i]))
            {
                if (i - start > 1)
                {
                    yield return points[start..i];
                }

                start = i + 1;
            }
        }
    }

    private void AddBar(BarMark bar)
    {
        var together = Figure.Marks.OfType<BarMark>().Where(other => other.Row == bar.Row).ToList();
        var thickness = 0.72 / together.Count;
        var top = 0.36 - bar.Row - thickness * together.FindIndex(other => ReferenceEquals(other, bar));
        var (foot, end) = (
            Layout.X.Axis.Logarithmic ? Layout.X.ValueAt(0) : 0,
            Math.Clamp(bar.Value, Layout.X.ValueAt(0), Layout.X.ValueAt(1))
        );
        Marks.Add(new PathMark([Figure.Rectangle(foot, top - thickness, end, top)], Stroke.Thin, bar.Colour, bar.Legend) { Opacity = 0.8 });

        var anchor = new Point(end, top - thickness / 2);
        var ((x, y), side, width) = (Layout.Pixel(anchor), bar.Value < -1e-9 ? -1 : 1, Lettering.WidthOf(bar.Text, 13));
        side = Layout.Plot.Contains(x + side * (width + 5), y) ? side : -side;
        Texts.Add(new(bar.Text, x + 5 * side, y, side > 0 ? Align.Start : Align.End, 13) { Anchor = anchor, Halo = true });
    }

    private void AddHead(Point from, Point to, Colour colour)
    {
        var (tail, tip) = (Layout.Pixel(from), Layout.Pixel(to));
        var length = double.Hypot(tip.X - tail.X, tip.Y - tail.Y);
        if (length > 1)
        {
            var size = Math.Min(9, 0.45 * length) / length;
            var (dx, dy) = (size * (tip.X - tail.X), size * (tip.Y - tail.Y));
            Point Barb(double side) => Layout.PointAt(tip.X - dx + side * dy, tip.Y - dy - side * dx);
            Marks.Add(
                new PathMark(
                    [
                        [to, Barb(0.4), Barb(-0.4)],
                    ],
                    Stroke.Thin,
                    colour,
                    null
                )
                {
                    Opacity = 1,
                }
            );
        }
    }

    private void AddColourBar(CellsMark cells)
    {
        var (plot, step) = (Layout.Plot, Layout.Plot.Height / cells.Colours.Length);
        if (cells.Edges.Length > 0 && Swatches.Count == 0)
        {
            Swatches.AddRange(
                cells.Colours.Select((colour, i) => (new Box(plot.Right + 12, plot.Bottom - (i + 1) * step, 14, step), colour))
            );
            Texts.AddRange(
                cells
                    .Edges.Select((edge, i) => new Lettering(edge, plot.Right + 31, plot.Bottom - i * step, Align.Start, 13, Palette.Faint))
                    .Where(edge => edge.Text != "")
            );
            Texts.Add(new(cells.Quantity, Layout.Width - 12, plot.Top + plot.Height / 2) { Upright = true });
        }
    }

    private void Letter()
    {
        var (title, plot) = (Layout.TitleLines(Figure), Layout.Plot);
        Texts.AddRange(
            title.Select((line, i) => new Lettering(line, 10, 14 + i * Layout.LineHeight, Align.Start, Layout.TitleSize) { Bold = true })
        );
        Texts.AddRange(
            Layout
                .NoteLines(Figure)
                .Select(
                    (line, i) => new Lettering(line, 10, 15 + (title.Count + i) * Layout.LineHeight, Align.Start, Colour: Palette.Faint)
                )
        );
        Texts.Add(new(Figure.X.Title, plot.Left + plot.Width / 2, Layout.LegendTop - 11));
        Texts.Add(new(Figure.Y.Title, 15, plot.Top + plot.Height / 2) { Upright = true });
        Texts.RemoveAll(text => text.Text == "");
    }

    /// <summary>Puts the north arrow in the emptier upper corner and the scale bar where it hides least.</summary>
    private void Furnish()
    {
        var (plot, crowd) = (Layout.Plot, new LabelPlacer(Layout, Marks, []));
        var north = new[] { plot.Right - 44, plot.Left + 4 }.Select(left => new Box(left, plot.Top + 4, 40, 56)).MinBy(crowd.Clutter);
        North = (north.Left + 20, north.Top + 22);
        Texts.Add(new("N", north.Left + 20, north.Top + 11) { Bold = true, Halo = true });

        var length = Ticks.Round(Layout.X.Span / 6);
        var pixels = length / Layout.X.Span * plot.Width;
        var bar = new[] { plot.Bottom - 36, plot.Top + 2 }
            .SelectMany(top =>
                new[] { 0, 1, 0.5 }.Select(along => new Box(plot.Left + 6 + along * (plot.Width - pixels - 28), top, pixels + 16, 34))
            )
            .Where(box => box.Overlap(north) == 0)
            .Select((box, i) => (box, Cost: crowd.Clutter(box) + 6 * i))
            .MinBy(choice => choice.Cost)
            .box;
        var (start, end, y) = (bar.Left + 8, bar.Right - 8, bar.Bottom - 8);
        Marks.Add(
            new PathMark(
                [
                    [Layout.PointAt(start, y - 5), Layout.PointAt(start, y), Layout.PointAt(end, y), Layout.PointAt(end, y - 5)],
                ],
                Stroke.Solid,
                Colour.Black,
                null
            )
        );
        var (size, unit) =
            Figure.Unit != "m" ? (1, Figure.Unit)
            : length >= 1000 ? (1000, "km")
            : length < 0.1 ? (0.001, "mm")
            : (1, "m");
        var text = $"{Numbers.Significant(length / size, 3)} {unit}";
        Texts.Add(new(text, (start + end) / 2, y - 12, Size: 13) { Anchor = Layout.PointAt((start + end) / 2, y), Halo = true });
        taken.AddRange([north, bar]);
    }
}

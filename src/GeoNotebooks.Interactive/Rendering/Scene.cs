namespace GeoNotebooks.Interactive;

/// <summary>A figure reduced to what both writers draw alike: cells, paths and points on the axes, and lettering and swatches in pixels.</summary>
internal sealed class Scene
{
    /// <summary>The least space between the numbers of a matrix, in pixels.</summary>
    private const double EntryGap = 4;

    // An arrow's head: its length in pixels, the most that it takes of a short arrow, and each barb's spread as a part of its length.
    private const double HeadLength = 9;
    private const double MostHeadPart = 0.45;
    private const double BarbSpread = 0.4;

    private Scene(Figure figure, Layout layout)
    {
        Figure = figure;
        Layout = layout;
        Legend = layout.LegendOf(figure);
        foreach (var mark in figure.Marks)
        {
            Reduce(mark);
        }

        Marks = [.. Merged(Marks).OrderBy(Depth)];
        Texts.AddRange(Entries());
        Texts.AddRange(BarChart.Values(figure, layout));
        PlaceLabels();
        Texts.AddRange(Captions.Of(figure, layout));
        if (ColourBar.Of(figure) is { } cells)
        {
            Swatches.AddRange(ColourBar.Swatches(cells, layout));
            Texts.AddRange(ColourBar.Texts(cells, layout));
        }
    }

    public Figure Figure { get; }

    public Layout Layout { get; }

    public Legend Legend { get; }

    public List<Mark> Marks { get; } = [];

    public List<Lettering> Texts { get; } = [];

    public List<(Box Box, string Colour)> Swatches { get; } = [];

    /// <summary>The tip of a map's north arrow.</summary>
    public (double X, double Y)? North { get; private set; }

    /// <summary>One scene, or one for each stop of the slider, in the wide layout.</summary>
    public static List<Scene> Of(Figure figure)
    {
        var figures = figure.Stops.Select(stop => stop.Figure).DefaultIfEmpty(figure).ToList();
        var layout = new Layout(figures, Format.Wide);
        return figures.ConvertAll(each => new Scene(each, layout));
    }

    /// <summary>The same scenes in the compact layout.</summary>
    public static List<Scene> Compact(List<Scene> wide)
    {
        var figures = wide.ConvertAll(scene => scene.Figure);
        var layout = new Layout(figures, Format.Compact, wide[0].Layout);
        return figures.ConvertAll(each => new Scene(each, layout));
    }

    /// <summary>Shading lies under lines, and lines under points.</summary>
    private static int Depth(Mark mark) =>
        mark switch
        {
            CellsMark => 0,
            PathMark or PointsMark { Marker: Marker.Speck } => 1,
            _ => 2,
        };

    /// <summary>Joins marks of one style, since Plotly is slow with many traces.</summary>
    private static IEnumerable<Mark> Merged(List<Mark> marks) => marks.GroupBy(StyleOf).Select(Joined);

    private static Mark StyleOf(Mark mark) =>
        mark switch
        {
            PathMark path => path with { Parts = [] },
            PointsMark points => points with { At = [], Hover = null },
            _ => mark,
        };

    private static Mark Joined(IGrouping<Mark, Mark> same) =>
        same.Key switch
        {
            PathMark style => style with { Parts = [.. same.Cast<PathMark>().SelectMany(each => each.Parts)] },
            PointsMark style => JoinedPoints(style, [.. same.Cast<PointsMark>()]),
            _ => same.Key,
        };

    private static PointsMark JoinedPoints(PointsMark style, List<PointsMark> same)
    {
        var joined = style with { At = [.. same.SelectMany(each => each.At)] };
        if (same.TrueForAll(each => each.Hover is null))
        {
            return joined;
        }

        return joined with
        {
            Hover = [.. same.SelectMany(each => each.Hover ?? Enumerable.Repeat("", each.At.Length))],
        };
    }

    private bool Drawable(Point point) => double.IsFinite(Layout.X.Part(point.X) + Layout.Y.Part(point.Y));

    private void Reduce(Mark mark)
    {
        var x = Layout.X;
        var y = Layout.Y;
        switch (mark)
        {
            case RuleMark rule:
                Point[] ends = rule.Vertical
                    ? [new(rule.Value, y.ValueAt(0)), new(rule.Value, y.ValueAt(1))]
                    : [new(x.ValueAt(0), rule.Value), new(x.ValueAt(1), rule.Value)];
                Reduce(new PathMark([ends], rule.Stroke, rule.Colour, rule.Legend));
                break;
            case BarMark bar:
                Marks.Add(BarChart.Outline(bar, Figure, Layout));
                break;
            case PathMark { Arrow: true, Parts: [[var from, var to]] } arrow:
                Reduce(arrow with { Arrow = false });
                AddHead(from, to, arrow.Colour);
                break;
            case PathMark path:
                Marks.Add(path with { Parts = [.. path.Parts.SelectMany(Unbroken)] });
                break;
            case PointsMark points:
                var hover = points.Hover?.Where((_, i) => Drawable(points.At[i])).ToArray();
                Marks.Add(points with { At = Array.FindAll(points.At, Drawable), Hover = hover });
                break;
            case CellsMark cells:
                Marks.Add(cells);
                break;
        }
    }

    /// <summary>The runs of two or more points that can be drawn.</summary>
    private IEnumerable<Point[]> Unbroken(Point[] points)
    {
        var start = 0;
        for (var i = 0; i <= points.Length; i++)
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

    private void AddHead(Point from, Point to, Colour colour)
    {
        var tail = Layout.Pixel(from);
        var tip = Layout.Pixel(to);
        var length = double.Hypot(tip.X - tail.X, tip.Y - tail.Y);
        if (!(length > 1))
        {
            return;
        }

        var part = Math.Min(HeadLength, MostHeadPart * length) / length;
        var dx = part * (tip.X - tail.X);
        var dy = part * (tip.Y - tail.Y);
        Point Barb(double side) => Layout.PointAt(tip.X - dx + side * dy, tip.Y - dy - side * dx);
        Point[] head = [to, Barb(BarbSpread), Barb(-BarbSpread)];
        Marks.Add(new PathMark([head], Stroke.Thin, colour, null) { Opacity = 1 });
    }

    private IEnumerable<Lettering> Entries()
    {
        var entries = Figure.Marks.OfType<EntryMark>().ToList();
        var cellWidth = Layout.Plot.Width / Layout.X.Span;
        if (entries.Exists(entry => Lettering.WidthOf(entry.Text) + EntryGap > cellWidth))
        {
            yield break;
        }

        foreach (var entry in entries)
        {
            var (x, y) = Layout.Pixel(entry.At);
            yield return new(entry.Text, x, y) { Anchor = entry.At };
        }
    }

    private void PlaceLabels()
    {
        var labels = Figure.Marks.OfType<LabelMark>().Where(label => Layout.Shows(label.At)).ToList();
        if (labels.Count == 0 && Figure.Frame != Frame.Map)
        {
            return;
        }

        var ink = new Ink(Layout, Marks);
        var taken = Texts.ConvertAll(text => text.Box);
        if (Figure.Frame == Frame.Map)
        {
            var furniture = new MapFurniture(Layout, ink, Figure.Unit, labels);
            North = furniture.NorthTip;
            Marks.Add(furniture.ScaleBar);
            Texts.AddRange(furniture.Texts);
            taken.AddRange(furniture.Boxes);
        }

        Texts.AddRange(new LabelPlacer(Layout, ink, taken, labels).Place());
    }
}

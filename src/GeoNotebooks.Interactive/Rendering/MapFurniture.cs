namespace GeoNotebooks.Interactive;

/// <summary>A map's north arrow and scale bar, each where it hides least.</summary>
internal sealed class MapFurniture
{
    private const double Inset = 4;
    private const double ArrowWidth = 24;
    private const double ArrowHeight = 54;
    private const double BarHeight = 30;
    private const double BarEnd = 5;

    // From the top of the arrow's box to its tip, and from a line of lettering's middle to what it stands on or under.
    private const double ToTip = 21;
    private const double HalfLine = 10;

    /// <summary>The scale bar spans about this part of the map.</summary>
    private const double BarPart = 1.0 / 6;

    // Costs, in the units of Ink: of each less usual place, and of standing where a label will want to.
    private const double UnusualCost = 6;
    private const double CrowdingCost = 40;
    private const double LabelRoom = 24;

    private readonly Layout layout;
    private readonly Ink ink;
    private readonly List<LabelMark> labels;

    public MapFurniture(Layout layout, Ink ink, string unit, List<LabelMark> labels)
    {
        this.layout = layout;
        this.ink = ink;
        this.labels = labels;

        var arrow = Choose(ArrowWidth, ArrowHeight, [(1, 0), (0, 0), (1, 1), (0, 1)]);
        NorthTip = (arrow.Left + ArrowWidth / 2, arrow.Top + ToTip);
        Texts.Add(new("N", NorthTip.X, arrow.Top + HalfLine) { Bold = true, Backed = true });

        var length = Ticks.Round(BarPart * layout.X.Span);
        var pixels = length / layout.X.Span * layout.Plot.Width;
        var text = LengthText(length, unit);
        var width = Math.Max(pixels, Lettering.WidthOf(text)) + 3 * Inset;
        var bar = Choose(width, BarHeight, [(0, 1), (1, 1), (0.5, 1), (0, 0), (1, 0), (0.5, 0)]);
        var middle = bar.Left + width / 2;
        var y = bar.Bottom - Inset;
        Point[] bracket =
        [
            layout.PointAt(middle - pixels / 2, y - BarEnd),
            layout.PointAt(middle - pixels / 2, y),
            layout.PointAt(middle + pixels / 2, y),
            layout.PointAt(middle + pixels / 2, y - BarEnd),
        ];
        ScaleBar = new([bracket], Stroke.Solid, Colour.Black, null);
        Texts.Add(new(text, middle, y - BarEnd - HalfLine) { Anchor = layout.PointAt(middle, y), Backed = true });
    }

    public (double X, double Y) NorthTip { get; }

    public PathMark ScaleBar { get; }

    public List<Lettering> Texts { get; } = [];

    /// <summary>What labels must keep off.</summary>
    public List<Box> Boxes { get; } = [];

    private static string LengthText(double length, string unit) =>
        (unit, length) switch
        {
            ("m", >= 1000) => $"{Numbers.Significant(length / 1000, 3)} km",
            ("m", < 0.1) => $"{Numbers.Significant(length * 1000, 3)} mm",
            _ => $"{Numbers.Significant(length, 3)} {unit}",
        };

    /// <summary>Takes the best of some places, given as parts of the way across and down the plot.</summary>
    private Box Choose(double width, double height, (double Across, double Down)[] places)
    {
        var frame = layout.Plot.Grown(-Inset);
        var boxes = places.Select(place => new Box(
            frame.Left + place.Across * (frame.Width - width),
            frame.Top + place.Down * (frame.Height - height),
            width,
            height
        ));
        var best = boxes.Index().MinBy(choice => CostOf(choice.Item) + UnusualCost * choice.Index).Item;
        Boxes.Add(best);
        return best;
    }

    private double CostOf(Box box)
    {
        if (Boxes.Exists(other => other.Overlap(box) > 0))
        {
            return double.PositiveInfinity;
        }

        var crowded = labels.Select(label => layout.Pixel(label.At)).Count(at => box.DistanceTo(at.X, at.Y) < LabelRoom);
        return ink.Under(box) + CrowdingCost * crowded;
    }
}

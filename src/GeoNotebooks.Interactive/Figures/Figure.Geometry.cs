namespace GeoNotebooks.Interactive;

// The marks of maps and diagrams. They serve on charts too.
public sealed partial class Figure
{
    internal const double EllipseOpacity = 0.15;

    private const double AreaOpacity = 0.18;

    // Curves are drawn as polygons, with enough sides to look smooth.
    private const int CircleSides = 72;
    private const int EllipseSides = 48;
    private const int LeastArcSides = 12;
    private const double GonPerArcSide = 7;

    /// <summary>How many of the map's units make a metre.</summary>
    private double UnitsPerMetre =>
        Unit switch
        {
            "mm" => 1e3,
            "cm" => 1e2,
            "km" => 1e-3,
            _ => 1,
        };

    /// <summary>A point, with its name beside it unless that is empty.</summary>
    public Figure Point(string name, Point at, Marker marker = Marker.Dot, Colour? colour = null, string? legend = null)
    {
        var chosen = ColourOf(colour, legend, marker == Marker.Triangle ? Colour.Black : Colour.Blue);
        Add(new PointsMark([at], [name], marker, chosen, legend));
        if (name != "")
        {
            Label(at, name);
        }

        return this;
    }

    /// <summary>Points with no names.</summary>
    public Figure Points(IEnumerable<Point> points, Marker marker = Marker.Dot, Colour? colour = null, string? legend = null) =>
        Add(new PointsMark([.. points], null, marker, ColourOf(colour, legend, Colour.Blue), legend));

    /// <summary>A straight line, with a label near its middle if one is given.</summary>
    public Figure Line(
        Point from,
        Point to,
        Stroke stroke = Stroke.Solid,
        Colour? colour = null,
        string? legend = null,
        string? label = null
    ) => Segment(from, to, stroke, ColourOf(colour, legend, Colour.Grey), legend, label, arrow: false);

    /// <summary>A line through points, in order. It breaks at a point that is not finite.</summary>
    public Figure Line(IEnumerable<Point> points, Stroke stroke = Stroke.Solid, Colour? colour = null, string? legend = null) =>
        Add(PathThrough([.. points], stroke, colour, legend));

    /// <summary>An arrow, with a label near its middle if one is given.</summary>
    public Figure Arrow(
        Point from,
        Point to,
        Stroke stroke = Stroke.Solid,
        Colour? colour = null,
        string? legend = null,
        string? label = null
    ) => Segment(from, to, stroke, ColourOf(colour, legend, Colour.Blue), legend, label, arrow: true);

    /// <summary>A closed outline, lightly filled.</summary>
    public Figure Area(IEnumerable<Point> outline, Stroke stroke = Stroke.Thin, Colour? colour = null, string? legend = null) =>
        Add(PathThrough([.. outline], stroke, colour, legend) with { Opacity = AreaOpacity });

    /// <summary>A circle. For a close view of a large one, draw only an <see cref="Arc"/> of it.</summary>
    public Figure Circle(Point centre, double radius, Stroke stroke = Stroke.Solid, Colour? colour = null, string? legend = null) =>
        Line(Steps(0, Math.Tau, CircleSides).Select(bearing => centre.Polar(Units.Radians(bearing), radius)), stroke, colour, legend);

    /// <summary>Part of a circle, clockwise from one bearing to another. With a label, it marks an angle.</summary>
    public Figure Arc(
        Point centre,
        double radius,
        Angle from,
        Angle to,
        Stroke stroke = Stroke.Solid,
        Colour? colour = null,
        string? legend = null,
        string? label = null
    )
    {
        var sweep = (to - from).Normalised();
        var sides = LeastArcSides + (int)(sweep.Gon / GonPerArcSide);
        var points = Steps(0, 1, sides).Select(part => centre.Polar(from + part * sweep, radius));
        var arc = PathThrough([.. points], stroke, colour, legend);
        Add(arc);
        if (label is not null)
        {
            Add(new LabelMark(centre.Polar(from + sweep / 2, radius), label, arc.Colour) { Vertex = centre });
        }

        return this;
    }

    /// <summary>An error ellipse about a point. A magnification other than 1 is stated under the title.</summary>
    /// <param name="centre">Where to draw it.</param>
    /// <param name="ellipse">The ellipse, in metres. On a map in mm or km it is converted.</param>
    /// <param name="magnification">How many times larger than life it is drawn.</param>
    /// <param name="stroke">Its outline. A dashed or dotted ellipse is not filled.</param>
    /// <param name="colour">Its colour.</param>
    /// <param name="legend">Its entry in the legend.</param>
    public Figure Ellipse(
        Point centre,
        Ellipse ellipse,
        double magnification = 1,
        Stroke stroke = Stroke.Solid,
        Colour? colour = null,
        string? legend = null
    )
    {
        if (magnification != 1)
        {
            NoteOnce($"Ellipses are magnified {Numbers.Significant(magnification, 3)} times.");
        }

        var outline = Outline(centre, ellipse, magnification * UnitsPerMetre, EllipseSides);
        var opacity = stroke is Stroke.Dashed or Stroke.Dotted ? 0 : EllipseOpacity;
        return Add(PathThrough(outline, stroke, colour, legend) with { Opacity = opacity, Hover = $"{ellipse}" });
    }

    /// <summary>Text near a place, wherever there is room for it, or centred exactly on it.</summary>
    public Figure Label(Point at, string text, Colour colour = Colour.Black, bool centred = false) =>
        Add(new LabelMark(at, text, colour, centred));

    internal static Point[] Outline(Point centre, Ellipse ellipse, double factor, int sides)
    {
        Point At(double turn)
        {
            var onMajorAxis = centre.Polar(ellipse.Bearing, factor * ellipse.SemiMajor * Math.Cos(turn));
            return onMajorAxis.Polar(ellipse.Bearing + Units.Gon(100), factor * ellipse.SemiMinor * Math.Sin(turn));
        }

        return [.. Steps(0, Math.Tau, sides).Select(At)];
    }

    /// <summary>The ends of so many equal steps: one more value than the count.</summary>
    internal static IEnumerable<double> Steps(double from, double to, int count) =>
        Enumerable.Range(0, count + 1).Select(i => from + (to - from) * i / count);

    private PathMark PathThrough(Point[] points, Stroke stroke, Colour? colour, string? legend) =>
        new([points], stroke, ColourOf(colour, legend, Colour.Blue), legend);

    private Figure Segment(Point from, Point to, Stroke stroke, Colour colour, string? legend, string? label, bool arrow)
    {
        Add(PathThrough([from, to], stroke, colour, legend) with { Arrow = arrow });
        if (label is null)
        {
            return this;
        }

        // The label stands at the middle, or else a little to either side.
        Point Along(double part) => new(from.X + part * (to.X - from.X), from.Y + part * (to.Y - from.Y));
        return Add(new LabelMark(Along(0.5), label, colour) { Alternatives = [Along(0.35), Along(0.65)] });
    }

    private void NoteOnce(string note) =>
        Change(figure =>
        {
            if (!figure.Notes.Contains(note))
            {
                figure.Notes.Add(note);
            }
        });
}

namespace GeoNotebooks.Interactive;

/// <summary>
/// A picture that is described once and drawn twice: as SVG, which shows anywhere, and as a Plotly chart where scripts may run.
/// Each method adds to this figure and returns it. Marks with the same <c>legend</c> share a colour and one entry in the legend.
/// </summary>
public sealed partial class Figure
{
    private const int MostStops = 60;

    private int changes;
    private Picture? lastDrawn;

    private Figure(string title, Frame frame, string x, string y)
    {
        Title = title;
        Frame = frame;
        X = new(x);
        Y = new(y);
    }

    internal string Title { get; }

    internal Frame Frame { get; }

    internal Axis X { get; private set; }

    internal Axis Y { get; private set; }

    internal List<Mark> Marks { get; } = [];

    internal List<string> Notes { get; } = [];

    /// <summary>For a figure with a slider, what it shows at each stop.</summary>
    internal IReadOnlyList<(string Label, Figure Figure)> Stops { get; private set; } = [];

    internal int Start { get; private set; }

    /// <summary>The unit of a map's axes.</summary>
    internal string Unit { get; private init; } = "";

    /// <summary>Grows with every change, even one made directly to a stop of the slider.</summary>
    private int Revision => changes + Stops.Sum(stop => stop.Figure.changes);

    /// <summary>A plan with equal axes, x east and y north, a north arrow and a scale bar.</summary>
    public static Figure Map(string title, string unit = "m") =>
        new(title, Frame.Map, $"x, east ({unit})", $"y, north ({unit})") { Unit = unit };

    /// <summary>A graph. Give each axis its unit, as in "distance (m)".</summary>
    public static Figure Chart(string title, string x, string y = "") => new(title, Frame.Chart, x, y);

    /// <summary>A drawing to one scale with no north: a section, a sky plot, an image. It has axes only if they are named.</summary>
    public static Figure Diagram(string title, string x = "", string y = "") => new(title, Frame.Diagram, x, y);

    /// <summary>A figure with a slider. Every stop is drawn beforehand, on common axes, so it works with no kernel and no network.</summary>
    /// <param name="name">What the slider sets, with its unit.</param>
    /// <param name="values">Its stops: at most 60, and a dozen or so keep a notebook small.</param>
    /// <param name="draw">Makes a new figure for a value.</param>
    /// <param name="start">The value shown first, and in print; by default the first.</param>
    public static Figure Slider(string name, IEnumerable<double> values, Func<double, Figure> draw, double? start = null)
    {
        var stops = values.Take(MostStops + 1).ToList();
        if (stops.Count is 0 or > MostStops)
        {
            throw new ArgumentException($"The slider '{name}' needs between 1 and {MostStops} stops.");
        }

        var figures = stops.ConvertAll(value => (Label: $"{name}: {Numbers.Significant(value, 5)}", Figure: draw(value)));
        if (figures.DistinctBy(stop => stop.Figure).Count() < figures.Count)
        {
            throw new ArgumentException($"The slider '{name}' was given the same figure twice. Make a new one for each value.");
        }

        var wanted = start ?? stops[0];
        var first = stops.IndexOf(stops.MinBy(value => Math.Abs(value - wanted)));
        return new(figures[first].Figure.Title, Frame.Chart, "", "") { Stops = figures, Start = first };
    }

    /// <summary>Adds a line of text under the title: a verdict, a magnification, a warning.</summary>
    public Figure Note(string text) => Change(figure => figure.Notes.Add(text));

    /// <summary>Sets the ends of the x axis; an end not given follows the marks. With equal axes, at least this much is shown.</summary>
    public Figure XAxis(double? min = null, double? max = null, bool logarithmic = false) =>
        Change(figure => figure.X = Ranged(figure.X, min, max, logarithmic));

    /// <summary>Sets the ends of the y axis; an end not given follows the marks. With equal axes, at least this much is shown.</summary>
    public Figure YAxis(double? min = null, double? max = null, bool logarithmic = false) =>
        Change(figure => figure.Y = Ranged(figure.Y, min, max, logarithmic));

    /// <summary>Shows the square that reaches this far on each side of a point, and cuts off the rest.</summary>
    public Figure Around(Point centre, double reach) => XAxis(centre.X - reach, centre.X + reach).YAxis(centre.Y - reach, centre.Y + reach);

    /// <summary>The figure as an SVG document; with a slider, at its first position.</summary>
    public string ToSvg() => lastDrawn is { } picture && picture.Revision == Revision ? picture.Svg : DrawSvg(Scene.Of(this));

    /// <summary>Writes the figure to an SVG file.</summary>
    public void Save(string path) => OutputFile.Write(path, ToSvg());

    /// <summary>The title and notes.</summary>
    public override string ToString() =>
        Stops.Count > 0 ? $"{Stops[Start].Figure}\n{Stops[Start].Label}" : string.Join("\n", Notes.Prepend($"Figure: {Title}"));

    internal Figure Add(Mark mark) => Change(figure => figure.Marks.Add(mark));

    internal Figure NoteAll(IEnumerable<string> notes) => Change(figure => figure.Notes.AddRange(notes));

    /// <summary>Draws the figure from its wide scenes. It keeps the picture, since a notebook asks for it inside the HTML and again alone.</summary>
    internal string DrawSvg(List<Scene> wide)
    {
        var svg = SvgWriter.Write(wide[Start]);
        lastDrawn = new(Revision, svg);
        return svg;
    }

    private Axis Ranged(Axis axis, double? min, double? max, bool logarithmic)
    {
        var badEnds = min >= max || !double.IsFinite((min ?? 0) + (max ?? 0));
        var noLogarithm = min <= 0 || max <= 0 || Frame != Frame.Chart;
        if (badEnds || (logarithmic && noLogarithm))
        {
            throw new ArgumentException(
                $"In '{Title}', an axis must run from a smaller value to a larger one. Only a chart's can be logarithmic, and then both are above zero."
            );
        }

        return axis with
        {
            Min = min,
            Max = max,
            Logarithmic = logarithmic,
        };
    }

    /// <summary>Changes this figure or, if it has a slider, each of its stops.</summary>
    private Figure Change(Action<Figure> change)
    {
        var figures = Stops.Select(stop => stop.Figure).DefaultIfEmpty(this);
        foreach (var figure in figures)
        {
            figure.changes++;
            change(figure);
        }

        return this;
    }

    /// <summary>The colour asked for, else that of the same legend, else the next one not in use.</summary>
    private Colour ColourOf(Colour? colour, string? legend, Colour usual)
    {
        if (colour is not null)
        {
            return colour.Value;
        }

        if (legend is null)
        {
            return usual;
        }

        bool IsFree(Colour candidate) => !Marks.Exists(mark => mark.Legend is not null && mark.Colour == candidate);
        var sameLegend = Marks.Find(mark => mark.Legend == legend);
        return sameLegend?.Colour ?? Enum.GetValues<Colour>().FirstOrDefault(IsFree);
    }

    private sealed record Picture(int Revision, string Svg);
}

namespace GeoNotebooks.Interactive;

/// <summary>
/// A picture that is described once and drawn twice: as SVG, which shows anywhere, and as a Plotly chart where scripts may run.
/// Each method adds to this figure and returns it. Marks with the same <c>legend</c> share a colour and one entry in the legend.
/// </summary>
public sealed partial class Figure
{
    private Figure(string title, Frame frame, string x, string y) => (Title, Frame, X, Y) = (title, frame, new(x), new(y));

    internal string Title { get; }

    internal Frame Frame { get; }

    internal Axis X { get; set; }

    internal Axis Y { get; set; }

    internal List<Mark> Marks { get; } = [];

    internal List<string> Notes { get; } = [];

    /// <summary>For a figure with a slider, what it shows at each stop.</summary>
    internal IReadOnlyList<(string Label, Figure Figure)> Stops { get; private set; } = [];

    internal int Start { get; private set; }

    /// <summary>The unit of a map's axes.</summary>
    internal string Unit { get; private init; } = "";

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
        var stops = values.Take(61).ToList();
        if (stops.Count is 0 or > 60)
        {
            throw new ArgumentException($"The slider '{name}' needs between 1 and 60 stops.");
        }

        var figures = stops.ConvertAll(value => (Label: $"{name}: {Numbers.Significant(value, 5)}", Figure: draw(value)));
        if (figures.DistinctBy(stop => stop.Figure).Count() < figures.Count)
        {
            throw new ArgumentException($"The slider '{name}' was given the same figure twice. Make a new one for each value.");
        }

        var first = stops.IndexOf(stops.MinBy(value => Math.Abs(value - (start ?? stops[0]))));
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
    public string ToSvg() => SvgWriter.Write(Scene.Of(this)[Start]);

    /// <summary>Writes the figure to an SVG file.</summary>
    public void Save(string path) => OutputFile.Write(path, ToSvg());

    /// <summary>The title and notes.</summary>
    public override string ToString() =>
        Stops.Count > 0 ? $"{Stops[Start].Figure}\n{Stops[Start].Label}" : string.Join("\n", Notes.Prepend($"Figure: {Title}"));

    internal Figure Add(Mark mark) => Change(figure => figure.Marks.Add(mark));

    private Axis Ranged(Axis axis, double? min, double? max, bool logarithmic) =>
        min >= max || !double.IsFinite((min ?? 0) + (max ?? 0)) || (logarithmic && (min <= 0 || max <= 0 || Frame != Frame.Chart))
            ? throw new ArgumentException(
                $"In '{Title}', an axis must run from a smaller value to a larger one. Only a chart's can be logarithmic, and then both are above zero."
            )
            : axis with
            {
                Min = min,
                Max = max,
                Logarithmic = logarithmic,
            };

    private Figure Change(Action<Figure> change)
    {
        foreach (var figure in Stops.Select(stop => stop.Figure).DefaultIfEmpty(this))
        {
            change(figure);
        }

        return this;
    }

    /// <summary>The colour asked for, else that of the same legend, else the next one not in use.</summary>
    private Colour ColourOf(Colour? colour, string? legend, Colour usual) =>
        colour
        ?? (
            legend is null
                ? usual
                : Marks.Find(mark => mark.Legend == legend)?.Colour
                    ?? Enum.GetValues<Colour>()
                        .FirstOrDefault(unused => !Marks.Exists(mark => mark.Legend is not null && mark.Colour == unused))
        );
}

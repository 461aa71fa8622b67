namespace GeoNotebooks.Interactive;

/// <summary>The named rows of a bar chart or a matrix: how their names are set, and how much height they need.</summary>
internal sealed class Rows
{
    /// <summary>The names of more rows stay on one line, since two would make the figure too high.</summary>
    private const int MostWrapped = 8;

    private const double Padding = 8;

    /// <summary>A name is wrapped to no less than this part of its width, so that it takes about two lines.</summary>
    private const double FoldedPart = 0.65;

    private readonly List<string> names;
    private readonly double pitch;
    private readonly bool coloursOnly;

    public Rows(IReadOnlyList<Figure> figures, Axis axis, Format format)
    {
        names = axis.Names.ConvertAll(name => Lettering.Shorten(name));
        if (names.Count == 0)
        {
            return;
        }

        var bars = figures.Max(BarChart.MostInARow);
        if (names.Count <= MostWrapped || bars > 1)
        {
            names = names.ConvertAll(name => Lettering.Wrap(name, Math.Max(format.NameWidth, FoldedPart * Lettering.WidthOf(name))));
        }

        var tallest = names.Max(name => Lettering.HeightOf(name)) - Lettering.HeightOf("x") + AxisTicks.LinePitch;
        pitch = Math.Max(tallest, BarChart.LeastPitch(bars));
        coloursOnly = bars == 0 && !figures.Any(figure => figure.Marks.Exists(mark => mark is EntryMark));
    }

    public int Count => names.Count;

    public double WantedHeight => Count * (pitch + Padding) + Padding;

    /// <summary>A large matrix may lose some of its names to stay low. A bar needs its name.</summary>
    public double LeastHeight(Format format) => coloursOnly && double.IsFinite(format.MostHeight) ? 0 : Math.Ceiling(Count * pitch);

    public (double At, string Text)[] Ticks(double height) =>
        AxisTicks.Thinned([.. names.Select((name, i) => ((double)-i, name))], height / Count, pitch);
}

namespace GeoNotebooks.Interactive;

/// <summary>The title, the notes and the titles of the axes, wrapped to the room that they have.</summary>
internal static class Captions
{
    private const double TopGap = 5;

    /// <summary>How far an upright caption may reach below the plot, beside the ticks.</summary>
    private const double Overhang = 24;

    public static double HeadingHeight(Figure figure, Format format) =>
        Lettering.HeightOf(Title(figure, format), format.TitleSize) + Lettering.HeightOf(Notes(figure, format));

    public static string Below(Figure figure, Format format) => Lettering.Wrap(figure.X.Title, format.TextWidth);

    public static string Beside(string caption, Layout layout) =>
        Lettering.Wrap(caption, layout.Plot.Height + (layout.HasAxes ? Overhang : 0));

    /// <summary>A caption that reads upwards, with the tops of its first line at this x.</summary>
    public static Lettering Upright(string wrapped, double left, Layout layout)
    {
        var middle = layout.Plot.Top + Math.Max(layout.Plot.Height, Lettering.WidthOf(wrapped)) / 2;
        return new(wrapped, left + Lettering.HeightOf(wrapped) / 2, middle) { Upright = true };
    }

    public static IEnumerable<Lettering> Of(Figure figure, Layout layout)
    {
        var format = layout.Format;
        var title = Title(figure, format);
        var titleHeight = Lettering.HeightOf(title, format.TitleSize);
        var notes = Notes(figure, format);
        Lettering[] captions =
        [
            new(title, format.Edge, TopGap + titleHeight / 2, Align.Start, format.TitleSize) { Bold = true },
            new(notes, format.Edge, TopGap + titleHeight + Lettering.HeightOf(notes) / 2, Align.Start, Colour: Palette.Faint),
            UnderPlot(Below(figure, format), layout),
            Upright(Beside(layout.HasAxes ? figure.Y.Title : "", layout), format.Edge - Format.Clearance, layout),
        ];
        return captions.Where(caption => caption.Text != "");
    }

    private static string Title(Figure figure, Format format) =>
        Lettering.Wrap(figure.Title, format.TextWidth, format.TitleSize * Lettering.Boldness);

    private static string Notes(Figure figure, Format format) =>
        string.Join("\n", figure.Notes.Where(note => note != "").Select(note => Lettering.Wrap(note, format.TextWidth)));

    /// <summary>Centred on the plot, unless it would then leave the figure.</summary>
    private static Lettering UnderPlot(string wrapped, Layout layout)
    {
        var rightmost = layout.Width - layout.Format.Edge - Lettering.WidthOf(wrapped) / 2;
        var leftmost = layout.Width - rightmost;
        var middle = Math.Max(leftmost, Math.Min(layout.Plot.Left + layout.Plot.Width / 2, rightmost));
        return new(wrapped, middle, layout.Plot.Bottom + layout.TicksHeight + Lettering.HeightOf(wrapped) / 2);
    }
}

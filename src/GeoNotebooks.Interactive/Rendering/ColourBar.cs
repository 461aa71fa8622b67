namespace GeoNotebooks.Interactive;

/// <summary>The key to a figure's shading, right of the plot.</summary>
internal static class ColourBar
{
    private const double Gap = 8;
    private const double Thickness = 12;
    private const double ToNumbers = Gap + Thickness + 4;

    /// <summary>The shading that needs a key, if there is any.</summary>
    public static CellsMark? Of(Figure figure) => figure.Marks.OfType<CellsMark>().FirstOrDefault(cells => cells.Edges.Length > 0);

    public static double Width(Figure figure, Layout layout)
    {
        if (Of(figure) is not { } cells)
        {
            return 0;
        }

        var numbers = cells.Edges.Max(edge => Lettering.WidthOf(edge));
        return ToNumbers + numbers + Lettering.HeightOf(Captions.Beside(cells.Quantity, layout)) + layout.Format.Edge + Format.Clearance;
    }

    public static IEnumerable<(Box Box, string Colour)> Swatches(CellsMark cells, Layout layout)
    {
        var plot = layout.Plot;
        var step = plot.Height / cells.Colours.Length;
        return cells.Colours.Select((colour, i) => (new Box(plot.Right + Gap, plot.Bottom - (i + 1) * step, Thickness, step), colour));
    }

    public static IEnumerable<Lettering> Texts(CellsMark cells, Layout layout)
    {
        var plot = layout.Plot;
        var step = plot.Height / cells.Colours.Length;
        var edges = cells.Edges.Select((edge, i) => ((double)i, edge)).ToArray();
        foreach (var (i, edge) in AxisTicks.Thinned(edges, step, AxisTicks.LinePitch))
        {
            yield return new(edge, plot.Right + ToNumbers, plot.Bottom - i * step, Align.Start, Colour: Palette.Faint);
        }

        var quantity = Captions.Beside(cells.Quantity, layout);
        if (quantity != "")
        {
            yield return Captions.Upright(
                quantity,
                layout.Width - layout.Format.Edge + Format.Clearance - Lettering.HeightOf(quantity),
                layout
            );
        }
    }
}

namespace GeoNotebooks.Interactive;

/// <summary>An entry with its wrapped text. Its top is counted from the legend's.</summary>
internal sealed record LegendEntry(Mark Mark, string Text, int Row, double Left, double Top);

/// <summary>A figure's legend, set like words in a paragraph, with the spacing that Plotly gives a row.</summary>
internal sealed class Legend
{
    public const double SymbolWidth = 40;

    private const double Gap = 5;

    /// <summary>Where a font is a little wider than Arial, the row must still fit.</summary>
    private const double Allowance = 1.03;

    public Legend(Figure figure, double left, double width)
    {
        var row = 0;
        var used = 0.0;
        var top = 0.0;
        var listed = figure.Marks.Where(mark => mark.Legend is not null).DistinctBy(mark => mark.Legend);
        foreach (var mark in listed)
        {
            var text = Lettering.Wrap(mark.Legend!, (width - SymbolWidth - Gap) / Allowance);
            var length = SymbolWidth + Allowance * Lettering.WidthOf(text) + Gap;
            if (used > 0 && used + length > width)
            {
                row++;
                used = 0;
                top = Height;
            }

            Entries.Add(new(mark, text, row, left + used, top));
            used += length;
            Height = Math.Max(Height, top + HeightOf(text));
        }
    }

    public List<LegendEntry> Entries { get; } = [];

    public double Height { get; }

    public static double HeightOf(string text) => Lettering.HeightOf(text) + Format.Clearance;
}

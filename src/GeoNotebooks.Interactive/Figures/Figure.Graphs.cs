namespace GeoNotebooks.Interactive;

// The marks that show numbers rather than places.
public sealed partial class Figure
{
    private const int CurveSteps = 120;
    private const int MostCells = 400;
    private const double HistogramOpacity = 0.45;

    /// <summary>A value on the edge of two bins falls in the upper one, however it was rounded.</summary>
    private const double BinNudge = 1e-9;

    /// <summary>The graph of a function. On a logarithmic x axis, set the axis first.</summary>
    public Figure Curve(
        Func<double, double> function,
        double from,
        double to,
        Stroke stroke = Stroke.Solid,
        Colour? colour = null,
        string? legend = null
    )
    {
        var xs = Steps(X.Scaled(from), X.Scaled(to), CurveSteps).Select(X.Unscaled);
        return Line(xs.Select(x => new Point(x, function(x))), stroke, colour, legend);
    }

    /// <summary>A line across the figure at this y.</summary>
    public Figure Horizontal(double y, Stroke stroke = Stroke.Dashed, Colour colour = Colour.Red, string? legend = null) =>
        Add(new RuleMark(false, y, stroke, colour, legend));

    /// <summary>A line up the figure at this x.</summary>
    public Figure Vertical(double x, Stroke stroke = Stroke.Dashed, Colour colour = Colour.Red, string? legend = null) =>
        Add(new RuleMark(true, x, stroke, colour, legend));

    /// <summary>Horizontal bars, one row to a name, with each value written at its end. Bars of the same name stand together.</summary>
    public Figure Bars(IEnumerable<(string Name, double Value)> bars, int decimals = 2, Colour? colour = null, string? legend = null)
    {
        var chosen = ColourOf(colour, legend, Colour.Blue);
        foreach (var (name, value) in bars)
        {
            var length = double.IsFinite(value) ? value : 0;
            var text = Numbers.Fixed(value, decimals);
            Change(figure =>
            {
                if (!figure.Y.Names.Contains(name))
                {
                    figure.Y.Names.Add(name);
                }

                figure.Marks.Add(new BarMark(figure.Y.Names.IndexOf(name), length, text, chosen, legend));
            });
        }

        return this;
    }

    /// <summary>A histogram of unit area, so that a probability density can be drawn over it.</summary>
    public Figure Histogram(IEnumerable<double> values, int bins = 30, Colour? colour = null, string? legend = null)
    {
        var all = values.Where(double.IsFinite).ToArray();
        if (all.Length == 0 || bins < 1)
        {
            throw new ArgumentException($"The histogram in '{Title}' needs at least one value and one bin.");
        }

        var width = Ticks.Round(all.Max() > all.Min() ? (all.Max() - all.Min()) / bins : 1);
        var columns = all.CountBy(value => Math.Floor(value / width + BinNudge))
            .OrderBy(bin => bin.Key)
            .Select(bin => Rectangle(bin.Key * width, 0, (bin.Key + 1) * width, bin.Value / (all.Length * width)));
        return Add(new PathMark([.. columns], Stroke.Thin, ColourOf(colour, legend, Colour.Sky), legend) { Opacity = HistogramOpacity });
    }

    /// <summary>Colours a rectangle by a value at each place, darker for larger, with a colour bar. A value that is not finite leaves a blank.</summary>
    /// <param name="quantity">What the value is, with its unit.</param>
    /// <param name="value">The value at the centre of a cell.</param>
    /// <param name="southWest">One corner.</param>
    /// <param name="northEast">The opposite corner.</param>
    /// <param name="cells">How many cells span the longer side.</param>
    /// <param name="min">The low end of the colour bar; by default the least value.</param>
    /// <param name="max">Its high end, which larger values share; by default the greatest value.</param>
    /// <param name="logarithmic">Whether the colours step by ratios.</param>
    /// <param name="grey">Draws an image instead: black for small values, white for large.</param>
    public Figure Shade(
        string quantity,
        Func<Point, double> value,
        Point southWest,
        Point northEast,
        int cells = 40,
        double? min = null,
        double? max = null,
        bool logarithmic = false,
        bool grey = false
    )
    {
        var width = northEast.X - southWest.X;
        var height = northEast.Y - southWest.Y;
        if (!(width > 0 && height > 0) || cells is < 1 or > MostCells)
        {
            throw new ArgumentException(
                $"In '{Title}', the second corner must lie north-east of the first, with 1 to {MostCells} cells to a side."
            );
        }

        // With equal axes the cells are square.
        int CellsAlong(double side) => Frame == Frame.Chart ? cells : Math.Max(1, (int)Math.Round(cells * side / Math.Max(width, height)));
        var rows = CellsAlong(height);
        var columns = CellsAlong(width);
        var values = new double[rows][];
        for (var row = 0; row < rows; row++)
        {
            values[row] = new double[columns];
            var y = northEast.Y - (row + 0.5) * height / rows;
            for (var column = 0; column < columns; column++)
            {
                var x = southWest.X + (column + 0.5) * width / columns;
                values[row][column] = value(new(x, y));
            }
        }

        var shading = Shading.Classify(values, min, max, logarithmic, grey);
        return Add(shading with { SouthWest = southWest, NorthEast = northEast, Quantity = quantity });
    }

    internal static Point[] Rectangle(double left, double bottom, double right, double top) =>
        [new(left, bottom), new(right, bottom), new(right, top), new(left, top)];
}

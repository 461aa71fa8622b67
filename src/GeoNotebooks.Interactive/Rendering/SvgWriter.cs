using System.Text;

namespace GeoNotebooks.Interactive;

/// <summary>Draws a scene as a still picture.</summary>
internal sealed class SvgWriter(Layout layout)
{
    /// <summary>As a part of the font's size.</summary>
    private const double MiddleToBaseline = 0.35;

    /// <summary>Viewers lose precision far off the page, so no coordinate is larger, in pixels.</summary>
    private const double Farthest = 1e7;

    // From the plot to the end of a tick's lettering, and to the middle of a level line under it.
    private const double ToTickEnd = 7;
    private const double ToTickMiddle = 15;

    /// <summary>Where the line of a legend's symbol starts.</summary>
    private const double SymbolInset = 6;

    private readonly StringBuilder svg = new();

    public static string Write(Scene scene) => new SvgWriter(scene.Layout).Draw(scene);

    private static string N(double pixels) => Numbers.Fixed(Math.Clamp(pixels, -Farthest, Farthest), 1);

    private static string Bounds(Box box) => $"x='{N(box.Left)}' y='{N(box.Top)}' width='{N(box.Width)}' height='{N(box.Height)}'";

    private static string Style(Colour colour, Stroke stroke, double opacity)
    {
        var paint = Palette.Of(colour);
        var dashes = Palette.DashesOf(stroke) is { } pattern ? $" stroke-dasharray='{pattern}'" : "";
        var fill = opacity > 0 ? Invariant($"fill='{paint}' fill-opacity='{opacity}'") : "fill='none'";
        return Invariant($"stroke='{paint}' stroke-width='{Palette.WidthOf(stroke)}'{dashes} {fill}");
    }

    /// <summary>A dot is a line of no length with round ends.</summary>
    private static string DotPaint(Marker marker, string colour)
    {
        var opacity = marker == Marker.Speck ? Invariant($" opacity='{Palette.SpeckOpacity}'") : "";
        return $"stroke='{colour}' stroke-linecap='round' stroke-width='{N(2 * Palette.RadiusOf(marker))}'{opacity}";
    }

    /// <summary>For each colour, the outline of its cells, in units of one cell. Like neighbours in a row are joined.</summary>
    private static StringBuilder[] OutlinesOf(CellsMark cells)
    {
        var outlines = Array.ConvertAll(cells.Colours, _ => new StringBuilder());
        foreach (var (row, classes) in cells.Classes.Index())
        {
            var start = 0;
            for (var end = 1; end <= classes.Length; end++)
            {
                if (end < classes.Length && classes[end] == classes[start])
                {
                    continue;
                }

                // A blank cell has no outline.
                var outline = outlines.ElementAtOrDefault(classes[start]);
                outline?.Append(CultureInfo.InvariantCulture, $"M{start} {row}H{end}v1H{start}z");
                start = end;
            }
        }

        return outlines;
    }

    private string Draw(Scene scene)
    {
        var size = $"{N(layout.Width)} {N(layout.Height)}";
        Add(
            $"<svg xmlns='http://www.w3.org/2000/svg' width='{N(layout.Width)}' height='{N(layout.Height)}' viewBox='0 0 {size}' font-family='{Palette.Font}' stroke-linejoin='round' role='img'>"
        );
        Add($"<title>{Html.Escape(scene.Figure.Title)}</title><rect width='100%' height='100%' fill='#fff'/>");
        if (layout.HasAxes)
        {
            DrawAxes();
        }

        // An inner svg clips with no id, which several figures on one page would share.
        var plot = layout.Plot;
        Add($"<svg {Bounds(plot)} viewBox='{N(plot.Left)} {N(plot.Top)} {N(plot.Width)} {N(plot.Height)}' overflow='hidden'>");
        foreach (var mark in scene.Marks)
        {
            DrawMark(mark);
        }

        Add("</svg>");
        foreach (var (box, colour) in scene.Swatches)
        {
            Add($"<rect {Bounds(box)} fill='{colour}'/>");
        }

        if (scene.North is (double x, double y))
        {
            Add($"<path d='M{N(x)} {N(y)}l5 12h-4v18h-2v-18h-4z' fill='{Palette.Ink}'/>");
        }

        foreach (var text in scene.Texts)
        {
            DrawText(text);
        }

        foreach (var entry in scene.Legend.Entries)
        {
            DrawLegend(entry);
        }

        Add("</svg>");
        return svg.ToString();
    }

    private void Add(string element) => svg.Append(element).Append('\n');

    private void DrawAxes()
    {
        var plot = layout.Plot;
        var columns = layout
            .X.Ticks.Select(tick => (At: plot.Left + (tick.At - layout.X.Low) / layout.X.Span * plot.Width, tick.Text))
            .ToList();
        var rows = layout
            .Y.Ticks.Select(tick => (At: plot.Bottom - (tick.At - layout.Y.Low) / layout.Y.Span * plot.Height, tick.Text))
            .ToList();
        var grid = "";
        if (layout.X.Axis.Names.Count == 0)
        {
            grid += string.Concat(columns.Select(tick => $"M{N(tick.At)} {N(plot.Top)}V{N(plot.Bottom)}"));
        }

        if (layout.Y.Axis.Names.Count == 0)
        {
            grid += string.Concat(rows.Select(tick => $"M{N(plot.Left)} {N(tick.At)}H{N(plot.Right)}"));
        }

        Add($"<path d='{grid}' stroke='{Palette.Grid}'/><rect {Bounds(plot)} fill='none' stroke='{Palette.Edge}'/>");
        foreach (var (at, text) in columns)
        {
            DrawText(
                layout.UprightTicks
                    ? new(text, at, plot.Bottom + ToTickEnd, Align.End, Colour: Palette.Faint) { Upright = true }
                    : new(text, at, plot.Bottom + ToTickMiddle, Colour: Palette.Faint)
            );
        }

        foreach (var (at, text) in rows)
        {
            DrawText(new(text, plot.Left - ToTickEnd, at, Align.End, Colour: Palette.Faint));
        }
    }

    private void DrawMark(Mark mark)
    {
        switch (mark)
        {
            case PathMark path:
                DrawPath(path);
                break;
            case PointsMark points:
                DrawMarkers(points, points.At.Where(layout.Shows).Select(layout.Pixel));
                break;
            case CellsMark cells:
                DrawCells(cells);
                break;
        }
    }

    private void DrawPath(PathMark path)
    {
        var closing = path.Opacity > 0 ? "z" : "";
        string Corners(Point[] part) => string.Join(" ", part.Select(layout.Pixel).Select(at => $"{N(at.X)} {N(at.Y)}"));
        var outline = string.Concat(path.Parts.Select(part => $"M{Corners(part)}{closing}"));
        Add($"<path d='{outline}' {Style(path.Colour, path.Stroke, path.Opacity)}/>");
    }

    private void DrawMarkers(PointsMark style, IEnumerable<(double X, double Y)> places)
    {
        var colour = Palette.Of(style.Colour);
        var (shape, paint) = style.Marker switch
        {
            Marker.Triangle => ("m0-7.5 7 12h-14z", $"fill='{colour}' stroke='#fff'"),
            Marker.Square => ("m-4.5-4.5h9v9h-9z", $"fill='{colour}' stroke='#fff'"),
            Marker.Diamond => ("m0-7 7 7-7 7-7-7z", $"fill='{colour}' stroke='#fff'"),
            Marker.Cross => ("m-5-5 10 10m0-10-10 10", $"stroke='{colour}' stroke-width='2'"),
            Marker.Ring => ("m-5.5 0a5.5 5.5 0 0 0 11 0a5.5 5.5 0 0 0-11 0", $"fill='none' stroke='{colour}' stroke-width='2'"),
            _ => ("h0", DotPaint(style.Marker, colour)),
        };
        Add($"<path d='{string.Concat(places.Select(at => $"M{N(at.X)} {N(at.Y)}{shape}"))}' {paint}/>");
    }

    private void DrawCells(CellsMark cells)
    {
        var (left, bottom) = layout.Pixel(cells.SouthWest);
        var (right, top) = layout.Pixel(cells.NorthEast);
        var box = new Box(left, top, right - left, bottom - top);
        var size = Invariant($"{cells.Classes[0].Length} {cells.Classes.Length}");
        Add($"<svg {Bounds(box)} viewBox='0 0 {size}' preserveAspectRatio='none' shape-rendering='crispEdges'>");
        foreach (var (outline, colour) in OutlinesOf(cells).Zip(cells.Colours))
        {
            if (outline.Length > 0)
            {
                svg.Append("<path d='").Append(outline).Append("' fill='").Append(colour).Append("'/>");
            }
        }

        Add("</svg>");
    }

    private void DrawText(Lettering text)
    {
        if (text.Backed)
        {
            Add($"<rect {Bounds(text.Box)} fill='#fff'/>");
        }

        var anchor = text.Align switch
        {
            Align.Middle => " text-anchor='middle'",
            Align.End => " text-anchor='end'",
            _ => "",
        };
        var weight = text.Bold ? " font-weight='bold'" : "";
        var lines = text.Text.Split('\n');
        foreach (var (i, line) in lines.Index())
        {
            var baseline = text.Size * (MiddleToBaseline + Lettering.Leading * (i - (lines.Length - 1) / 2.0));
            var place = text.Upright
                ? $"transform='translate({N(text.X + baseline)} {N(text.Y)}) rotate(-90)'"
                : $"x='{N(text.X)}' y='{N(text.Y + baseline)}'";
            Add(Invariant($"<text {place} font-size='{text.Size}' fill='{text.Colour}'{anchor}{weight}>{Html.Escape(line)}</text>"));
        }
    }

    private void DrawLegend(LegendEntry entry)
    {
        var mark = entry.Mark;
        var x = entry.Left;
        var y = layout.LegendTop + entry.Top + Legend.HeightOf(entry.Text) / 2;
        var (stroke, opacity) = mark switch
        {
            PathMark path => (path.Stroke, path.Opacity),
            RuleMark rule => (rule.Stroke, 0),
            _ => (Stroke.Thin, BarChart.Opacity),
        };
        if (mark is PointsMark points)
        {
            DrawMarkers(points, [(x + Legend.SymbolWidth / 2, y)]);
        }
        else
        {
            var patchOrLine = opacity > 0 ? "m4-6h20v12h-20z" : "h28";
            Add($"<path d='M{N(x + SymbolInset)} {N(y)}{patchOrLine}' {Style(mark.Colour, stroke, opacity)}/>");
        }

        DrawText(new(entry.Text, x + Legend.SymbolWidth, y, Align.Start));
    }
}

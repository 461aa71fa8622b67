using System.Text;

namespace GeoNotebooks.Interactive;

/// <summary>Draws a scene as a still picture.</summary>
internal sealed class SvgWriter(Layout layout)
{
    /// <summary>As a part of the font's size.</summary>
    private const double MiddleToBaseline = 0.35;

    private readonly StringBuilder svg = new();

    public static string Write(Scene scene) => new SvgWriter(scene.Layout).Draw(scene);

    private static string N(double pixels) => Numbers.Fixed(Math.Clamp(pixels, -1e7, 1e7), 1);

    private static string Bounds(Box box) => $"x='{N(box.Left)}' y='{N(box.Top)}' width='{N(box.Width)}' height='{N(box.Height)}'";

    private static string Style(Colour colour, Stroke stroke, double opacity) =>
        Invariant(
            $"stroke='{Palette.Of(colour)}' stroke-width='{Palette.WidthOf(stroke)}'{(Palette.DashesOf(stroke) is { } dashes ? $" stroke-dasharray='{dashes}'" : "")} "
        ) + (opacity > 0 ? Invariant($"fill='{Palette.Of(colour)}' fill-opacity='{opacity}'") : "fill='none'");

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

        if (scene.North is var (x, y))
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
        var grid = columns
            .Where(_ => layout.X.Axis.Names.Count == 0)
            .Select(tick => $"M{N(tick.At)} {N(plot.Top)}V{N(plot.Bottom)}")
            .Concat(rows.Where(_ => layout.Y.Axis.Names.Count == 0).Select(tick => $"M{N(plot.Left)} {N(tick.At)}H{N(plot.Right)}"));
        Add($"<path d='{string.Concat(grid)}' stroke='{Palette.Grid}'/><rect {Bounds(plot)} fill='none' stroke='{Palette.Edge}'/>");
        foreach (var (at, text) in columns)
        {
            DrawText(
                layout.UprightTicks
                    ? new(text, at, plot.Bottom + 7, Align.End, Colour: Palette.Faint) { Upright = true }
                    : new(text, at, plot.Bottom + 15, Colour: Palette.Faint)
            );
        }

        foreach (var (at, text) in rows)
        {
            DrawText(new(text, plot.Left - 7, at, Align.End, Colour: Palette.Faint));
        }
    }

    private void DrawMark(Mark mark)
    {
        switch (mark)
        {
            case PathMark path:
                var parts = path.Parts.Select(part =>
                    "M" + string.Join(" ", part.Select(layout.Pixel).Select(at => $"{N(at.X)} {N(at.Y)}")) + (path.Opacity > 0 ? "z" : "")
                );
                Add($"<path d='{string.Concat(parts)}' {Style(path.Colour, path.Stroke, path.Opacity)}/>");
                break;
            case PointsMark points:
                DrawMarkers(points, points.At.Where(layout.Shows).Select(layout.Pixel));
                break;
            case CellsMark cells:
                DrawCells(cells);
                break;
        }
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
            _ => (
                "h0",
                $"stroke='{colour}' stroke-linecap='round' stroke-width='{N(2 * Palette.RadiusOf(style.Marker))}'{(style.Marker == Marker.Speck ? " opacity='0.6'" : "")}"
            ),
        };
        Add($"<path d='{string.Concat(places.Select(at => $"M{N(at.X)} {N(at.Y)}{shape}"))}' {paint}/>");
    }

    private void DrawCells(CellsMark cells)
    {
        var ((left, bottom), (right, top)) = (layout.Pixel(cells.SouthWest), layout.Pixel(cells.NorthEast));
        var outlines = Array.ConvertAll(cells.Colours, _ => new StringBuilder());
        foreach (var (row, classes) in cells.Classes.Index())
        {
            for (var (start, end) = (0, 1); end <= classes.Length; end++)
            {
                if (end == classes.Length || classes[end] != classes[start])
                {
                    outlines.ElementAtOrDefault(classes[start])?.Append(CultureInfo.InvariantCulture, $"M{start} {row}H{end}v1H{start}z");
                    start = end;
                }
            }
        }

        Add(
            Invariant(
                $"<svg {Bounds(new(left, top, right - left, bottom - top))} viewBox='0 0 {cells.Classes[0].Length} {cells.Classes.Length}' preserveAspectRatio='none' shape-rendering='crispEdges'>"
            )
        );
        Add(
            string.Concat(outlines.Select((outline, i) => outline.Length == 0 ? "" : $"<path d='{outline}' fill='{cells.Colours[i]}'/>"))
                + "</svg>"
        );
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
            _ => (Stroke.Thin, 0.8),
        };
        if (mark is PointsMark points)
        {
            DrawMarkers(points, [(x + 20, y)]);
        }
        else
        {
            Add($"<path d='M{N(x + 6)} {N(y)}{(opacity > 0 ? "m4-6h20v12h-20z" : "h28")}' {Style(mark.Colour, stroke, opacity)}/>");
        }

        DrawText(new(entry.Text, x + Legend.SymbolWidth, y, Align.Start));
    }
}

using Microsoft.FSharp.Collections;
using Plotly.NET;
using Props = System.Collections.Generic.Dictionary<string, object?>;

namespace GeoNotebooks.Interactive;

/// <summary>Draws a scene as a Plotly.NET chart of the same size and ranges as its still picture.</summary>
internal sealed class PlotlyWriter(Scene scene)
{
    private readonly Layout layout = scene.Layout;
    private readonly HashSet<string> listed = [];

    public static GenericChart Write(Scene scene) => new PlotlyWriter(scene).Draw();

    /// <summary>Plotly reads a few HTML tags in any text, and only these three entities reliably.</summary>
    private static string Plain(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    private static decimal Pixels(double value) => decimal.Parse(Numbers.Fixed(value, 1), CultureInfo.InvariantCulture);

    private static decimal Part(double value) => decimal.Parse(Numbers.Fixed(value, 4), CultureInfo.InvariantCulture);

    /// <summary>To a hundredth of a pixel: enough to zoom, and short enough to store.</summary>
    private static double Rounded(double value, double span)
    {
        var step = Math.Pow(10, Math.Floor(Math.Log10(span) - 4.013));
        return double.Parse(
            (Math.Round(value / step + 1e-4) * step + 0.0).ToString("G12", CultureInfo.InvariantCulture),
            CultureInfo.InvariantCulture
        );
    }

    private static double On(Scale scale, double value) => Rounded(value, scale.Axis.Logarithmic ? value : scale.Span);

    private static T Filled<T>(T target, Props properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            target.SetProperty(name, value);
        }

        return target;
    }

    private GenericChart Draw()
    {
        var plot = layout.Plot;
        var traces = scene.Marks.Select(mark =>
            (Trace)(mark is CellsMark cells ? Filled(new Trace2D("heatmap"), Cells(cells)) : Filled(new Trace2D("scatter"), Scatter(mark)))
        );
        return GenericChart.setLayout(
            Filled(
                new Plotly.NET.Layout(),
                new()
                {
                    ["width"] = Layout.Width,
                    ["height"] = Pixels(layout.Height),
                    ["margin"] = new
                    {
                        l = Pixels(plot.Left),
                        r = Pixels(Layout.Width - plot.Right),
                        t = Pixels(plot.Top),
                        b = Pixels(layout.Height - plot.Bottom),
                        autoexpand = false,
                    },
                    ["font"] = new
                    {
                        family = Palette.Font,
                        size = Lettering.Usual,
                        color = Palette.Ink,
                    },
                    ["hovermode"] = "closest",
                    ["modebar"] = new { orientation = "v", bgcolor = "rgba(0,0,0,0)" },
                    ["showlegend"] = true,
                    ["legend"] = new
                    {
                        orientation = "h",
                        x = Part((Math.Min(plot.Left, 60) - plot.Left) / plot.Width),
                        y = Part((plot.Bottom - layout.LegendTop + 2) / plot.Height),
                        yanchor = "top",
                        tracegroupgap = 0,
                        traceorder = "normal",
                        bgcolor = "rgba(0,0,0,0)",
                    },
                    ["xaxis"] = AxisOf(layout.X, vertical: false),
                    ["yaxis"] = AxisOf(layout.Y, vertical: true),
                    ["annotations"] = scene.Texts.Select(Annotation).Concat(scene.North is var (x, y) ? [NorthArrow(x, y)] : []).ToArray(),
                    ["shapes"] = scene.Swatches.ConvertAll(Swatch),
                }
            ),
            GenericChart.ofTraceObjects(false, ListModule.OfSeq(traces))
        );
    }

    private Props AxisOf(Scale scale, bool vertical)
    {
        var axis = new Props
        {
            ["type"] = scale.Axis.Logarithmic ? "log" : "linear",
            ["range"] = new[] { Rounded(scale.Low, scale.Span), Rounded(scale.High, scale.Span) },
            ["visible"] = layout.HasAxes,
            ["showgrid"] = scale.Axis.Names.Count == 0,
            ["gridcolor"] = Palette.Grid,
            ["zeroline"] = false,
            ["linecolor"] = Palette.Edge,
            ["mirror"] = true,
            ["ticks"] = "outside",
            ["ticklen"] = 3,
            ["tickcolor"] = "#fff",
            ["tickfont"] = new { color = Palette.Faint },
            ["tickangle"] = !vertical && layout.UprightTicks ? -90 : 0,
        };
        if (scale.Axis.Logarithmic || scale.Axis.Names.Count > 0)
        {
            axis["tickvals"] = Array.ConvertAll(scale.Ticks, tick => On(scale, scale.ValueAt((tick.At - scale.Low) / scale.Span)));
            axis["ticktext"] = Array.ConvertAll(scale.Ticks, tick => Plain(tick.Text));
        }
        else
        {
            (axis["nticks"], axis["tickformat"], axis["hoverformat"]) = (scale.Ticks.Length + 2, ".10~g", ".9~g");
        }

        if (vertical && scene.Figure.Frame != Frame.Chart)
        {
            axis["scaleanchor"] = "x";
        }

        return axis;
    }

    private Props Scatter(Mark mark)
    {
        var colour = Palette.Of(mark.Colour);
        Point?[] points = mark is PathMark lines
            ?
            [
                .. lines
                    .Parts.SelectMany(part => part.Concat(part.Take(lines.Opacity > 0 ? 1 : 0)).Select(point => (Point?)point).Append(null))
                    .SkipLast(1),
            ]
            : [.. ((PointsMark)mark).At.Select(point => (Point?)point)];
        var trace = new Props
        {
            ["x"] = Array.ConvertAll(points, point => point is { } at ? On(layout.X, at.X) : (double?)null),
            ["y"] = Array.ConvertAll(points, point => point is { } at ? On(layout.Y, at.Y) : (double?)null),
            ["name"] = Plain(mark.Legend ?? ""),
            ["legendgroup"] = mark.Legend,
            ["legendrank"] = mark.Legend is null ? null : scene.Figure.Marks.FindIndex(first => first.Legend == mark.Legend),
            ["showlegend"] = mark.Legend is not null && listed.Add(mark.Legend),
        };
        if (mark is PathMark path)
        {
            trace["mode"] = "lines";
            trace["line"] = new
            {
                color = colour,
                width = Palette.WidthOf(path.Stroke),
                dash = Palette.DashesOf(path.Stroke)?.Replace(",", "px,", StringComparison.Ordinal)
                    + (Palette.DashesOf(path.Stroke) is null ? "solid" : "px"),
            };
            (trace["fill"], trace["fillcolor"]) =
                path.Opacity > 0 ? ("toself", colour + Convert.ToHexStringLower([(byte)(255 * path.Opacity)])) : (null, null);
            trace["text"] = path.Hover is null ? null : Plain(path.Hover);
            trace["hoverinfo"] =
                path.Hover is not null ? "text"
                : path.Opacity == 0 && scene.Figure.Frame == Frame.Chart && layout.Y.Axis.Names.Count == 0 ? "x+y"
                : "skip";
        }
        else if (mark is PointsMark { Marker: var marker } dots)
        {
            var symbol = marker switch
            {
                Marker.Triangle => "triangle-up",
                Marker.Square => "square",
                Marker.Diamond => "diamond",
                Marker.Cross => "x-thin-open",
                Marker.Ring => "circle-open",
                _ => "circle",
            };
            var line = new
            {
                color = "#fff",
                width = marker switch
                {
                    Marker.Cross or Marker.Ring => 2,
                    Marker.Speck or Marker.Dot => 0,
                    _ => 1,
                },
            };
            (trace["mode"], trace["hoverinfo"], trace["text"]) = ("markers", "x+y+text", dots.Hover?.Select(Plain).ToArray());
            trace["marker"] = new
            {
                symbol,
                color = colour,
                size = 2 * Palette.RadiusOf(marker),
                opacity = marker == Marker.Speck ? 0.6 : 1,
                line,
            };
        }

        return trace;
    }

    private Props Cells(CellsMark cells)
    {
        var count = cells.Colours.Length;
        return new()
        {
            ["z"] = Array.ConvertAll(cells.Classes, row => Array.ConvertAll(row, value => value < 0 ? (int?)null : value)),
            ["text"] = Array.ConvertAll(cells.Hover, row => Array.ConvertAll(row, Plain)),
            ["x"] = Figure
                .Steps(cells.SouthWest.X, cells.NorthEast.X, cells.Classes[0].Length)
                .Select(edge => On(layout.X, edge))
                .ToArray(),
            ["y"] = Figure.Steps(cells.NorthEast.Y, cells.SouthWest.Y, cells.Classes.Length).Select(edge => On(layout.Y, edge)).ToArray(),
            ["zmin"] = -0.5,
            ["zmax"] = count - 0.5,
            ["colorscale"] = cells
                .Colours.SelectMany((colour, i) => new object[][] { [Part((double)i / count), colour], [Part((i + 1.0) / count), colour] })
                .ToArray(),
            ["showscale"] = false,
            ["hoverongaps"] = false,
            ["hoverinfo"] = "text",
        };
    }

    private Props Annotation(Lettering text)
    {
        var (x, y) = text.Anchor is { } anchor ? layout.Pixel(anchor) : (layout.Plot.Left, layout.Plot.Top);
        var annotation = new Props
        {
            ["text"] = text.Bold ? $"<b>{Plain(text.Text)}</b>" : Plain(text.Text),
            ["x"] = text.Anchor is { } at ? Rounded(layout.X.Axis.Scaled(at.X), layout.X.Span) : 0,
            ["y"] = text.Anchor is { } up ? Rounded(layout.Y.Axis.Scaled(up.Y), layout.Y.Span) : 1,
            ["xshift"] = Pixels(text.X - x),
            ["yshift"] = Pixels(y - text.Y),
            ["xanchor"] = text.Align switch
            {
                Align.Start => "left",
                Align.End => "right",
                _ => "center",
            },
            ["yanchor"] = "middle",
            ["showarrow"] = false,
            ["borderpad"] = 0,
            ["font"] = new { size = text.Size, color = text.Colour },
        };
        (annotation["xref"], annotation["yref"]) = text.Anchor is null ? ("paper", "paper") : ("x", "y");
        if (text.Upright || text.Halo)
        {
            (annotation["textangle"], annotation["bgcolor"]) = text.Upright ? (-90, "#ffffff00") : (0, "rgba(255,255,255,0.75)");
        }

        return annotation;
    }

    private Props NorthArrow(double x, double y) =>
        new(Annotation(new("", x, y)))
        {
            ["showarrow"] = true,
            ["ax"] = 0,
            ["ay"] = 30,
            ["arrowhead"] = 2,
            ["arrowwidth"] = 2,
            ["arrowcolor"] = Palette.Ink,
        };

    private object Swatch((Box Box, string Colour) swatch)
    {
        var (box, plot) = (swatch.Box, layout.Plot);
        var (x0, x1, y0, y1) = (
            (box.Left - plot.Left) / plot.Width,
            (box.Right - plot.Left) / plot.Width,
            (plot.Bottom - box.Bottom) / plot.Height,
            (plot.Bottom - box.Top) / plot.Height
        );
        return new
        {
            type = "rect",
            xref = "paper",
            yref = "paper",
            x0 = Part(x0),
            x1 = Part(x1),
            y0 = Part(y0),
            y1 = Part(y1),
            fillcolor = swatch.Colour,
            line = new { width = 0 },
        };
    }
}

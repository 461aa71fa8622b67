using Microsoft.FSharp.Collections;
using Plotly.NET;
using Props = System.Collections.Generic.Dictionary<string, object?>;

namespace GeoNotebooks.Interactive;

/// <summary>Draws a scene as a Plotly.NET chart of the same size and ranges as its still picture.</summary>
internal sealed class PlotlyWriter(Scene scene)
{
    /// <summary>What Plotly leaves above a legend's entries, in pixels.</summary>
    private const double LegendPadding = 5;

    private readonly Layout layout = scene.Layout;
    private readonly HashSet<string> listed = [];

    public static GenericChart Write(Scene scene) => ChartOf(Describe(scene));

    /// <summary>The chart as plain values, under "data" and "layout" as Plotly takes them.</summary>
    public static Props Describe(Scene scene) => new PlotlyWriter(scene).Describe();

    public static GenericChart ChartOf(Props description)
    {
        var traces = ((Props[])description["data"]!).Select(trace => (Trace)Filled(new Trace2D((string)trace["type"]!), trace));
        var chart = GenericChart.ofTraceObjects(false, ListModule.OfSeq(traces));
        return GenericChart.setLayout(Filled(new Plotly.NET.Layout(), (Props)description["layout"]!), chart);
    }

    /// <summary>Plotly reads a few HTML tags in any text, and only these three entities reliably.</summary>
    private static string Plain(string text) =>
        text.Replace("&", "&amp;", StringComparison.Ordinal)
            .Replace("<", "&lt;", StringComparison.Ordinal)
            .Replace(">", "&gt;", StringComparison.Ordinal);

    private static string Lines(string text) => Plain(text).Replace("\n", "<br>", StringComparison.Ordinal);

    private static double Pixels(double value) => ToDecimals(value, 1);

    private static double Part(double value) => ToDecimals(value, 4);

    /// <summary>To a hundredth of a pixel: enough to zoom, and short enough to store.</summary>
    private static double Rounded(double value, double span) => ToDecimals(value, -(int)Math.Floor(Math.Log10(span) - 4.013));

    /// <summary>The nudge settles ties alike on every machine, and adding zero drops the sign of −0.</summary>
    private static double ToDecimals(double value, int decimals)
    {
        const double Nudge = 1e-4;
        var power = Math.Pow(10, Math.Abs(decimals));
        var rounded = decimals >= 0 ? Math.Round(value * power + Nudge) / power : Math.Round(value / power + Nudge) * power;
        return rounded + 0.0;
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

    private static string LegendName(int row) => row == 0 ? "legend" : Invariant($"legend{row + 1}");

    private Props Describe() =>
        new()
        {
            ["data"] = scene.Marks.Select(mark => mark is CellsMark cells ? Cells(cells) : Scatter(mark)).ToArray(),
            ["layout"] = Page(),
        };

    private Props Page()
    {
        var plot = layout.Plot;
        var annotations = scene.Texts.ConvertAll(Annotation);
        if (scene.North is var (x, y))
        {
            annotations.Insert(0, NorthArrow(x, y));
        }

        var page = new Props
        {
            ["width"] = layout.Width,
            ["height"] = layout.Height,
            ["margin"] = new
            {
                l = plot.Left,
                r = layout.Width - plot.Right,
                t = plot.Top,
                b = layout.Height - plot.Bottom,
                autoexpand = false,
            },
            ["font"] = new
            {
                family = Palette.Font,
                size = Lettering.Usual,
                color = Palette.Ink,
            },
            ["hovermode"] = "closest",
            ["hoverlabel"] = new { font = new { size = Lettering.Usual } },
            ["modebar"] = new { orientation = "v", bgcolor = "rgba(0,0,0,0)" },
            ["showlegend"] = true,
            ["xaxis"] = AxisOf(layout.X, vertical: false),
            ["yaxis"] = AxisOf(layout.Y, vertical: true),
            ["annotations"] = annotations.ToArray(),
            ["shapes"] = scene.Swatches.Select(Swatch).ToArray(),
        };

        // Plotly would set the entries in equal columns, which wastes a narrow figure. So each row is a legend of its own.
        foreach (var first in scene.Legend.Entries.DistinctBy(entry => entry.Row))
        {
            page[LegendName(first.Row)] = new Props
            {
                ["orientation"] = "h",
                ["x"] = Part((first.Left - plot.Left) / plot.Width),
                ["y"] = Part((plot.Bottom - layout.LegendTop - first.Top + LegendPadding) / plot.Height),
                ["yanchor"] = "top",
                ["traceorder"] = "normal",
                ["bgcolor"] = "rgba(0,0,0,0)",
            };
        }

        return page;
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
            axis["ticktext"] = Array.ConvertAll(scale.Ticks, tick => Lines(tick.Text));
        }
        else
        {
            // Plotly divides the span by this and rounds up, so it finds the same step, and finer ones when the reader zooms.
            axis["nticks"] = scale.Ticks is [var first, var second, ..] ? (int)(scale.Span / (second.At - first.At) + 1.01) : 2;
            axis["tickformat"] = ".10~g";
            axis["hoverformat"] = ".9~g";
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
        var entry = scene.Legend.Entries.Find(each => each.Mark.Legend == mark.Legend);
        var trace = new Props
        {
            ["type"] = "scatter",
            ["x"] = Array.ConvertAll(points, point => point is { } at ? On(layout.X, at.X) : (double?)null),
            ["y"] = Array.ConvertAll(points, point => point is { } at ? On(layout.Y, at.Y) : (double?)null),
            ["name"] = Lines(entry?.Text ?? ""),
            ["legend"] = entry is { Row: > 0 } ? LegendName(entry.Row) : null,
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
            ["type"] = "heatmap",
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
            ["text"] = text.Bold ? $"<b>{Lines(text.Text)}</b>" : Lines(text.Text),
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
        annotation["xref"] = text.Anchor is null ? "paper" : "x";
        annotation["yref"] = text.Anchor is null ? "paper" : "y";
        if (text.Align == Align.Start)
        {
            annotation["align"] = "left";
        }

        if (text.Upright)
        {
            annotation["textangle"] = -90;
        }

        if (text.Backed)
        {
            annotation["bgcolor"] = "#fff";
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

    private Props Swatch((Box Box, string Colour) swatch)
    {
        var box = swatch.Box;
        var plot = layout.Plot;
        return new()
        {
            ["type"] = "rect",
            ["xref"] = "paper",
            ["yref"] = "paper",
            ["x0"] = Part((box.Left - plot.Left) / plot.Width),
            ["x1"] = Part((box.Right - plot.Left) / plot.Width),
            ["y0"] = Part((plot.Bottom - box.Bottom) / plot.Height),
            ["y1"] = Part((plot.Bottom - box.Top) / plot.Height),
            ["fillcolor"] = swatch.Colour,
            ["line"] = new { width = 0 },
        };
    }
}

using Microsoft.FSharp.Collections;
using Plotly.NET;
using static GeoNotebooks.Interactive.PlotlyValues;
using Props = System.Collections.Generic.Dictionary<string, object?>;

namespace GeoNotebooks.Interactive;

/// <summary>Draws a scene as a Plotly.NET chart of the same size and ranges as its still picture.</summary>
internal sealed class PlotlyWriter(Scene scene)
{
    /// <summary>What Plotly leaves above a legend's entries, in pixels.</summary>
    private const double LegendPadding = 5;

    private const int NorthArrowLength = 30;

    private readonly Layout layout = scene.Layout;

    public static GenericChart Write(Scene scene) => ChartOf(Describe(scene));

    /// <summary>The chart as plain values, under "data" and "layout" as Plotly takes them.</summary>
    public static Props Describe(Scene scene) => new PlotlyWriter(scene).Describe();

    public static GenericChart ChartOf(Props description)
    {
        var traces = ((Props[])description["data"]!).Select(trace => (Trace)Filled(new Trace2D((string)trace["type"]!), trace));
        var chart = GenericChart.ofTraceObjects(false, ListModule.OfSeq(traces));
        return GenericChart.setLayout(Filled(new Plotly.NET.Layout(), (Props)description["layout"]!), chart);
    }

    private static T Filled<T>(T target, Props properties)
        where T : DynamicObj.DynamicObj
    {
        foreach (var (name, value) in properties.Where(property => property.Value is not null))
        {
            target.SetProperty(name, value);
        }

        return target;
    }

    /// <summary>Plotly divides the span by this and rounds up, so it finds the same step, and finer ones when the reader zooms.</summary>
    private static int TickCount(Scale scale)
    {
        if (scale.Ticks is not [var first, var second, ..])
        {
            return 2;
        }

        // One more tick than steps, with a little to spare for rounding.
        const double OneMore = 1.01;
        return (int)(scale.Span / (second.At - first.At) + OneMore);
    }

    private Props Describe() => new() { ["data"] = PlotlyTraces.Of(scene), ["layout"] = Page() };

    private Props Page()
    {
        var plot = layout.Plot;
        var annotations = scene.Texts.ConvertAll(Annotation);
        if (scene.North is (double x, double y))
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
            page[LegendName(first.Row)] = LegendRow(first);
        }

        return page;
    }

    private Props LegendRow(LegendEntry first)
    {
        var plot = layout.Plot;
        return new()
        {
            ["orientation"] = "h",
            ["x"] = Part((first.Left - plot.Left) / plot.Width),
            ["y"] = Part((plot.Bottom - layout.LegendTop - first.Top + LegendPadding) / plot.Height),
            ["yanchor"] = "top",
            ["traceorder"] = "normal",
            ["bgcolor"] = "rgba(0,0,0,0)",
        };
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
            axis["nticks"] = TickCount(scale);
            axis["tickformat"] = ".10~g";
            axis["hoverformat"] = ".9~g";
        }

        if (vertical && scene.Figure.Frame != Frame.Chart)
        {
            axis["scaleanchor"] = "x";
        }

        return axis;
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
            ["ay"] = NorthArrowLength,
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

using static GeoNotebooks.Interactive.PlotlyValues;
using Props = System.Collections.Generic.Dictionary<string, object?>;

namespace GeoNotebooks.Interactive;

/// <summary>The marks of a scene as Plotly's traces.</summary>
internal sealed class PlotlyTraces(Scene scene)
{
    private readonly Layout layout = scene.Layout;

    /// <summary>The legends that some trace already shows.</summary>
    private readonly HashSet<string> listed = [];

    public static Props[] Of(Scene scene)
    {
        var writer = new PlotlyTraces(scene);
        var traces = new List<Props>();
        foreach (var mark in scene.Marks)
        {
            traces.Add(writer.TraceOf(mark));
        }

        return [.. traces];
    }

    /// <summary>The corners of every part, closed if it is filled, with a null where the pen lifts.</summary>
    private static Point?[] CornersOf(PathMark path)
    {
        var corners = new List<Point?>();
        foreach (var (i, part) in path.Parts.Index())
        {
            if (i > 0)
            {
                corners.Add(null);
            }

            corners.AddRange(part.Select(point => (Point?)point));
            if (path.Opacity > 0)
            {
                corners.Add(part[0]);
            }
        }

        return [.. corners];
    }

    private static string DashOf(Stroke stroke) =>
        Palette.DashesOf(stroke) is { } dashes ? dashes.Replace(",", "px,", StringComparison.Ordinal) + "px" : "solid";

    private static string SymbolOf(Marker marker) =>
        marker switch
        {
            Marker.Triangle => "triangle-up",
            Marker.Square => "square",
            Marker.Diamond => "diamond",
            Marker.Cross => "x-thin-open",
            Marker.Ring => "circle-open",
            _ => "circle",
        };

    private static int OutlineWidthOf(Marker marker) =>
        marker switch
        {
            Marker.Cross or Marker.Ring => 2,
            Marker.Speck or Marker.Dot => 0,
            _ => 1,
        };

    /// <summary>Each colour stands at both ends of its class, so that Plotly does not blend them.</summary>
    private static object[][] ColourScale(string[] colours)
    {
        var stops = new List<object[]>();
        foreach (var (i, colour) in colours.Index())
        {
            stops.Add([Part((double)i / colours.Length), colour]);
            stops.Add([Part((i + 1.0) / colours.Length), colour]);
        }

        return [.. stops];
    }

    private Props TraceOf(Mark mark) =>
        mark switch
        {
            CellsMark cells => HeatMap(cells),
            PathMark path => Line(path),
            _ => Markers((PointsMark)mark),
        };

    private Props Line(PathMark path)
    {
        var colour = Palette.Of(path.Colour);
        var filled = path.Opacity > 0;
        var alpha = Convert.ToHexStringLower([(byte)(byte.MaxValue * path.Opacity)]);
        var trace = Scatter(path, CornersOf(path));
        trace["mode"] = "lines";
        trace["line"] = new
        {
            color = colour,
            width = Palette.WidthOf(path.Stroke),
            dash = DashOf(path.Stroke),
        };
        trace["fill"] = filled ? "toself" : null;
        trace["fillcolor"] = filled ? colour + alpha : null;
        trace["text"] = path.Hover is null ? null : Plain(path.Hover);
        trace["hoverinfo"] = HoverInfoOf(path);
        return trace;
    }

    private string HoverInfoOf(PathMark path)
    {
        if (path.Hover is not null)
        {
            return "text";
        }

        var isGraph = path.Opacity == 0 && scene.Figure.Frame == Frame.Chart && layout.Y.Axis.Names.Count == 0;
        return isGraph ? "x+y" : "skip";
    }

    private Props Markers(PointsMark points)
    {
        var marker = points.Marker;
        var trace = Scatter(points, Array.ConvertAll(points.At, point => (Point?)point));
        trace["mode"] = "markers";
        trace["hoverinfo"] = "x+y+text";
        trace["text"] = points.Hover?.Select(Plain).ToArray();
        trace["marker"] = new
        {
            symbol = SymbolOf(marker),
            color = Palette.Of(points.Colour),
            size = 2 * Palette.RadiusOf(marker),
            opacity = marker == Marker.Speck ? Palette.SpeckOpacity : 1,
            line = new { color = "#fff", width = OutlineWidthOf(marker) },
        };
        return trace;
    }

    /// <summary>What lines and markers share: their places, and their entry in the legend.</summary>
    private Props Scatter(Mark mark, Point?[] points)
    {
        var entry = scene.Legend.Entries.Find(each => each.Mark.Legend == mark.Legend);
        var isFirstOfLegend = mark.Legend is not null && listed.Add(mark.Legend);
        return new()
        {
            ["type"] = "scatter",
            ["x"] = Array.ConvertAll(points, point => point is { } at ? On(layout.X, at.X) : (double?)null),
            ["y"] = Array.ConvertAll(points, point => point is { } at ? On(layout.Y, at.Y) : (double?)null),
            ["name"] = Lines(entry?.Text ?? ""),
            ["legend"] = entry is { Row: > 0 } ? LegendName(entry.Row) : null,
            ["legendgroup"] = mark.Legend,
            ["legendrank"] = mark.Legend is null ? null : scene.Figure.Marks.FindIndex(first => first.Legend == mark.Legend),
            ["showlegend"] = isFirstOfLegend,
        };
    }

    private Props HeatMap(CellsMark cells)
    {
        var columnEdges = Figure.Steps(cells.SouthWest.X, cells.NorthEast.X, cells.Classes[0].Length);
        var rowEdges = Figure.Steps(cells.NorthEast.Y, cells.SouthWest.Y, cells.Classes.Length);
        return new()
        {
            ["type"] = "heatmap",
            ["z"] = Array.ConvertAll(cells.Classes, row => Array.ConvertAll(row, value => value < 0 ? (int?)null : value)),
            ["text"] = Array.ConvertAll(cells.Hover, row => Array.ConvertAll(row, Plain)),
            ["x"] = columnEdges.Select(edge => On(layout.X, edge)).ToArray(),
            ["y"] = rowEdges.Select(edge => On(layout.Y, edge)).ToArray(),
            ["zmin"] = -0.5,
            ["zmax"] = cells.Colours.Length - 0.5,
            ["colorscale"] = ColourScale(cells.Colours),
            ["showscale"] = false,
            ["hoverongaps"] = false,
            ["hoverinfo"] = "text",
        };
    }
}

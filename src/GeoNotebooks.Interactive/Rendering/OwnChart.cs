using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace GeoNotebooks.Interactive;

/// <summary>Fits a chart that a user made with Plotly.NET to the page, and sketches it for its still picture.</summary>
internal static class OwnChart
{
    public const double Height = 420;

    private const string Untitled = "Plotly chart";

    /// <summary>The chart as JSON, with the size and lettering of a figure unless it chose its own.</summary>
    public static JsonNode Sized(GenericChart chart)
    {
        var json = JsonNode.Parse(GenericChart.toFigureJson(chart))!;
        var layout = json["layout"]!.AsObject();
        layout.Remove("template");

        // A square of 600 is only Plotly.NET's default.
        var isDefault = $"{layout["width"]} {layout["height"]}" is "600 600";
        if (isDefault || layout["width"] is null || layout["height"] is null)
        {
            layout["width"] = Format.Wide.Width;
            layout["height"] = Height;
        }

        layout["font"] ??= new JsonObject();
        layout["font"]!["size"] ??= Lettering.Usual;
        return json;
    }

    /// <summary>A figure of the chart's lines and points, with a note if it holds anything else.</summary>
    public static Figure Outline(JsonNode json)
    {
        var layout = json["layout"]!;
        var outline = Figure.Chart(TitleOf(layout) ?? Untitled, TitleOf(layout["xaxis"]) ?? "", TitleOf(layout["yaxis"]) ?? "");
        var isWhole = true;
        foreach (var trace in json["data"]!.AsArray())
        {
            if (trace is null || PointsOf(trace) is not { } points)
            {
                isWhole = false;
                continue;
            }

            var name = trace["name"]?.ToString();
            if ($"{trace["mode"]}".Contains("lines", StringComparison.Ordinal))
            {
                outline.Line(points, legend: name);
            }
            else
            {
                outline.Points(points, legend: name);
            }
        }

        if (!isWhole)
        {
            outline.Note("This chart shows whole in the book, or in a trusted notebook opened with geonb lab.");
        }

        return outline;
    }

    /// <summary>What changes in the chart when it is compact. Plotly lays out the rest.</summary>
    public static object Narrowed(string title)
    {
        var size = Format.Compact.TitleSize;
        var lines = Lettering.Wrap(title, Format.Compact.Width - 4 * size, size * Lettering.Boldness);
        var heading = new { text = lines.Replace("\n", "<br>", StringComparison.Ordinal), font = new { size } };
        return new
        {
            layout = new
            {
                width = Format.Compact.Width,
                height = Height,
                margin = new
                {
                    l = 60,
                    r = 15,
                    t = title == Untitled ? 20 : 80,
                    b = 60,
                },
                title = title == Untitled ? null : heading,
                legend = new
                {
                    orientation = "h",
                    x = 0,
                    y = -0.3,
                    yanchor = "top",
                },
            },
        };
    }

    private static string? TitleOf(JsonNode? part) => part?["title"]?["text"]?.ToString();

    /// <summary>None unless the trace is a scatter of numbers.</summary>
    private static IEnumerable<Point>? PointsOf(JsonNode trace)
    {
        if (!$"{trace["type"]}".StartsWith("scatter", StringComparison.Ordinal))
        {
            return null;
        }

        if (NumbersIn(trace["x"]) is not { } xs || NumbersIn(trace["y"]) is not { } ys)
        {
            return null;
        }

        return xs.Zip(ys, (x, y) => new Point(x, y));
    }

    private static double[]? NumbersIn(JsonNode? values)
    {
        if (values is not JsonArray all || all.Any(value => value?.GetValueKind() != JsonValueKind.Number))
        {
            return null;
        }

        return [.. all.Select(value => (double)value!)];
    }
}

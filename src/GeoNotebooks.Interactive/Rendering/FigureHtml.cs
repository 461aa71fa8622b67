using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Plotly.NET;

namespace GeoNotebooks.Interactive;

/// <summary>A figure as HTML: a still picture, which survives an untrusted notebook, and the chart that a script puts in its place.</summary>
internal static class FigureHtml
{
    private const double OwnChartHeight = 420;
    private const string Untitled = "Plotly chart";

    public static string Script { get; } = Resources.Text(typeof(FigureHtml), "figure.js");

    /// <summary>What a notebook's figure ends with. A page of the book leaves it out, and loads the script once.</summary>
    public static string Loader => $"<script>{Script}</script>";

    public static string PlotlyScript() =>
        Resources.Text(
            typeof(GenericChart),
            typeof(GenericChart).Assembly.GetManifestResourceNames().Single(name => name.EndsWith(".min.js", StringComparison.Ordinal))
        );

    /// <summary>The picture alone, for a page with no scripts.</summary>
    public static string Inline(Figure figure) => $"<div class=\"geonb-figure geonb-inline\">{figure.ToSvg()}</div>";

    public static string Of(Figure figure)
    {
        var wide = Scene.Of(figure);
        var compact = Scene.Compact(wide);
        var frames = wide.ConvertAll(PlotlyWriter.Describe);
        var changes = frames.Zip(compact, (frame, scene) => Difference.Between(frame, PlotlyWriter.Describe(scene)));
        return Wrap(
            Still(figure, SvgWriter.Write(wide[figure.Start])),
            frames.Select(frame => GenericChart.toFigureJson(PlotlyWriter.ChartOf(frame))),
            changes,
            compact[0].Layout.Height,
            figure
        );
    }

    /// <summary>A user's own chart. Its still picture has only the lines and points that it holds.</summary>
    public static string Of(GenericChart chart)
    {
        var json = JsonNode.Parse(GenericChart.toFigureJson(chart))!;
        var layout = json["layout"]!.AsObject();
        layout.Remove("template");

        // A square of 600 is only Plotly.NET's default.
        if ($"{layout["width"]} {layout["height"]}" is "600 600" || layout["width"] is null || layout["height"] is null)
        {
            layout["width"] = Format.Wide.Width;
            layout["height"] = OwnChartHeight;
        }

        layout["font"] ??= new JsonObject();
        layout["font"]!["size"] ??= Lettering.Usual;

        var outline = Figure.Chart(
            layout["title"]?["text"]?.ToString() ?? Untitled,
            layout["xaxis"]?["title"]?["text"]?.ToString() ?? "",
            layout["yaxis"]?["title"]?["text"]?.ToString() ?? ""
        );
        static double[]? Numeric(JsonNode? values) =>
            values is JsonArray all && all.All(value => value?.GetValueKind() == JsonValueKind.Number)
                ? [.. all.Select(value => (double)value!)]
                : null;
        foreach (var trace in json["data"]!.AsArray())
        {
            if (
                $"{trace?["type"]}".StartsWith("scatter", StringComparison.Ordinal)
                && Numeric(trace!["x"]) is { } xs
                && Numeric(trace["y"]) is { } ys
            )
            {
                var (points, name) = (xs.Zip(ys, (x, y) => new Point(x, y)), trace["name"]?.ToString());
                _ = $"{trace["mode"]}".Contains("lines", StringComparison.Ordinal)
                    ? outline.Line(points, legend: name)
                    : outline.Points(points, legend: name);
            }
            else if (outline.Notes.Count == 0)
            {
                outline.Note("This chart shows whole in the book, or in a trusted notebook opened with geonb lab.");
            }
        }

        return Wrap(Still(outline, outline.ToSvg()), [json.ToJsonString()], [Narrowed(outline.Title)], OwnChartHeight, outline);
    }

    /// <summary>What changes in a user's own chart when it is compact. Plotly lays out the rest.</summary>
    private static object Narrowed(string title)
    {
        var size = Format.Compact.TitleSize;
        var lines = Lettering.Wrap(title, Format.Compact.Width - 4 * size, size * Lettering.Boldness);
        var heading = new { text = lines.Replace("\n", "<br>", StringComparison.Ordinal), font = new { size } };
        return new
        {
            layout = new
            {
                width = Format.Compact.Width,
                height = OwnChartHeight,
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

    private static string Still(Figure figure, string svg) =>
        $"<div class=\"geonb-still\"><img alt=\"{Html.Escape($"{figure}".Replace('\n', ' '))}\" style=\"width:100%\" src=\"data:image/svg+xml;base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(svg))}\">"
        + (figure.Stops.Count > 0 ? $"<div>{Html.Escape(figure.Stops[figure.Start].Label)} (one position of a slider)</div>" : "")
        + "</div>";

    private static string Wrap(string still, IEnumerable<string> frames, IEnumerable<object> changes, double compactHeight, Figure figure)
    {
        var stops = JsonSerializer.Serialize(figure.Stops.Select(stop => stop.Label));
        var compact = Newtonsoft.Json.JsonConvert.SerializeObject(changes);
        var chart = Invariant(
            $"{{\"start\":{figure.Start},\"stops\":{stops},\"frames\":[{string.Join(",", frames)}],\"compact\":{compact}}}"
        );
        var attribute = new StringBuilder(chart).Replace("&", "&amp;").Replace("'", "&#39;").Replace("<", "&lt;").Replace(">", "&gt;");
        var size = Invariant($"{Format.Compact.Width} {compactHeight}");
        var data = $"data-compact-size=\"{size}\" data-chart='{attribute}'";
        return $"<div class=\"geonb-figure\" style=\"max-width:720px\" {data}>{still}</div>";
    }
}

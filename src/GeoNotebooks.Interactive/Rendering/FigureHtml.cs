using System.Text;
using System.Text.Json;
using Plotly.NET;

namespace GeoNotebooks.Interactive;

/// <summary>A figure as HTML: a still picture, which survives an untrusted notebook, and the chart that a script puts in its place.</summary>
internal static class FigureHtml
{
    public static string Script { get; } = Resources.Text(typeof(FigureHtml), "figure.js");

    /// <summary>What a notebook's figure ends with. A page of the book leaves it out, and loads the script once.</summary>
    public static string Loader => $"<script>{Script}</script>";

    public static string PlotlyScript()
    {
        var names = typeof(GenericChart).Assembly.GetManifestResourceNames();
        return Resources.Text(typeof(GenericChart), names.Single(name => name.EndsWith(".min.js", StringComparison.Ordinal)));
    }

    /// <summary>The picture alone, for a page with no scripts.</summary>
    public static string Inline(Figure figure) => $"<div class=\"geonb-figure geonb-inline\">{figure.ToSvg()}</div>";

    public static string Of(Figure figure)
    {
        var wide = Scene.Of(figure);
        var compact = Scene.Compact(wide);
        var frames = wide.ConvertAll(PlotlyWriter.Describe);
        var changes = frames.Zip(compact, (frame, scene) => Difference.Between(frame, PlotlyWriter.Describe(scene)));
        return Wrap(
            Still(figure, figure.DrawSvg(wide)),
            frames.Select(frame => GenericChart.toFigureJson(PlotlyWriter.ChartOf(frame))),
            changes,
            compact[0].Layout.Height,
            figure
        );
    }

    /// <summary>A user's own chart. Its still picture has only the lines and points that it holds.</summary>
    public static string Of(GenericChart chart)
    {
        var json = OwnChart.Sized(chart);
        var outline = OwnChart.Outline(json);
        return Wrap(Still(outline, outline.ToSvg()), [json.ToJsonString()], [OwnChart.Narrowed(outline.Title)], OwnChart.Height, outline);
    }

    private static string Still(Figure figure, string svg)
    {
        var description = Html.Escape($"{figure}".Replace('\n', ' '));
        var source = "data:image/svg+xml;base64," + Convert.ToBase64String(Encoding.UTF8.GetBytes(svg));
        var stop = figure.Stops.Count > 0 ? $"<div>{Html.Escape(figure.Stops[figure.Start].Label)} (one position of a slider)</div>" : "";
        return $"<div class=\"geonb-still\"><img alt=\"{description}\" style=\"width:100%\" src=\"{source}\">{stop}</div>";
    }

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

namespace GeoNotebooks.Cli;

/// <summary>A cell's outputs as a page shows them, whether stored or just run.</summary>
internal static class OutputHtml
{
    public static string Of(IEnumerable<CellOutput> outputs) =>
        string.Concat(outputs.Select(output => $"<div class=\"output\">{RichestForm(output)}</div>"));

    private static string RichestForm(CellOutput output)
    {
        if (output.Data.TryGetValue("text/html", out var html))
        {
            return html.Replace(FigureHtml.Loader, "", StringComparison.Ordinal);
        }

        if (output.Data.TryGetValue("image/svg+xml", out var svg))
        {
            return svg;
        }

        if (output.Data.TryGetValue("image/png", out var png))
        {
            return $"<img alt=\"\" src=\"data:image/png;base64,{Html.Escape(png)}\">";
        }

        var text = output.Data.GetValueOrDefault(CellOutput.Plain) ?? output.Data.Values.FirstOrDefault() ?? "";
        return $"<pre>{Html.Escape(text.TrimEnd())}</pre>";
    }
}

using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>A text as a notebook stores it: one string, or a list of lines that keep their line ends.</summary>
internal static partial class StoredText
{
    public static string Read(JsonNode? stored)
    {
        var text = stored is JsonArray lines ? string.Concat(lines) : $"{stored}";
        return WithUnixLineEnds(text);
    }

    public static JsonArray Lines(string text)
    {
        var lines = AfterLineEnd().Split(WithUnixLineEnds(text)).Where(line => line != "");
        return [.. lines.Select(line => (JsonNode)line)];
    }

    private static string WithUnixLineEnds(string text) => text.Replace("\r\n", "\n", StringComparison.Ordinal);

    [GeneratedRegex("(?<=\n)")]
    private static partial Regex AfterLineEnd();
}

using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>One output of a cell.</summary>
/// <param name="Kind">execute_result, display_data, stdout, stderr or error.</param>
/// <param name="Data">Its text in each MIME type.</param>
internal sealed record CellOutput(string Kind, Dictionary<string, string> Data)
{
    public const string Plain = "text/plain";

    public bool IsStream => Kind is "stdout" or "stderr";
}

/// <param name="Json">The cell as stored.</param>
/// <param name="Number">Its place in the notebook, from 1, prose included.</param>
internal sealed partial record NotebookCell(JsonObject Json, int Number)
{
    public const string QuestionMark = "**Quick question.**";

    public bool IsCode => $"{Json["cell_type"]}" == "code";

    public bool IsProse => $"{Json["cell_type"]}" == "markdown";

    /// <summary>Empty in a notebook older than format 4.5.</summary>
    public string Id => $"{Json["id"]}";

    /// <summary>The name of the exercise that it checks, or null.</summary>
    public string? Exercise => IsCode ? CellSyntax.ExerciseOf(Source) : null;

    public string Source
    {
        get => TextOf(Json["source"]);
        set => Json["source"] = LinesOf(value);
    }

    /// <summary>slide, subslide, fragment, skip, notes, or "-" for a cell that goes on with the one before.</summary>
    public string SlideType => Json["metadata"]?["slideshow"]?["slide_type"]?.ToString() ?? "-";

    /// <summary>The heading and words, in Markdown, of the slide that starts at this cell; or null.</summary>
    public string? Slide => Json["metadata"]?["geonb"] is JsonObject own && own["slide"] is { } slide ? TextOf(slide) : null;

    /// <summary>Whether it asks a question, with each choice and its reason in a <c>details</c> element.</summary>
    public bool IsQuestion => IsProse && Source.StartsWith(QuestionMark, StringComparison.Ordinal);

    /// <summary>Whether its code is hidden until asked for, as JupyterLab marks it.</summary>
    public bool IsFolded => Json["metadata"]?["jupyter"] is JsonObject jupyter && $"{jupyter["source_hidden"]}" == "true";

    /// <summary>What stands between the solution markers, or null.</summary>
    public string? Solution =>
        IsCode && SolutionPart().Matches(Source) is { Count: > 0 } parts
            ? string.Concat(parts.Select(part => part.Groups["code"].Value)).TrimEnd()
            : null;

    /// <summary>The source as a student should get it.</summary>
    public string WithoutSolution => SolutionPart().Replace(Source, "${indent}// Your code here.\n").TrimEnd();

    public List<CellOutput> Outputs =>
        [
            .. (Json["outputs"]?.AsArray() ?? []).Select(output =>
                $"{output?["output_type"]}" switch
                {
                    "stream" => new CellOutput($"{output!["name"]}", new() { [CellOutput.Plain] = TextOf(output["text"]) }),
                    "error" => new("error", new() { [CellOutput.Plain] = $"{output!["evalue"]}" }),
                    var kind => new(
                        kind,
                        (output?["data"]?.AsObject() ?? []).ToDictionary(format => format.Key, format => TextOf(format.Value))
                    ),
                }
            ),
        ];

    public static NotebookCell New(string type, string id, string source) =>
        new(
            type == "code"
                ? new()
                {
                    ["cell_type"] = type,
                    ["execution_count"] = null,
                    ["id"] = id,
                    ["metadata"] = new JsonObject(),
                    ["outputs"] = new JsonArray(),
                    ["source"] = LinesOf(source),
                }
                : new JsonObject
                {
                    ["cell_type"] = type,
                    ["id"] = id,
                    ["metadata"] = new JsonObject(),
                    ["source"] = LinesOf(source),
                },
            0
        );

    /// <summary>Replaces the outputs.</summary>
    public void Store(IEnumerable<CellOutput> outputs, int? count)
    {
        JsonObject Stored(CellOutput output)
        {
            var data = new JsonObject(
                output
                    .Data.OrderBy(format => format.Key, StringComparer.Ordinal)
                    .Select(format => KeyValuePair.Create(format.Key, (JsonNode?)LinesOf(format.Value)))
            );
            return output.IsStream
                    ? new()
                    {
                        ["name"] = output.Kind,
                        ["output_type"] = "stream",
                        ["text"] = LinesOf(output.Data[CellOutput.Plain]),
                    }
                : output.Kind == "execute_result"
                    ? new()
                    {
                        ["data"] = data,
                        ["execution_count"] = count,
                        ["metadata"] = new JsonObject(),
                        ["output_type"] = output.Kind,
                    }
                : new()
                {
                    ["data"] = data,
                    ["metadata"] = new JsonObject(),
                    ["output_type"] = output.Kind,
                };
        }

        (Json["execution_count"], Json["outputs"]) = (count, new JsonArray([.. outputs.Select(Stored)]));
    }

    /// <summary>"cell 7 (var fit = ...)".</summary>
    public override string ToString() => Invariant($"cell {Number} ({Lettering.Shorten(Source.TrimStart().Split('\n')[0], 50)})");

    private static string TextOf(JsonNode? text) =>
        (text is JsonArray lines ? string.Concat(lines) : $"{text}").Replace("\r\n", "\n", StringComparison.Ordinal);

    private static JsonArray LinesOf(string text) =>
        [
            .. AfterLineEnd()
                .Split(text.Replace("\r\n", "\n", StringComparison.Ordinal))
                .Where(line => line != "")
                .Select(line => (JsonNode)line),
        ];

    [GeneratedRegex("(?<=\n)")]
    private static partial Regex AfterLineEnd();

    // A solution that is never closed runs to the end of the cell, so that it cannot leak.
    [GeneratedRegex(
        @"(?<indent>[ \t]*)//[ \t]*BEGIN SOLUTION[^\n]*\n?(?<code>.*?)(?:[ \t]*//[ \t]*END SOLUTION[^\n]*\n?|\z)",
        RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex SolutionPart();
}

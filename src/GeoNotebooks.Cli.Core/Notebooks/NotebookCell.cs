using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <param name="Json">The cell as stored.</param>
/// <param name="Number">Its place in the notebook, from 1, prose included.</param>
internal sealed partial record NotebookCell(JsonObject Json, int Number)
{
    public const string QuestionMark = "**Quick question.**";

    /// <summary>How much of its first line names a cell in a message.</summary>
    private const int LongestOpening = 50;

    public bool IsCode => $"{Json["cell_type"]}" == "code";

    public bool IsProse => $"{Json["cell_type"]}" == "markdown";

    /// <summary>Empty in a notebook older than format 4.5.</summary>
    public string Id => $"{Json["id"]}";

    /// <summary>The name of the exercise that it checks, or null.</summary>
    public string? Exercise => IsCode ? CellSyntax.ExerciseOf(Source) : null;

    public string Source
    {
        get => StoredText.Read(Json["source"]);
        set => Json["source"] = StoredText.Lines(value);
    }

    /// <summary>slide, subslide, fragment, skip, notes, or "-" for a cell that goes on with the one before.</summary>
    public string SlideType => Json["metadata"]?["slideshow"]?["slide_type"]?.ToString() ?? "-";

    /// <summary>The heading and words, in Markdown, of the slide that starts at this cell; or null.</summary>
    public string? Slide => Json["metadata"]?["geonb"] is JsonObject own && own["slide"] is { } slide ? StoredText.Read(slide) : null;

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

    public List<CellOutput> Outputs => [.. (Json["outputs"]?.AsArray() ?? []).Select(CellOutput.FromJson)];

    public static NotebookCell New(string type, string id, string source)
    {
        // The fields go in Jupyter's order.
        var json = new JsonObject { ["cell_type"] = type };
        if (type == "code")
        {
            json["execution_count"] = null;
        }

        json["id"] = id;
        json["metadata"] = new JsonObject();
        if (type == "code")
        {
            json["outputs"] = new JsonArray();
        }

        json["source"] = StoredText.Lines(source);
        return new(json, 0);
    }

    /// <summary>Replaces the outputs.</summary>
    public void Store(IEnumerable<CellOutput> outputs, int? count)
    {
        Json["execution_count"] = count;
        Json["outputs"] = new JsonArray([.. outputs.Select(output => output.ToJson(count))]);
    }

    /// <summary>"cell 7 (var fit = ...)".</summary>
    public override string ToString()
    {
        var firstLine = Source.TrimStart().Split('\n')[0];
        return Invariant($"cell {Number} ({Lettering.Shorten(firstLine, LongestOpening)})");
    }

    // A solution that is never closed runs to the end of the cell, so that it cannot leak.
    [GeneratedRegex(
        @"(?<indent>[ \t]*)//[ \t]*BEGIN SOLUTION[^\n]*\n?(?<code>.*?)(?:[ \t]*//[ \t]*END SOLUTION[^\n]*\n?|\z)",
        RegexOptions.Singleline | RegexOptions.IgnoreCase
    )]
    private static partial Regex SolutionPart();
}

using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GeoNotebooks.Cli;

/// <summary>An nbformat 4 notebook. It keeps the JSON whole, so that metadata and attachments it does not know survive a run.</summary>
internal sealed class Notebook
{
    /// <summary>As Jupyter writes it, so that saving there changes few lines.</summary>
    private static readonly JsonSerializerOptions Layout = new()
    {
        WriteIndented = true,
        IndentSize = 1,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly JsonObject json;

    private Notebook(string path, JsonObject json)
    {
        Path = path;
        this.json = json;
    }

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>What stands before the first hyphen of its name, such as 10 or 00a.</summary>
    public string Number => Name.Split('-')[0];

    public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    public JsonObject Metadata
    {
        get
        {
            json["metadata"] ??= new JsonObject();
            return json["metadata"]!.AsObject();
        }
    }

    public List<NotebookCell> Cells => [.. json["cells"]!.AsArray().Select((cell, i) => new NotebookCell(cell!.AsObject(), i + 1))];

    /// <summary>The text of its first heading.</summary>
    public string Title
    {
        get
        {
            var lines = Cells.Where(cell => cell.IsProse).SelectMany(cell => cell.Source.Split('\n'));
            var heading = lines.FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal));
            return heading is null ? Name : heading["# ".Length..].Trim();
        }
    }

    public static Notebook Read(string path)
    {
        try
        {
            var text = InputFile.Text(InputFile.Bytes(path));
            var parsed = JsonNode.Parse(text, documentOptions: new() { AllowDuplicateProperties = false });
            if (parsed is not JsonObject json || !HasCells(json))
            {
                throw new InputException($"{path}: this is not a Jupyter notebook of format 4: it has no list of cells.");
            }

            var notebook = new Notebook(path, json);
            notebook.TouchEveryPart();
            return notebook;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            var place = fault is JsonException { LineNumber: { } line } ? Invariant($"{path}:{line + 1}") : path;
            throw new InputException($"{place}: this is not a Jupyter notebook. {fault.Message}");
        }
    }

    /// <summary>A copy, with only these cells if some are given.</summary>
    public Notebook Copy(IEnumerable<NotebookCell>? cells = null, string? path = null)
    {
        var kept = new JsonArray([.. (cells ?? Cells).Select(cell => cell.Json.DeepClone())]);
        var copy = new JsonObject();
        foreach (var (key, value) in json)
        {
            copy[key] = key == "cells" ? kept : value?.DeepClone();
        }

        return new(path ?? Path, copy);
    }

    public string ToJson() => json.ToJsonString(Layout) + "\n";

    private static bool HasCells(JsonObject json) => json["cells"] is JsonArray cells && cells.All(IsCell);

    private static bool IsCell(JsonNode? cell) =>
        cell is JsonObject fields && fields["cell_type"] is JsonValue && fields["outputs"] is null or JsonArray;

    /// <summary>JSON of the wrong shape throws only when it is used. Using it all at once turns that into one clear message.</summary>
    private void TouchEveryPart()
    {
        _ = Metadata;
        foreach (var cell in Cells)
        {
            _ = cell.Source;
            _ = cell.SlideType;
            _ = cell.Outputs;
        }

        _ = ToJson();
    }
}

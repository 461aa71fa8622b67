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

    private Notebook(string path, JsonObject json) => (Path, this.json) = (path, json);

    public string Path { get; }

    public string Name => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>What stands before the first hyphen of its name, such as 10 or 00a.</summary>
    public string Number => Name.Split('-')[0];

    public string Folder => System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(Path))!;

    public JsonObject Metadata => (json["metadata"] ??= new JsonObject()).AsObject();

    public List<NotebookCell> Cells => [.. json["cells"]!.AsArray().Select((cell, i) => new NotebookCell(cell!.AsObject(), i + 1))];

    /// <summary>The text of its first heading.</summary>
    public string Title =>
        Cells
            .Where(cell => cell.IsProse)
            .SelectMany(cell => cell.Source.Split('\n'))
            .FirstOrDefault(line => line.StartsWith("# ", StringComparison.Ordinal))
            ?[2..].Trim()
        ?? Name;

    public static Notebook Read(string path)
    {
        try
        {
            var notebook =
                JsonNode.Parse(InputFile.Text(InputFile.Bytes(path)), documentOptions: new() { AllowDuplicateProperties = false })
                    is JsonObject json
                && json["cells"] is JsonArray cells
                && cells.All(cell =>
                    cell is JsonObject fields && fields["cell_type"] is JsonValue && fields["outputs"] is null or JsonArray
                )
                    ? new Notebook(path, json)
                    : throw new InputException($"{path}: this is not a Jupyter notebook of format 4: it has no list of cells.");

            // Touching every part now turns a wrong shape into one clear message.
            _ = (notebook.Metadata, notebook.Cells.ConvertAll(cell => (cell.Source, cell.SlideType, cell.Outputs)), notebook.ToJson());
            return notebook;
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            throw new InputException(
                Invariant(
                    $"{path}{(fault is JsonException { LineNumber: { } line } ? $":{line + 1}" : "")}: this is not a Jupyter notebook. {fault.Message}"
                )
            );
        }
    }

    /// <summary>A copy, with only these cells if some are given.</summary>
    public Notebook Copy(IEnumerable<NotebookCell>? cells = null, string? path = null) =>
        new(
            path ?? Path,
            new(
                json.Select(field =>
                    KeyValuePair.Create(
                        field.Key,
                        field.Key == "cells"
                            ? new JsonArray([.. (cells ?? Cells).Select(cell => cell.Json.DeepClone())])
                            : field.Value?.DeepClone()
                    )
                )
            )
        );

    public string ToJson() => json.ToJsonString(Layout) + "\n";
}

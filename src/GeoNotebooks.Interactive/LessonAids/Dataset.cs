using System.Text.Json;

namespace GeoNotebooks.Interactive;

/// <summary>One folder of the course's <c>datasets</c>: inputs as CSV files, and the figures that their source prints.</summary>
public sealed class Dataset
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly string folder;

    private Dataset(string folder) => this.folder = folder;

    /// <summary>The dataset of this name, in the nearest <c>datasets</c> folder at or above the working folder.</summary>
    /// <exception cref="InputException">There is none.</exception>
    public static Dataset Open(string name)
    {
        for (var above = new DirectoryInfo(Environment.CurrentDirectory); above is not null; above = above.Parent)
        {
            if (Path.Combine(above.FullName, "datasets", name) is var folder && Directory.Exists(folder))
            {
                return new(folder);
            }
        }

        throw new InputException($"There is no folder datasets/{name} here or above. Run the notebook from within the course.");
    }

    /// <summary>The path of one of its files, from the working folder.</summary>
    public string PathOf(string file) => Path.GetRelativePath(Environment.CurrentDirectory, Path.Combine(folder, file)).Replace('\\', '/');

    /// <summary>The rows of one of its CSV files.</summary>
    public IReadOnlyList<Row> Rows(string file) => Row.Read(PathOf(file));

    /// <summary>The points of a CSV file by name, from its columns <c>id</c>, <c>x</c>, <c>y</c> and, where filled, <c>z</c>.</summary>
    public IReadOnlyDictionary<string, Point> Points(string file = "points.csv")
    {
        var points = new Dictionary<string, Point>();
        return
            Rows(file)
                .FirstOrDefault(row =>
                    !points.TryAdd(row["id"], new(row.Number("x"), row.Number("y"), row.Has("z") ? row.Number("z") : null))
                )
                is { } twice
            ? throw new InputException($"{PathOf(file)}: the point {twice["id"]} is listed twice.")
            : points;
    }

    /// <summary>An empty table of printed against computed figures, from <c>published.json</c>.</summary>
    /// <param name="example">Which example; needed only if the file holds several.</param>
    public Comparison Published(string? example = null)
    {
        var all = Examples();
        return all.Where(each => each.Id == (example ?? each.Id)).ToList() is [var only]
            ? new(only)
            : throw new ArgumentException(
                $"Name one of the examples of {PathOf("published.json")}: {Wording.List(all.Select(each => each.Id), 20)}."
            );
    }

    /// <summary>Its name and files.</summary>
    public override string ToString() =>
        $"Dataset {Path.GetFileName(folder)}: {Wording.List(Directory.GetFiles(folder).Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal), 20)}";

    internal Example[] Examples()
    {
        var path = PathOf("published.json");
        try
        {
            using var file = JsonDocument.Parse(InputFile.Text(InputFile.Bytes(path)));
            return file.RootElement.GetProperty("examples").Deserialize<Example[]>(Strict) ?? [];
        }
        catch (Exception fault) when (fault is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw new InputException($"{path}: this is not a list of published figures. {fault.Message}");
        }
    }
}

internal sealed record Example(string Id, PublishedFigure[] Figures);

/// <summary>A number, vector or matrix as a source prints it, beside its value recomputed at full precision.</summary>
internal sealed record PublishedFigure(
    string Name,
    string Where,
    string Unit,
    JsonElement Printed,
    JsonElement Recomputed,
    double Tolerance,
    string Status,
    string? Note = null
)
{
    public bool IsPrinted => Printed.ValueKind != JsonValueKind.Null;

    public static IEnumerable<JsonElement> Entries(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().SelectMany(Entries) : [value];
}

using System.Text.Json;

namespace GeoNotebooks.Interactive;

/// <summary>One folder of the course's <c>datasets</c>: inputs as CSV files, and the figures that their source prints.</summary>
public sealed class Dataset
{
    private const int MostListed = 20;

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
            var folder = Path.Combine(above.FullName, "datasets", name);
            if (Directory.Exists(folder))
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
        foreach (var row in Rows(file))
        {
            if (!points.TryAdd(row["id"], PointOf(row)))
            {
                throw new InputException($"{PathOf(file)}: the point {row["id"]} is listed twice.");
            }
        }

        return points;
    }

    /// <summary>An empty table of printed against computed figures, from <c>published.json</c>.</summary>
    /// <param name="example">Which example; needed only if the file holds several.</param>
    public Comparison Published(string? example = null)
    {
        var all = Examples();
        var matching = Array.FindAll(all, each => example is null || each.Id == example);
        if (matching.Length != 1)
        {
            var names = Wording.List(all.Select(each => each.Id), MostListed);
            throw new ArgumentException($"Name one of the examples of {PathOf("published.json")}: {names}.");
        }

        return new(matching[0]);
    }

    /// <summary>Its name and files.</summary>
    public override string ToString()
    {
        var files = Directory.GetFiles(folder).Select(file => Path.GetFileName(file)).Order(StringComparer.Ordinal);
        return $"Dataset {Path.GetFileName(folder)}: {Wording.List(files, MostListed)}";
    }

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

    private static Point PointOf(Row row) => new(row.Number("x"), row.Number("y"), row.Has("z") ? row.Number("z") : null);
}

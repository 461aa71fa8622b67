using System.Text.Json.Nodes;

namespace GeoNotebooks.Cli;

/// <summary>One output of a cell.</summary>
/// <param name="Kind">execute_result, display_data, stdout, stderr or error.</param>
/// <param name="Data">Its text in each MIME type.</param>
internal sealed record CellOutput(string Kind, Dictionary<string, string> Data)
{
    public const string Plain = "text/plain";

    public bool IsStream => Kind is "stdout" or "stderr";

    public static CellOutput FromJson(JsonNode? output)
    {
        var type = $"{output?["output_type"]}";
        if (type == "stream")
        {
            return new($"{output!["name"]}", new() { [Plain] = StoredText.Read(output["text"]) });
        }

        if (type == "error")
        {
            return new(type, new() { [Plain] = $"{output!["evalue"]}" });
        }

        var formats = output?["data"]?.AsObject() ?? [];
        return new(type, formats.ToDictionary(format => format.Key, format => StoredText.Read(format.Value)));
    }

    /// <summary>Runs of printed text as one output each.</summary>
    public static List<CellOutput> Joined(IEnumerable<CellOutput> outputs)
    {
        var runs = new List<List<CellOutput>>();
        foreach (var output in outputs)
        {
            var sameRun = output.IsStream && runs is [.., var last] && last[0].Kind == output.Kind;
            if (!sameRun)
            {
                runs.Add([]);
            }

            runs[^1].Add(output);
        }

        return runs.ConvertAll(AsOne);
    }

    /// <summary>With its fields in Jupyter's order, so that saving there changes few lines.</summary>
    public JsonObject ToJson(int? executionCount)
    {
        if (IsStream)
        {
            return new()
            {
                ["name"] = Kind,
                ["output_type"] = "stream",
                ["text"] = StoredText.Lines(Data[Plain]),
            };
        }

        var formats = new JsonObject();
        foreach (var (type, text) in Data.OrderBy(format => format.Key, StringComparer.Ordinal))
        {
            formats[type] = StoredText.Lines(text);
        }

        var json = new JsonObject { ["data"] = formats };
        if (Kind == "execute_result")
        {
            json["execution_count"] = executionCount;
        }

        json["metadata"] = new JsonObject();
        json["output_type"] = Kind;
        return json;
    }

    private static CellOutput AsOne(List<CellOutput> run)
    {
        if (run.Count == 1)
        {
            return run[0];
        }

        var text = string.Concat(run.Select(part => part.Data[Plain]));
        return new(run[0].Kind, new() { [Plain] = text });
    }
}

using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoNotebooks.Browser;

internal sealed record Refusal(string Error);

/// <summary>Generated writers, since reflection is slow to start in a browser.</summary>
[JsonSourceGenerationOptions(JsonSerializerDefaults.Web)]
[JsonSerializable(typeof(List<Completion>))]
[JsonSerializable(typeof(OpenedNotebook))]
[JsonSerializable(typeof(PageAdjustment))]
[JsonSerializable(typeof(Refusal))]
internal sealed partial class Replies : JsonSerializerContext;

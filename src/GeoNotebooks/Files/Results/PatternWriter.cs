using System.Text.Json;

namespace GeoNotebooks;

/// <summary>Writes the field <c>patterns</c> of the result JSON.</summary>
internal static class PatternWriter
{
    private const double PpmPerUnit = 1e6;

    public static void Write(Utf8JsonWriter json, IEnumerable<ResidualPattern> patterns)
    {
        json.WriteStartArray("patterns");
        foreach (var pattern in patterns)
        {
            json.WriteStartObject();
            WriteCause(json, pattern.Cause);
            WriteSize(json, pattern);
            json.WriteStartArray("rivals");
            foreach (var rival in pattern.Rivals)
            {
                json.WriteStartObject();
                WriteCause(json, rival);
                json.WriteEndObject();
            }

            json.WriteEndArray();
            json.WriteString("message", $"{pattern}");
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteCause(Utf8JsonWriter json, PatternCause cause)
    {
        json.WriteString("kind", cause.Kind);
        json.WriteString("point", cause.Point);
    }

    private static void WriteSize(Utf8JsonWriter json, ResidualPattern pattern)
    {
        if (pattern.Size is not { } size)
        {
            json.WriteNull("size");
            json.WriteNull("sigma");
            json.WriteNull("unit");
            return;
        }

        var (factor, unit) = size.Unit switch
        {
            PatternUnit.Ratio => (PpmPerUnit, "ppm"),
            PatternUnit.Metres => (1, "m"),
            PatternUnit.Radians => (ResultWriter.GonPerRadian, "gon"),
            _ => (ResultWriter.GonPerRadian, "gon/km"),
        };
        json.WriteNumber("size", factor * size.Value);
        json.WriteNumber("sigma", factor * size.Sigma);
        json.WriteString("unit", unit);
    }
}

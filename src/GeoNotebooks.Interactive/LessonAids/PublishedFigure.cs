using System.Text.Json;

namespace GeoNotebooks.Interactive;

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

    public bool IsErratum => Status == "erratum";

    public static IEnumerable<JsonElement> Entries(JsonElement value) =>
        value.ValueKind == JsonValueKind.Array ? value.EnumerateArray().SelectMany(Entries) : [value];

    public double[] PrintedValues() => IsPrinted ? NumbersIn(Printed) : [];

    public double[] RecomputedValues() => NumbersIn(Recomputed);

    /// <summary>What turns its values into another unit of length.</summary>
    public double FactorTo(string? unit)
    {
        if (unit is null || unit == Unit)
        {
            return 1;
        }

        double Metres(string length) =>
            length switch
            {
                "mm" => 1e-3,
                "cm" => 1e-2,
                "m" => 1,
                "km" => 1e3,
                _ => throw new ArgumentException($"'{Name}' is in {Unit}, which cannot be converted to {unit}."),
            };
        return Metres(Unit) / Metres(unit);
    }

    /// <summary>An angle in the first angular unit that the figure's unit names.</summary>
    public double InUnit(Angle angle)
    {
        foreach (var word in Unit.Split(' '))
        {
            var size = word == "microrad" ? 1e-6 : AngleText.Unit(word)?.Radians;
            if (size is not null)
            {
                return angle.Radians / size.Value;
            }
        }

        throw new ArgumentException($"'{Name}' is in {Unit}: give it as a number, not as an angle.");
    }

    private static double[] NumbersIn(JsonElement value) => [.. Entries(value).Select(entry => entry.GetDouble())];
}

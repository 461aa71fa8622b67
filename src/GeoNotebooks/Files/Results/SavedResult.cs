using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoNotebooks;

/// <summary>A part of a saved result. Lengths are in metres and angles in gon, in the axes of the input. What does not exist is null.</summary>
public abstract class SavedPart
{
    private protected SavedPart() { }

    /// <summary>Every field that has no property of its own, by its name in the file.</summary>
    [JsonExtensionData]
    public IDictionary<string, JsonElement> More { get; init; } = new Dictionary<string, JsonElement>();
}

/// <summary>A result as <see cref="ResultFile.Read"/> gives it.</summary>
public sealed class SavedResult : SavedPart
{
    /// <summary>The name and version of the format.</summary>
    public string Format { get; init; } = "";

    /// <summary>Whether the iteration converged. If not, there are no points.</summary>
    public bool Converged { get; init; }

    /// <summary>Observations − unknowns + datum defect.</summary>
    public int DegreesOfFreedom { get; init; }

    /// <summary>Null without redundancy, and for a design.</summary>
    public double? VarianceFactor { get; init; }

    /// <summary>The fixed and the adjusted points.</summary>
    public IReadOnlyList<SavedPoint> Points { get; init; } = [];

    /// <summary>Every observation of the input, in order.</summary>
    public IReadOnlyList<SavedObservation> Observations { get; init; } = [];

    /// <summary>What the adjustment warned of.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>The numbers of points and observations.</summary>
    public override string ToString() =>
        $"A saved result of {Wording.Count(Points.Count, "point")} and {Wording.Count(Observations.Count, "observation")}";
}

/// <summary>A point of a saved result.</summary>
public sealed class SavedPoint : SavedPart
{
    /// <summary>Its name.</summary>
    public string Id { get; init; } = "";

    /// <summary>Its first coordinate.</summary>
    public double? X { get; init; }

    /// <summary>Its second coordinate.</summary>
    public double? Y { get; init; }

    /// <summary>Its height.</summary>
    public double? Z { get; init; }

    /// <summary>The standard deviation of x.</summary>
    [JsonPropertyName("sx")]
    public double? SigmaX { get; init; }

    /// <summary>The standard deviation of y.</summary>
    [JsonPropertyName("sy")]
    public double? SigmaY { get; init; }

    /// <summary>The standard deviation of z.</summary>
    [JsonPropertyName("sz")]
    public double? SigmaZ { get; init; }

    /// <summary>Its name and coordinates.</summary>
    public override string ToString() =>
        $"{Id} ({string.Join(", ", new[] { X, Y, Z }.OfType<double>().Select(value => Numbers.Fixed(value, 4)))})";
}

/// <summary>An observation of a saved result.</summary>
public sealed class SavedObservation : SavedPart
{
    /// <summary>Such as "direction" or "slope distance".</summary>
    public string Kind { get; init; } = "";

    /// <summary>Its station.</summary>
    public string From { get; init; } = "";

    /// <summary>Its target.</summary>
    public string? To { get; init; }

    /// <summary>Whether it took part. If not, <see cref="SavedPart.More"/> has the "reason".</summary>
    public bool Used { get; init; }

    /// <summary>The measured value.</summary>
    public double? Value { get; init; }

    /// <summary>Its a priori standard deviation.</summary>
    public double? Sigma { get; init; }

    /// <summary>Adjusted minus observed.</summary>
    public double? Residual { get; init; }

    /// <summary>Its redundancy number.</summary>
    public double? Redundancy { get; init; }

    /// <summary>Baarda's w.</summary>
    public double? W { get; init; }

    /// <summary>Its kind and points.</summary>
    public override string ToString() => To is null ? $"{Kind} {From}" : $"{Kind} {From}-{To}";
}

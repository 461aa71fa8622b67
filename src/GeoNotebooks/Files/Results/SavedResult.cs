using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoNotebooks;

/// <summary>A part of a saved result. Lengths are in metres and angles in gon, in the axes of the input.</summary>
public abstract record SavedPart
{
    /// <summary>Every field that has no property of its own, by its name in the file.</summary>
    [JsonExtensionData]
    public IDictionary<string, JsonElement> More { get; init; } = new Dictionary<string, JsonElement>();
}

/// <summary>A result as <see cref="ResultFile.Read"/> gives it.</summary>
public sealed record SavedResult : SavedPart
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
    public override string ToString() => $"A saved result of {Wording.Count(Points.Count, "point")} and {Wording.Count(Observations.Count, "observation")}";
}

/// <summary>A point of a saved result, with its standard deviations. A coordinate that it does not have is null.</summary>
public sealed record SavedPoint(string Id, double? X, double? Y, double? Z, double? Sx, double? Sy, double? Sz) : SavedPart;

/// <summary>An observation of a saved result. One that was not used has a reason, and no redundancy or w.</summary>
public sealed record SavedObservation(string Kind, string From, string? To, bool Used, string? Reason, double? Value, double? Sigma, double? Residual, double? Redundancy, double? W) : SavedPart;

namespace GeoNotebooks;

internal enum ObservationKind : byte
{
    Direction,
    Angle,
    Azimuth,
    Distance,
    SlopeDistance,
    Zenith,
    HeightDifference,
    Dx,
    Dy,
    Dz,
    X,
    Y,
    Z,

    /// <summary>The user's own formula.</summary>
    Custom,

    /// <summary>The user's own exact condition, which has no measured value.</summary>
    Constraint,
}

/// <summary>One measured value of a network, in metres or radians.</summary>
internal sealed record NetworkObservation(ObservationKind Kind, string From, string? To, double? Value, Precision Sigma)
{
    /// <summary>For an angle, which is measured at <see cref="From"/>, the point it is turned from.</summary>
    public string? Backsight { get; init; }

    public double InstrumentHeight { get; init; }

    public double TargetHeight { get; init; }

    /// <summary>For a direction, which of its station's rounds it belongs to.</summary>
    public string Set { get; init; } = "";

    /// <summary>Whether it was read with the telescope reversed.</summary>
    public bool SecondFace { get; init; }

    /// <summary>Whether its file counts it the other way: anticlockwise, or along an axis that points south or west. Results keep the file's sign.</summary>
    public bool Reversed { get; init; }

    /// <summary>Whether its file calls this component x where the network calls it y, or the reverse.</summary>
    public bool Swapped { get; init; }

    /// <summary>The line of the file it came from, or 0.</summary>
    public int Line { get; init; }

    public string? File { get; init; }

    /// <summary>Why the input itself keeps it out of the adjustment.</summary>
    public string? Excluded { get; init; }

    public CustomFormula? Custom { get; init; }

    /// <summary>The network's numbers for its points.</summary>
    public (int From, int To, int Backsight) Numbers { get; init; }

    /// <summary>How many observations of the same thing came before.</summary>
    public int Repeat { get; init; }

    public string Unit =>
        Custom?.Unit
        ?? (Kind is ObservationKind.Direction or ObservationKind.Angle or ObservationKind.Azimuth or ObservationKind.Zenith ? "rad" : "m");

    public string Group =>
        Custom?.Group
        ?? Kind switch
        {
            ObservationKind.Dx or ObservationKind.Dy or ObservationKind.Dz => "vector",
            ObservationKind.X or ObservationKind.Y or ObservationKind.Z => "coordinate",
            _ => NameOf(Kind),
        };

    /// <summary>The value as the first face would have read it.</summary>
    public double? FirstFaceValue =>
        !SecondFace ? Value
        : Kind == ObservationKind.Zenith ? Math.Tau - Value
        : Value - Math.PI;

    public double? ValueAsWritten => Reversed ? -Value : Value;

    public string KindName =>
        NameOf(
            !Swapped ? Kind
            : Kind is ObservationKind.Dx or ObservationKind.X ? Kind + 1
            : Kind - 1
        );

    /// <summary>"file:line: ", to open a message.</summary>
    public string Place => File is null ? "" : Invariant($"{File}:{Line}: ");

    public static string NameOf(ObservationKind kind) =>
        kind switch
        {
            ObservationKind.Direction => "direction",
            ObservationKind.Angle => "angle",
            ObservationKind.Azimuth => "azimuth",
            ObservationKind.Distance => "distance",
            ObservationKind.SlopeDistance => "slope distance",
            ObservationKind.Zenith => "zenith",
            ObservationKind.HeightDifference => "height difference",
            _ => kind.ToString().ToLowerInvariant(),
        };

    /// <summary>The network's number for the point in this place of the formula.</summary>
    public int PointAt(int place) =>
        Custom?.Points[place]
        ?? place switch
        {
            0 => Numbers.From,
            1 => Numbers.To,
            _ => Numbers.Backsight,
        };

    public override string ToString() =>
        Custom?.Name
        ?? $"{KindName} {(Backsight is null ? "" : Backsight + "-")}{From}{(To is null ? "" : "-" + To)}{(Repeat > 0 ? Invariant($" #{Repeat + 1}") : "")}";
}

internal sealed record CustomFormula(string Name, string Unit, string Group, Template Template, int[] Points);

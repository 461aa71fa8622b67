namespace GeoNotebooks;

/// <summary>What a column is for.</summary>
internal enum Role
{
    None,
    Measurement,
    Id,
    Fixed,
    Axes,
    Station,
    Target,
    Backsight,
    InstrumentHeight,
    TargetHeight,
    Set,
    Face,
    CorrelationXY,
    CorrelationXZ,
    CorrelationYZ,
}

/// <summary>What a column holds: measurements of one kind, or something that describes them.</summary>
internal readonly record struct Meaning(Role Role, ObservationKind? Kind)
{
    public bool NamesAPoint => Role is Role.Id or Role.Station or Role.Target;

    public static implicit operator Meaning(Role role) => new(role, null);

    public static implicit operator Meaning(ObservationKind kind) => new(Role.Measurement, kind);
}

namespace GeoNotebooks;

internal enum VariableKind : byte
{
    Unknown,
    Observation,
    Constant,

    /// <summary>A blank in a formula that is recorded once and used for many observations.</summary>
    Placeholder,
}

namespace GeoNotebooks;

internal enum VariableKind : byte
{
    Unknown,
    Observation,
    Constant,

    /// <summary>A blank in a formula that is recorded once and used for many observations.</summary>
    Placeholder,
}

/// <summary>What an input of a formula stands for.</summary>
internal readonly record struct Variable(VariableKind Kind, int Index);

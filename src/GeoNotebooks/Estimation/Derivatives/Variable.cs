namespace GeoNotebooks;

/// <summary>What an input of a formula stands for.</summary>
internal readonly record struct Variable(VariableKind Kind, int Index);

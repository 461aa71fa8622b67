using System.Runtime.InteropServices;

namespace GeoNotebooks;

/// <summary>What an input of a formula stands for. It is packed, since a large problem holds millions.</summary>
[StructLayout(LayoutKind.Sequential, Pack = 1)]
internal readonly record struct Variable(VariableKind Kind, int Index);

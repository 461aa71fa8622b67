using Microsoft.CodeAnalysis;

namespace GeoNotebooks.Interactive;

/// <summary>Sorts the compiler's types into the kinds that a student knows.</summary>
internal static class TypeKinds
{
    public static bool IsWhole(this ITypeSymbol? type) => type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    public static bool IsFractional(this ITypeSymbol? type) =>
        type?.SpecialType is SpecialType.System_Double or SpecialType.System_Single or SpecialType.System_Decimal;

    public static bool IsNumber(this ITypeSymbol? type) => type.IsWhole() || type.IsFractional();

    public static bool IsText(this ITypeSymbol? type) => type?.SpecialType is SpecialType.System_String;

    public static bool IsAngle(this ITypeSymbol? type) => type?.Name == nameof(Angle);

    /// <summary>The Point of a <c>Point?</c>; null for a type that always has a value.</summary>
    public static ITypeSymbol? Inner(this ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } named ? named.TypeArguments[0] : null;

    public static ITypeSymbol? OrInner(this ITypeSymbol? type) => type.Inner() ?? type;

    public static bool IsSequence(this ITypeSymbol? type) =>
        type is not null && !type.IsText() && type.AllInterfaces.Any(face => face.Name == "IEnumerable");

    /// <summary>The type of a sequence's entries.</summary>
    public static ITypeSymbol? Element(this ITypeSymbol type) =>
        type
            .AllInterfaces.Prepend(type as INamedTypeSymbol)
            .FirstOrDefault(face => face is { Name: "IEnumerable", IsGenericType: true })
            ?.TypeArguments[0];

    /// <summary>As it is written in a cell.</summary>
    public static string Written(this ITypeSymbol type) => type.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat);

    /// <summary>"a number", "a text" or "a `Point`".</summary>
    public static string Described(this ITypeSymbol type) =>
        type switch
        {
            _ when type.IsWhole() => "a whole number",
            _ when type.IsFractional() => "a number",
            _ when type.IsText() => "a text",
            { SpecialType: SpecialType.System_Boolean } => "true or false",
            { Name: "Matrix" } => "a matrix",
            { Name: "Vector" } => "a vector",
            _ when type.IsSequence() => "a list of values",
            { Name: ['A' or 'E' or 'I' or 'O', ..] } => $"an {Phrases.Quote(type.Written())}",
            _ => $"a {Phrases.Quote(type.Written())}",
        };
}

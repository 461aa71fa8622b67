using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>A name given in place of the thing that has it, and a number given to a lookup in place of a name.</summary>
internal static class Lookups
{
    public static Finding? Explain(Slip slip)
    {
        if (slip is not { Id: "CS1503", Whole: ExpressionSyntax { Parent.Parent.Parent: ElementAccessExpressionSyntax access } index })
        {
            return null;
        }

        var lookup = access.Expression;
        if (Held(slip.Code.TypeOf(lookup)) is null || !slip.Code.TypeOf(index).IsWhole())
        {
            return null;
        }

        var names = NamesUsedWith(slip.Code, NameOf(lookup));
        var quoted = $"\"{index}\"";
        var example = names.Contains(quoted) ? quoted : names.FirstOrDefault("\"A\"");
        var fault = $"{Quote(lookup)} is a lookup, so it takes a name in quotes and not a number, as in {Quote($"{lookup}[{example}]")}.";
        if (index is not LiteralExpressionSyntax)
        {
            return slip.Says($"{fault} To go through its names, write {Quote($"foreach (var name in {lookup}.Keys)")}.");
        }

        var mayBeName = example != quoted && $"{index}" != "0";
        return slip.Says(mayBeName ? $"{fault} If {index} is the name, write {Quote(quoted)}." : fault);
    }

    /// <summary>What a text stands for where something else is wanted: a variable, or an entry of a lookup. Null if neither fits.</summary>
    public static string? ForText(CellCode code, ExpressionSyntax value, ITypeSymbol wanted)
    {
        if (value is not LiteralExpressionSyntax { Token.Value: string name })
        {
            return null;
        }

        var fault = $"{Quote(value)} is a text, but {wanted.Described()} is wanted.";
        var variable = code.Exercise.Variables(value.SpanStart).FirstOrDefault(variable => variable.Name == name);
        if (variable is not null && code.Compilation.HasImplicitConversion(variable.Type, wanted))
        {
            return $"{fault} For the variable, leave out the quotes: write {Quote(name)}.";
        }

        return Entries(code, value, name, [wanted]) is { } entries ? $"{fault} To look it up by that name, write {entries}." : null;
    }

    /// <summary>An unknown name that is written like that of a point, where a lookup holds what the call wants.</summary>
    public static string? ForUnknown(CellCode code, SimpleNameSyntax name)
    {
        var text = name.Identifier.Text;
        var wanted = Calls.ParametersFor(code, name).ConvertAll(parameter => parameter.Type);
        if (text is not [>= 'A' and <= 'Z', ..] || text.Length > 3 || wanted.Exists(type => type.IsText()))
        {
            return null;
        }

        if (Entries(code, name, text, wanted) is not { } entries)
        {
            return null;
        }

        return $"`{name}` is not known here. If it is a name in a lookup, write {entries}. If not, run the cell that makes it first.";
    }

    private static string? Entries(CellCode code, SyntaxNode place, string name, List<ITypeSymbol> wanted)
    {
        var entries = code
            .Exercise.Variables(place.SpanStart)
            .Where(variable => wanted.Contains(Held(variable.Type), SymbolEqualityComparer.Default))
            .Select(variable => Quote($"{variable.Name}[\"{name}\"]"))
            .Distinct()
            .ToList();
        return entries.Count == 0 ? null : string.Join(" or ", entries.Take(3));
    }

    /// <summary>The type of the values of a lookup by name; null for any other type.</summary>
    private static ITypeSymbol? Held(ITypeSymbol? type)
    {
        if (type?.Element() is not INamedTypeSymbol { Name: "KeyValuePair", TypeArguments: [var key, var value] })
        {
            return null;
        }

        return key.IsText() ? value : null;
    }

    private static List<string> NamesUsedWith(CellCode code, string lookup) =>
        [
            .. code
                .Declarations.MentionsSoFar(lookup)
                .Select(token => token.Parent?.Parent)
                .OfType<ElementAccessExpressionSyntax>()
                .Select(access => $"{access.ArgumentList.Arguments}")
                .Where(index => index is ['"', .., '"']),
        ];
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>A name after a dot that the thing before the dot does not have.</summary>
internal static class UnknownMembers
{
    public static Finding? Explain(Slip slip)
    {
        if (slip is not { Id: "CS1061" or "CS0117" or "CS0122", Whole: MemberAccessExpressionSyntax member })
        {
            return null;
        }

        if (slip.Code.TypeOf(member.Expression) is not { } owner)
        {
            return null;
        }

        if (owner.Name == nameof(Quantity))
        {
            return StrayFormulas.Behind(slip.Code, member.Expression) ?? new(member.Span, ValueCures.Formula(member.Expression));
        }

        if (owner.Inner() is not { } inner)
        {
            return new(member.Name.Span, Sentence(slip.Code, member, owner));
        }

        var meant = Has(slip.Code, member, inner) ? $"{member.Name}" : Meant(slip.Code, member, inner);
        var cure = $"{Tight(member.Expression)}.Value.{meant ?? $"{member.Name}"}";
        return new(member.Span, ValueCures.MayBeEmpty(member.Expression, owner, cure));
    }

    private static string Sentence(CellCode code, MemberAccessExpressionSyntax member, ITypeSymbol owner)
    {
        var name = NameOf(member);
        var fault = $"{Quote(member.Expression)} has no `{name}`";
        if (owner is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            return $"{fault}. Its parts are {Wording.List(tuple.TupleElements.Select(part => Quote($".{part.Name}")))}.";
        }

        if (Meant(code, member, owner) is { } meant)
        {
            var cure = Quote(member.Expression is SimpleNameSyntax ? $"{member.Expression}.{meant}" : $".{meant}");
            return Spelling.DiffersInCase(name, meant) ? $"Capitals matter in C#: write {cure}." : $"{fault}: write {cure}.";
        }

        if (name == "Value" && owner.IsValueType)
        {
            return $"{Quote(member.Expression)} is {owner.Described()} already: leave out `.Value`.";
        }

        if (owner.IsNumber() && name is "Gon" or "Mgon" or "Degrees" or "Radians" or "Normalised" or "Wrapped")
        {
            return ValueCures.NumberForAngle(code, member.Expression);
        }

        if (owner is IArrayTypeSymbol && name is "Add" or "append")
        {
            return $"{Quote(member.Expression)} is an array, which cannot grow. Make it a list, as in `new List<double>()`, and use `Add`.";
        }

        var members = code.Model.LookupSymbols(member.SpanStart, owner).Where(symbol => !symbol.IsStatic).OfType<IPropertySymbol>();
        var names = members.Where(property => !property.IsIndexer).Select(property => $"`{property.Name}`").ToList();
        if (owner.IsSequence() || names.Count == 0)
        {
            return $"{fault}: it is {owner.Described()}. Check the spelling, and that the dot follows the right thing.";
        }

        return $"{fault}. It has {Wording.List(names, 12)}.";
    }

    private static bool Has(CellCode code, MemberAccessExpressionSyntax member, ITypeSymbol owner) =>
        !code.Model.LookupSymbols(member.SpanStart, owner, NameOf(member), includeReducedExtensionMethods: true).IsEmpty;

    private static string? Meant(CellCode code, MemberAccessExpressionSyntax member, ITypeSymbol owner)
    {
        var name = NameOf(member);
        if (ForeignNames.Member(owner, name) is { } translated)
        {
            return translated;
        }

        var members = code.Model.LookupSymbols(member.SpanStart, owner, includeReducedExtensionMethods: true);
        if (Spelling.Nearest(name, members) is not { } near)
        {
            return null;
        }

        var isMethod = members.First(symbol => symbol.Name == near) is IMethodSymbol;
        return isMethod && member.Parent is not InvocationExpressionSyntax ? $"{near}()" : near;
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>An index out of range does not say how long the list was. But a list that has no <c>[0]</c> is empty.</summary>
internal static class EmptyLists
{
    /// <summary>Null unless the first entry of one list is all that this line can have asked for.</summary>
    public static string? Explain(Exception thrown, SyntaxTree cell, int line)
    {
        if (!Exceptions.IsOutOfList(thrown) || line < 1 || line > cell.GetText().Lines.Count)
        {
            return null;
        }

        var span = cell.GetText().Lines[line - 1].Span;
        var statement = cell.GetRoot().FindToken(span.End - 1).Parent?.FirstAncestorOrSelf<SyntaxNode>(IsStatement);
        var parts = statement?.DescendantNodes().ToList() ?? [];

        // The index may also have been used inside a function of the student's own.
        var callsFunction = parts.Exists(part => part is InvocationExpressionSyntax { Expression: IdentifierNameSyntax });
        if (
            callsFunction
            || parts.OfType<ElementAccessExpressionSyntax>().ToList() is not [var access]
            || $"{access.ArgumentList}" != "[0]"
        )
        {
            return null;
        }

        var fault = $"{Phrases.Quote(access.Expression)} is empty, so it has no `[0]`";
        if (Phrases.NameOf(access.Expression) != nameof(LocalTest.Suspects))
        {
            return $"{fault}. Look at the lines that should fill it.";
        }

        return $"{fault}: no observation is beyond the limit. If you expected one, check the measurements and each σ, with their units.";
    }

    private static bool IsStatement(SyntaxNode node) => node is StatementSyntax or MemberDeclarationSyntax;
}

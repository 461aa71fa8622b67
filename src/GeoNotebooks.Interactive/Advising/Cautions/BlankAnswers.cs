using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>An answer that stays blank because it was given another name, and one that is worked out from an earlier blank.</summary>
internal static class BlankAnswers
{
    public static Advice? Caution(CellCode code, InvocationExpressionSyntax check)
    {
        if (check.ArgumentList.Arguments is not [_, { Expression: IdentifierNameSyntax answer }])
        {
            return null;
        }

        return Misnamed(code, answer) ?? EarlierBlank(code, answer);
    }

    private static Advice? Misnamed(CellCode code, IdentifierNameSyntax answer)
    {
        var name = answer.Identifier.Text;
        var isUntouched = code.Root.ChildNodes().Count() == 1;
        if (isUntouched || code.Declarations.Mentions(code.Root, name).Count() > 1)
        {
            return null;
        }

        var declared = code.Root.DescendantTokens().Where(token => token.Parent is VariableDeclaratorSyntax or VariableDesignationSyntax);
        foreach (var near in declared)
        {
            if (Spelling.DiffersInCase(near.Text, name))
            {
                return code.Caution(near.Span, $"Capitals matter in C#: the answer must be called `{name}`, not `{near}`.");
            }
        }

        var isEmptyList = $"{code.Declarations.OnlyValueOf(answer)}" is "[]" or "Zeros(0)";
        if (!isEmptyList && !IsStillBlank(code, answer))
        {
            return null;
        }

        var start = isEmptyList ? $"{name} =" : $"var {name} =";
        return code.Caution(answer.Span, $"The answer must be called `{name}`, and no line sets that yet. Start one with `{start}`.");
    }

    private static Advice? EarlierBlank(CellCode code, IdentifierNameSyntax answer)
    {
        var others = code.Root.DescendantNodes().OfType<IdentifierNameSyntax>().Where(name => IsOtherVariable(name, answer));
        if (others.FirstOrDefault(name => IsStillBlank(code, name)) is not { } blank)
        {
            return null;
        }

        return code.Caution(blank.Span, $"`{blank}` is the answer to another exercise, and is still blank. Answer that one first.");
    }

    private static bool IsOtherVariable(IdentifierNameSyntax name, IdentifierNameSyntax answer) =>
        name.Identifier.Text != answer.Identifier.Text
        && name.Parent is not NameColonSyntax
        && (name.Parent as MemberAccessExpressionSyntax)?.Name != name;

    private static bool IsStillBlank(CellCode code, IdentifierNameSyntax name) => ExerciseCell.IsBlank(code.Declarations.OnlyValueOf(name));
}

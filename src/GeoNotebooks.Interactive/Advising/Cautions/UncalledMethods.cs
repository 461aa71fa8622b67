using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>A method without its brackets compiles as a cell's result and after <c>var</c>, but never runs.</summary>
internal static class UncalledMethods
{
    public static Advice? Caution(CellCode code, MemberAccessExpressionSyntax member)
    {
        var isKept = member.Parent is EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Type.IsVar: true } };
        var isAnswer = member.Parent is ArgumentSyntax argument && Phrases.NameOf(argument.Parent!.Parent) == nameof(Exercise.Check);
        if (!(isKept || isAnswer || CellCode.IsResult(member)) || !IsUsualMethod(Phrases.NameOf(member)))
        {
            return null;
        }

        return MissingCalls.Explain(code, member) is { } finding ? code.Caution(finding.Span, finding.Plain) : null;
    }

    /// <summary>Asking about every name after a dot would need the semantic model in nearly every cell.</summary>
    private static bool IsUsualMethod(string name) =>
        name
            is "Adjust"
                or "Normalised"
                or "Wrapped"
                or "AsAngle"
                or "Copy"
                or "Plot"
                or "Fieldwork"
                or "Snoop"
                or "Reliability"
                or "Transpose"
                or "Inverse"
                or "Determinant"
                or "Diagonal"
                or "Trace"
                or "L2Norm"
                or "Sum"
                or "Average"
                or "Min"
                or "Max"
                or "First"
                or "Last"
                or "ToArray"
                or "ToList"
                or "ToString";
}

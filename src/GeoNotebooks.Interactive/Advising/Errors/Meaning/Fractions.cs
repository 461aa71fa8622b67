using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>A number with decimals where a whole one is wanted. Mostly it is the variable that should not have been whole.</summary>
internal static class Fractions
{
    public static string ForWhole(CellCode code, ExpressionSyntax value)
    {
        var target = value.Parent switch
        {
            AssignmentExpressionSyntax { Left: IdentifierNameSyntax name } => code.Declarations.Of(name),
            AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax { Expression: IdentifierNameSyntax name } } =>
                code.Declarations.Of(name),
            EqualsValueClauseSyntax first => first.Parent,
            _ => null,
        };
        if (target is not VariableDeclaratorSyntax variable)
        {
            var rounded = Quote($"(int){code.MathName("Round")}({value})");
            return $"{Quote(value)} may have decimals, but a whole number is wanted here. To round it, write {rounded}.";
        }

        var isList = value.Parent is AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax };
        var cure = isList ? $"double[] {variable.Identifier}" : $"double {variable}";
        return $"`{variable.Identifier}` was made for whole numbers, so it cannot hold decimals. Declare it as {Quote(cure)}.";
    }
}

using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>
/// Calls that give a model's formula by accident. A <c>Point?</c> is no point, but it does convert to a position, so
/// <c>Bearing(c, adjustedT)</c> compiles, as a <see cref="Quantity"/>. So does <c>Abs</c> of an angle. Any error comes later.
/// </summary>
internal static class StrayFormulas
{
    public static Advice? Caution(CellCode code, ArgumentSyntax argument)
    {
        var function = NameOf(argument.Parent!.Parent);
        if (!HasFormulaOverload(function))
        {
            return null;
        }

        var takesNoAngle = function is "Abs" or "Pow" or "Sqrt" or "Hypot";
        var isCandidate = MayBeEmpty(code, argument.Expression) || (takesNoAngle && MayBeAngle(code, argument.Expression));
        if (!isCandidate || Cause(code, argument) is not { } finding)
        {
            return null;
        }

        return code.Caution(finding.Span, $"{Quote(argument.Parent.Parent!)} gives a formula, not a value. {finding.Plain}");
    }

    /// <summary>The argument that made a formula of this value, looked for in it and in the cell's variables that it uses.</summary>
    public static Finding? Behind(CellCode code, ExpressionSyntax value)
    {
        foreach (var part in value.DescendantNodesAndSelf())
        {
            var finding = part switch
            {
                ArgumentSyntax argument => Cause(code, argument),
                IdentifierNameSyntax name when code.Declarations.OnlyValueOf(name) is { } first && first.SyntaxTree == code.Tree =>
                    code.TypeOf(first)?.Name == nameof(Quantity) ? Behind(code, first) : null,
                _ => null,
            };
            if (finding is not null)
            {
                return finding;
            }
        }

        return null;
    }

    private static Finding? Cause(CellCode code, ArgumentSyntax argument)
    {
        if (argument.Parent?.Parent is not InvocationExpressionSyntax call || !HasFormulaOverload(NameOf(call)))
        {
            return null;
        }

        var isMeant = call.ArgumentList.Arguments.Any(other => code.TypeOf(other.Expression)?.Name is nameof(Quantity) or nameof(Position));
        if (isMeant || code.TypeOf(call)?.Name != nameof(Quantity) || code.TypeOf(argument.Expression) is not { } type)
        {
            return null;
        }

        if (type.Inner() is not null)
        {
            return new(argument.Span, ValueCures.Unwrapped(code, argument.Expression, type));
        }

        return type.IsAngle() ? new(argument.Span, ValueCures.AngleForNumber(argument.Expression)) : null;
    }

    private static bool HasFormulaOverload(string function) =>
        function
            is "Distance"
                or "Bearing"
                or "Hypot"
                or "Sin"
                or "Cos"
                or "Tan"
                or "Asin"
                or "Acos"
                or "Atan"
                or "Atan2"
                or "Sqrt"
                or "Pow"
                or "Abs"
                or "Exp"
                or "Log";

    private static bool MayBeEmpty(CellCode code, ExpressionSyntax value) =>
        Unbracketed(value) switch
        {
            BinaryExpressionSyntax binary => MayBeEmpty(code, binary.Left) || MayBeEmpty(code, binary.Right),
            IdentifierNameSyntax name when code.Declarations.Of(name) is { Parent: VariableDeclarationSyntax made } => made.Type
                is NullableTypeSyntax,
            _ => false,
        };

    private static bool MayBeAngle(CellCode code, ExpressionSyntax value) =>
        Unbracketed(value) switch
        {
            BinaryExpressionSyntax binary => MayBeAngle(code, binary.Left) || MayBeAngle(code, binary.Right),
            InvocationExpressionSyntax call => NameOf(call)
                is "Bearing"
                    or "Gon"
                    or "Mgon"
                    or "Degrees"
                    or "Radians"
                    or "Wrapped"
                    or "Normalised",
            IdentifierNameSyntax name when code.Declarations.Of(name) is VariableDeclaratorSyntax { Initializer: { } first } => MayBeAngle(
                code,
                first.Value
            ),
            _ => false,
        };
}

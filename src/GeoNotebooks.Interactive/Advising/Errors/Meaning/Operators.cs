using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>A sign between two things that it cannot join.</summary>
internal static class Operators
{
    public static Finding? Explain(Slip slip)
    {
        var isPower = slip.Id == "CS0193" || (slip.Id == "CS0019" && slip.Node.IsKind(SyntaxKind.ExclusiveOrExpression));
        if (isPower)
        {
            return Powers.Explain(slip.Code, slip.Node);
        }

        return (slip.Id, slip.Node) switch
        {
            ("CS0019" or "CS0034" or "CS9342", BinaryExpressionSyntax binary) => Between(
                slip,
                binary.Left,
                binary.OperatorToken.Text,
                binary.Right
            ),
            ("CS0019", AssignmentExpressionSyntax change) => Between(slip, change.Left, change.OperatorToken.Text[..^1], change.Right),
            _ => null,
        };
    }

    private static Finding? Between(Slip slip, ExpressionSyntax left, string sign, ExpressionSyntax right)
    {
        var code = slip.Code;
        if (code.TypeOf(left) is not { } leftType || code.TypeOf(right) is not { } rightType)
        {
            return null;
        }

        if (left is BinaryExpressionSyntax { OperatorToken.Text: "<" or "<=" or ">" or ">=" } first && sign is "<" or "<=" or ">" or ">=")
        {
            return slip.Says($"C# compares two things at a time: write {Quote($"{first} && {first.Right} {sign} {right}")}.");
        }

        if (sign is "&&" or "||" && slip.Node.Parent is AssignmentExpressionSyntax)
        {
            return slip.Says("`=` stores a value. To compare, write `==`.");
        }

        if ((Grouped(left) ?? Grouped(right)) is { } grouped)
        {
            return grouped;
        }

        var plain = OneSide(slip, left, sign, rightType) ?? OneSide(slip, right, sign, leftType);
        var sides = $"{Quote(left)}, which is {leftType.Described()}, and {Quote(right)}, which is {rightType.Described()}";
        return slip.Says(plain ?? $"`{sign}` cannot join {sides}.");
    }

    /// <summary>In brackets, <c>(2 * 6,371,000)</c> is read as three values.</summary>
    private static Finding? Grouped(ExpressionSyntax operand)
    {
        if (operand is not TupleExpressionSyntax tuple || DecimalCommas.In(tuple.Arguments.GetSeparators()) is not [var comma, ..])
        {
            return null;
        }

        return DecimalCommas.Explain(comma);
    }

    /// <summary>A whole list where one of its items was meant; null if the list itself may have been.</summary>
    private static string? OneItem(Slip slip, ExpressionSyntax list, string sign)
    {
        var loop = list.Ancestors().OfType<ForEachStatementSyntax>().FirstOrDefault(outer => $"{outer.Expression}" == $"{list}");
        if (loop is not null)
        {
            var cure = Quote(slip.Code.Rewritten(slip.Node, list.Span, loop.Identifier.Text));
            return $"{Quote(list)} is the whole list. In this loop, one item is `{loop.Identifier}`: write {cure}.";
        }

        if (sign is not ("<" or "<=" or ">" or ">=" or "==" or "!="))
        {
            return null;
        }

        var each = Quote($"foreach (var item in {list})");
        return $"`{sign}` compares one item, not a whole list. Pick one by its index, or go through them all with {each}.";
    }

    /// <summary>What is wrong with this operand, given the type of the other.</summary>
    private static string? OneSide(Slip slip, ExpressionSyntax operand, string sign, ITypeSymbol other)
    {
        var code = slip.Code;
        var type = code.TypeOf(operand)!;
        var isScaling = sign is "*" or "/" or "%";
        if (type.SpecialType == SpecialType.System_Decimal && operand is LiteralExpressionSyntax)
        {
            return ValueCures.MetresAfterNumber(operand);
        }

        if (type.OrInner().IsNumber() && other.OrInner().IsAngle() && !isScaling)
        {
            // A sum that is a number already cannot take the unit of the angle beside it.
            return operand == (slip.Node as AssignmentExpressionSyntax)?.Left ? null : ValueCures.NumberForAngle(code, operand);
        }

        if (type.OrInner().IsAngle() && (isScaling || operand == (slip.Node as AssignmentExpressionSyntax)?.Right))
        {
            return ValueCures.AngleForNumber(operand);
        }

        if (type.OrInner()?.Name == nameof(Point))
        {
            var point = type.Inner() is null ? Tight(operand) : $"{Tight(operand)}.Value";
            return $"`{sign}` does not work on points. Use coordinates, such as {Quote($"{point}.X")}, or `Distance` and `Bearing`.";
        }

        if (other.Name == "Matrix" && sign == "/")
        {
            return "There is no dividing by a matrix. To solve `N * x = t`, write `N.Solve(t)`.";
        }

        if (type.IsSequence() && !other.IsSequence() && OneItem(slip, operand, sign) is { } item)
        {
            return item;
        }

        if (type.IsSequence() && type.Name != "Vector")
        {
            return $"`{sign}` does not work on a list. Make it a vector first: write {Quote($"VectorOf({operand})")}.";
        }

        var number = code.Compilation.GetSpecialType(SpecialType.System_Double);
        return type.OrInner().IsNumber() || type.OrInner().IsAngle() ? null : ValueCures.Cure(code, operand, number);
    }
}

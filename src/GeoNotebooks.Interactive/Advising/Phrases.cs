using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>Picks pieces out of a student's code, and quotes them in a sentence.</summary>
internal static class Phrases
{
    /// <summary>In backticks, on one line.</summary>
    public static string Quote(object code)
    {
        var lines = $"{code}".Replace('`', '\'').Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return $"`{Lettering.Shorten(string.Join(" ", lines), 120)}`";
    }

    /// <summary>The statement that shows a value from the middle of a cell, quoted.</summary>
    public static string Displayed(object value) => Quote($"display({value});");

    /// <summary>The expression, in brackets if a dot after it would otherwise take only its last part.</summary>
    public static string Tight(ExpressionSyntax expression) => IsTight(expression) ? $"{expression}" : $"({expression})";

    public static ExpressionSyntax Unbracketed(ExpressionSyntax expression) =>
        expression is ParenthesizedExpressionSyntax brackets ? Unbracketed(brackets.Expression) : expression;

    /// <summary>The last name of <c>a</c>, <c>a.b</c> or <c>a.b()</c>; empty for anything else.</summary>
    public static string NameOf(SyntaxNode? node) =>
        node switch
        {
            SimpleNameSyntax name => name.Identifier.Text,
            MemberAccessExpressionSyntax member => member.Name.Identifier.Text,
            InvocationExpressionSyntax call => NameOf(call.Expression),
            _ => "",
        };

    /// <summary>The operand that ends with this token, as a mathematician reads it: <c>p.X</c> in <c>1 + p.X</c>.</summary>
    public static ExpressionSyntax? OperandEndingAt(SyntaxToken last) =>
        last.Parent?.AncestorsAndSelf().TakeWhile(node => node.Span.End == last.Span.End).OfType<ExpressionSyntax>().LastOrDefault(IsTight);

    /// <summary>The operand that starts with this token, with its sign.</summary>
    public static ExpressionSyntax? OperandStartingAt(SyntaxToken first) =>
        first
            .Parent?.AncestorsAndSelf()
            .TakeWhile(node => node.SpanStart == first.SpanStart)
            .OfType<ExpressionSyntax>()
            .LastOrDefault(node => IsTight(node) || node.IsKind(SyntaxKind.UnaryMinusExpression));

    private static bool IsTight(ExpressionSyntax expression) =>
        expression
            is SimpleNameSyntax
                or LiteralExpressionSyntax
                or MemberAccessExpressionSyntax
                or InvocationExpressionSyntax
                or ElementAccessExpressionSyntax
                or ParenthesizedExpressionSyntax
                or TupleExpressionSyntax;
}

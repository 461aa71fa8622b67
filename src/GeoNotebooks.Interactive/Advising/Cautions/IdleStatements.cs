using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>Statements that run, but show or change nothing.</summary>
internal static class IdleStatements
{
    public static Advice? Caution(CellCode code, EmptyStatementSyntax empty)
    {
        if (empty.Parent is not (IfStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax))
        {
            return null;
        }

        var keyword = empty.Parent.GetFirstToken();
        return code.Caution(empty.Span, $"This semicolon ends the `{keyword}`, so the lines below are no part of it. Remove the `;`.");
    }

    public static Advice? Caution(CellCode code, ExpressionStatementSyntax statement) =>
        statement.Expression switch
        {
            AssignmentExpressionSyntax assignment => TurnedSign(code, assignment),
            _ when statement.SemicolonToken.IsMissing => null,
            InvocationExpressionSyntax call when IsCheck(call) => HiddenVerdict(code, statement),
            InvocationExpressionSyntax call => LostValue(code, statement, call),
            _ => null,
        };

    private static bool IsCheck(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(Exercise.Check) } member
        && Phrases.NameOf(member.Expression) == nameof(Exercise);

    private static bool IsLast(CellCode code, StatementSyntax statement) =>
        statement.Parent is GlobalStatementSyntax && code.Root.ChildNodes().Last() == statement.Parent;

    private static Advice HiddenVerdict(CellCode code, ExpressionStatementSyntax statement)
    {
        var cure = IsLast(code, statement) ? "Remove the `;`." : "Make it the last line of the cell, without the `;`.";
        return code.Caution(statement.SemicolonToken.Span, $"The semicolon after `Exercise.Check(...)` hides its verdict. {cure}");
    }

    private static Advice? LostValue(CellCode code, ExpressionStatementSyntax statement, InvocationExpressionSyntax call)
    {
        var name = Phrases.NameOf(call);
        var isFunction = call.Expression is IdentifierNameSyntax || $"{call.Expression}" == $"Math.{name}";
        var mayOnlyCompute = isFunction
            ? name is "Round" or "Abs" or "Sqrt" or "Pow" or "Sin" or "Cos" or "Tan" or "Atan2" or "Hypot" or "Distance" or "Bearing"
            : name is "Normalised" or "Wrapped" or "Polar" or "Transpose" or "Inverse" or "Solve" or "Append" or "Select" or "OrderBy";
        if (!mayOnlyCompute || code.SymbolOf(call) is not IMethodSymbol { ReturnsVoid: false, DeclaringSyntaxReferences: [] } method)
        {
            return null;
        }

        // A StringBuilder's Append does change it.
        if (name == "Append" && !method.IsExtensionMethod)
        {
            return null;
        }

        var shown = IsLast(code, statement) ? "To see it, remove the `;`. " : "";
        var kept = Phrases.Quote($"var result = {call};");
        var fault = $"{Phrases.Quote(call)} changes nothing: it gives a new value, which is lost.";
        return code.Caution(call.Span, $"{fault} {shown}To keep it, write {kept}");
    }

    /// <summary><c>sum =+ x</c>, but not <c>sum=-x</c> or <c>sum = -x</c>.</summary>
    private static Advice? TurnedSign(CellCode code, AssignmentExpressionSyntax assignment)
    {
        var sign = assignment.Right.GetFirstToken();
        var touches = assignment.OperatorToken.Text == "=" && assignment.OperatorToken.Span.End == sign.SpanStart;
        if (!touches || !(sign.Text == "+" || (sign.Text == "-" && sign.HasTrailingTrivia)))
        {
            return null;
        }

        var cure = Phrases.Quote($"{assignment.Left} {sign}= {assignment.Right.ToString()[1..].TrimStart()}");
        return code.Caution(assignment.Span, $"`={sign}` replaces the value. To change it by that much, write {cure}.");
    }
}

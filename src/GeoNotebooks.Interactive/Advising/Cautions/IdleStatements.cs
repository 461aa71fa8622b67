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

        return code.Caution(empty.Span, EndedEarly(empty.Parent));
    }

    public static Advice? Caution(CellCode code, ExpressionStatementSyntax statement) =>
        statement.Expression switch
        {
            AssignmentExpressionSyntax assignment => TurnedSign(code, assignment),
            _ when statement.SemicolonToken.IsMissing => null,
            InvocationExpressionSyntax call when ExerciseCell.IsCheck(call) => HiddenVerdict(code, statement),
            InvocationExpressionSyntax call when Shows(call) => HiddenValues(code, statement, call),
            InvocationExpressionSyntax call => LostValue(code, statement, call),
            _ => null,
        };

    public static string EndedEarly(SyntaxNode statement) =>
        $"This semicolon ends the `{statement.GetFirstToken()}`, so the lines below are no part of it. Remove the `;`.";

    /// <summary>Whether a call only makes something to look at.</summary>
    public static bool Shows(InvocationExpressionSyntax call) =>
        $"{call.Expression}" == "Show.Values" || Phrases.NameOf(call) is nameof(Show.InMm) or nameof(Show.InMgon) or "Labelled";

    /// <summary>Whether a call has the name of a function that gives a value and changes nothing.</summary>
    public static bool MayOnlyCompute(InvocationExpressionSyntax call)
    {
        var name = Phrases.NameOf(call);
        if (call.Expression is IdentifierNameSyntax || $"{call.Expression}" == $"Math.{name}")
        {
            return name is "Round" or "Abs" or "Sqrt" or "Pow" or "Sin" or "Cos" or "Tan" or "Atan2" or "Hypot" or "Distance" or "Bearing";
        }

        return name is "Normalised" or "Wrapped" or "Polar" or "Transpose" or "Inverse" or "Solve" or "Append" or "Select" or "OrderBy";
    }

    private static bool IsLast(CellCode code, StatementSyntax statement) =>
        statement.Parent is GlobalStatementSyntax && code.Root.ChildNodes().Last() == statement.Parent;

    private static Advice HiddenVerdict(CellCode code, ExpressionStatementSyntax statement)
    {
        var cure = IsLast(code, statement) ? "Remove the `;`." : "Make it the last line of the cell, without the `;`.";
        return code.Caution(statement.SemicolonToken.Span, $"The semicolon after `Exercise.Check(...)` hides its verdict. {cure}");
    }

    private static Advice HiddenValues(CellCode code, ExpressionStatementSyntax statement, InvocationExpressionSyntax call)
    {
        var cure = IsLast(code, statement) ? "Remove the `;`." : $"To show it from here, write {Phrases.Displayed(call)}";
        return code.Caution(statement.Span, $"With a semicolon after it, {Phrases.Quote(call)} shows nothing. {cure}");
    }

    private static Advice? LostValue(CellCode code, ExpressionStatementSyntax statement, InvocationExpressionSyntax call)
    {
        if (!MayOnlyCompute(call) || code.SymbolOf(call) is not IMethodSymbol { ReturnsVoid: false, DeclaringSyntaxReferences: [] } method)
        {
            return null;
        }

        // A StringBuilder's Append does change it.
        if (method.Name == "Append" && !method.IsExtensionMethod)
        {
            return null;
        }

        var shown = IsLast(code, statement) ? "To see it, remove the `;`. " : $"To see it, write {Phrases.Displayed(call)} ";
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

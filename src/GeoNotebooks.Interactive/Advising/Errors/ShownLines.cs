using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>
/// A value with no semicolon that has more lines under it. C# joins it to the next line, mostly as the type of a declaration,
/// so the cell is read again as bare tokens.
/// </summary>
internal static class ShownLines
{
    /// <summary>The first such value, with the rest of the line that follows it: its errors lie there.</summary>
    public static (Finding Finding, TextSpan Reach)? Find(CellCode code)
    {
        var tokens = SyntaxFactory.ParseTokens(code.Text.ToString()).Where(token => token.Text != "").ToList();
        var depth = 0;
        var first = 0;
        for (var i = 0; i < tokens.Count - 1; i++)
        {
            depth += Nesting(tokens[i]);
            if (depth != 0)
            {
                continue;
            }

            var span = TextSpan.FromBounds(tokens[first].SpanStart, tokens[i].Span.End);
            var next = tokens[i + 1];
            if (tokens[i].Text is ";" or "}")
            {
                first = i + 1;
            }
            else if (StartsStatement(code, span, next) && ValueIn(code, span) is { } value)
            {
                var reach = TextSpan.FromBounds(span.Start, code.Text.Lines.GetLineFromPosition(next.SpanStart).End);
                return (new(span, Sentence(value, tokens[^1])), reach);
            }
        }

        return null;
    }

    private static int Nesting(SyntaxToken token) =>
        token.Text switch
        {
            "(" or "[" or "{" => 1,
            ")" or "]" or "}" => -1,
            _ => 0,
        };

    private static bool StartsStatement(CellCode code, TextSpan before, SyntaxToken next)
    {
        if (code.LineOf(next.SpanStart) == code.LineOf(before.End) || next.Text is "is" or "as" or "switch" or "with")
        {
            return false;
        }

        return char.IsLetterOrDigit(next.Text[0]) || next.Text[0] is '$' or '"';
    }

    /// <summary>The code here, if it does nothing but give a value. Anything else only lacks its semicolon.</summary>
    private static ExpressionSyntax? ValueIn(CellCode code, TextSpan span)
    {
        var value = SyntaxFactory.ParseExpression(code.Text.ToString(span));
        var isValue = value switch
        {
            { ContainsDiagnostics: true } => false,
            // List<Point> route, without its semicolon, reads as two comparisons.
            BinaryExpressionSyntax { OperatorToken.Text: ">", Left: BinaryExpressionSyntax { OperatorToken.Text: "<" } } => false,
            IdentifierNameSyntax name => code.Model.LookupSymbols(span.Start, name: $"{name}").OfType<IFieldSymbol>().Any(),
            InvocationExpressionSyntax call => ExerciseCell.IsCheck(call)
                || IdleStatements.Shows(call)
                || IdleStatements.MayOnlyCompute(call),
            MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or BinaryExpressionSyntax => true,
            LiteralExpressionSyntax or InterpolatedStringExpressionSyntax or ParenthesizedExpressionSyntax or TupleExpressionSyntax => true,
            _ => false,
        };
        return isValue ? value : null;
    }

    private static string Sentence(ExpressionSyntax value, SyntaxToken last)
    {
        var fault = $"{Quote(value)} is shown only as the last line of a cell";
        var isEndFree = last.Text is ";" or "}";
        if (isEndFree || (value is InvocationExpressionSyntax call && ExerciseCell.IsCheck(call)))
        {
            return $"{fault}: move it to the end.";
        }

        return $"{fault}. Remove it or, to show it from here, write {Displayed(value)}";
    }
}

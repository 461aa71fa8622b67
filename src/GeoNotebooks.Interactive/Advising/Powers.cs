using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>Powers written with <c>**</c> or <c>^</c>. The first never compiles, and the second does for whole numbers.</summary>
internal static class Powers
{
    public static Advice? Caution(CellCode code, BinaryExpressionSyntax power)
    {
        // Whoever writes 0xFF means bits. In a^2 + b^2, the first sign speaks for both.
        var meansBits = power.DescendantTokens().Any(token => token.Text is ['0', 'x' or 'X' or 'b' or 'B', ..]);
        if (meansBits || SignsBeside(power)[0] != power.OperatorToken || !code.TypeOf(power).IsWhole())
        {
            return null;
        }

        return Explain(code, power) is { } finding ? code.Caution(finding.Span, finding.Plain) : null;
    }

    /// <summary>The first power in the statement that holds this node, and its cure.</summary>
    public static Finding? Explain(CellCode code, SyntaxNode near)
    {
        if (SignsBeside(near) is not [var sign, .. var others])
        {
            return null;
        }

        // C# reads a^2 + b as a ^ (2 + b), so the operands are found from the sign and not from the tree.
        var last = sign.Text == "*" ? sign.GetNextToken() : sign;
        if (
            Phrases.OperandEndingAt(sign.GetPreviousToken()) is not { } number
            || Phrases.OperandStartingAt(last.GetNextToken()) is not { } exponent
        )
        {
            return null;
        }

        var cure = Phrases.Quote(Cure(code, number, Phrases.Unbracketed(exponent)));
        var fault = sign.Text == "*" ? "C# has no `**`" : "In C#, `^` is not a power";
        var rest = others.Length > 0 ? ", and likewise for each other power" : "";
        return new(TextSpan.FromBounds(number.SpanStart, exponent.Span.End), $"{fault}: write {cure}{rest}.");
    }

    private static string Cure(CellCode code, ExpressionSyntax number, ExpressionSyntax exponent) =>
        (code.TypeOf(number)?.Name, $"{exponent}") switch
        {
            ("Matrix", "-1") => $"{number}.Inverse()",
            ("Matrix", "T") => $"{number}.Transpose()",
            ("Matrix", _) => $"{number}.Power({exponent})",
            ("Vector", _) => $"{number}.PointwisePower({exponent})",
            (nameof(Angle), _) => $"{code.MathName("Pow")}({number}.Radians, {exponent})",
            (nameof(Nullable), _) => $"{code.MathName("Pow")}({number}.Value, {exponent})",
            _ => $"{code.MathName("Pow")}({Phrases.Unbracketed(number)}, {exponent})",
        };

    private static SyntaxToken[] SignsBeside(SyntaxNode node)
    {
        var statement = node.AncestorsAndSelf().FirstOrDefault(outer => outer is StatementSyntax or MemberDeclarationSyntax) ?? node;
        return [.. statement.DescendantTokens().Where(IsSign)];
    }

    private static bool IsSign(SyntaxToken token) =>
        token.Parent is BinaryExpressionSyntax && (token.Text == "^" || (token.Text == "*" && token.GetNextToken().Text == "*"));
}

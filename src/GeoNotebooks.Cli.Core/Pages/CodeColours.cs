using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace GeoNotebooks.Cli;

/// <summary>Colours C# by the compiler's own tokens, so that quotes inside an interpolated string do not confuse it.</summary>
internal static class CodeColours
{
    public static string ToHtml(string source)
    {
        var html = new StringBuilder("<pre>");
        void Append(string text, string? kind) =>
            html.Append(kind is null ? Html.Escape(text) : $"<span class=\"{kind}\">{Html.Escape(text)}</span>");
        void AppendAll(SyntaxTriviaList trivia)
        {
            foreach (var part in trivia)
            {
                Append(part.ToFullString(), KindOf(part));
            }
        }

        var tree = CSharpSyntaxTree.ParseText(source, new CSharpParseOptions(kind: SourceCodeKind.Script));
        foreach (var token in tree.GetRoot().DescendantTokens())
        {
            AppendAll(token.LeadingTrivia);
            Append(token.Text, KindOf(token));
            AppendAll(token.TrailingTrivia);
        }

        return html.Append("</pre>").ToString();
    }

    private static string? KindOf(SyntaxTrivia trivia) =>
        trivia.Kind() switch
        {
            SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia => "comment",
            _ => trivia.IsDirective ? "keyword" : null,
        };

    private static string? KindOf(SyntaxToken token) =>
        token.Kind() switch
        {
            SyntaxKind.NumericLiteralToken => "number",
            SyntaxKind.StringLiteralToken
            or SyntaxKind.CharacterLiteralToken
            or SyntaxKind.MultiLineRawStringLiteralToken
            or SyntaxKind.InterpolatedStringStartToken
            or SyntaxKind.InterpolatedStringTextToken
            or SyntaxKind.InterpolatedStringEndToken => "string",
            _ => token.IsKeyword() || token.Text == "var" ? "keyword" : null,
        };
}

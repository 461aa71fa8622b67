using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>A semicolon that parts a loop or a function from its body. Every error that follows from it gets the same finding.</summary>
internal static class StraySemicolons
{
    public static Finding? Explain(Slip slip)
    {
        if (slip.Id is "CS0501" or "CS8112" && EndsHeading(slip.Node.GetLastToken()))
        {
            return OfFunction(slip.Node.GetLastToken());
        }

        foreach (var body in slip.Node.AncestorsAndSelf().Where(node => node is StatementSyntax or FieldDeclarationSyntax))
        {
            var before = body.GetFirstToken().GetPreviousToken();
            if (EndsHeading(before))
            {
                return OfFunction(before);
            }

            if (before.Parent is EmptyStatementSyntax { Parent: { } loop } && NeedsLoop(slip, loop))
            {
                return new(before.Span, IdleStatements.EndedEarly(loop));
            }
        }

        return null;
    }

    private static Finding OfFunction(SyntaxToken semicolon) =>
        new(semicolon.Span, "This semicolon ends the function, so the lines below are no part of it. Remove the `;`.");

    private static bool EndsHeading(SyntaxToken token) =>
        token.Parent is MethodDeclarationSyntax { ExpressionBody: null } or LocalFunctionStatementSyntax { ExpressionBody: null }
        && token.Text == ";"
        && token.GetNextToken().Text == "{";

    private static bool NeedsLoop(Slip slip, SyntaxNode loop)
    {
        if (loop is not (ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax))
        {
            return false;
        }

        var made = loop.DescendantTokens().Where(token => token.Parent is not IdentifierNameSyntax);
        return slip.Id == "CS0139" || (slip.Id == "CS0103" && made.Any(token => token.Text == $"{slip.Node}"));
    }
}

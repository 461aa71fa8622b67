using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>A cell's variables all exist from its first line, so one used above its declaration is silently zero or null.</summary>
internal static class EarlyUse
{
    public static Advice? Caution(CellCode code, VariableDeclaratorSyntax variable)
    {
        if (variable is not { Initializer: not null, Parent.Parent: FieldDeclarationSyntax { Parent: CompilationUnitSyntax } declaration })
        {
            return null;
        }

        var early = code
            .Declarations.Mentions(code.Root, variable.Identifier.Text)
            .TakeWhile(token => token.SpanStart < variable.Span.End)
            .Select(token => token.Parent)
            .OfType<IdentifierNameSyntax>()
            .FirstOrDefault(use => RunsAtOnce(use) && code.Declarations.Of(use)?.SyntaxTree != code.Tree);
        if (early is null || declaration.Modifiers.Count > 0 || code.SymbolOf(early) is not IFieldSymbol { IsStatic: false })
        {
            return null;
        }

        var line = code.LineOf(variable.SpanStart);
        var fault = Invariant($"`{early}` has no value yet, since line {line} makes it anew.");
        return code.Caution(early.Span, $"{fault} Make it before you use it, or choose another name there.");
    }

    private static bool RunsAtOnce(IdentifierNameSyntax use) =>
        use.Parent is not (NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax)
        && (use.Parent as MemberAccessExpressionSyntax)?.Name != use
        && !use.Ancestors().Any(node => node is LambdaExpressionSyntax or BaseMethodDeclarationSyntax or TypeDeclarationSyntax);
}

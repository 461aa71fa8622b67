using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Cli;

/// <summary>What can be told of a cell from its text alone.</summary>
internal static class CellSyntax
{
    public static CSharpParseOptions Script { get; } = new(LanguageVersion.Latest, DocumentationMode.None, SourceCodeKind.Script);

    public static SyntaxTree Parse(string source) => CSharpSyntaxTree.ParseText(KernelCommands.Blanked(source), Script);

    /// <summary>The names that the cells below it can use.</summary>
    public static IEnumerable<string> Offered(SyntaxNode cell) =>
        Declared(cell.DescendantNodes(node => !HasOwnScope(node)).Where(node => node is not ForEachStatementSyntax));

    /// <summary>Every name that the code declares, its parameters and loop variables included.</summary>
    public static HashSet<string> Own(SyntaxNode code) => [.. Declared(code.DescendantNodesAndSelf())];

    /// <summary>The names that the code takes from elsewhere.</summary>
    public static IEnumerable<IdentifierNameSyntax> Borrowed(SyntaxNode code)
    {
        var own = Own(code);
        return code.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => StandsAlone(name) && !own.Contains(name.Identifier.Text));
    }

    /// <summary>The name given to the first call of <c>Exercise.Check</c>, or null.</summary>
    public static string? ExerciseOf(string source) =>
        source.Contains("Check", StringComparison.Ordinal) ? TextsGivenTo("Check", source).FirstOrDefault()?[0] : null;

    /// <summary>The arguments of each call of a method of <c>Exercise</c>; null for one that is not a plain text.</summary>
    public static IEnumerable<string?[]> TextsGivenTo(string method, string source) =>
        from call in Parse(source).GetRoot().DescendantNodes().OfType<InvocationExpressionSyntax>()
        where call.Expression.ToString() == $"Exercise.{method}" && call.ArgumentList.Arguments.Count > 0
        select call
            .ArgumentList.Arguments.Select(argument => (argument.Expression as LiteralExpressionSyntax)?.Token.Value as string)
            .ToArray();

    private static bool HasOwnScope(SyntaxNode node) =>
        node
            is BlockSyntax
                or AnonymousFunctionExpressionSyntax
                or MethodDeclarationSyntax
                or BaseTypeDeclarationSyntax
                or ForStatementSyntax
                or CommonForEachStatementSyntax
                or QueryExpressionSyntax;

    private static bool StandsAlone(IdentifierNameSyntax name) =>
        name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name != name,
            NameColonSyntax or NameEqualsSyntax or MemberBindingExpressionSyntax => false,
            AssignmentExpressionSyntax { Parent: InitializerExpressionSyntax } setting => setting.Left != name,
            _ => !name.IsVar,
        };

    private static IEnumerable<string> Declared(IEnumerable<SyntaxNode> nodes) =>
        nodes
            .Select(node =>
                node switch
                {
                    VariableDeclaratorSyntax variable => variable.Identifier.Text,
                    SingleVariableDesignationSyntax variable => variable.Identifier.Text,
                    ParameterSyntax parameter => parameter.Identifier.Text,
                    ForEachStatementSyntax loop => loop.Identifier.Text,
                    FromClauseSyntax clause => clause.Identifier.Text,
                    MethodDeclarationSyntax method => method.Identifier.Text,
                    LocalFunctionStatementSyntax function => function.Identifier.Text,
                    BaseTypeDeclarationSyntax type => type.Identifier.Text,
                    _ => null,
                }
            )
            .OfType<string>();
}

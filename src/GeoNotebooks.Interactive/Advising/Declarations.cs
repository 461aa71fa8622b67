using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>Finds what a variable was set to from syntax alone, in this cell or an earlier one.</summary>
internal sealed class Declarations(Compilation compilation, SyntaxNode root)
{
    private readonly Dictionary<SyntaxNode, ILookup<string, SyntaxToken>> names = [];

    /// <summary>The nearest declaration: a declarator, a parameter, a loop or a part of a tuple. Null if there is none.</summary>
    public SyntaxNode? Of(IdentifierNameSyntax name)
    {
        foreach (var cell in CellsBackFrom(name))
        {
            var declared = Mentions(cell, name.Identifier.Text).Select(token => token.Parent!).LastOrDefault(node => Reaches(node, name));
            if (declared is not null)
            {
                return declared;
            }
        }

        return null;
    }

    /// <summary>The value that a variable starts with, unless something assigns to it.</summary>
    public ExpressionSyntax? OnlyValueOf(IdentifierNameSyntax name)
    {
        if (Of(name) is not VariableDeclaratorSyntax { Initializer.Value: var value })
        {
            return null;
        }

        foreach (var cell in CellsBackFrom(root))
        {
            if (Mentions(cell, name.Identifier.Text).Any(token => IsAssigned(token.Parent!)))
            {
                return null;
            }

            if (cell.SyntaxTree == value.SyntaxTree)
            {
                break;
            }
        }

        return value;
    }

    /// <summary>Every place in a cell where this name is written, in order.</summary>
    public IEnumerable<SyntaxToken> Mentions(SyntaxNode cell, string name)
    {
        if (!names.TryGetValue(cell, out var lookup))
        {
            lookup = cell.DescendantTokens().Where(token => token.IsKind(SyntaxKind.IdentifierToken)).ToLookup(token => token.Text);
            names[cell] = lookup;
        }

        return lookup[name];
    }

    /// <summary>Every place where this name is written, in this cell and then in each earlier one.</summary>
    public IEnumerable<SyntaxToken> MentionsSoFar(string name) => CellsBackFrom(root).SelectMany(cell => Mentions(cell, name));

    private static bool IsAssigned(SyntaxNode use) =>
        use.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == use,
            PrefixUnaryExpressionSyntax prefix => prefix.OperatorToken.Text is "++" or "--",
            PostfixUnaryExpressionSyntax postfix => postfix.OperatorToken.Text is "++" or "--",
            ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsAssigned(tuple),
            _ => false,
        };

    private static bool Reaches(SyntaxNode declared, SyntaxNode use)
    {
        if (declared is not (VariableDeclaratorSyntax or ParameterSyntax or ForEachStatementSyntax or SingleVariableDesignationSyntax))
        {
            return false;
        }

        var scope = declared.AncestorsAndSelf().First(IsScope);
        if (declared.SyntaxTree != use.SyntaxTree)
        {
            return scope is CompilationUnitSyntax;
        }

        // A variable's own first value cannot be traced through the variable.
        var comesBefore = declared is ForEachStatementSyntax || declared.Span.End <= use.SpanStart;
        return comesBefore && scope.Span.Contains(use.Span);
    }

    private static bool IsScope(SyntaxNode node) =>
        node
            is CompilationUnitSyntax
                or BlockSyntax
                or LambdaExpressionSyntax
                or ForStatementSyntax
                or CommonForEachStatementSyntax
                or BaseMethodDeclarationSyntax
                or LocalFunctionStatementSyntax
                or TypeDeclarationSyntax;

    private IEnumerable<SyntaxNode> CellsBackFrom(SyntaxNode node) => Cells().SkipWhile(cell => cell.SyntaxTree != node.SyntaxTree);

    private IEnumerable<SyntaxNode> Cells()
    {
        for (var earlier = compilation; earlier is not null; earlier = earlier.ScriptCompilationInfo?.PreviousScriptCompilation)
        {
            foreach (var tree in earlier.SyntaxTrees.Reverse())
            {
                yield return tree.GetRoot();
            }
        }
    }
}

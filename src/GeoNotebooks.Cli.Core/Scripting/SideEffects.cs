using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Cli;

/// <summary>
/// Tells whether a cell may have changed what the cells above it made, so that they must run again before it does.
/// A wrong yes costs time. A wrong no leaves the change in place, as Jupyter always does.
/// </summary>
internal static class SideEffects
{
    /// <summary>Types whose methods change them and also return a value.</summary>
    private static readonly string[] Builders =
    [
        nameof(Network),
        nameof(Model),
        nameof(ControlPoints),
        nameof(Noise),
        nameof(Random),
        nameof(Figure),
        nameof(Facts),
        nameof(Table),
        nameof(Agreement),
        nameof(Comparison),
        nameof(System.Text.StringBuilder),
        nameof(Queue<>),
        nameof(Stack<>),
        nameof(HashSet<>),
    ];

    private static readonly string[] ReadingMembers = [nameof(Network.Adjust), nameof(Network.Design), nameof(Network.Copy)];

    public static bool ReachAbove(CSharpCompilation cell) => ReachAbove(cell.SyntaxTrees.Last().GetRoot(), cell, []);

    private static bool ReachAbove(SyntaxNode code, CSharpCompilation cell, HashSet<SyntaxNode> followed)
    {
        var borrowed = CellSyntax.Borrowed(code).Where(name => name.Identifier.Text != nameof(CellHelpers.RunningLine));
        foreach (var name in borrowed)
        {
            if (IsActedOn(name))
            {
                return true;
            }

            foreach (var symbol in DeclaredAbove(name.Identifier.Text, cell))
            {
                if (IsBuilder(symbol) && !IsOnlyRead(name))
                {
                    return true;
                }

                if (FunctionReachesAbove(symbol, cell, followed))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>Each function is followed once, since it may call itself.</summary>
    private static bool FunctionReachesAbove(ISymbol symbol, CSharpCompilation cell, HashSet<SyntaxNode> followed)
    {
        if (symbol is not IMethodSymbol { DeclaringSyntaxReferences: [var place] })
        {
            return false;
        }

        var function = place.GetSyntax();
        var isNew = followed.Add(function);
        return isNew && ReachAbove(function, cell, followed);
    }

    private static bool IsBuilder(ISymbol symbol) => symbol is IFieldSymbol variable && Builders.Contains(variable.Type.Name);

    private static bool IsOnlyRead(IdentifierNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax access && ReadingMembers.Contains(access.Name.Identifier.Text);

    /// <summary>Whether the name, or a part of what it holds, is assigned to, or called with the result thrown away.</summary>
    private static bool IsActedOn(IdentifierNameSyntax name)
    {
        SyntaxNode whole = name;
        while (Continues(whole))
        {
            whole = whole.Parent!;
        }

        return whole.Parent switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left == whole,
            ArgumentSyntax { Parent: TupleExpressionSyntax { Parent: AssignmentExpressionSyntax assignment } tuple } => assignment.Left
                == tuple,
            ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
            ExpressionStatementSyntax statement => !statement.SemicolonToken.IsMissing
                && name.Identifier.Text is not ("Console" or "display"),
            var parent => parent?.Kind()
                is SyntaxKind.PreIncrementExpression
                    or SyntaxKind.PostIncrementExpression
                    or SyntaxKind.PreDecrementExpression
                    or SyntaxKind.PostDecrementExpression,
        };
    }

    private static bool Continues(SyntaxNode part) =>
        part.Parent is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or InvocationExpressionSyntax;

    private static ImmutableArray<ISymbol> DeclaredAbove(string name, CSharpCompilation cell)
    {
        var above = cell.ScriptCompilationInfo?.PreviousScriptCompilation;
        while (above is not null)
        {
            if (above.ScriptClass?.GetMembers(name) is [_, ..] symbols)
            {
                return symbols;
            }

            above = above.ScriptCompilationInfo?.PreviousScriptCompilation;
        }

        return [];
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Cli;

/// <summary>Makes each statement of a cell note its line first, since in a browser an exception does not know where it was thrown.</summary>
internal static class LineMarks
{
    public static SyntaxTree Into(SyntaxTree cell)
    {
        var text = cell.GetText();
        var marks = new List<TextChange>();

        // A function's lines are left unmarked: it may be called from another cell, and then the call is the line to show.
        var nodes = cell.GetRoot().DescendantNodes(node => node is CompilationUnitSyntax or GlobalStatementSyntax or StatementSyntax);
        foreach (var node in nodes)
        {
            if (StandsAlone(node) && !IsInFunction(node))
            {
                var line = text.Lines.IndexOf(node.SpanStart) + 1;
                marks.Add(Insertion(node.SpanStart, Invariant($"{nameof(CellHelpers.RunningLine)} = {line}; ")));
            }
        }

        // Roslyn emits nothing for a cell with no code, and its usings would then be lost to the cells below.
        if (cell.GetCompilationUnitRoot().Members.Count == 0)
        {
            marks.Add(Insertion(text.Length, "\n;"));
        }

        return CSharpSyntaxTree.ParseText(text.WithChanges(marks), CellSyntax.Script);
    }

    private static TextChange Insertion(int position, string text) => new(new TextSpan(position, 0), text);

    /// <summary>Whether another statement may be put before it, as it may not before the body of an <c>if</c> with no braces.</summary>
    private static bool StandsAlone(SyntaxNode node) =>
        node is GlobalStatementSyntax or FieldDeclarationSyntax or StatementSyntax { Parent: BlockSyntax };

    private static bool IsInFunction(SyntaxNode node) => node.FirstAncestorOrSelf<LocalFunctionStatementSyntax>() is not null;
}

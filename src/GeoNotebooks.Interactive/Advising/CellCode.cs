using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>A cell as the compiler sees it. The semantic model is slow to make, so it waits until it is asked for.</summary>
internal sealed class CellCode(Compilation compilation, SyntaxTree tree)
{
    public Compilation Compilation => compilation;

    public SyntaxTree Tree => tree;

    public SyntaxNode Root { get; } = tree.GetRoot();

    public SourceText Text { get; } = tree.GetText();

    public SemanticModel Model => field ??= compilation.GetSemanticModel(tree);

    public Declarations Declarations => field ??= new(compilation, Root);

    public ExerciseCell Exercise => field ??= new(this);

    public ITypeSymbol? TypeOf(ExpressionSyntax expression) => Model.GetTypeInfo(expression).Type;

    public ISymbol? SymbolOf(ExpressionSyntax expression) => Model.GetSymbolInfo(expression).Symbol;

    public int LineOf(int position) => Text.Lines.IndexOf(position) + 1;

    /// <summary>A member of Math as it must be written here: a notebook without the course's first cell needs the prefix.</summary>
    public string MathName(string name) => Model.LookupSymbols(Root.Span.End, name: name).IsEmpty ? $"Math.{name}" : name;

    public Advice Caution(TextSpan span, string plain) => new(false, LineOf(span.Start), span.Start, span.Length, plain, "");

    /// <summary>The source of a node with one part of it written otherwise.</summary>
    public string Rewritten(SyntaxNode whole, TextSpan part, string text) =>
        Text.ToString(TextSpan.FromBounds(whole.SpanStart, part.Start))
        + text
        + Text.ToString(TextSpan.FromBounds(part.End, whole.Span.End));

    /// <summary>Whether the cell shows this as its result.</summary>
    public static bool IsResult(SyntaxNode node) =>
        node.Parent is ExpressionStatementSyntax { Parent: GlobalStatementSyntax, SemicolonToken.IsMissing: true };
}

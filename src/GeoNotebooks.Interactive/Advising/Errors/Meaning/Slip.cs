using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>An error in a cell that could be read, with the piece of code that it is about.</summary>
internal sealed record Slip(CellCode Code, Diagnostic Error)
{
    public string Id => Error.Id;

    public TextSpan Span => Error.Location.SourceSpan;

    public SyntaxNode Node { get; } = Code.Root.FindNode(Error.Location.SourceSpan, getInnermostNodeForTie: true);

    public SyntaxNode? Statement => Node.AncestorsAndSelf().FirstOrDefault(node => node is StatementSyntax or MemberDeclarationSyntax);

    /// <summary>The node, or the whole of <c>a.b</c> where the compiler points at <c>b</c>.</summary>
    public SyntaxNode Whole => Node.Parent is MemberAccessExpressionSyntax member && member.Name == Node ? member : Node;

    /// <summary>The same for errors that have one cure: every use of an unknown name, and every dot after one empty value.</summary>
    public string Cause() =>
        Whole switch
        {
            SimpleNameSyntax name when Id == "CS0103" => $"{name}",
            MemberAccessExpressionSyntax member when Id == "CS1061" && Code.TypeOf(member.Expression).Inner() is not null =>
                $"{member.Expression}.",
            _ => $"{Id} {Span}",
        };

    public Finding Says(string plain) => new(Span, plain);
}

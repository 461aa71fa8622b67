using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>A line that the parser refused. Its tree is guesswork, so the line is read again as bare tokens.</summary>
internal sealed class FaultyLine
{
    public FaultyLine(CellCode code, List<Diagnostic> errors)
    {
        var line = code.Text.Lines.GetLineFromPosition(errors[0].Location.SourceSpan.Start);
        Code = code;
        Errors = errors;
        Span = line.Span;
        Text = line.ToString();
        Tokens = [.. SyntaxFactory.ParseTokens(Text, initialTokenPosition: Span.Start).Where(token => token.Text != "")];
    }

    public CellCode Code { get; }

    public List<Diagnostic> Errors { get; }

    public TextSpan Span { get; }

    public string Text { get; }

    public List<SyntaxToken> Tokens { get; }

    /// <summary>Where the parser first stumbled.</summary>
    public int Position => Errors[0].Location.SourceSpan.Start;

    /// <summary>The text of a token, or nothing beyond the ends of the line.</summary>
    public string this[int index] => Tokens.ElementAtOrDefault(index).Text;

    public Diagnostic? Find(params string[] ids) => Errors.Find(error => ids.Contains(error.Id));

    public bool IsNumber(int index) => Tokens.ElementAtOrDefault(index).IsKind(SyntaxKind.NumericLiteralToken);

    public bool IsName(int index) => Tokens.ElementAtOrDefault(index).IsKind(SyntaxKind.IdentifierToken);

    /// <summary>Whether a value ends with this token.</summary>
    public bool EndsValue(int index) => IsName(index) || IsNumber(index) || this[index] is ")" or "]" or ['"', ..];

    /// <summary>Whether the next token follows this one with no space between.</summary>
    public bool TouchesNext(int index) => index >= 0 && index + 1 < Tokens.Count && Tokens[index].Span.End == Tokens[index + 1].SpanStart;

    public TextSpan SpanOf(int first, int last) => TextSpan.FromBounds(Tokens[first].SpanStart, Tokens[last].Span.End);

    public string TextOf(int first, int last) => last < first ? "" : Code.Text.ToString(SpanOf(first, last));
}

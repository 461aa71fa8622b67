using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>A decimal comma among arguments, where it splits one number into two.</summary>
internal static class DecimalCommas
{
    /// <summary>Only where other commas have their space, as in <c>VectorOf(1,5, 2,5)</c>, is it clear what was meant.</summary>
    public static Advice? Caution(CellCode code, IEnumerable<SyntaxToken> separators)
    {
        var all = separators.ToList();
        var commas = In(all);
        var isInRun = commas.Zip(commas.Skip(1)).Any(pair => pair.First.GetNextToken() == pair.Second.GetPreviousToken());
        if (commas.Count == 0 || isInRun || !all.Except(commas).Any() || !all.Except(commas).All(comma => comma.HasTrailingTrivia))
        {
            return null;
        }

        var finding = Explain(commas[0]);
        return code.Caution(finding.Span, $"{Phrases.Quote(code.Text.ToString(finding.Span))} is read as two numbers. {finding.Plain}");
    }

    /// <summary>The commas that have digits close on both sides.</summary>
    public static List<SyntaxToken> In(IEnumerable<SyntaxToken> separators) =>
        [.. separators.Where(comma => !comma.HasTrailingTrivia && IsDigits(comma.GetPreviousToken()) && IsDigits(comma.GetNextToken()))];

    public static Finding Explain(SyntaxToken comma)
    {
        var whole = comma.GetPreviousToken();
        var decimals = comma.GetNextToken();
        return new(TextSpan.FromBounds(whole.SpanStart, decimals.Span.End), Notation.DecimalPoint($"{whole},{decimals}"));
    }

    private static bool IsDigits(SyntaxToken token) => token.Value is int;
}

using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>A decimal comma among arguments, where it splits one number into two.</summary>
internal static partial class DecimalCommas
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
        if (Thousands(comma.SyntaxTree!.GetText(), comma.SpanStart) is { } grouped)
        {
            return grouped;
        }

        var whole = comma.GetPreviousToken();
        var decimals = comma.GetNextToken();
        return new(TextSpan.FromBounds(whole.SpanStart, decimals.Span.End), Notation.DecimalPoint($"{whole},{decimals}"));
    }

    /// <summary>The number such as <c>6,371,000</c> that holds the comma at this position, if there is one.</summary>
    public static Finding? Thousands(SourceText cell, int comma)
    {
        var number = Grouped().Matches(cell.ToString()).FirstOrDefault(match => match.Index < comma && comma < match.Index + match.Length);
        if (number is null)
        {
            return null;
        }

        var digits = number.Value.Replace(",", "", StringComparison.Ordinal);
        return new(new(number.Index, number.Length), $"A number has no commas in it: write {Phrases.Quote(digits)}.")
        {
            IsContained = true,
        };
    }

    private static bool IsDigits(SyntaxToken token) => token.Value is int;

    [GeneratedRegex(@"(?<![\w.]|\d,)[1-9]\d{0,2}(,\d{3}){2,}(\.\d+)?(?!,?\d)")]
    private static partial Regex Grouped();
}

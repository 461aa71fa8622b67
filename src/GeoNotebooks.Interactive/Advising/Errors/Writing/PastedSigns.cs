using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Signs of a printed page that C# does not read.</summary>
internal static partial class PastedSigns
{
    public static Finding? Explain(FaultyLine line)
    {
        var index = line.Tokens.FindIndex(token => token.IsKind(SyntaxKind.BadToken) && !char.IsAscii(token.Text[0]));
        if (index < 0 || line.Text.TrimStart() is ['#' or '%', ..])
        {
            return null;
        }

        return new(line.Tokens[index].Span, Sentence(line, index)) { IsContained = true };
    }

    private static string Sentence(FaultyLine line, int index)
    {
        var sign = line[index];
        if (Typed(sign[0]) is { } typed)
        {
            var retyped = string.Concat(line.TextOf(0, line.Tokens.Count - 1).Select(letter => Typed(letter) ?? $"{letter}"));
            return $"{Quote(sign)} is a printed sign, which C# does not read. Type {Quote(typed)} instead: {Quote(retyped)}";
        }

        if (sign is "²" or "³" && MeasureBefore().Match(line.TextOf(0, index - 1)) is { Success: true } measure)
        {
            var unit = Quote($"{measure.Groups["unit"]}{sign}");
            return $"{unit} is a unit, and C# takes only the number: write {Quote(measure.Groups["number"])}.";
        }

        var before = index > 0 ? OperandEndingAt(line.Code.Root.FindToken(line.Tokens[index - 1].SpanStart)) : null;
        var operand = before is null ? "x" : $"{Unbracketed(before)}";
        var cure = sign switch
        {
            "²" => $"{line.Code.MathName("Pow")}({operand}, 2)",
            "³" => $"{line.Code.MathName("Pow")}({operand}, 3)",
            "√" => $"{line.Code.MathName("Sqrt")}({(line.EndsValue(index + 1) ? line[index + 1] : "...")})",
            "°" => $"Degrees({operand})",
            "⁻" => $"{operand}.Inverse()",
            "½" => "0.5",
            _ => null,
        };
        return cure is null
            ? $"C# does not read the sign {Quote(sign)}. Remove it, and type what it means with the keys of the keyboard."
            : $"C# does not read the sign {Quote(sign)}: write {Quote(cure)}.";
    }

    private static string? Typed(char printed) =>
        printed switch
        {
            '−' or '–' or '—' or '‐' or '‑' => "-",
            '×' or '·' or '⋅' or '∗' or '∙' => "*",
            '÷' or '∕' or '⁄' => "/",
            '“' or '”' or '„' or '‘' or '’' or '«' or '»' => "\"",
            '≤' => "<=",
            '≥' => ">=",
            '≠' => "!=",
            '⇒' or '→' => "=>",
            _ => null,
        };

    [GeneratedRegex(@"(?<![\w.])(?<number>\d+(\.\d+)?) *(?<unit>[mck]?m)$")]
    private static partial Regex MeasureBefore();
}

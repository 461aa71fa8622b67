using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Numbers, products and names written as on paper.</summary>
internal static class Notation
{
    public static Finding? Explain(FaultyLine line)
    {
        for (var i = 0; i < line.Tokens.Count; i++)
        {
            if ((DecimalComma(line, i) ?? AfterNumber(line, i) ?? BadName(line, i) ?? Juxtaposed(line, i)) is { } finding)
            {
                return finding;
            }
        }

        return null;
    }

    public static string DecimalPoint(string number)
    {
        var plain = $"Decimals follow a point, not a comma: write {Quote(number.Replace(',', '.'))}.";
        if (number.Split(',') is not [{ Length: <= 3 } thousands and not "0", { Length: 3 } rest])
        {
            return plain;
        }

        return $"{plain} If the comma marks the thousands, write {Quote(thousands + rest)}.";
    }

    private static bool IsAtError(FaultyLine line, int first, int last) =>
        last < line.Tokens.Count && line.Errors.Exists(error => line.SpanOf(first, last).IntersectsWith(error.Location.SourceSpan.Start));

    private static Finding? DecimalComma(FaultyLine line, int i)
    {
        var isDecimal = line.IsNumber(i) && line[i + 1] == "," && line.IsNumber(i + 2) && line.TouchesNext(i) && line.TouchesNext(i + 1);
        var before = line.Tokens[..i];
        var depth = before.Count(token => token.Text is "(" or "[") - before.Count(token => token.Text is ")" or "]");
        if (!isDecimal || depth > 0 || !IsAtError(line, i, i + 2))
        {
            return null;
        }

        if (DecimalCommas.Thousands(line.Code.Text, line.Tokens[i + 1].SpanStart) is { } grouped)
        {
            return grouped;
        }

        var plain = line[i + 2].Contains('.', StringComparison.Ordinal)
            ? $"A number has no commas in it: write {Quote(line[i] + line[i + 2])}."
            : DecimalPoint(line.TextOf(i, i + 2));
        return new(line.SpanOf(i, i + 2), plain) { IsContained = true };
    }

    private static Finding? AfterNumber(FaultyLine line, int i)
    {
        if (!line.IsNumber(i))
        {
            return null;
        }

        if (line[i + 1] == "." && !line.IsName(i + 2) && IsAtError(line, i, i + 2))
        {
            return new(line.SpanOf(i, i + 1), $"A point needs a digit after it: write {Quote(line[i] + ".0")}.");
        }

        if (line.IsNumber(i + 1) && line[i + 1].Split('.')[0].Length == 3 && line[i].All(char.IsDigit))
        {
            return new(line.SpanOf(i, i + 1), $"A number has no spaces in it: write {Quote(line[i] + line[i + 1])}.");
        }

        if (!line.IsName(i + 1) || !IsAtError(line, i, i + 1) || line[i + 2] == "=")
        {
            return null;
        }

        // The d of 2dx and the first m of 3mm are read as a part of the number.
        var number = line[i].TrimEnd('d', 'D', 'f', 'F', 'm', 'M', 'l', 'L', 'u', 'U', 'e', 'E');
        var name = line[i][number.Length..] + line[i + 1];
        var span = line.SpanOf(i, i + 1);
        if (WithUnit(number, name) is not { } measure)
        {
            return new(span, $"A product needs its `*`: write {Quote($"{number} * {name}")}.");
        }

        if (IsPlainAnswer(line, i))
        {
            return new(span, $"A unit cannot follow a number. The answer is a bare number, in the question's unit: write {Quote(number)}.");
        }

        return new(span, $"A unit cannot follow a number: write {Quote(measure)}.");
    }

    /// <summary>Whether this number is given as the whole of an answer that is no angle. It must then not be turned into metres.</summary>
    private static bool IsPlainAnswer(FaultyLine line, int number)
    {
        var equals = line[number - 1] == "-" ? number - 2 : number - 1;
        return line[equals] == "=" && line[number + 2] is ";" or "" && line.Code.Exercise.TypeOfAnswer(line[equals - 1]) == "double";
    }

    private static string? WithUnit(string number, string unit) =>
        unit switch
        {
            "gon" or "grad" => $"Gon({number})",
            "mgon" => $"Mgon({number})",
            "dmgon" => $"Dmgon({number})",
            "deg" or "degrees" => $"Degrees({number})",
            "rad" => $"Radians({number})",
            "mm" => $"Mm({number})",
            "cm" => $"Mm(10 * {number})",
            "ppm" => $"Ppm({number})",
            "m" or "m2" or "metres" => number,
            "km" => $"{number} * 1000",
            _ => null,
        };

    private static Finding? BadName(FaultyLine line, int i)
    {
        var equals = line.Tokens.FindIndex(i, token => token.Text == "=");
        if (line[i] is not ("var" or "double" or "int" or "string" or "Point" or "Angle") || equals < i + 2)
        {
            return null;
        }

        var span = line.SpanOf(i + 1, equals - 1);
        if (equals == i + 2 && SyntaxFacts.IsReservedKeyword(line.Tokens[i + 1].Kind()))
        {
            return new(span, $"`{line[i + 1]}` is a word of C#, so it cannot be a name. Choose another, such as `{line[i + 1]}Value`.");
        }

        var name = line.TextOf(i + 1, equals - 1);
        if (equals == i + 2 || !name.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_'))
        {
            return null;
        }

        if (char.IsDigit(name[0]))
        {
            return new(span, $"A name cannot start with a digit. Choose another than {Quote(name)}.");
        }

        var words = name.Split([' ', '-'], StringSplitOptions.RemoveEmptyEntries);
        if (words is [] || words[0] is "var" or "double" or "int" or "string" or "Point" or "Angle")
        {
            return null;
        }

        var joined = words[0] + string.Concat(words.Skip(1).Select(word => char.ToUpperInvariant(word[0]) + word[1..]));
        return new(span, $"A name is one word, with no space or hyphen: write {Quote(joined)}.");
    }

    private static Finding? Juxtaposed(FaultyLine line, int i) => BareArgument(line, i) ?? MissingSign(line, i);

    private static Finding? BareArgument(FaultyLine line, int i)
    {
        var name = line[i].ToLowerInvariant();
        var isFunction = name is "sin" or "cos" or "tan" or "sqrt" or "abs" or "gon" or "mgon" or "mm" or "degrees";
        if (!isFunction || !(line.IsName(i + 1) || line.IsNumber(i + 1)))
        {
            return null;
        }

        var cure = Quote($"{char.ToUpperInvariant(name[0])}{name[1..]}({line[i + 1]})");
        return new(line.SpanOf(i, i + 1), $"A function needs round brackets: write {cure}.");
    }

    private static Finding? MissingSign(FaultyLine line, int i)
    {
        var startsValue = line.IsName(i + 1) || line.IsNumber(i + 1) || line[i + 1] is ['"', ..];
        var startsStatement = line[i + 1] is "var" || line[i + 2] == "=";
        if (!line.EndsValue(i) || !startsValue || startsStatement || line[i] == "var" || line.Find("CS1010") is not null)
        {
            return null;
        }

        if (!TextSpan.FromBounds(line.Tokens[i].Span.End, line.Tokens[i + 1].Span.End).Contains(line.Position))
        {
            return null;
        }

        var plain =
            $"Something is missing between {Quote(line[i])} and {Quote(line[i + 1])}: "
            + "a `*` for a product, a `,` between arguments, or a `;` between statements.";
        return new(line.SpanOf(i, i + 1), plain);
    }
}

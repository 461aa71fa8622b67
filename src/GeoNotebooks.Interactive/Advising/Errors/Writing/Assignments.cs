using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>An <c>=</c> with the wrong thing before or after it.</summary>
internal static class Assignments
{
    public static Finding? Explain(FaultyLine line)
    {
        var equals = line.Tokens.FindIndex(token => token.Text == "=");
        if (equals < 1)
        {
            return null;
        }

        return DeclaredEntry(line, equals) ?? Function(line, equals) ?? TwoNumbers(line, equals);
    }

    private static Finding? DeclaredEntry(FaultyLine line, int equals)
    {
        var isEntry = line.IsName(1) && line[2] == "[" && line[3] != "]" && line[equals - 1] == "]";
        var isTyped = line[0] is "double" or "Point" or "Angle" && line[3] is ['"', ..];
        if (!isEntry || !(line[0] == "var" || isTyped))
        {
            return null;
        }

        var cure = Quote(line.TextOf(1, equals));
        return new(line.Tokens[0].Span, $"`{line[0]}` makes a new variable. To set an entry, leave it out: start with {cure}.");
    }

    private static Finding? Function(FaultyLine line, int equals)
    {
        var isTyped = line.IsName(0) || line[0] is "double" or "int" or "bool" or "string";
        if (!isTyped || !line.IsName(1) || line[2] != "(" || line[equals - 1] != ")" || line[equals + 1] == ">")
        {
            return null;
        }

        var cure = Quote($"{line.TextOf(0, equals - 1)} =>");
        return new(line.Tokens[equals].Span, $"The formula of a function follows an arrow, not `=`: write {cure}.");
    }

    private static Finding? TwoNumbers(FaultyLine line, int equals)
    {
        var endOfFirst = EndOfNumber(line, equals + 1);
        var comma = endOfFirst + 1;
        var last = EndOfNumber(line, comma + 1);
        if (!line.IsNumber(endOfFirst) || line[comma] != "," || !line.IsNumber(last) || line[last + 1] is not (";" or ""))
        {
            return null;
        }

        var mayBeOneNumber = line.TouchesNext(comma) && !line[endOfFirst].Contains('.', StringComparison.Ordinal);
        var type = line.Code.Exercise.TypeOfAnswer(line[equals - 1]);
        if (mayBeOneNumber || type is "double" or nameof(Angle))
        {
            return null;
        }

        var numbers = $"{line.TextOf(equals + 1, endOfFirst)}, {line.TextOf(comma + 1, last)}";
        var vector = type == nameof(Point) ? "" : $" For a vector, write {Quote($"VectorOf({numbers})")}.";
        var plain = $"A variable holds one value. To make a point of two numbers, write {Quote($"new Point({numbers})")}.{vector}";
        return new(line.SpanOf(equals + 1, last), plain);
    }

    private static int EndOfNumber(FaultyLine line, int first) => line[first] == "-" ? first + 1 : first;
}

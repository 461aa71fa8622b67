using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Lines written as in Python, MATLAB or a spreadsheet.</summary>
internal static class ForeignSyntax
{
    public const string Typed = "A function is written with its types, as in `double Square(double x) => x * x;`";

    public static Finding? Explain(FaultyLine line) => Comment(line) ?? Statement(line) ?? ForeignSigns.Explain(line) ?? SingleQuotes(line);

    private static Finding? Comment(FaultyLine line)
    {
        var text = line.Text.TrimStart();
        var start = line.Find("CS1040")?.Location.SourceSpan.Start ?? line.Span.End - text.Length;
        var afterStatement = Enumerable.Range(1, line.Tokens.Count).FirstOrDefault(i => line[i] == "%" && line[i - 1] == ";");
        if (afterStatement > 0)
        {
            start = line.Tokens[afterStatement].SpanStart;
        }

        var span = TextSpan.FromBounds(start, line.Span.End);
        var comment = line.Code.Text.ToString(span);
        if (comment is not ['#' or '%', ..] || comment.Split(' ')[0] is "#r" or "#load" or ['#', '!', ..])
        {
            return null;
        }

        var cure = Quote($"// {comment.TrimStart('#', '%', ' ')}");
        return new(span, $"A comment starts with `//`, not with `{comment[0]}`: write {cure}.") { IsContained = true };
    }

    private static Finding? Statement(FaultyLine line)
    {
        var first = line[0] == "}" ? 1 : 0;
        var last = line.Tokens.Count - 1;
        var isBracketed = line[first + 1] == "(" && line[last] != ":";
        var plain = line[first] switch
        {
            "def" when line.IsName(first + 1) => Function(line),
            "function" when line.IsName(first + 1) => Typed,
            "double" or "int" or "var" when line[2] == "(" && line.IsName(3) && line[4] is ")" or "," && line.IsName(1) => Typed,
            "If" or "For" or "Foreach" or "While" or "Else" or "Return" =>
                $"Capitals matter in C#: write `{line[first].ToLowerInvariant()}`, not `{line[first]}`.",
            "elif" or "elseif" => $"C# has no `{line[first]}`: write {Quote($"else if ({Condition(line, first)})")}.",
            "if" or "while" when !isBracketed =>
                $"The condition goes in round brackets, with no colon: write {Quote($"{line[first]} ({Condition(line, first)})")}, "
                    + "and put the lines that belong to it between `{` and `}`.",
            "else" when line[first + 1] == ":" => "`else` takes no colon. Put the lines that belong to it between `{` and `}`.",
            "for" or "foreach" => Loop(line),
            "import" or "from" when line.IsName(first + 1) => "Nothing needs importing: the first cell has done that. Remove this line.",
            "end" when last == 0 => "C# has no `end`. Put the lines that belong together between `{` and `}`.",
            "=" when line.Code.Root.FindToken(line.Position).GetPreviousToken().Text is "" or ";" =>
                $"A formula does not start with `=`: write {Quote(line.TextOf(1, last))}.",
            "print" or "disp" when line[1] is not ("(" or "=") =>
                $"To show a value, write {Quote($"Console.WriteLine({line.TextOf(1, last).TrimEnd(';')});")}",
            _ => null,
        };
        return plain is null ? null : new(line.SpanOf(first, last), plain);
    }

    private static string Function(FaultyLine line)
    {
        var parameters = Enumerable.Range(2, line.Tokens.Count).TakeWhile(i => line[i] != ")").Where(line.IsName);
        var heading = $"double {line[1]}({string.Join(", ", parameters.Select(i => $"double {line[i]}"))})";
        return $"C# has no `def`. A function starts with its types: write {Quote(heading)}, and put its lines between `{{` and `}}`.";
    }

    private static string Condition(FaultyLine line, int keyword)
    {
        var end = line.Tokens.FindIndex(token => token.Text is ":" or "{" or "then");
        var condition = line.TextOf(keyword + 1, (end < 0 ? line.Tokens.Count : end) - 1);
        return $"{Unbracketed(SyntaxFactory.ParseExpression(condition)).ToFullString()}";
    }

    private static string? Loop(FaultyLine line)
    {
        var word = line.Tokens.FindIndex(token => token.Text == "in");
        var isBracketed = line[1] == "(";
        if (!isBracketed && line[2] == "=")
        {
            return Counted(line[1], "0", "n");
        }

        if (line[0] == "for" && word < 0 && line.Tokens.Count(token => token.Text == ";") < 2)
        {
            return "The three parts of `for` are separated by semicolons, as in `for (var i = 0; i < 3; i++)`.";
        }

        var isTyped = word > 3;
        if (word < 2 || (line[0] == "foreach" && isBracketed && isTyped))
        {
            return null;
        }

        var list = SyntaxFactory.ParseExpression(line.TextOf(word + 1, line.Tokens.Count - 1), consumeFullText: false);
        if (list is InvocationExpressionSyntax { ArgumentList.Arguments: [_] or [_, _] } range && NameOf(range) == "range")
        {
            var limits = range.ArgumentList.Arguments;
            return Counted(line[word - 1], limits.Count == 2 ? $"{limits[0]}" : "0", $"{limits[^1]}");
        }

        var cure = Quote($"foreach (var {line[word - 1]} in {list})");
        return $"To go through a list, write {cure}, and put the lines to repeat between `{{` and `}}`.";
    }

    private static string Counted(string counter, string from, string end) =>
        $"To count, write {Quote($"for (var {counter} = {from}; {counter} < {end}; {counter}++)")}, "
        + "and put the lines to repeat between `{` and `}`.";

    private static Finding? SingleQuotes(FaultyLine line)
    {
        if (line.Find("CS1012", "CS1011") is not { } error)
        {
            return null;
        }

        var text = line.Code.Root.FindToken(error.Location.SourceSpan.Start);
        return new(text.Span, $"A text goes in double quotes: write {Quote($"\"{text.Text.Trim('\'')}\"")}.") { IsContained = true };
    }
}

using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>The operators of Python, MATLAB and spreadsheets.</summary>
internal static class ForeignSigns
{
    public static Finding? Explain(FaultyLine line)
    {
        for (var i = 0; i < line.Tokens.Count; i++)
        {
            if (Sign(line, i) is { } plain)
            {
                return new(line.Tokens[i].Span, plain);
            }
        }

        return null;
    }

    private static string? Sign(FaultyLine line, int i)
    {
        // These words are C# too, after "is".
        var isPattern = line.Tokens.Take(i).Any(token => token.Text is "is" or "case");
        var pair = line.TouchesNext(i) ? line[i] + line[i + 1] : "";
        return (line[i], pair) switch
        {
            ("and" or "AND", _) when !isPattern && line.EndsValue(i - 1) => "C# has no `and` between conditions: write `&&`.",
            ("or" or "OR", _) when !isPattern && line.EndsValue(i - 1) => "C# has no `or` between conditions: write `||`.",
            ("not" or "NOT", _) when !isPattern => "C# has no `not` before a condition: write `!`, as in `!(a < b)`.",
            ("mod" or "MOD", _) when line.EndsValue(i - 1) && line[i + 1] != "=" => "C# has no `mod`: for a remainder, write `%`.",
            ("lambda", _) when line.IsName(i + 1) => $"C# has no `lambda`: write {Quote($"{line[i + 1]} =>")} before the formula.",
            ("for", _) when line.EndsValue(i - 1) && line[i + 2] == "in" =>
                $"To make a list from a list, write {Quote($"{line[i + 3]}.Select({line[i + 1]} => ...)")}, with the formula for the dots.",
            ("f", ['f', '"' or '\'', ..]) =>
                $"A text with values in it starts with `$`: write {Quote($"$\"{line[i + 1].Trim('"', '\'')}\"")}.",
            (_, "<>" or "~=") => $"C# has no `{pair}`: for \"is not equal\", write `!=`.",
            ("int" or "float" or "double", [.., '(']) when !line.IsName(i - 1) =>
                $"To change the type of a number, put the type in brackets before it: `({(line[i] == "int" ? "int" : "double")})x`.",
            (_, ":=") => "C# has no `:=`: write `=`.",
            (_, "=<") => "For \"at most\", write `<=`.",
            (_, ".*" or "./" or ".^") => $"C# has no `{pair}`. Work entry by entry with `Select`, as in `a.Select(x => x * x)`.",
            (_, [.., ':']) when line[i - 1] == "[" => "For a part of a list, write two dots, as in `a[1..3]`. Counting starts at 0.",
            ("@", _) when line.EndsValue(i - 1) => "To multiply matrices, write `*`.",
            ("\\", _) when line.EndsValue(i - 1) => $"To solve equations, write {Quote($"{line[i - 1]}.Solve({line[i + 1]})")}.",
            (['\'', ..], _) when line.IsName(i - 1) && line.TouchesNext(i - 1) =>
                $"To transpose, write {Quote($"{line[i - 1]}.Transpose()")}. A name cannot hold a `'`.",
            ("[", _) when line.IsNumber(i + 1) && (line.IsNumber(i + 2) || HasRows(line, i)) =>
                "Put commas between the entries, as in `VectorOf(1, 2)`, and write a matrix row by row: `MatrixOf([1, 2], [3, 4])`.",
            _ => null,
        };
    }

    private static bool HasRows(FaultyLine line, int opening) =>
        line.Tokens.Skip(opening).SkipWhile(token => token.Text is not (";" or "]")).ToList() is [{ Text: ";" }, .. var rest]
        && rest.Exists(token => token.Text == "]");
}

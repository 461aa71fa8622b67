using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>Turns the TeX that lessons use into MathML, which browsers draw with no script. Anything else is refused, never drawn wrongly.</summary>
internal sealed class MathMl(string tex)
{
    private int place;

    private char Next => place < tex.Length ? tex[place] : '\0';

    /// <exception cref="FormatException">The formula is malformed, or uses a command outside the subset.</exception>
    public static string Of(string tex, bool display)
    {
        var reader = new MathMl(tex);
        var row = reader.Row();
        return reader.place < tex.Length
            ? throw reader.Fault($"an unexpected '{reader.Next}'")
            : $"<math{(display ? " display=\"block\"" : "")}>{row}</math>";
    }

    private static string Tag(string name, string text, string attributes = "") => $"<{name}{attributes}>{Html.Escape(text)}</{name}>";

    private static string Fence(string symbol, bool stretchy) =>
        symbol is "" or "." ? "" : Tag("mo", symbol, $" stretchy=\"{(stretchy ? "true" : "false")}\" lspace=\"0\" rspace=\"0\"");

    private static string Upright(string text) => Tag("mi", text, " mathvariant=\"normal\"");

    private FormatException Fault(string what) => new($"the formula ${tex.Trim()}$ has {what}");

    private bool At(string text) =>
        string.CompareOrdinal(tex, place, text, 0, text.Length) == 0
        && !(char.IsLetter(text[^1]) && char.IsLetter(tex.ElementAtOrDefault(place + text.Length)));

    private bool Take(string text)
    {
        while (char.IsWhiteSpace(Next))
        {
            place++;
        }

        var found = text != "" && At(text);
        place += found ? text.Length : 0;
        return found;
    }

    private void Expect(string text) => _ = Take(text) ? 0 : throw Fault($"no {text} where one is needed");

    private string Row(bool continued = false, char closer = '}')
    {
        var (row, afterOperand) = (new StringBuilder(continued ? "<mrow><mi></mi>" : "<mrow>"), continued);
        while (!Take("") && Next != '\0' && Next != closer && Next is not ('}' or '&') && !At(@"\\") && !At(@"\right") && !At(@"\end"))
        {
            var isFunction = Next == '\\' && (At(@"\operatorname") || TexSymbols.Functions.Any(name => At('\\' + name)));
            var opens =
                Next is '(' or '[' or '+' or '-' or '=' or ',' or '<' or '>'
                || (Next == '\\' && TexSymbols.Operators.Keys.Any(name => At('\\' + name)));
            var isSpace = Next == '\\' && TexSymbols.Spaces.Keys.Any(name => At('\\' + name));
            var atom = Next is '^' or '_' ? "<mrow></mrow>" : Atom();

            // A sign that follows no operand belongs to what comes next, and a function's name stands clear of its neighbours.
            atom =
                !afterOperand && atom is "<mo>−</mo>" or "<mo>+</mo>" or "<mo>±</mo>"
                    ? atom.Replace("<mo>", "<mo form=\"prefix\" lspace=\"0\" rspace=\"0\">", StringComparison.Ordinal)
                    : atom;
            row.Append(isFunction && afterOperand ? "<mspace width=\"0.17em\"/>" : "").Append(Scripts(atom));
            row.Append(isFunction && !Take("") && Next != '(' && !At(@"\left") ? "<mspace width=\"0.17em\"/>" : "");
            afterOperand = isSpace ? afterOperand : !opens && !isFunction;
        }

        return row.Append("</mrow>").ToString();
    }

    private string Scripts(string atom)
    {
        var (below, above) = ("", "");
        while (true)
        {
            if (Take("_"))
            {
                below += Argument();
            }
            else if (Take("^"))
            {
                above += Argument();
            }
            else if (Take("'"))
            {
                above += "<mo class=\"prime\">′</mo>";
            }
            else
            {
                break;
            }
        }

        var limits = atom is "<mo>∑</mo>" or "<mo>∏</mo>";
        var tag = (below, above) switch
        {
            ("", "") => null,
            (_, "") => limits ? "munder" : "msub",
            ("", _) => limits ? "mover" : "msup",
            _ => limits ? "munderover" : "msubsup",
        };
        return tag is null
            ? atom
            : $"<{tag}>{atom}{(below == "" ? "" : $"<mrow>{below}</mrow>")}{(above == "" ? "" : $"<mrow>{above}</mrow>")}</{tag}>";
    }

    /// <summary>A group, or a single symbol: of a number, only its first digit.</summary>
    private string Argument() => !Take("") && char.IsAsciiDigit(Next) ? Tag("mn", $"{tex[place++]}") : Atom();

    private string Atom()
    {
        if (Take("{"))
        {
            var group = Row();
            Expect("}");
            return group;
        }

        var start = place;
        while (char.IsAsciiDigit(Next) || (Next == '.' && place > start && char.IsAsciiDigit(tex.ElementAtOrDefault(place + 1))))
        {
            place++;
        }

        return place > start ? Tag("mn", tex[start..place])
            : Next is '\0' or '}' or '^' or '_' ? throw Fault("a missing argument")
            : tex[place++] switch
            {
                '\\' => Command(Name()),
                '-' => "<mo>−</mo>",
                '~' => "<mspace width=\"0.28em\"/>",
                var symbol when "()[]|/".Contains(symbol, StringComparison.Ordinal) => Fence($"{symbol}", stretchy: false),
                var symbol when ".°″".Contains(symbol, StringComparison.Ordinal) => Upright($"{symbol}"),
                var symbol => Tag(char.IsLetter(symbol) ? "mi" : "mo", $"{symbol}"),
            };
    }

    private string Name()
    {
        var start = place++;
        while (place < tex.Length && char.IsAsciiLetter(tex[start]) && char.IsAsciiLetter(Next))
        {
            place++;
        }

        return start < tex.Length ? tex[start..place] : throw Fault("a lone backslash");
    }

    private string Literal()
    {
        Expect("{");
        var start = place;
        place = tex.IndexOf('}', start) is >= 0 and var end ? end + 1 : throw Fault("an unclosed {");
        var text = tex[start..end]
            .Replace(@"\%", "%", StringComparison.Ordinal)
            .Replace(@"\,", "\u2009", StringComparison.Ordinal)
            .Replace(@"\ ", " ", StringComparison.Ordinal);
        return text.AsSpan().ContainsAny('\\', '{', '^') ? throw Fault($"more than plain text in {{{text}}}") : text;
    }

    private string Delimiter() =>
        Take("\\") ? TexSymbols.Fences.GetValueOrDefault(Name()) ?? throw Fault("an unknown bracket")
        : Next == '\0' ? throw Fault("a missing bracket")
        : $"{tex[place++]}";

    private string Command(string name) =>
        name switch
        {
            "frac" => $"<mfrac>{Argument()}{Argument()}</mfrac>",
            "tfrac" or "dfrac" => $"<mfrac displaystyle=\"{(name == "dfrac" ? "true" : "false")}\">{Argument()}{Argument()}</mfrac>",
            "sqrt" when Take("[") && Row(closer: ']') is var degree && Take("]") => $"<mroot>{Argument()}{degree}</mroot>",
            "sqrt" => $"<msqrt>{Argument()}<mspace height=\"0.66em\"/></msqrt>",
            "text" => Tag("mtext", Literal().Replace(' ', '\u00A0')),
            "mathrm" or "operatorname" => Upright(Literal()),
            "mathsf" =>
                $"<mrow class=\"sans\">{Argument().Replace("<mi>", "<mi mathvariant=\"normal\">", StringComparison.Ordinal)}</mrow>",
            "mathbf" =>
                $"<mrow class=\"bold\">{Argument().Replace("<mi>", "<mi mathvariant=\"normal\">", StringComparison.Ordinal)}</mrow>",
            "bar" or "overline" => $"<mrow class=\"barred\">{Argument()}</mrow>",
            "boldsymbol" => $"<mrow class=\"bold\">{Argument()}</mrow>",
            "left" =>
                $"<mrow>{Fence(Delimiter(), stretchy: true)}{Row()}{(Take(@"\right") ? Fence(Delimiter(), stretchy: true) : throw Fault(@"a \left with no \right"))}</mrow>",
            "big" or "bigl" or "bigr" or "Big" or "Bigl" or "Bigr" => Fence(Delimiter(), stretchy: false),
            "begin" => Grid(Literal()),
            _ when TexSymbols.Accents.TryGetValue(name, out var accent) =>
                $"<mover accent=\"true\">{Argument()}{Tag("mo", accent, name is "widehat" ? "" : " stretchy=\"false\"")}</mover>",
            _ when TexSymbols.Letters.TryGetValue(name, out var letter) => Tag("mi", letter),
            _ when TexSymbols.UprightLetters.TryGetValue(name, out var letter) => Upright(letter),
            _ when TexSymbols.Operators.TryGetValue(name, out var symbol) => Tag("mo", symbol),
            _ when TexSymbols.Fences.TryGetValue(name, out var symbol) => Fence(symbol, stretchy: false),
            _ when TexSymbols.Spaces.TryGetValue(name, out var width) => $"<mspace width=\"{width}\"/>",
            _ when TexSymbols.Functions.Contains(name) => Upright(name),
            _ => throw Fault($"the command \\{name}, which the book cannot typeset"),
        };

    private string Grid(string environment)
    {
        var (open, close) = TexSymbols.Environments.TryGetValue(environment, out var fences)
            ? fences
            : throw Fault($"the environment {environment}, which the book cannot typeset");
        var table = new StringBuilder($"<mtable class=\"{environment}\"{(environment == "aligned" ? " displaystyle=\"true\"" : "")}>");
        while (!Take(@"\end"))
        {
            table.Append("<mtr>");
            for (var column = 0; column == 0 || Take("&"); column++)
            {
                table.Append("<mtd>").Append(Row(continued: environment == "aligned" && column % 2 == 1)).Append("</mtd>");
            }

            table.Append(Take(@"\\") || At(@"\end") ? "</mtr>" : throw Fault($@"no \end{{{environment}}}"));
        }

        return Literal() == environment
            ? $"<mrow>{Fence(open, stretchy: true)}{table}</mtable>{Fence(close, stretchy: true)}</mrow>"
            : throw Fault($@"no \end{{{environment}}}");
    }
}

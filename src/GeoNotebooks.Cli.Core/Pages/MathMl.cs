using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>Turns the TeX that lessons use into MathML, which browsers draw with no script. Anything else is refused, never drawn wrongly.</summary>
internal sealed class MathMl(TexReader tex)
{
    private const string ThinSpace = "<mspace width=\"0.17em\"/>";

    /// <exception cref="FormatException">The formula is malformed, or uses a command outside the subset.</exception>
    public static string Of(string tex, bool display)
    {
        var reader = new TexReader(tex);
        var row = new MathMl(reader).Row();
        if (!reader.IsFinished)
        {
            throw reader.Fault($"an unexpected '{reader.Next}'");
        }

        return display ? $"<math display=\"block\">{row}</math>" : $"<math>{row}</math>";
    }

    private static string Tag(string name, string text, string attributes = "") => $"<{name}{attributes}>{Html.Escape(text)}</{name}>";

    private static string Fence(string symbol, bool stretchy)
    {
        if (symbol is "" or ".")
        {
            return "";
        }

        var stretches = stretchy ? "true" : "false";
        return Tag("mo", symbol, $" stretchy=\"{stretches}\" lspace=\"0\" rspace=\"0\"");
    }

    private static string Upright(string text) => Tag("mi", text, " mathvariant=\"normal\"");

    private static string Straightened(string mathMl) => mathMl.Replace("<mi>", "<mi mathvariant=\"normal\">", StringComparison.Ordinal);

    private static string WithScripts(string atom, string below, string above)
    {
        var hasLimits = atom is "<mo>∑</mo>" or "<mo>∏</mo>";
        string Scripted(string limitsTag, string scriptsTag, string scripts)
        {
            var tag = hasLimits ? limitsTag : scriptsTag;
            return $"<{tag}>{atom}{scripts}</{tag}>";
        }

        return (below, above) switch
        {
            ("", "") => atom,
            (_, "") => Scripted("munder", "msub", $"<mrow>{below}</mrow>"),
            ("", _) => Scripted("mover", "msup", $"<mrow>{above}</mrow>"),
            _ => Scripted("munderover", "msubsup", $"<mrow>{below}</mrow><mrow>{above}</mrow>"),
        };
    }

    /// <param name="continued">Whether it goes on from an operand, as the right-hand side of an aligned equation does.</param>
    /// <param name="closer">The bracket that ends it.</param>
    private string Row(bool continued = false, char closer = '}')
    {
        var row = new StringBuilder(continued ? "<mrow><mi></mi>" : "<mrow>");
        var afterOperand = continued;
        tex.SkipSpaces();
        while (!AtEndOfRow(closer))
        {
            var isFunction = tex.At(@"\operatorname") || tex.AtCommand(TexSymbols.Functions);
            var opens = tex.Next is '(' or '[' or '+' or '-' or '=' or ',' or '<' or '>' || tex.AtCommand(TexSymbols.Operators.Keys);
            var isSpace = tex.AtCommand(TexSymbols.Spaces.Keys);
            var term = Term(afterOperand);
            tex.SkipSpaces();

            // A function's name stands clear of its neighbours, but not of its own brackets.
            if (isFunction && afterOperand)
            {
                row.Append(ThinSpace);
            }

            row.Append(term);
            if (isFunction && tex.Next != '(' && !tex.At(@"\left"))
            {
                row.Append(ThinSpace);
            }

            if (!isSpace)
            {
                afterOperand = !opens && !isFunction;
            }
        }

        return row.Append("</mrow>").ToString();
    }

    private bool AtEndOfRow(char closer) =>
        tex.Next == closer || tex.Next is TexReader.End or '}' or '&' || tex.At(@"\\") || tex.At(@"\right") || tex.At(@"\end");

    /// <summary>An atom with what is written below and above it.</summary>
    private string Term(bool afterOperand)
    {
        var atom = tex.Next is '^' or '_' ? "<mrow></mrow>" : Atom();

        // A sign that follows no operand belongs to what comes next.
        if (!afterOperand && atom is "<mo>−</mo>" or "<mo>+</mo>" or "<mo>±</mo>")
        {
            atom = atom.Replace("<mo>", "<mo form=\"prefix\" lspace=\"0\" rspace=\"0\">", StringComparison.Ordinal);
        }

        var below = "";
        var above = "";
        while (true)
        {
            if (tex.Take("_"))
            {
                below += Argument();
            }
            else if (tex.Take("^"))
            {
                above += Argument();
            }
            else if (tex.Take("'"))
            {
                above += "<mo class=\"prime\">′</mo>";
            }
            else
            {
                return WithScripts(atom, below, above);
            }
        }
    }

    /// <summary>A group, or a single symbol: of a number, only its first digit.</summary>
    private string Argument()
    {
        tex.SkipSpaces();
        return char.IsAsciiDigit(tex.Next) ? Tag("mn", $"{tex.TakeSymbol()}") : Atom();
    }

    private string Atom()
    {
        if (tex.Take("{"))
        {
            var group = Row();
            tex.Expect("}");
            return group;
        }

        var number = tex.TakeNumber();
        if (number != "")
        {
            return Tag("mn", number);
        }

        if (tex.Next is TexReader.End or '}' or '^' or '_')
        {
            throw tex.Fault("a missing argument");
        }

        var symbol = tex.TakeSymbol();
        return symbol switch
        {
            '\\' => Command(tex.TakeName()),
            '-' => "<mo>−</mo>",
            '~' => "<mspace width=\"0.28em\"/>",
            '(' or ')' or '[' or ']' or '|' or '/' => Fence($"{symbol}", stretchy: false),
            '.' or '°' or '″' => Upright($"{symbol}"),
            _ => Tag(char.IsLetter(symbol) ? "mi" : "mo", $"{symbol}"),
        };
    }

    private string Command(string name) =>
        name switch
        {
            "frac" => $"<mfrac>{Argument()}{Argument()}</mfrac>",
            "tfrac" => $"<mfrac displaystyle=\"false\">{Argument()}{Argument()}</mfrac>",
            "dfrac" => $"<mfrac displaystyle=\"true\">{Argument()}{Argument()}</mfrac>",
            "sqrt" => Root(),
            "text" => Tag("mtext", tex.TakeLiteral().Replace(' ', '\u00A0')),
            "mathrm" or "operatorname" => Upright(tex.TakeLiteral()),
            "mathsf" => $"<mrow class=\"sans\">{Straightened(Argument())}</mrow>",
            "mathbf" => $"<mrow class=\"bold\">{Straightened(Argument())}</mrow>",
            "bar" or "overline" => $"<mrow class=\"barred\">{Argument()}</mrow>",
            "boldsymbol" => $"<mrow class=\"bold\">{Argument()}</mrow>",
            "left" => Bracketed(),
            "big" or "bigl" or "bigr" or "Big" or "Bigl" or "Bigr" => Fence(tex.TakeBracket(), stretchy: false),
            "begin" => Table(tex.TakeLiteral()),
            _ when TexSymbols.Accents.TryGetValue(name, out var accent) => Accented(accent, stretchy: name == "widehat"),
            _ when TexSymbols.Letters.TryGetValue(name, out var letter) => Tag("mi", letter),
            _ when TexSymbols.UprightLetters.TryGetValue(name, out var letter) => Upright(letter),
            _ when TexSymbols.Operators.TryGetValue(name, out var symbol) => Tag("mo", symbol),
            _ when TexSymbols.Fences.TryGetValue(name, out var symbol) => Fence(symbol, stretchy: false),
            _ when TexSymbols.Spaces.TryGetValue(name, out var width) => $"<mspace width=\"{width}\"/>",
            _ when TexSymbols.Functions.Contains(name) => Upright(name),
            _ => throw tex.Fault($"the command \\{name}, which the book cannot typeset"),
        };

    private string Root()
    {
        if (tex.Take("["))
        {
            var degree = Row(closer: ']');
            if (tex.Take("]"))
            {
                return $"<mroot>{Argument()}{degree}</mroot>";
            }
        }

        return $"<msqrt>{Argument()}<mspace height=\"0.66em\"/></msqrt>";
    }

    private string Bracketed()
    {
        var open = Fence(tex.TakeBracket(), stretchy: true);
        var inside = Row();
        if (!tex.Take(@"\right"))
        {
            throw tex.Fault(@"a \left with no \right");
        }

        var close = Fence(tex.TakeBracket(), stretchy: true);
        return $"<mrow>{open}{inside}{close}</mrow>";
    }

    private string Accented(string accent, bool stretchy)
    {
        var mark = Tag("mo", accent, stretchy ? "" : " stretchy=\"false\"");
        return $"<mover accent=\"true\">{Argument()}{mark}</mover>";
    }

    private string Table(string environment)
    {
        if (!TexSymbols.Environments.TryGetValue(environment, out var fences))
        {
            throw tex.Fault($"the environment {environment}, which the book cannot typeset");
        }

        FormatException Unended() => tex.Fault($@"no \end{{{environment}}}");
        var isAligned = environment == "aligned";
        var rows = new StringBuilder();
        while (!tex.Take(@"\end"))
        {
            rows.Append(TableRow(isAligned));
            if (!tex.Take(@"\\") && !tex.At(@"\end"))
            {
                throw Unended();
            }
        }

        if (tex.TakeLiteral() != environment)
        {
            throw Unended();
        }

        var style = isAligned ? " displaystyle=\"true\"" : "";
        var table = $"<mtable class=\"{environment}\"{style}>{rows}</mtable>";
        return $"<mrow>{Fence(fences.Open, stretchy: true)}{table}{Fence(fences.Close, stretchy: true)}</mrow>";
    }

    private string TableRow(bool isAligned)
    {
        var cells = new List<string>();
        do
        {
            var isRightHandSide = isAligned && cells.Count % 2 == 1;
            cells.Add($"<mtd>{Row(continued: isRightHandSide)}</mtd>");
        } while (tex.Take("&"));

        return $"<mtr>{string.Concat(cells)}</mtr>";
    }
}

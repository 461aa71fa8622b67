namespace GeoNotebooks.Cli;

/// <summary>Moves through the text of one formula, a symbol or a command at a time.</summary>
internal sealed class TexReader(string tex)
{
    public const char End = '\0';

    private int place;

    public bool IsFinished => place >= tex.Length;

    public char Next => IsFinished ? End : tex[place];

    public FormatException Fault(string what) => new($"the formula ${tex.Trim()}$ has {what}");

    public void SkipSpaces()
    {
        while (char.IsWhiteSpace(Next))
        {
            place++;
        }
    }

    /// <summary>Whether this text comes next, and not as the start of a longer word: \le is not at \left.</summary>
    public bool At(string text)
    {
        if (string.CompareOrdinal(tex, place, text, 0, text.Length) != 0)
        {
            return false;
        }

        var wordGoesOn = char.IsLetter(text[^1]) && char.IsLetter(tex.ElementAtOrDefault(place + text.Length));
        return !wordGoesOn;
    }

    public bool AtCommand(IEnumerable<string> names) => Next == '\\' && names.Any(name => At('\\' + name));

    /// <summary>Passes over any spaces, and then over this text if it comes next.</summary>
    public bool Take(string text)
    {
        SkipSpaces();
        if (!At(text))
        {
            return false;
        }

        place += text.Length;
        return true;
    }

    public void Expect(string text)
    {
        if (!Take(text))
        {
            throw Fault($"no {text} where one is needed");
        }
    }

    public char TakeSymbol()
    {
        var symbol = tex[place];
        place++;
        return symbol;
    }

    /// <summary>Empty if no number comes next. A point belongs to it only between digits.</summary>
    public string TakeNumber()
    {
        var start = place;
        bool AtDecimalPoint() => Next == '.' && place > start && char.IsAsciiDigit(tex.ElementAtOrDefault(place + 1));
        while (char.IsAsciiDigit(Next) || AtDecimalPoint())
        {
            place++;
        }

        return tex[start..place];
    }

    /// <summary>What follows a backslash: a run of letters, or one other symbol.</summary>
    public string TakeName()
    {
        if (IsFinished)
        {
            throw Fault("a lone backslash");
        }

        var start = place;
        var isWord = char.IsAsciiLetter(TakeSymbol());
        while (isWord && char.IsAsciiLetter(Next))
        {
            place++;
        }

        return tex[start..place];
    }

    /// <summary>Plain text between braces.</summary>
    public string TakeLiteral()
    {
        Expect("{");
        var end = tex.IndexOf('}', place);
        if (end < 0)
        {
            throw Fault("an unclosed {");
        }

        var text = tex[place..end]
            .Replace(@"\%", "%", StringComparison.Ordinal)
            .Replace(@"\,", "\u2009", StringComparison.Ordinal)
            .Replace(@"\ ", " ", StringComparison.Ordinal);
        if (text.AsSpan().ContainsAny('\\', '{', '^'))
        {
            throw Fault($"more than plain text in {{{text}}}");
        }

        place = end + 1;
        return text;
    }

    /// <summary>The bracket after \left, \right or \big.</summary>
    public string TakeBracket()
    {
        if (Take("\\"))
        {
            return TexSymbols.Fences.GetValueOrDefault(TakeName()) ?? throw Fault("an unknown bracket");
        }

        if (Next == End)
        {
            throw Fault("a missing bracket");
        }

        return $"{TakeSymbol()}";
    }
}

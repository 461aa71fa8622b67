using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Quotes, brackets and semicolons that are missing or too many.</summary>
internal static class Punctuation
{
    public static Finding? Explain(FaultyLine line) => Text(line) ?? Brackets(line) ?? Semicolon(line) ?? Gap(line);

    private static Finding? Text(FaultyLine line)
    {
        if (line.Find("CS1009") is { } escape)
        {
            return new(escape.Location.SourceSpan, "In a text, `\\` has a meaning of its own. In the path of a file, write `/` instead.");
        }

        if (line.Find("CS1010", "CS1039") is null)
        {
            return null;
        }

        return new(line.Span, "A text on this line lacks one of its quotes. Put a `\"` at its start and at its end.");
    }

    /// <summary>The parser notices a lost bracket late, so they are paired over the whole cell.</summary>
    private static Finding? Brackets(FaultyLine line)
    {
        var open = new Stack<SyntaxToken>();
        foreach (var token in SyntaxFactory.ParseTokens(line.Code.Text.ToString()))
        {
            // An error above the bracket is a slip of its own.
            if (open.Count == 0 && token.SpanStart > line.Span.End)
            {
                return null;
            }

            if (token.Text is "(" or "[" or "{")
            {
                open.Push(token);
            }
            else if (token.Text is ")" or "]" or "}")
            {
                if (!open.TryPop(out var opening) || (opening.Text == "{" && token.Text != "}"))
                {
                    return new(token.Span, $"This `{token.Text}` closes nothing. Remove it, or add the bracket that opens it.");
                }

                if (Closing(opening) != token.Text)
                {
                    return Unclosed(opening);
                }
            }
        }

        return open.TryPop(out var unclosed) ? Unclosed(unclosed) : null;
    }

    private static Finding Unclosed(SyntaxToken opening) =>
        new(opening.Span, $"A `{opening.Text}` on this line is never closed. Add the missing `{Closing(opening)}`.");

    private static string Closing(SyntaxToken opening) =>
        opening.Text switch
        {
            "(" => ")",
            "[" => "]",
            _ => "}",
        };

    private static Finding? Semicolon(FaultyLine line)
    {
        if (line.Tokens is not [.., var last])
        {
            return null;
        }

        var lastIndex = line.Tokens.Count - 1;
        var inner = line.Tokens.FindIndex(token => token.Text == ";" && token.SpanStart == line.Position);
        if (inner >= 0 && inner < lastIndex && line[0] != "for" && line.Find("CS1026") is not null)
        {
            return new(line.Tokens[inner].Span, "Arguments are separated by commas: write `,` for this `;`.");
        }

        if (EarlySemicolon(line) is { Text: ";" } early)
        {
            return new(early.Span, "The next line goes on with a dot, so the statement does not end here. Remove this `;`.");
        }

        if (line.Position < last.Span.End || line.Errors[0].Id is not ("CS1002" or "CS1003") || last.Text is ";" or "," or "{")
        {
            return null;
        }

        var list = line.Code.Root.FindToken(last.SpanStart).Parent?.Ancestors().FirstOrDefault(node => node.Span.End > last.Span.End);
        if (list is BaseArgumentListSyntax or CollectionExpressionSyntax or InitializerExpressionSyntax)
        {
            return new(last.Span, "A comma is missing at the end of this line. Add a `,`.");
        }

        var cure = Quote(line.TextOf(0, lastIndex) + ";");
        return new(last.Span, $"A statement ends with a semicolon: write {cure}") { IsContained = true };
    }

    /// <summary>The token before the dot at which the parser stopped, if it stopped at one.</summary>
    private static SyntaxToken EarlySemicolon(FaultyLine line)
    {
        var tokens = SyntaxFactory.ParseTokens(line.Code.Text.ToString()).ToList();
        var dot = tokens.FindIndex(token => token.SpanStart >= line.Position);
        return dot > 0 && tokens[dot].Text == "." ? tokens[dot - 1] : default;
    }

    private static Finding? Gap(FaultyLine line)
    {
        var span = line.Errors[0].Location.SourceSpan;
        var before = line.Tokens.LastOrDefault(token => token.Span.End <= span.Start);
        return line.Errors[0].Id switch
        {
            "CS1525" or "CS1733" or "CS0839" when before.Text != "" => new(
                before.Span,
                $"A value is missing after {Quote(before.Text)}. Write it in, or remove what is left over."
            ),
            "CS8635" => new(span, "The dots `...` stand for something that you are to write. Put your own code in their place."),
            "CS1001" when before.Text == "." => new(before.Span, "A name is missing after this dot. Write it in, or remove the dot."),
            "CS1002" => new(span, "A statement seems to end here. Add a `;`, or look for a missing sign just before."),
            "CS1526" => new(span, "What follows `new` needs brackets, even empty ones, as in `new Network()`."),
            _ => null,
        };
    }
}

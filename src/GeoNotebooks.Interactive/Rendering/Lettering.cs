using System.Text;

namespace GeoNotebooks.Interactive;

internal enum Align
{
    Start,
    Middle,
    End,
}

/// <summary>Text of one or more lines, centred vertically on a pixel.</summary>
internal sealed record Lettering(
    string Text,
    double X,
    double Y,
    Align Align = Align.Middle,
    double Size = Lettering.Usual,
    string Colour = Palette.Ink
)
{
    /// <summary>No lettering is smaller.</summary>
    public const double Usual = 14;

    /// <summary>Plotly's distance between lines, as a part of the size.</summary>
    public const double Leading = 1.3;

    /// <summary>How much wider bold letters are.</summary>
    public const double Boldness = 1.1;

    // The ground is so many pixels wider than the letters, and lower than their lines.
    private const double GroundWider = 3;
    private const double GroundLower = 1;

    public bool Bold { get; init; }

    /// <summary>Whether it reads upwards.</summary>
    public bool Upright { get; init; }

    /// <summary>Whether it has an opaque ground, so that lines stop short of it.</summary>
    public bool Backed { get; init; }

    /// <summary>The place on the axes that it follows when the reader zooms.</summary>
    public Point? Anchor { get; init; }

    /// <summary>What level text covers, with its ground.</summary>
    public Box Box
    {
        get
        {
            var width = WidthOf(Text, Size);
            var middle = Align switch
            {
                Align.Start => X + width / 2,
                Align.End => X - width / 2,
                _ => X,
            };
            return Box.Around(middle, Y, width + GroundWider, HeightOf(Text, Size) - GroundLower);
        }
    }

    /// <summary>The width of the longest line, in pixels.</summary>
    public static double WidthOf(string text, double size = Usual)
    {
        var widest = 0.0;
        var line = 0.0;
        foreach (var letter in text)
        {
            line = letter == '\n' ? 0 : line + TextWidth.Of(letter);
            widest = Math.Max(widest, line);
        }

        return size * widest;
    }

    /// <summary>The least width to which a text wraps with no word cut.</summary>
    public static double WidestWord(string text) => Words(text).Select(word => WidthOf(word)).DefaultIfEmpty().Max();

    public static double HeightOf(string text, double size = Usual) => text == "" ? 0 : Leading * size * (1 + text.AsSpan().Count('\n'));

    /// <summary>The text with line ends where it would grow wider than so many pixels.</summary>
    public static string Wrap(string text, double width, double size = Usual)
    {
        if (WidthOf(text, size) <= width)
        {
            return text;
        }

        var wrapped = new StringBuilder();
        var space = WidthOf(" ", size);
        var used = 0.0;
        foreach (var word in Words(text).SelectMany(word => Pieces(word, width, size)))
        {
            var length = WidthOf(word, size);
            if (wrapped.Length > 0)
            {
                var fits = used + space + length <= width;
                wrapped.Append(fits ? ' ' : '\n');
                used = fits ? used + space : 0;
            }

            wrapped.Append(word);
            used += length;
        }

        return wrapped.ToString();
    }

    public static string Shorten(string text, int most = 32) =>
        text.Length <= most ? text : string.Concat(text.EnumerateRunes().Take(most - 1)) + "…";

    /// <summary>The pieces between which a line may end. A short last word is not left on a line of its own.</summary>
    private static List<string> Words(string text)
    {
        var all = text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var words = new List<string>();
        foreach (var (i, word) in all.Index())
        {
            var isStray = i == all.Length - 1 && word.Length <= 2;
            if (i > 0 && (isStray || BelongTogether(all[i - 1], word)))
            {
                words[^1] += " " + word;
            }
            else
            {
                words.Add(word);
            }
        }

        return words;
    }

    private static bool BelongTogether(string first, string second) =>
        second.TrimEnd('.', ',', ':', ';', ')') switch
        {
            "%" or "mm" or "cm" or "m" or "km" or "gon" or "mgon" or "ppm" => char.IsAsciiDigit(first[^1]),
            "priori" or "posteriori" or "=" => true,
            _ => false,
        };

    /// <summary>Cuts a word that no line could hold, such as a file's path.</summary>
    private static IEnumerable<string> Pieces(string word, double width, double size)
    {
        if (WidthOf(word, size) <= width)
        {
            yield return word;
            yield break;
        }

        var piece = "";
        foreach (var letter in word.EnumerateRunes())
        {
            if (piece != "" && WidthOf(piece + letter, size) > width)
            {
                yield return piece;
                piece = "";
            }

            piece += letter;
        }

        yield return piece;
    }
}

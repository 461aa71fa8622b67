namespace GeoNotebooks.Interactive;

internal enum Align
{
    Start,
    Middle,
    End,
}

/// <summary>A rectangle in pixels, y downwards.</summary>
internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public static Box Around(double x, double y, double width, double height) => new(x - width / 2, y - height / 2, width, height);

    public double Overlap(Box other) =>
        Math.Max(0, Math.Min(Right, other.Right) - Math.Max(Left, other.Left))
        * Math.Max(0, Math.Min(Bottom, other.Bottom) - Math.Max(Top, other.Top));

    public bool Contains(double x, double y) => x >= Left - 0.5 && x <= Right + 0.5 && y >= Top - 0.5 && y <= Bottom + 0.5;
}

/// <summary>A line of text, centred vertically on a pixel.</summary>
internal sealed record Lettering(
    string Text,
    double X,
    double Y,
    Align Align = Align.Middle,
    double Size = Lettering.Usual,
    string Colour = Palette.Ink
)
{
    public const double Usual = 14;

    public bool Bold { get; init; }

    /// <summary>Whether it reads upwards.</summary>
    public bool Upright { get; init; }

    /// <summary>Whether it has a pale ground, to be read across lines.</summary>
    public bool Halo { get; init; }

    /// <summary>The place on the axes that it follows when the reader zooms.</summary>
    public Point? Anchor { get; init; }

    /// <summary>The width in pixels, from the rough widths of Arial's letters.</summary>
    public static double WidthOf(string text, double size = Usual) =>
        size
        * text.Sum(letter =>
            letter switch
            {
                'i' or 'j' or 'l' or '\'' => 0.23,
                ' ' or '.' or ',' or ':' or ';' or 'f' or 't' or 'I' or '/' => 0.28,
                'r' or '-' or '(' or ')' or '²' => 0.34,
                'm' or 'M' or 'w' or 'W' or '%' => 0.85,
                >= 'A' and <= 'Z' => 0.7,
                >= '\u2190' => 1,
                _ => 0.56,
            }
        );

    public static List<string> Wrap(string text, double width, double size)
    {
        var lines = new List<string>();
        foreach (var word in text.Split(' '))
        {
            if (lines.Count > 0 && (word.StartsWith('%') || WidthOf($"{lines[^1]} {word}", size) <= width))
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    public static string Shorten(string text, int most = 32) =>
        text.Length <= most ? text : string.Concat(text.EnumerateRunes().Take(most - 1)) + "…";
}

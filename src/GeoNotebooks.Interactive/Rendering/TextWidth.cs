namespace GeoNotebooks.Interactive;

/// <summary>The widths of Arial's letters, as parts of the font's size. No font is read, so every machine measures alike.</summary>
internal static class TextWidth
{
    private const double OtherLetter = 0.6;
    private const double OtherCapital = 0.78;
    private const double RaisedOrLowered = 0.45;

    /// <summary>Arrows, mathematical signs and Asian scripts begin here, and take a whole square.</summary>
    private const char FirstSquare = '\u2190';

    private static readonly (double Width, string Letters)[] Known =
    [
        (0.191, "'"),
        (0.222, "ijl′’‘"),
        (0.26, "|"),
        (0.278, " !,./:;I[\\]ft"),
        (0.333, "()-`r²³·¹"),
        (0.334, "{}"),
        (0.355, "\"″"),
        (0.389, "*"),
        (0.4, "°"),
        (0.469, "^"),
        (0.5, "Jcksvxyz"),
        (0.556, "#$0123456789?L_abdeghnopqu"),
        (0.584, "+<=>~−±×≤≥≈"),
        (0.611, "FTZ"),
        (0.667, "&ABEKPSVXY"),
        (0.722, "CDHNRUw"),
        (0.778, "GOQ"),
        (0.833, "Mm"),
        (0.889, "%"),
        (0.944, "W"),
        (1.015, "@"),
    ];

    private static readonly double[] Ascii = [.. Enumerable.Range(0, 128).Select(code => Find((char)code))];

    public static double Of(char letter) => letter < Ascii.Length ? Ascii[letter] : Find(letter);

    private static double Find(char letter)
    {
        foreach (var (width, letters) in Known)
        {
            if (letters.Contains(letter, StringComparison.Ordinal))
            {
                return width;
            }
        }

        return letter switch
        {
            >= FirstSquare or '…' or '—' or '‰' => 1,
            (>= '\u1D2C' and <= '\u1D6A') or (>= '\u2070' and <= '\u209C') => RaisedOrLowered,
            _ when char.IsUpper(letter) => OtherCapital,
            _ => OtherLetter,
        };
    }
}

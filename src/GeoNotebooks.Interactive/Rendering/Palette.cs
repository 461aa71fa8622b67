namespace GeoNotebooks.Interactive;

/// <summary>The colours and line styles that both ways of drawing share.</summary>
internal static class Palette
{
    public const string Ink = "#1c2430";
    public const string Faint = "#56606e";
    public const string Grid = "#e7eaee";
    public const string Edge = "#b4bbc5";
    public const string Font = "Arial, Helvetica, sans-serif";
    public const double SpeckOpacity = 0.6;
    public const int ShadesPerSign = 6;

    /// <summary>The place of zero in <see cref="Signed"/>.</summary>
    public const int White = ShadesPerSign;

    /// <summary>From negative (orange) through zero (white) to positive (blue), all light enough to carry black text.</summary>
    public static string[] Signed { get; } =
    [.. Figure.Steps(-1, 1, 2 * ShadesPerSign).Select(part => Mix("#ffffff", part < 0 ? "#f0a030" : "#5aa5d8", Math.Abs(part)))];

    public static string Of(Colour colour) =>
        colour switch
        {
            Colour.Blue => "#0072b2",
            Colour.Orange => "#e69f00",
            Colour.Green => "#009e73",
            Colour.Purple => "#cc79a7",
            Colour.Sky => "#56b4e9",
            Colour.Red => "#d55e00",
            Colour.Grey => "#8a929c",
            _ => Ink,
        };

    /// <summary>Darker, since thin letters need more contrast than lines.</summary>
    public static string TextOf(Colour colour)
    {
        var partOfInk = colour is Colour.Blue or Colour.Red ? 0.1 : 0.35;
        return Mix(Of(colour), Ink, partOfInk);
    }

    public static double WidthOf(Stroke stroke) =>
        stroke switch
        {
            Stroke.Thin => 1,
            Stroke.Thick => 3.5,
            Stroke.Solid => 2,
            _ => 1.6,
        };

    public static string? DashesOf(Stroke stroke) =>
        stroke switch
        {
            Stroke.Dashed => "7,5",
            Stroke.Dotted => "2,4",
            _ => null,
        };

    public static double RadiusOf(Marker marker) =>
        marker switch
        {
            Marker.Speck => 1.7,
            Marker.Triangle => 7,
            Marker.Ring or Marker.Diamond => 5.5,
            _ => 4.5,
        };

    /// <summary>The colour a part of the way from one to another.</summary>
    public static string Mix(string from, string to, double part)
    {
        // A half must round the same way on every machine.
        const double Nudge = 1e-6;
        var start = Convert.FromHexString(from[1..]);
        var end = Convert.FromHexString(to[1..]);
        var mixed = start.Zip(end, (a, b) => (byte)Math.Round(a + (b - a) * part + Nudge));
        return "#" + Convert.ToHexStringLower([.. mixed]);
    }
}

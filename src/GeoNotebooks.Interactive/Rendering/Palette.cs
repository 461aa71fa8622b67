namespace GeoNotebooks.Interactive;

/// <summary>The colours and line styles that both ways of drawing share.</summary>
internal static class Palette
{
    public const string Ink = "#1c2430";
    public const string Faint = "#56606e";
    public const string Grid = "#e7eaee";
    public const string Edge = "#b4bbc5";
    public const string Font = "Arial, Helvetica, sans-serif";

    /// <summary>From negative (orange) through zero (white) to positive (blue), all light enough to carry black text.</summary>
    public static string[] Signed { get; } =
    [.. Figure.Steps(-1, 1, 12).Select(part => Mix("#ffffff", part < 0 ? "#f0a030" : "#5aa5d8", Math.Abs(part)))];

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
    public static string TextOf(Colour colour) => Mix(Of(colour), Ink, colour is Colour.Blue or Colour.Red ? 0.1 : 0.35);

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

    /// <summary>Sorts values into classes with round edges.</summary>
    public static CellsMark Classify(double[][] values, double? min, double? max, bool logarithmic, bool grey)
    {
        bool Shown(double value) => double.IsFinite(value) && (value > 0 || !logarithmic);
        var all = values.SelectMany(row => row).Where(Shown).DefaultIfEmpty(1).ToArray();
        var (low, high) = (min ?? all.Min(), max ?? all.Max());
        var edges = Ticks.Edges(low, high > low ? high : low + 1, grey ? 16 : 9, logarithmic && low > 0);
        var classes = Array.ConvertAll(values, row =>
            Array.ConvertAll(row, value => Shown(value) ? edges[1..^1].Count(edge => value >= edge - 1e-9 * Math.Abs(edge)) : -1)
        );
        string[] ramp = grey ? ["#000000", "#ffffff"] : ["#fbfbd8", "#b5e0b8", "#58bbc4", "#3585bd", "#414f9e"];
        var colours = Figure
            .Steps(0, ramp.Length - 1.000001, Math.Max(1, edges.Length - 2))
            .Select(place => Mix(ramp[(int)place], ramp[(int)place + 1], place % 1));
        var labels = edges.Select(
            (edge, i) =>
                edges.Length > 12 && i % 2 == 1
                    ? ""
                    : (i == edges.Length - 1 && all.Max() > edge * (1 + 1e-9) ? ">" : "") + Numbers.Significant(edge, 4)
        );
        var hover = Array.ConvertAll(values, row =>
            Array.ConvertAll(row, value => Shown(value) ? Numbers.Significant(Math.Abs(value) < 1e-9 * (high - low) ? 0 : value, 3) : "")
        );
        return new(default, default, classes, hover, [.. colours.Take(edges.Length - 1)]) { Edges = [.. labels] };
    }

    public static string Mix(string from, string to, double part) =>
        "#"
        + Convert.ToHexStringLower([
            .. Convert.FromHexString(from[1..]).Zip(Convert.FromHexString(to[1..]), (a, b) => (byte)Math.Round(a + (b - a) * part + 1e-6)),
        ]);
}

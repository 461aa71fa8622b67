namespace GeoNotebooks.Interactive;

/// <summary>Sorts a grid of values into classes with round edges, and gives each class a colour.</summary>
internal static class Shading
{
    private const int ColourClasses = 9;
    private const int GreyClasses = 16;

    /// <summary>Of more edges, every other one is labelled.</summary>
    private const int MostLabels = 12;

    /// <summary>Values that differ by less than this part are equal but for rounding.</summary>
    private const double Noise = 1e-9;

    private static readonly string[] GreyRamp = ["#000000", "#ffffff"];
    private static readonly string[] ColourRamp = ["#fbfbd8", "#b5e0b8", "#58bbc4", "#3585bd", "#414f9e"];

    /// <summary>The cells, which have no corners yet.</summary>
    public static CellsMark Classify(double[][] values, double? min, double? max, bool logarithmic, bool grey)
    {
        bool Shown(double value) => double.IsFinite(value) && (value > 0 || !logarithmic);
        T[][] Each<T>(Func<double, T> ofShown, T blank) =>
            Array.ConvertAll(values, row => Array.ConvertAll(row, value => Shown(value) ? ofShown(value) : blank));

        var all = values.SelectMany(row => row).Where(Shown).DefaultIfEmpty(1).ToArray();
        var low = min ?? all.Min();
        var high = max ?? all.Max();
        var top = high > low ? high : low + 1;
        var edges = Ticks.Edges(low, top, grey ? GreyClasses : ColourClasses, logarithmic && low > 0);
        var classes = Each(value => ClassOf(value, edges), CellsMark.Blank);
        var hover = Each(value => HoverOf(value, high - low), "");
        var colours = ColoursAlong(grey ? GreyRamp : ColourRamp, edges.Length - 1);
        return new(default, default, classes, hover, colours) { Edges = LabelsOf(edges, all.Max()) };
    }

    /// <summary>A value beyond the outer edges joins the class at that end.</summary>
    private static int ClassOf(double value, double[] edges) => edges[1..^1].Count(edge => value >= edge - Noise * Math.Abs(edge));

    private static string HoverOf(double value, double range) => Numbers.Significant(Math.Abs(value) < Noise * range ? 0 : value, 3);

    private static string[] ColoursAlong(string[] ramp, int count)
    {
        // The last place falls just short of the ramp's end, so that it too lies between two colours.
        const double JustOverOne = 1.000001;
        var places = Figure.Steps(0, ramp.Length - JustOverOne, Math.Max(1, count - 1)).Take(count);
        return [.. places.Select(place => Palette.Mix(ramp[(int)place], ramp[(int)place + 1], place % 1))];
    }

    private static string[] LabelsOf(double[] edges, double greatest)
    {
        string LabelOf(double edge, int i)
        {
            if (edges.Length > MostLabels && i % 2 == 1)
            {
                return "";
            }

            var isExceeded = i == edges.Length - 1 && greatest > edge * (1 + Noise);
            var number = Numbers.Significant(edge, 4);
            return isExceeded ? ">" + number : number;
        }

        return [.. edges.Select(LabelOf)];
    }
}

namespace GeoNotebooks.Interactive;

/// <summary>Chooses no more ticks for an axis than can be lettered side by side.</summary>
internal static class AxisTicks
{
    /// <summary>The least distance between the middles of two lines of lettering, in pixels.</summary>
    public const double LinePitch = 17;

    private const double Gap = 8;

    /// <summary>Long numbers that stand closer read as one.</summary>
    private const double NumberGap = 12;

    /// <summary>A name this short, such as a number, gains nothing by standing upright.</summary>
    private const double ShortName = 18;

    // What rounding may take from a distance in pixels, and from a whole logarithm.
    private const double PixelNoise = 1e-6;
    private const double DecadeNoise = 1e-9;

    // An axis asks for at least so many ticks, and for this part of them again while they are crowded.
    private const double LeastCount = 3;
    private const double Fewer = 0.8;

    public static double Widest((double At, string Text)[] ticks) =>
        ticks.Select(tick => Lettering.WidthOf(tick.Text)).DefaultIfEmpty().Max();

    /// <summary>Whether the names of columns are too wide to lie level.</summary>
    public static bool MustStand(Axis axis, double length)
    {
        var widest = Widest(Named(axis));
        return widest > ShortName && widest + Gap > length / axis.Names.Count;
    }

    public static (double At, string Text)[] Across(Scale scale, double length, double spacing, bool upright)
    {
        if (scale.Axis.Names.Count == 0)
        {
            return Numbered(scale, length, spacing, ticks => Widest(ticks) + NumberGap);
        }

        var names = Named(scale.Axis);
        return Thinned(names, length / scale.Span, upright ? LinePitch : Widest(names) + Gap);
    }

    public static (double At, string Text)[] Up(Scale scale, double length, double spacing) =>
        Numbered(scale, length, spacing, _ => LinePitch);

    /// <summary>Leaves out each tick that is nearer to the one before than so many pixels.</summary>
    public static (double At, string Text)[] Thinned((double At, string Text)[] ticks, double pixelsPerUnit, double least)
    {
        var kept = new List<(double At, string Text)>();
        foreach (var tick in ticks.Where(tick => tick.Text != ""))
        {
            if (kept.Count == 0 || Math.Abs(tick.At - kept[^1].At) * pixelsPerUnit >= least - PixelNoise)
            {
                kept.Add(tick);
            }
        }

        return [.. kept];
    }

    private static (double At, string Text)[] Named(Axis axis) => [.. axis.Names.Select((name, i) => ((double)i, Lettering.Shorten(name)))];

    private static (double At, string Text)[] Numbered(Scale scale, double length, double spacing, Func<(double, string)[], double> room)
    {
        var pixelsPerUnit = length / scale.Span;
        var count = Math.Max(LeastCount, length / spacing);
        var ticks = Ticks.Along(scale.Low, scale.High, count, scale.Axis.Logarithmic);
        bool Crowded() => Thinned(ticks, pixelsPerUnit, room(ticks)).Length < ticks.Length;
        if (scale.Axis.Logarithmic)
        {
            var decades = Array.FindAll(ticks, tick => Math.Abs(tick.At - Math.Round(tick.At)) < DecadeNoise);
            if (Crowded() && decades.Length > 1)
            {
                ticks = decades;
            }

            return Thinned(ticks, pixelsPerUnit, room(ticks));
        }

        while (Crowded() && count > 1)
        {
            count *= Fewer;
            ticks = Ticks.Along(scale.Low, scale.High, count, logarithmic: false);
        }

        return ticks;
    }
}

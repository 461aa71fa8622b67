namespace GeoNotebooks.Interactive;

/// <summary>
/// Puts each label in the nearest place that is clear of lines, points and other lettering, or else where its ground hides least.
/// One that could only lie on another is left out.
/// </summary>
internal sealed class LabelPlacer(Layout layout, Ink ink, List<Box> taken, List<LabelMark> labels)
{
    // Costs, in the units of Ink. Touching a line at all costs as much as standing some twenty pixels further off.
    private const double TouchCost = 40;
    private const double CostPerPixel = 2;
    private const double CostPerSide = 0.2;
    private const double MistakenCost = 70;

    /// <summary>Points nearer to each other than this, in pixels, are one place to the eye.</summary>
    private const double SamePlace = 8;

    private const double CornerGap = 5;
    private const double SideGap = 9;
    private const int MostLetters = 60;

    /// <summary>How much further than the least gap a label may stand, in pixels.</summary>
    private static readonly double[] Rings = [0, 5, 11, 18, 27, 38];

    /// <summary>In order of preference: the corners, the sides, and the places between.</summary>
    private static readonly (double X, double Y)[] Sides =
    [
        (1, -1),
        (-1, -1),
        (1, 1),
        (-1, 1),
        (0, -1),
        (0, 1),
        (1, 0),
        (-1, 0),
        (0.5, -1),
        (-0.5, -1),
        (0.5, 1),
        (-0.5, 1),
        (1, -0.5),
        (-1, -0.5),
        (1, 0.5),
        (-1, 0.5),
    ];

    private readonly Box frame = layout.Plot.Grown(-2);
    private readonly (double X, double Y)[] anchors = [.. labels.Select(label => layout.Pixel(label.At))];

    public IEnumerable<Lettering> Place()
    {
        foreach (var label in labels.OrderByDescending(label => label.Centred))
        {
            var (x, y) = layout.Pixel(label.At);
            var text = Lettering.Wrap(Lettering.Shorten(label.Text, MostLetters), Math.Min(layout.Format.LabelWidth, frame.Width - 4));
            var lettering = new Lettering(text, x, y, Colour: Palette.TextOf(label.Colour)) { Anchor = label.At, Backed = true };
            var centred = lettering.Box.Within(frame);
            var place = label.Centred && IsFree(centred, taken) ? centred : Beside(x, y, centred);
            if (text != "" && place is { } box)
            {
                taken.Add(box);
                yield return lettering with
                {
                    X = box.Left + box.Width / 2,
                    Y = box.Top + box.Height / 2,
                };
            }
        }
    }

    private static bool IsFree(Box box, List<Box> others)
    {
        foreach (var other in others)
        {
            if (box.Overlap(other) > 0.01)
            {
                return false;
            }
        }

        return true;
    }

    private Box? Beside(double x, double y, Box size)
    {
        var reach = size.Width + size.Height + Rings[^1] + SideGap;
        var neighbours = taken.FindAll(other => other.DistanceTo(x, y) < reach);
        var spot = new Box(x, y, 0, 0);
        var rivals = Array.FindAll(anchors, other => spot.DistanceTo(other.X, other.Y) is > SamePlace and var apart && apart < reach);
        Box? best = null;
        var least = double.MaxValue;
        foreach (var ring in Rings)
        {
            for (var i = 0; i < Sides.Length; i++)
            {
                var cost = CostPerPixel * ring + CostPerSide * i;
                if (cost >= least)
                {
                    return best;
                }

                var side = Sides[i];
                var gap = Math.Abs(side.X * side.Y) == 1 ? CornerGap + 0.7 * ring : SideGap + ring;
                var middleX = x + side.X * (size.Width / 2 + gap);
                var middleY = y + side.Y * (size.Height / 2 + gap);
                var box = Box.Around(middleX, middleY, size.Width, size.Height).Within(frame);
                if (!IsFree(box, neighbours))
                {
                    continue;
                }

                cost += CostOf(box, box.DistanceTo(x, y), rivals);
                if (cost < least)
                {
                    least = cost;
                    best = box;
                }
            }
        }

        return best;
    }

    /// <summary>For what it hides, and for standing nearer to another label's point than to its own.</summary>
    private double CostOf(Box box, double distance, (double X, double Y)[] rivals)
    {
        var hidden = ink.Under(box);
        var cost = hidden > 0 ? TouchCost + hidden : 0;
        foreach (var (x, y) in rivals)
        {
            if (box.DistanceTo(x, y) < distance - 0.01)
            {
                return cost + MistakenCost;
            }
        }

        return cost;
    }
}

namespace GeoNotebooks.Interactive;

internal sealed record LabelPlace(string Text, Box Box, double Cost);

/// <summary>Tries places for one label, and keeps the cheapest that lies on no other lettering.</summary>
internal sealed class PlaceSearch(Ink ink, Box frame, List<Box> taken, (double X, double Y)[] rivals)
{
    // Costs, in the units of Ink. Touching a line at all costs as much as standing some twenty pixels further off.
    private const double TouchCost = 40;
    private const double CostPerPixel = 2;
    private const double CostPerSide = 0.2;
    private const double MistakenCost = 70;
    private const double PartedCost = 20;

    /// <summary>Along its bisector, the label of an angle is understood from further off.</summary>
    private const double CostPerPixelOutwards = 1;

    private const double CornerGap = 5;
    private const double SideGap = 9;

    /// <summary>A corner moves out by about 1/√2 of a ring along each axis.</summary>
    private const double Diagonal = 0.7;

    /// <summary>Distances that differ by less, in pixels, are equal but for rounding.</summary>
    private const double Noise = 0.01;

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

    public LabelPlace? Best { get; private set; }

    public void Around((double X, double Y) at, string text, double handicap)
    {
        var size = new Lettering(text, 0, 0).Box;
        foreach (var ring in Rings)
        {
            for (var i = 0; i < Sides.Length; i++)
            {
                // Places come in rising order of this cost, so none that follows can do better.
                var cost = handicap + CostPerPixel * ring + CostPerSide * i;
                if (cost >= Best?.Cost)
                {
                    return;
                }

                var side = Sides[i];
                var gap = Math.Abs(side.X * side.Y) == 1 ? CornerGap + Diagonal * ring : SideGap + ring;
                var x = at.X + side.X * (size.Width / 2 + gap);
                var y = at.Y + side.Y * (size.Height / 2 + gap);
                Try(at, text, Box.Around(x, y, size.Width, size.Height), cost);
            }
        }
    }

    /// <summary>Tries the places beyond a point, as seen from a vertex.</summary>
    public void Outwards((double X, double Y) vertex, (double X, double Y) at, string text, double handicap)
    {
        var length = double.Hypot(at.X - vertex.X, at.Y - vertex.Y);
        if (!(length > 1))
        {
            return;
        }

        var size = new Lettering(text, 0, 0).Box;
        var across = (at.X - vertex.X) / length;
        var down = (at.Y - vertex.Y) / length;
        var toEdge = Math.Min(size.Width / Math.Abs(across), size.Height / Math.Abs(down)) / 2;
        foreach (var ring in Rings)
        {
            var reach = toEdge + CornerGap + ring;
            var box = Box.Around(at.X + reach * across, at.Y + reach * down, size.Width, size.Height);
            Try(at, text, box, handicap + CostPerPixelOutwards * ring);
        }
    }

    private void Try((double X, double Y) at, string text, Box wanted, double cost)
    {
        var box = wanted.Within(frame);
        var hidden = ink.Under(box);
        if (hidden > 0)
        {
            cost += TouchCost + hidden;
        }

        if (cost >= Best?.Cost || box.OverlapsAny(taken))
        {
            return;
        }

        var distance = box.DistanceTo(at.X, at.Y);
        if (Array.Exists(rivals, rival => box.DistanceTo(rival.X, rival.Y) < distance - Noise))
        {
            cost += MistakenCost;
        }

        if (IsParted(at, box, distance))
        {
            cost += PartedCost;
        }

        if (Best is null || cost < Best.Cost)
        {
            Best = new(text, box, cost);
        }
    }

    /// <summary>Whether a line runs between a label and its point, beyond the point's own marker.</summary>
    private bool IsParted((double X, double Y) at, Box box, double distance)
    {
        const double Step = 2;

        // Just past the gap, so that a label at exactly that distance is no tie.
        const double Start = SideGap + 0.1;
        var across = Math.Clamp(at.X, box.Left, box.Right) - at.X;
        var down = Math.Clamp(at.Y, box.Top, box.Bottom) - at.Y;
        for (var along = Start; along < distance; along += Step)
        {
            if (ink.Under(Box.Around(at.X + across * along / distance, at.Y + down * along / distance, 1, 1)) > 0)
            {
                return true;
            }
        }

        return false;
    }
}

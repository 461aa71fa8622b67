using System.Numerics;

namespace GeoNotebooks.Interactive;

/// <summary>Which small squares of a plot hold lines and points, to tell what lettering would hide. Each is a bit, for speed.</summary>
internal sealed class Ink
{
    private const int Square = 2;
    private const int WordBits = 64;

    /// <summary>Keeps round coordinates off the edges of the squares, where rounding would decide.</summary>
    private const double Offset = 0.0137;

    /// <summary>A step of fewer pixels is none.</summary>
    private const double NoStep = 1e-9;

    // What it costs to hide one square.
    private const double SpeckCost = 0.5;
    private const double LineCost = 1;
    private const double MarkerCost = 12;

    private readonly Box plot;
    private readonly int rows;
    private readonly int words;
    private readonly ulong[] specks;
    private readonly ulong[] lines;
    private readonly ulong[] markers;

    public Ink(Layout layout, List<Mark> marks)
    {
        plot = layout.Plot;
        rows = IndexOf(layout.Height) + 1;
        words = IndexOf(layout.Width) / WordBits + 1;
        specks = new ulong[rows * words];
        lines = new ulong[rows * words];
        markers = new ulong[rows * words];
        foreach (var path in marks.OfType<PathMark>())
        {
            foreach (var part in path.Parts)
            {
                AddLine(Array.ConvertAll(part, layout.Pixel), closed: path.Opacity > 0);
            }
        }

        foreach (var points in marks.OfType<PointsMark>())
        {
            foreach (var point in points.At)
            {
                AddMarker(layout.Pixel(point), points.Marker);
            }
        }
    }

    /// <summary>The cost of covering a box: nothing if it is clear.</summary>
    public double Under(Box box)
    {
        var first = Math.Max(0, IndexOf(box.Left));
        var last = Math.Min(words * WordBits - 1, IndexOf(box.Right));
        var top = Math.Max(0, IndexOf(box.Top));
        var bottom = Math.Min(rows - 1, IndexOf(box.Bottom));
        var cost = 0.0;
        for (var word = first / WordBits; word <= last / WordBits; word++)
        {
            var fromFirst = ulong.MaxValue << Math.Max(0, first - word * WordBits);
            var toLast = ulong.MaxValue >> Math.Max(0, (word + 1) * WordBits - 1 - last);
            var mask = fromFirst & toLast;
            for (var at = top * words + word; at <= bottom * words + word; at += words)
            {
                if (((specks[at] | lines[at] | markers[at]) & mask) != 0)
                {
                    cost += SpeckCost * BitOperations.PopCount(specks[at] & mask);
                    cost += LineCost * BitOperations.PopCount(lines[at] & mask);
                    cost += MarkerCost * BitOperations.PopCount(markers[at] & mask);
                }
            }
        }

        return cost;
    }

    private static int IndexOf(double pixel) => (int)Math.Floor(pixel / Square + Offset);

    /// <summary>Between which parts of its length a step lies between two bounds.</summary>
    private static (double From, double To) Inside(double start, double step, double low, double high)
    {
        if (Math.Abs(step) < NoStep)
        {
            return start >= low - 1 && start <= high + 1 ? (0, 1) : (1, 0);
        }

        var atLow = (low - start) / step;
        var atHigh = (high - start) / step;
        return (Math.Max(0, Math.Min(atLow, atHigh)), Math.Min(1, Math.Max(atLow, atHigh)));
    }

    private void AddLine((double X, double Y)[] corners, bool closed)
    {
        for (var i = 1; i < corners.Length; i++)
        {
            AddSegment(corners[i - 1], corners[i]);
        }

        if (closed)
        {
            AddSegment(corners[^1], corners[0]);
        }
    }

    private void AddSegment((double X, double Y) start, (double X, double Y) end)
    {
        var dx = end.X - start.X;
        var dy = end.Y - start.Y;
        var across = Inside(start.X, dx, plot.Left, plot.Right);
        var down = Inside(start.Y, dy, plot.Top, plot.Bottom);
        var from = Math.Max(across.From, down.From);
        var to = Math.Min(across.To, down.To);
        if (!(from <= to))
        {
            return;
        }

        var steps = IndexOf((to - from) * Math.Max(Math.Abs(dx), Math.Abs(dy))) + 1;
        for (var i = 0; i <= steps; i++)
        {
            var part = from + (to - from) * i / steps;
            Set(lines, IndexOf(start.X + part * dx), IndexOf(start.Y + part * dy));
        }
    }

    private void AddMarker((double X, double Y) at, Marker marker)
    {
        if (!plot.Contains(at.X, at.Y))
        {
            return;
        }

        var layer = marker == Marker.Speck ? specks : markers;
        var reach = marker == Marker.Speck ? 0 : Palette.RadiusOf(marker) - 1;
        for (var row = IndexOf(at.Y - reach); row <= IndexOf(at.Y + reach); row++)
        {
            for (var column = IndexOf(at.X - reach); column <= IndexOf(at.X + reach); column++)
            {
                Set(layer, column, row);
            }
        }
    }

    private void Set(ulong[] layer, int column, int row)
    {
        if (column >= 0 && column < words * WordBits && row >= 0 && row < rows)
        {
            layer[row * words + column / WordBits] |= 1UL << (column % WordBits);
        }
    }
}

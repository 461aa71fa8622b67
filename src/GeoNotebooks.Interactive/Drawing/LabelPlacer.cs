namespace GeoNotebooks.Interactive;

/// <summary>Puts each label on the side of its point where it hides least. One that could only lie on another is left out.</summary>
internal sealed class LabelPlacer
{
    private const int Cell = 4;

    private static readonly (double X, double Y)[] Sides = [(1, -1), (-1, -1), (1, 1), (-1, 1), (0, -1), (0, 1), (1, 0), (-1, 0)];

    private readonly Layout layout;
    private readonly List<Box> taken;

    /// <summary>What it costs to cover each small square of the figure.</summary>
    private readonly int[,] ink;

    public LabelPlacer(Layout layout, List<Mark> marks, List<Box> taken)
    {
        (this.layout, this.taken, ink) = (layout, taken, new int[(int)Layout.Width / Cell + 1, (int)layout.Height / Cell + 1]);
        foreach (var path in marks.OfType<PathMark>())
        {
            foreach (
                var (from, to) in path.Parts.SelectMany(part => part.Zip(path.Opacity > 0 ? [.. part.Skip(1), part[0]] : part.Skip(1)))
            )
            {
                var (a, b) = (layout.Pixel(from), layout.Pixel(to));
                foreach (var part in Figure.Steps(0, 1, (int)Math.Clamp(double.Hypot(b.X - a.X, b.Y - a.Y) / 2, 1, 2000)))
                {
                    Mark(a.X + part * (b.X - a.X), a.Y + part * (b.Y - a.Y), 2);
                }
            }
        }

        foreach (var points in marks.OfType<PointsMark>())
        {
            var reach = Palette.RadiusOf(points.Marker) - 1;
            foreach (var (x, y) in points.At.Select(layout.Pixel))
            {
                Array.ForEach([(0, 0), .. Sides], side =>
                    Mark(x + reach * side.X, y + reach * side.Y, points.Marker == Marker.Speck ? 1 : 25)
                );
            }
        }
    }

    public int Clutter(Box box)
    {
        var sum = 0;
        for (var x = Math.Max(0, IndexOf(box.Left)); x <= Math.Min(ink.GetLength(0) - 1, IndexOf(box.Right)); x++)
        {
            for (var y = Math.Max(0, IndexOf(box.Top)); y <= Math.Min(ink.GetLength(1) - 1, IndexOf(box.Bottom)); y++)
            {
                sum += ink[x, y];
            }
        }

        return sum;
    }

    public IEnumerable<Lettering> Place(IEnumerable<LabelMark> labels)
    {
        foreach (var label in labels.Where(label => layout.Shows(label.At)).OrderByDescending(label => label.Centred))
        {
            var text = Lettering.Shorten(label.Text, 60);
            var ((x, y), width) = (layout.Pixel(label.At), Lettering.WidthOf(text) + 3);
            var candidates = label.Centred
                ? [Box.Around(x, y, width, 15)]
                : Enumerable
                    .Range(0, 3)
                    .SelectMany(ring =>
                        Sides.Select(side =>
                        {
                            var gap = (side.X * side.Y == 0 ? 11 : 6) + 9 * ring;
                            return Box.Around(x + side.X * (width / 2 + gap), y + side.Y * (7.5 + gap), width, 15);
                        })
                    );
            var (box, _) = candidates
                .Select((box, i) => (box, Cost: Math.Round(4 * Hidden(box)) + Clutter(box) + 0.2 * i + 14 * (i / Sides.Length)))
                .MinBy(choice => choice.Cost);
            if (label.Centred || Hidden(box) < 0.2 * box.Width * box.Height)
            {
                taken.Add(box);
                yield return new(text, box.Left + width / 2, box.Top + 7.5, Colour: Palette.TextOf(label.Colour))
                {
                    Anchor = label.At,
                    Halo = !label.Centred,
                };
            }
        }
    }

    /// <summary>The offset keeps round coordinates off the edges of the squares, where rounding would decide.</summary>
    private static int IndexOf(double pixel) => (int)Math.Floor(pixel / Cell + 0.0137);

    /// <summary>The area of a label that would lie on other lettering or outside the plot.</summary>
    private double Hidden(Box box) => taken.Sum(box.Overlap) + box.Width * box.Height - box.Overlap(layout.Plot);

    private void Mark(double x, double y, int cost)
    {
        if (layout.Plot.Contains(x, y))
        {
            ink[IndexOf(x), IndexOf(y)] = Math.Max(ink[IndexOf(x), IndexOf(y)], cost);
        }
    }
}

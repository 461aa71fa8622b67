namespace GeoNotebooks.Interactive;

/// <summary>
/// Puts each label in the nearest place that is clear of lines, points and other lettering, or else where its ground hides least.
/// One that could only lie on another is left out.
/// </summary>
internal sealed class LabelPlacer(Layout layout, Ink ink, List<Box> taken, List<LabelMark> labels)
{
    // What each departure from the usual form and place costs, in the units of PlaceSearch.
    private const double FoldCost = 25;
    private const double OffMiddleCost = 12;
    private const double OffBisectorCost = 50;

    /// <summary>A label wider than so many pixels may be folded, to the part of its width below.</summary>
    private const double ShortLabel = 80;
    private const double FoldedPart = 0.7;

    /// <summary>Points nearer to each other than this, in pixels, are one place to the eye.</summary>
    private const double SamePlace = 8;

    private const int MostLetters = 60;

    private readonly Box frame = layout.LabelFrame;
    private readonly (double X, double Y)[] anchors = [.. labels.Select(label => layout.Pixel(label.At))];

    public IEnumerable<Lettering> Place()
    {
        var centredFirst = labels.Where(label => label.Text != "").OrderByDescending(label => label.Centred);
        foreach (var label in centredFirst)
        {
            if (Best(label) is not { } choice)
            {
                continue;
            }

            var box = choice.Box;
            taken.Add(box);
            yield return new(choice.Text, box.Left + box.Width / 2, box.Top + box.Height / 2, Colour: Palette.TextOf(label.Colour))
            {
                Anchor = label.At,
                Backed = layout.HasAxes || ink.Under(box) > 0,
            };
        }
    }

    /// <summary>On two lines, a long label may fit where it could not on one.</summary>
    private static IEnumerable<(string Text, double Cost)> Forms(string whole, string usual)
    {
        yield return (usual, 0);
        if (Lettering.WidthOf(usual) <= ShortLabel)
        {
            yield break;
        }

        var folded = Lettering.Wrap(whole, Math.Max(Lettering.WidestWord(whole), FoldedPart * Lettering.WidthOf(usual)));
        if (folded != usual)
        {
            yield return (folded, FoldCost);
        }
    }

    private LabelPlace? Best(LabelMark label)
    {
        var at = layout.Pixel(label.At);
        var whole = Lettering.Shorten(label.Text, MostLetters);
        var text = Lettering.Wrap(whole, Math.Min(layout.Format.LabelWidth, frame.Width - 2 * Format.Clearance));
        var centred = new Lettering(text, at.X, at.Y).Box.Within(frame);
        if (label.Centred && !centred.OverlapsAny(taken))
        {
            return new(text, centred, 0);
        }

        var search = new PlaceSearch(ink, frame, taken, RivalsOf(at));
        foreach (var (form, cost) in Forms(whole, text))
        {
            if (label.Vertex is { } vertex)
            {
                search.Outwards(layout.Pixel(vertex), at, form, cost);
            }

            search.Around(at, form, label.Vertex is null ? cost : cost + OffBisectorCost);
            foreach (var other in label.Alternatives.Where(layout.Shows))
            {
                search.Around(layout.Pixel(other), form, cost + OffMiddleCost);
            }
        }

        return search.Best;
    }

    /// <summary>The places of other labels, to which this one might seem to belong.</summary>
    private (double X, double Y)[] RivalsOf((double X, double Y) at)
    {
        var spot = new Box(at.X, at.Y, 0, 0);
        return Array.FindAll(anchors, other => spot.DistanceTo(other.X, other.Y) > SamePlace);
    }
}

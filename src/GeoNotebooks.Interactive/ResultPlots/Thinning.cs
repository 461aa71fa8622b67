namespace GeoNotebooks.Interactive;

/// <summary>Keeps a figure from holding more than it can show.</summary>
internal static class Thinning
{
    /// <summary>All the items, or a sample that is noted on the figure. It is seeded, since every n-th item of a grid would draw stripes.</summary>
    public static List<T> Of<T>(List<T> items, int most, string noun, Figure figure)
    {
        if (items.Count <= most)
        {
            return items;
        }

        figure.Note(Invariant($"A sample of {most} of the {Wording.Count(items.Count, noun)} is drawn."));
        var noise = new Noise(1);
        return [.. items.OrderBy(_ => noise.Uniform()).Take(most)];
    }
}

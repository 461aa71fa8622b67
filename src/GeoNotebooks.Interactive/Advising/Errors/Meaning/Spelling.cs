using Microsoft.CodeAnalysis;

namespace GeoNotebooks.Interactive;

/// <summary>Finds the name that a misspelt one stands for.</summary>
internal static class Spelling
{
    /// <summary>The nearest of the candidates, if any is near enough. Of equals, a variable comes first.</summary>
    public static string? Nearest(string name, IEnumerable<ISymbol> candidates)
    {
        // In a short name, one letter is the whole difference: toA is not toB.
        var allowed = Math.Min(name.Length / 4, 2);
        return candidates
            .Where(symbol => symbol.CanBeReferencedByName && symbol.Name != name && Math.Abs(symbol.Name.Length - name.Length) <= allowed)
            .Select(symbol => (symbol.Name, IsOwn: symbol.Locations.Any(place => place.IsInSource), Edits: Edits(name, symbol.Name)))
            .Where(candidate => candidate.Edits <= allowed)
            .OrderBy(candidate => candidate.Edits)
            .ThenByDescending(candidate => candidate.IsOwn)
            .ThenBy(candidate => candidate.Name, StringComparer.Ordinal)
            .Select(candidate => candidate.Name)
            .FirstOrDefault();
    }

    public static bool DiffersInCase(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    /// <summary>How many letters must be added, dropped, changed or swapped with a neighbour. Capitals do not count.</summary>
    private static int Edits(string written, string meant)
    {
        var a = written.ToUpperInvariant();
        var b = meant.ToUpperInvariant();
        var edits = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    edits[i, j] = i + j;
                    continue;
                }

                var changed = edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                edits[i, j] = Math.Min(changed, Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1);
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}

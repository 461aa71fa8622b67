namespace GeoNotebooks.Interactive;

/// <summary>Shows that two routes to the same numbers agree, and fails the cell if they do not. It never shows the rounding noise between them.</summary>
/// <param name="first">What the first route is called.</param>
/// <param name="second">What the second is called.</param>
public sealed class Agreement(string first = "by hand", string second = "library") : IShown
{
    /// <summary>A longer list shows only how many numbers it has.</summary>
    private const int MostShown = 3;

    private readonly List<Cell[]> rows = [];

    /// <summary>Compares two numbers, angles (in gon), points, matrices or lists of them, adds a row and returns this table.</summary>
    /// <param name="name">What they are, with their unit.</param>
    /// <param name="one">By the first route.</param>
    /// <param name="other">By the second.</param>
    /// <param name="within">The largest difference allowed in any entry; by default a millionth of the largest entry, and at most 0.00001.</param>
    /// <exception cref="InvalidOperationException">They differ by more.</exception>
    public Agreement Check(string name, object? one, object? other, double? within = null)
    {
        var a = Digits.Flatten(one);
        var b = Digits.Flatten(other);
        if (a.Length != b.Length || a.Length == 0)
        {
            throw new InvalidOperationException(
                $"{name} has {Wording.Count(a.Length, "value")} ({first}) against {Wording.Count(b.Length, "value")} ({second})."
            );
        }

        var limit = within ?? UsualLimit(b);
        for (var i = 0; i < a.Length; i++)
        {
            if (Gap(a[i], b[i], inGon: one is Angle) > limit)
            {
                var entry = a.Length > 1 ? Invariant($", entry {i + 1},") : "";
                throw new InvalidOperationException(
                    Invariant($"{name}{entry} differs: {a[i]} ({first}) against {b[i]} ({second}). The limit is {limit}.")
                );
            }
        }

        var verdict = Cell.Number($"✓ within {Numbers.Significant(limit, 2)}");
        rows.Add([name, CellOf(one, a, limit), CellOf(other, b, limit), verdict]);
        return this;
    }

    /// <summary>The table as aligned text.</summary>
    public override string ToString() => OutputPart.ToText(((IShown)this).Blocks());

    IEnumerable<OutputPart> IShown.Blocks() => [new Sheet("", ["", first, second, "agreement"], rows)];

    /// <summary>A power of ten that lies above the rounding noise of these entries.</summary>
    private static double UsualLimit(double[] entries)
    {
        // Coordinates are large for their origin's sake, which must not loosen the test; weights may be larger still.
        const double Relative = 1e-6;
        const double Absolute = 1e-5;
        const double RoundingNoise = 1e-11;

        // These keep the logarithm finite, and an exact power of ten from falling to the one below.
        const double AboveZero = 1e-300;
        const double Nudge = 1e-6;

        var largest = Math.Max(AboveZero, entries.Max(Math.Abs));
        var limit = Math.Min(Relative * largest, Math.Max(Absolute, RoundingNoise * largest));
        return Math.Pow(10, Math.Floor(Math.Log10(limit) + Nudge));
    }

    private static double Gap(double one, double other, bool inGon)
    {
        var gap = inGon ? Units.Gon(one - other).Wrapped().Gon : one - other;
        return double.IsNaN(gap) ? double.PositiveInfinity : Math.Abs(gap);
    }

    private static Cell CellOf(object? value, double[] entries, double limit)
    {
        if (value is Angle or Point)
        {
            return Cell.Number(Digits.Of(value));
        }

        if (entries.Length > MostShown)
        {
            return Cell.Number(Wording.Count(entries.Length, "number"));
        }

        var lines = entries.Select(entry => Math.Abs(entry) <= limit ? "0" : Digits.Of(entry));
        return Cell.Number(string.Join("\n", lines));
    }
}

namespace GeoNotebooks.Interactive;

/// <summary>Shows that two routes to the same numbers agree, and fails the cell if they do not. It never shows the rounding noise between them.</summary>
/// <param name="first">What the first route is called.</param>
/// <param name="second">What the second is called.</param>
public sealed class Agreement(string first = "by hand", string second = "library") : IShown
{
    private readonly List<Cell[]> rows = [];

    /// <summary>Compares two numbers, angles (in gon), points, matrices or lists of them, adds a row and returns this table.</summary>
    /// <param name="name">What they are, with their unit.</param>
    /// <param name="one">By the first route.</param>
    /// <param name="other">By the second.</param>
    /// <param name="within">The largest difference allowed in any entry; by default a millionth of the largest entry, and at most 0.00001.</param>
    /// <exception cref="InvalidOperationException">They differ by more.</exception>
    public Agreement Check(string name, object? one, object? other, double? within = null)
    {
        var (a, b) = (Digits.Flatten(one), Digits.Flatten(other));
        if (a.Length != b.Length || a.Length == 0)
        {
            throw new InvalidOperationException(
                $"{name} has {Wording.Count(a.Length, "value")} ({first}) against {Wording.Count(b.Length, "value")} ({second})."
            );
        }

        // Coordinates are large for their origin's sake, which must not loosen the test; weights may be larger still.
        var largest = Math.Max(1e-300, b.Max(Math.Abs));
        var limit = within ?? Math.Pow(10, Math.Floor(Math.Log10(Math.Min(1e-6 * largest, Math.Max(1e-5, 1e-11 * largest))) + 1e-6));
        var gaps = a.Zip(b, (x, y) => one is Angle ? Units.Gon(x - y).Wrapped().Gon : x - y)
            .Select(gap => double.IsNaN(gap) ? double.PositiveInfinity : Math.Abs(gap))
            .ToList();
        if (gaps.FindIndex(gap => gap > limit) is >= 0 and var worst)
        {
            throw new InvalidOperationException(
                Invariant(
                    $"{name}{(a.Length > 1 ? $", entry {worst + 1}," : "")} differs: {a[worst]} ({first}) against {b[worst]} ({second}). The limit is {limit}."
                )
            );
        }

        string Show(object? value, double[] entries) =>
            value is Angle or Point ? Digits.Of(value)
            : entries.Length <= 3 ? string.Join("\n", entries.Select(entry => Math.Abs(entry) <= limit ? "0" : Digits.Of(entry)))
            : Wording.Count(entries.Length, "number");
        rows.Add([name, new(Show(one, a), true), new(Show(other, b), true), new($"✓ within {Numbers.Significant(limit, 2)}", true)]);
        return this;
    }

    /// <summary>The table as aligned text.</summary>
    public override string ToString() => OutputPart.ToText(((IShown)this).Blocks());

    IEnumerable<OutputPart> IShown.Blocks() => [new Sheet("", ["", first, second, "agreement"], rows)];
}

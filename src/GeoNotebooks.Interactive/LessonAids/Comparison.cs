namespace GeoNotebooks.Interactive;

/// <summary>A table of what a source prints against what a lesson computes. A computed figure that is out of tolerance fails the cell.</summary>
public sealed class Comparison : IShown
{
    private const int MostListed = 100;

    private readonly Example example;
    private readonly List<ComparisonRow> rows = [];

    internal Comparison(Example example) => this.example = example;

    internal string Id => example.Id;

    /// <summary>The figures with a printed value that have not been checked.</summary>
    internal IEnumerable<string> Unchecked => All.Where(figure => figure.IsPrinted).Select(figure => figure.Name).Except(Checked);

    internal IEnumerable<string> Checked => rows.Select(row => row.Figure.Name);

    internal PublishedFigure[] All => example.Figures;

    /// <summary>Holds a computed value to the figure's recomputed value, adds it to the table and returns the table.</summary>
    /// <param name="figure">Its name in <c>published.json</c>.</param>
    /// <param name="computed">A number, point, matrix, tuple or list, in the figure's unit. An <see cref="Angle"/> is converted to it.</param>
    /// <param name="label">What the table calls it; by default its name.</param>
    /// <param name="unit">For a length, the unit (mm, cm, m or km) in which it is given and shown, if not the source's.</param>
    /// <exception cref="InvalidOperationException">The value is out of tolerance.</exception>
    public Comparison Check(string figure, object? computed, string? label = null, string? unit = null)
    {
        var published = Named(figure);
        var values = Digits.Flatten(computed, published.InUnit);
        var factor = published.FactorTo(unit);
        var expected = published.RecomputedValues();
        if (values.Length != expected.Length)
        {
            throw new InvalidOperationException(
                $"{Id}, {figure}: computed {Wording.Count(values.Length, "value")}, expected {Wording.Count(expected.Length, "value")}."
            );
        }

        for (var i = 0; i < values.Length; i++)
        {
            if (published.Unit == "gon mod 200")
            {
                // The bearing of an axis is the same after half a turn.
                values[i] -= 200 * Math.Round((values[i] - expected[i]) / 200);
            }

            var value = values[i] / factor;
            if (!(Math.Abs(value - expected[i]) <= published.Tolerance))
            {
                var entry = values.Length > 1 ? Invariant($", entry {i + 1}") : "";
                throw new InvalidOperationException(
                    Invariant(
                        $"{Id}, {figure}{entry}: computed {value}, expected {expected[i]} within {published.Tolerance} ({published.Unit})."
                    )
                );
            }
        }

        rows.Add(new(published, label ?? figure, unit ?? published.Unit, values));
        return this;
    }

    /// <summary>A figure's values as its source prints them, in its unit, a matrix row by row; none if it is not printed.</summary>
    public IReadOnlyList<double> Printed(string figure) =>
        Named(figure) is { IsPrinted: true } published ? [.. published.PrintedValues()] : [];

    /// <summary>The table as aligned text.</summary>
    public override string ToString() => OutputPart.ToText(((IShown)this).Blocks());

    IEnumerable<OutputPart> IShown.Blocks()
    {
        var cells = rows.ConvertAll(row => row.Cells());
        var notes = rows.Where(row => row.Figure is { IsErratum: true, Note: not null })
            .GroupBy(row => row.Figure.Note)
            .Select(same => $"On {Wording.List(same.Select(row => row.Label))}. {same.Key}");
        return [new Sheet("", ["figure", "where", "printed", "computed", ""], cells) { Notes = [.. notes] }];
    }

    private PublishedFigure Named(string figure) =>
        Array.Find(All, each => each.Name == figure)
        ?? throw new ArgumentException(
            $"{Id} has no figure named '{figure}'. There are {Wording.List(All.Select(each => $"'{each.Name}'"), MostListed)}."
        );
}

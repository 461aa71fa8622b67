using System.Text.Json;

namespace GeoNotebooks.Interactive;

/// <summary>A table of what a source prints against what a lesson computes. A computed figure that is out of tolerance fails the cell.</summary>
public sealed class Comparison : IShown
{
    private const int MostEntries = 16;

    private readonly Example example;
    private readonly List<(PublishedFigure Figure, string Label, string Unit, double[] Computed)> rows = [];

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
        var (values, factor) = (Digits.Flatten(computed, angle => InUnit(angle, published)), Factor(published, unit));
        var expected = PublishedFigure.Entries(published.Recomputed).Select(entry => entry.GetDouble()).ToArray();
        if (values.Length != expected.Length)
        {
            throw new InvalidOperationException(
                $"{Id}, {figure}: computed {Wording.Count(values.Length, "value")}, expected {Wording.Count(expected.Length, "value")}."
            );
        }

        for (var i = 0; i < values.Length; i++)
        {
            values[i] -= published.Unit == "gon mod 200" ? 200 * Math.Round((values[i] - expected[i]) / 200) : 0;
            if (!(Math.Abs(values[i] / factor - expected[i]) <= published.Tolerance))
            {
                throw new InvalidOperationException(
                    Invariant(
                        $"{Id}, {figure}{(values.Length > 1 ? $", entry {i + 1}" : "")}: computed {values[i] / factor}, expected {expected[i]} within {published.Tolerance} ({published.Unit})."
                    )
                );
            }
        }

        rows.Add((published, label ?? figure, unit ?? published.Unit, values));
        return this;
    }

    /// <summary>A figure's values as its source prints them, in its unit, a matrix row by row; none if it is not printed.</summary>
    public IReadOnlyList<double> Printed(string figure) =>
        Named(figure) is { IsPrinted: true } published
            ? [.. PublishedFigure.Entries(published.Printed).Select(entry => entry.GetDouble())]
            : [];

    /// <summary>The table as aligned text.</summary>
    public override string ToString() => OutputPart.ToText(((IShown)this).Blocks());

    IEnumerable<OutputPart> IShown.Blocks()
    {
        var cells = rows.ConvertAll(row =>
        {
            var (figure, factor) = (row.Figure, Factor(row.Figure, row.Unit));
            var printed = figure.IsPrinted ? Printed(figure.Name).Select(value => factor * value).ToArray() : null;
            var write = Writer(
                printed,
                row.Computed,
                factor * figure.Tolerance,
                row.Unit switch
                {
                    "deg" => 8,
                    "gon" => figure.Tolerance < 5e-9 ? 8 : 5,
                    "m" => 4,
                    _ => 0,
                }
            );
            var width =
                figure.Recomputed is { ValueKind: JsonValueKind.Array } && figure.Recomputed[0].ValueKind == JsonValueKind.Array
                    ? figure.Recomputed[0].GetArrayLength()
                : row.Computed.Max(Math.Abs) >= 1e4 ? 1
                : row.Computed.Length is 2 or 4 or 8 ? 2
                : 3;
            var (shown, which) = Shown(printed, row.Computed, figure.Status == "erratum");
            Cell Lines(double[] values, int more) =>
                new(
                    string.Join(
                        "\n",
                        shown.Select(i => write(values[i], more)).Chunk(which == "" ? width : 2).Select(line => string.Join(", ", line))
                    ),
                    IsNumber: true
                );
            var unit = row
                .Unit.Replace(" mod 200", "", StringComparison.Ordinal)
                .Replace("^2", "²", StringComparison.Ordinal)
                .Replace("^-1", "⁻¹", StringComparison.Ordinal)
                .Replace("^-2", "⁻²", StringComparison.Ordinal);
            return new Cell[]
            {
                row.Label + (unit == "1" ? "" : $" ({unit})") + which,
                figure.Where,
                printed is null ? Digits.None : Lines(printed, 0),
                Lines(row.Computed, 1),
                figure.Status switch
                {
                    "erratum" => new Cell("differs", Shade: Cell.Marked),
                    "reproduced" => "agrees",
                    _ => "not printed",
                },
            };
        });
        var notes = rows.Where(row => row.Figure is { Status: "erratum", Note: not null })
            .GroupBy(row => row.Figure.Note)
            .Select(same => $"On {Wording.List(same.Select(row => row.Label))}. {same.Key}");
        return [new Sheet("", ["figure", "where", "printed", "computed", ""], cells) { Notes = [.. notes] }];
    }

    /// <summary>Which entries to show: of a long list, those that the print has furthest wrong, or else the first few.</summary>
    private static (int[] Entries, string Which) Shown(double[]? printed, double[] computed, bool wrong)
    {
        var all = Enumerable.Range(0, computed.Length).ToArray();
        if (all.Length <= MostEntries)
        {
            return (all, "");
        }

        var gaps = Array.ConvertAll(all, i => wrong && printed is not null ? Math.Abs(printed[i] - computed[i]) : 1);
        int[] chosen = [.. all.Where(i => gaps[i] > 0.51 * gaps.Max()).Take(6)];
        var which = chosen is [.., 5] and { Length: 6 }
            ? "the first 6"
            : $"{(chosen.Length > 1 ? "entries" : "entry")} {Wording.List(chosen.Select(i => Invariant($"{i + 1}")))}";
        return (chosen, Invariant($": {which} of {all.Length}"));
    }

    /// <summary>Writes values to the digits of the print, and computed ones to one more.</summary>
    private static Func<double, int, string> Writer(double[]? printed, double[] computed, double tolerance, int finest)
    {
        static int DecimalsOf(double value) =>
            Enumerable.Range(0, 13).FirstOrDefault(places => Math.Abs(Math.Round(value, places) - value) <= 1e-14 * Math.Abs(value), 5);
        var sizes = (printed ?? computed).Select(Math.Abs).Where(size => size > tolerance).DefaultIfEmpty(1).ToArray();
        var trusted = Math.Max(0, (int)Math.Round(-Math.Log10(tolerance)));
        if (
            sizes.Max() < 1e8
            && (
                printed is null
                    ? sizes.Max() > 0.01
                    : sizes.Min() >= 1e-5
                        && printed.Max(DecimalsOf) <= Math.Max(6, trusted)
                        && sizes.Min() > 1e-4 * Math.Min(1, sizes.Max())
            )
        )
        {
            // With no print to follow: six digits, or those of a coordinate or a latitude, but never noise.
            var decimals = printed?.Max(DecimalsOf)
                ?? Math.Clamp(Math.Max(5 - (int)Math.Log10(sizes.Max()), finest), 0, Math.Max(0, trusted - 1));
            var whole =
                computed.All(value => Math.Abs(value - Math.Round(value)) <= Math.Min(tolerance, 1e-9))
                && (printed is null || decimals == 0);
            return (value, more) => Numbers.Fixed(value, whole ? 0 : decimals + (printed is null ? 0 : more));
        }

        return (value, more) => Math.Abs(value) <= tolerance && more > 0 ? "0" : Numbers.Significant(value, 5);
    }

    private static double Factor(PublishedFigure figure, string? unit)
    {
        double Metres(string length) =>
            length switch
            {
                "mm" => 1e-3,
                "cm" => 1e-2,
                "m" => 1,
                "km" => 1e3,
                _ => throw new ArgumentException($"'{figure.Name}' is in {figure.Unit}, which cannot be converted to {unit}."),
            };
        return unit is null || unit == figure.Unit ? 1 : Metres(figure.Unit) / Metres(unit);
    }

    private static double InUnit(Angle angle, PublishedFigure figure) =>
        angle.Radians
        / (
            figure
                .Unit.Split(' ')
                .Select(word => word == "microrad" ? 1e-6 : AngleText.Unit(word)?.Radians)
                .FirstOrDefault(size => size is not null)
            ?? throw new ArgumentException($"'{figure.Name}' is in {figure.Unit}: give it as a number, not as an angle.")
        );

    private PublishedFigure Named(string figure) =>
        Array.Find(All, each => each.Name == figure)
        ?? throw new ArgumentException(
            $"{Id} has no figure named '{figure}'. There are {Wording.List(All.Select(each => $"'{each.Name}'"), 100)}."
        );
}

using System.Text.RegularExpressions;

namespace GeoNotebooks;

internal sealed record Column(int Index, string Header, string? Unit, string Key);

/// <summary>What each column of a table of points or of sights holds, from its header.</summary>
internal sealed partial class Columns
{
    private readonly Dictionary<string, Field> words;
    private readonly Dictionary<Field, Column> values = [];
    private readonly Dictionary<Field, Column> sigmas = [];

    private Columns(Column[] all, Dictionary<string, Field> words)
    {
        (this.words, Count) = (words, all.Length);
        var rest = all.Where(column => !TakeValue(column)).ToList();
        Settle(rest);
        Unused = [.. rest.Where(column => !TakeSigma(column, own: true) & !TakeSigma(column, own: false))];
    }

    public int Count { get; }

    public bool OfSights => words == Vocabulary.Sights;

    public List<Column> Unused { get; }

    public List<string> Faults { get; } = [];

    /// <summary>The measurements that have a column, from left to right.</summary>
    public List<Field> Measurements =>
        [.. values.Where(pair => pair.Key <= Field.Z).OrderBy(pair => pair.Value.Index).Select(pair => pair.Key)];

    public Column? this[Field field] => values.GetValueOrDefault(field);

    /// <summary>The columns if these cells are a header, else null.</summary>
    /// <param name="cells">A line.</param>
    /// <param name="next">The line after it, if that holds only the units.</param>
    public static Columns? Of(string[] cells, string[]? next = null)
    {
        if (cells.Length is < 2 or > 1000 || cells.Count(cell => cell is [>= '0' and <= '9' or '-', ..]) * 2 > cells.Length)
        {
            return null;
        }

        Column[] all = [.. cells.Select((cell, i) => Parse(i, cell, next?.ElementAtOrDefault(i)?.Trim('(', ')', '[', ']')))];

        // Together, dE and dN are a vector. Alone, they are French for "from" and for a height difference.
        all =
            all.Any(column => column.Key == "de")
            && all.Any(column => column.Key == "dn")
            && all.Count(column => Vocabulary.Sights.GetValueOrDefault(column.Key) == Field.Station) > 1
                ?
                [
                    .. all.Select(column =>
                        column with
                        {
                            Key = column.Key switch
                            {
                                "de" => "dx",
                                "dn" => "dy",
                                "dh" or "du" => "dz",
                                var key => key,
                            },
                        }
                    ),
                ]
                : all;
        return new Columns(all, Vocabulary.Sights) is var sights && sights[Field.Station] is not null && sights[Field.Target] is not null
                ? sights
            : new Columns(all, Vocabulary.Points) is var points && points[Field.Id] is not null && points.Measurements.Count > 0 ? points
            : null;
    }

    public static int Score(string[] cells) => Of(cells)?.values.Count ?? 0;

    public static bool AreUnits(string[] cells) =>
        Array.TrueForAll(cells, cell => cell is "" or "-" || Vocabulary.IsUnit(cell.Trim('(', ')', '[', ']')));

    public Column? SigmaOf(Field field) => sigmas.GetValueOrDefault(field);

    private static Column Parse(int index, string header, string? unitBelow)
    {
        var heading = Heading.Of(header.TrimStart('#', ' '));
        var name = heading.Unit is null ? heading.Text : heading.Text[..heading.Text.LastIndexOfAny(['(', '['])];
        var parts = Breaks()
            .Split(name.Replace("N°", "no ", StringComparison.OrdinalIgnoreCase).Replace("Nº", "no ", StringComparison.OrdinalIgnoreCase))
            .Where(part => part != "")
            .ToList();
        var unit = heading.Unit ?? (parts.Count > 1 && Vocabulary.IsUnit(parts[^1]) ? parts[^1] : null);
        parts = parts.ConvertAll(Heading.KeyOf)[..(unit is not null && heading.Unit is null ? ^1 : ^0)];
        var key = string.Concat(
            parts.Where((part, i) => i == 0 || !Vocabulary.SmallWords.Contains(part) || (part == "d" && i == parts.Count - 1))
        );

        // In "x (east)" or "distance (slope)" the brackets hold part of the name.
        if (
            unit is not null
            && !Vocabulary.IsUnit(unit)
            && key + Heading.KeyOf(unit) is var longer
            && (Vocabulary.Sights.ContainsKey(longer) || Vocabulary.Points.ContainsKey(longer))
        )
        {
            (key, unit) = (longer, null);
        }

        return new(
            index,
            header,
            unit is null or "" && unitBelow is not (null or "" or "-") ? unitBelow
                : unit is "" ? null
                : unit,
            key
        );
    }

    private bool TakeValue(Column column)
    {
        if (!words.TryGetValue(column.Key, out var field))
        {
            return false;
        }

        // Of two columns that might name the point, such as a row number and a name, the one that says so most plainly wins.
        static int Rank(Column name) =>
            name.Key is "id" or "station" or "target" ? 2
            : name.Key is "no" or "num" or "numero" or "number" or "name" or "nom" ? 0
            : 1;
        if (!values.TryAdd(field, column))
        {
            if (field is Field.Id or Field.Station or Field.Target && Rank(column) != Rank(values[field]))
            {
                values[field] = Rank(column) > Rank(values[field]) ? column : values[field];
            }
            else
            {
                Faults.Add($"the columns '{values[field].Header}' and '{column.Header}' seem to hold the same thing; rename or remove one");
            }
        }

        return true;
    }

    /// <summary>Decides the headers whose meaning depends on their neighbours.</summary>
    private void Settle(List<Column> rest)
    {
        void Move(Field from, Field to, bool when)
        {
            if (when && !values.ContainsKey(to) && values.Remove(from, out var column))
            {
                values[to] = column;
            }
        }

        if (
            OfSights
            && this[Field.Target] is null
            && rest.Find(column => Vocabulary.Points.TryGetValue(column.Key, out var field) && field == Field.Id) is { } point
            && (Measurements.Count > 0 && !rest.Exists(column => column.Key is "x" or "e" or "east" or "easting"))
        )
        {
            values[Field.Target] = point;
            rest.Remove(point);
        }

        Move(Field.Dz, Field.HeightDifference, this[Field.Dx] is null && this[Field.Dy] is null);
        Move(Field.Angle, Field.Direction, this[Field.Backsight] is null && this[Field.Angle]?.Key is not "angle");
        if (
            this[Field.HeightDifference] is { Key: "dh" } doubtful
            && (this[Field.Direction] ?? this[Field.Zenith]) is not null
            && this[Field.Distance] is null
        )
        {
            Faults.Add(
                $"the column '{doubtful.Header}' may be a height difference or a distance horizontale; name it 'height difference' or 'distance'"
            );
        }
    }

    /// <summary>A measurement's own sigma column wins over one that it shares.</summary>
    private bool TakeSigma(Column column, bool own)
    {
        var rest = Vocabulary
            .SigmaWords.Select(word =>
                column.Key.StartsWith(word, StringComparison.Ordinal) ? column.Key[word.Length..]
                : column.Key.EndsWith(word, StringComparison.Ordinal) ? column.Key[..^word.Length]
                : null
            )
            .FirstOrDefault(name => name is not null);
        var named = values.Where(pair => pair.Value.Key == rest).Select(pair => pair.Key).ToArray();
        Field[] fields =
            rest is null ? []
            : own
                ? (
                    named.Length > 0 ? named
                    : words.TryGetValue(rest, out var field) ? [field]
                    : []
                )
            : rest == "" && (Measurements.Count == 1 || Measurements.TrueForAll(each => each >= Field.Dx)) ? [.. Measurements]
            : Vocabulary.SigmaGroups.GetValueOrDefault(rest, []);
        foreach (var each in fields)
        {
            _ =
                own ? sigmas[each] = column
                : sigmas.TryAdd(each, column) ? column
                : null;
        }

        return fields.Length > 0;
    }

    [GeneratedRegex(@"[\s_/'’]+")]
    private static partial Regex Breaks();
}

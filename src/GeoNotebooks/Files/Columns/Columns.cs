namespace GeoNotebooks;

/// <summary>What each column of a table of points or of sights holds, from its header.</summary>
internal sealed class Columns
{
    /// <summary>A longer line is no header.</summary>
    private const int MostColumns = 1000;

    private readonly Dictionary<string, Meaning> words;
    private readonly Dictionary<Meaning, Column> values = [];
    private readonly Dictionary<Meaning, Column> sigmas = [];

    private Columns(Column[] all, Dictionary<string, Meaning> words)
    {
        this.words = words;
        Count = all.Length;
        var rest = new List<Column>();
        foreach (var column in all)
        {
            if (words.TryGetValue(column.Key, out var meaning))
            {
                TakeValue(meaning, column);
            }
            else
            {
                rest.Add(column);
            }
        }

        if (OfSights)
        {
            Guesses.SettleHeaders(this, rest);
        }

        foreach (var column in rest)
        {
            if (!TakeSigma(column))
            {
                Unused.Add(column);
            }
        }
    }

    public int Count { get; }

    public bool OfSights => words == Vocabulary.Sights;

    public List<Column> Unused { get; } = [];

    public List<string> Faults { get; } = [];

    /// <summary>What had to be guessed to give the columns their meanings.</summary>
    public List<Guess> Guessed { get; } = [];

    /// <summary>The kinds of measurement that have a column, from left to right.</summary>
    public List<ObservationKind> Kinds =>
        [.. values.OrderBy(pair => pair.Value.Index).Select(pair => pair.Key.Kind).OfType<ObservationKind>()];

    public Column? this[Meaning meaning] => values.GetValueOrDefault(meaning);

    /// <summary>The columns if these cells are a header, else null.</summary>
    /// <param name="cells">A line.</param>
    /// <param name="units">The line after it, if that holds only the units.</param>
    public static Columns? Of(string[] cells, string[]? units = null)
    {
        var isMostlyNumbers = cells.Count(StartsLikeNumber) * 2 > cells.Length;
        if (cells.Length is < 2 or > MostColumns || isMostlyNumbers)
        {
            return null;
        }

        Column[] all = [.. cells.Select((cell, i) => Column.Parse(i, cell, units?.ElementAtOrDefault(i)))];
        var isVector = Guesses.HasEastAndNorth(all);
        if (isVector)
        {
            all = Array.ConvertAll(all, Guesses.AsVectorComponent);
        }

        var columns = AsSights(all) ?? AsPoints(all);
        if (isVector)
        {
            columns?.Guessed.Add(Guess.EastAndNorthAreVector);
        }

        return columns;
    }

    /// <summary>How much a line looks like a header.</summary>
    public static int Score(string[] cells) => Of(cells)?.values.Count ?? 0;

    public static bool AreUnits(string[] cells) =>
        Array.TrueForAll(cells, cell => cell is "" or "-" || Vocabulary.IsUnit(Column.WithoutBrackets(cell)));

    public static bool StartsLikeNumber(string cell) => cell is [>= '0' and <= '9' or '-', ..];

    public Column? SigmaOf(ObservationKind kind) => sigmas.GetValueOrDefault(kind);

    public void Assign(Meaning meaning, Column column, Guess guess)
    {
        values[meaning] = column;
        Guessed.Add(guess);
    }

    /// <summary>Gives a column another meaning, unless there is none with the first or already one with the second.</summary>
    public void Reassign(Meaning from, Meaning to, Guess guess)
    {
        if (!values.ContainsKey(to) && values.Remove(from, out var column))
        {
            Assign(to, column, guess);
        }
    }

    private static Columns? AsSights(Column[] all)
    {
        var sights = new Columns(all, Vocabulary.Sights);
        return sights[Role.Station] is not null && sights[Role.Target] is not null ? sights : null;
    }

    private static Columns? AsPoints(Column[] all)
    {
        var points = new Columns(all, Vocabulary.Points);
        return points[Role.Id] is not null && points.Kinds.Count > 0 ? points : null;
    }

    private void TakeValue(Meaning meaning, Column column)
    {
        if (values.TryAdd(meaning, column))
        {
            return;
        }

        var earlier = values[meaning];
        if (meaning.NamesAPoint && Guesses.PlainerName(earlier, column) is { } plainer)
        {
            Assign(meaning, plainer, Guess.PlainerName);
            return;
        }

        Faults.Add($"the columns '{earlier.Header}' and '{column.Header}' seem to hold the same thing; rename or remove one");
    }

    /// <summary>Says whether the column holds standard deviations. A measurement's own column wins over one that it shares.</summary>
    private bool TakeSigma(Column column)
    {
        if (Vocabulary.SubjectOfSigma(column.Key) is not { } subject)
        {
            return false;
        }

        var owners = OwnersOf(subject);
        foreach (var meaning in owners)
        {
            sigmas[meaning] = column;
        }

        var sharers = SharersOf(subject);
        foreach (var kind in sharers)
        {
            sigmas.TryAdd(kind, column);
        }

        return owners.Count + sharers.Count > 0;
    }

    /// <summary>The column whose header a sigma's repeats, or else what the vocabulary means by that word.</summary>
    private List<Meaning> OwnersOf(string subject)
    {
        var named = values.Where(pair => pair.Value.Key == subject).Select(pair => pair.Key).ToList();
        if (named.Count == 0 && words.TryGetValue(subject, out var meaning))
        {
            named.Add(meaning);
        }

        return named;
    }

    /// <summary>A bare "sigma" serves a table's only measurement, or all the components of a vector or a position.</summary>
    private List<ObservationKind> SharersOf(string subject)
    {
        var kinds = Kinds;
        if (subject == "" && (kinds.Count == 1 || kinds.TrueForAll(kind => kind is ComponentKind)))
        {
            return kinds;
        }

        return [.. Vocabulary.SigmaGroups.GetValueOrDefault(subject, [])];
    }
}

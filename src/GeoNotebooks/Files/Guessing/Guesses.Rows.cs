namespace GeoNotebooks;

/// <summary>An instrument on a station, as one row books it or as the rows so far have left it.</summary>
internal readonly record struct SetUp(string Station, string? Set, double? InstrumentHeight);

// What the rows of a table leave out.
internal sealed partial class Guesses
{
    /// <summary>What a default precision alone plans. A new kind that borrows one must not join the plans that people already have.</summary>
    private static readonly ObservationKind[] PlannedByOptions =
    [
        DirectionKind.Instance,
        AngleKind.Instance,
        AzimuthKind.Instance,
        DistanceKind.Instance,
        SlopeDistanceKind.Instance,
        ZenithKind.Instance,
        HeightDifferenceKind.Instance,
    ];

    /// <summary>A station is often written once, with its instrument height and set, above its sights. A ditto mark may stand for it.</summary>
    /// <param name="booked">What this row gives. Its set is null if it has none.</param>
    /// <param name="above">That of the row above.</param>
    /// <param name="at">The row.</param>
    public SetUp SetUpOf(SetUp booked, SetUp above, SourceLine at)
    {
        if (!ContinuesStation(booked.Station))
        {
            return booked;
        }

        Record(Guess.SameStation, at);
        return new(above.Station, booked.Set ?? above.Set, booked.InstrumentHeight ?? above.InstrumentHeight);
    }

    public static bool ContinuesStation(string name) => name is "" or "\"";

    /// <summary>Warns of a table of points that can neither fix nor weight them.</summary>
    public void StatusOfPoints(Columns columns, SourceLine header)
    {
        if (columns[Role.Fixed] is null && columns.Kinds.TrueForAll(kind => columns.SigmaOf(kind) is null))
        {
            Record(Guess.OnlyStartingValues, header);
            log.Warn(header, "there is no column 'fixed', so these coordinates are only starting values");
        }
    }

    /// <summary>In a plan, a tick or a question mark stands for the value to come. So does an angle whose unit nobody gave.</summary>
    public bool IsValueToCome(string text, Column? column, ObservationKind kind, SourceLine at)
    {
        if (!IsPlan)
        {
            return false;
        }

        var lacksUnit = kind.IsAngle && column?.Unit is null && options.Angles is null && Numbers.TryParse(text, out _);
        var isToCome = lacksUnit || !text.Any(char.IsAsciiDigit);
        if (isToCome)
        {
            Record(Guess.ValueToCome, at);
        }

        return isToCome;
    }

    /// <summary>What an empty row plans: what it gives a precision for, else every measurement of the table, or of the options, that has one.</summary>
    public List<ObservationKind> PlannedIn(TableLine row, Columns columns, SourceLine at)
    {
        Record(Guess.PlannedKinds, at);
        var possible = PlannableIn(row, columns);
        var precise = possible.FindAll(kind => HasPrecision(kind, row, columns));
        if (precise.Count > 0)
        {
            return precise;
        }

        // Nothing has a precision, so plan the usual, and let its fault ask for one.
        return columns.Kinds.Count > 0 ? possible : [DirectionKind.Instance, DistanceKind.Instance];
    }

    private static List<ObservationKind> PlannableIn(TableLine row, Columns columns)
    {
        var kinds = columns.Kinds.Count > 0 ? [.. columns.Kinds] : Vocabulary.KindsOfSight.ToList();
        if (!row.Has(columns[Role.Backsight]))
        {
            kinds.RemoveAll(kind => kind.HasBacksight);
        }

        // One precision for distances plans one distance, the horizontal one.
        if (columns.Kinds.Count == 0 && columns.SigmaOf(SlopeDistanceKind.Instance) == columns.SigmaOf(DistanceKind.Instance))
        {
            kinds.Remove(SlopeDistanceKind.Instance);
        }

        return kinds;
    }

    private bool HasPrecision(ObservationKind kind, TableLine row, Columns columns)
    {
        if (columns.SigmaOf(kind) is { } column)
        {
            return row.Has(column);
        }

        var isMeant = columns.Kinds.Contains(kind) || PlannedByOptions.Contains(kind);
        return isMeant && options.DefaultFor(kind).Sigma is not null;
    }
}

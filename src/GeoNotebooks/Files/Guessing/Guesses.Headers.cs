namespace GeoNotebooks;

// Headers whose meaning depends on their neighbours. Many lines are tried as headers, so these guesses stay with their
// columns, and are recorded only when the table is read.
internal sealed partial class Guesses
{
    /// <summary>Together, dE and dN are a vector. Alone, they are French for "from" and for a height difference.</summary>
    public static bool HasEastAndNorth(Column[] all) =>
        all.Any(column => column.Key == "de")
        && all.Any(column => column.Key == "dn")
        && all.Count(column => Vocabulary.Sights.GetValueOrDefault(column.Key) == Role.Station) > 1;

    public static Column AsVectorComponent(Column column) =>
        column.Key switch
        {
            "de" => column with { Key = "dx" },
            "dn" => column with { Key = "dy" },
            "dh" or "du" => column with { Key = "dz" },
            _ => column,
        };

    /// <summary>Of two columns that might name a point, such as a row number and a name, the one that says so more plainly; null for a tie.</summary>
    public static Column? PlainerName(Column first, Column second)
    {
        if (Plainness(first) == Plainness(second))
        {
            return null;
        }

        return Plainness(second) > Plainness(first) ? second : first;
    }

    /// <param name="columns">Those of a table of sights.</param>
    /// <param name="rest">Its columns that have no meaning yet.</param>
    public static void SettleHeaders(Columns columns, List<Column> rest)
    {
        TakePointsAsTargets(columns, rest);
        if (columns[VectorKind.Dx] is null && columns[VectorKind.Dy] is null)
        {
            columns.Reassign(VectorKind.Dz, HeightDifferenceKind.Instance, Guess.DzIsHeightDifference);
        }

        if (columns[Role.Backsight] is null && columns[AngleKind.Instance]?.Key is not "angle")
        {
            columns.Reassign(AngleKind.Instance, DirectionKind.Instance, Guess.AngleIsDirection);
        }

        var hasAngles = (columns[DirectionKind.Instance] ?? columns[ZenithKind.Instance]) is not null;
        if (columns[HeightDifferenceKind.Instance] is { Key: "dh" } doubtful && hasAngles && columns[DistanceKind.Instance] is null)
        {
            columns.Faults.Add(
                $"the column '{doubtful.Header}' may be a height difference or a distance horizontale; name it 'height difference' or 'distance'"
            );
        }
    }

    private static int Plainness(Column name) =>
        name.Key switch
        {
            "id" or "station" or "target" => 2,
            "no" or "num" or "numero" or "number" or "name" or "nom" => 0,
            _ => 1,
        };

    /// <summary>With eastings beside them, they are points with their coordinates instead.</summary>
    private static void TakePointsAsTargets(Columns columns, List<Column> rest)
    {
        var hasEastings = rest.Exists(column => column.Key is "x" or "e" or "east" or "easting");
        if (columns[Role.Target] is not null || columns.Kinds.Count == 0 || hasEastings)
        {
            return;
        }

        if (rest.Find(column => Vocabulary.Points.GetValueOrDefault(column.Key) == Role.Id) is { } points)
        {
            columns.Assign(Role.Target, points, Guess.PointIsTarget);
            rest.Remove(points);
        }
    }
}

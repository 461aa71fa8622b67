namespace GeoNotebooks;

/// <summary>Reads a table of points: fixed, weighted, of the datum, or starting values.</summary>
internal sealed class PointTable(BookTable table, Cells cells, Guesses guesses, ReadingLog log)
{
    private Columns Columns => table.Columns;

    public IEnumerable<BookEntry> Read()
    {
        guesses.StatusOfPoints(Columns, table.Header);
        foreach (var row in table.Rows)
        {
            if (log.TryRead(table.At(row), () => PointIn(row)) is not { } point)
            {
                continue;
            }

            if (point.Plan is not null)
            {
                yield return new AxesEntry(table.Header, point.Frame);
            }

            yield return point;
            if (point.Id != "" && WeightedIn(row, point) is { } weighted)
            {
                yield return weighted;
            }
        }
    }

    /// <summary>Null for a row that is blank, or whose cells have been reported.</summary>
    /// <exception cref="FormatException">Its cells do not make a point.</exception>
    private PointEntry? PointIn(TableLine row)
    {
        var faultsBefore = log.Faults.Count;
        var id = cells.Name(row, Columns[Role.Id]);
        var x = cells.Length(row, Columns[CoordinateKind.X]);
        var y = cells.Length(row, Columns[CoordinateKind.Y]);
        var z = cells.Length(row, Columns[CoordinateKind.Z]);
        var hasX = row.Has(Columns[CoordinateKind.X]);
        var hasY = row.Has(Columns[CoordinateKind.Y]);
        var given = NetworkPoint.AxesOf(hasX || hasY, row.Has(Columns[CoordinateKind.Z]));
        var status = row.Text(Columns[Role.Fixed]);
        var fix = FixedBy(status, given);
        var isBlank = id == "" && given == Axes.None && fix == Axes.None;
        if (isBlank || log.Faults.Count > faultsBefore)
        {
            return null;
        }

        var lacking = fix & ~given;
        if (lacking != Axes.None)
        {
            throw new FormatException($"the point {id} is fixed in '{status}' but has no {Xyz.NamesOf(lacking)}");
        }

        if (hasX != hasY)
        {
            throw new FormatException($"the point {id} has only one of x and y; expected both or neither");
        }

        (double, double)? plan = x is not null && y is not null ? (x.Value, y.Value) : null;
        return new(table.At(row), id, FrameIn(row), plan, z)
        {
            Fixed = fix,
            IsDatum = Heading.KeyOf(status) == "datum",
            Declared = Axes.Both,
        };
    }

    private Axes FixedBy(string status, Axes given) =>
        Heading.KeyOf(status) switch
        {
            "" or "no" or "non" or "n" or "false" or "faux" or "0" or "free" or "libre" or "new" or "nouveau" or "datum" or "na" =>
                Axes.None,
            "yes" or "oui" or "true" or "vrai" or "1" or "fixed" or "fixe" => given == Axes.None ? Axes.Both : given,
            "xyz" or "enh" => Axes.Both,
            "xy" or "en" => Axes.Plan,
            "z" or "h" => Axes.Height,
            _ => throw new FormatException(
                $"{Columns[Role.Fixed]!.Header}: '{status}' is not understood; expected xyz, xy, z, datum or nothing"
            ),
        };

    private InputFrame FrameIn(TableLine row)
    {
        var axes = row.Text(Columns[Role.Axes]);
        if (axes == "")
        {
            return table.Conventions.Frame;
        }

        return InputFrame.Parse(axes) ?? throw new FormatException($"axes: '{axes}' is not understood; expected {InputFrame.Choices}");
    }

    /// <summary>The coordinates that have a standard deviation and are not fixed, as observations; null if there are none.</summary>
    private Components? WeightedIn(TableLine row, PointEntry point)
    {
        var readings = new List<Reading>();
        foreach (var axis in Xyz.All)
        {
            var kind = CoordinateKind.X.Along(axis);
            var value = Xyz.Pick(axis, point.Plan?.X, point.Plan?.Y, point.Z);
            var isFree = value is not null && !point.Fixed.HasFlag(Xyz.AxesOf(axis));
            if (isFree && Columns.SigmaOf(kind) is { } column && cells.LengthSigma(row, column) is { } sigma)
            {
                readings.Add(new(point.At, kind, point.Id, null, value) { Sigma = sigma });
            }
        }

        var correlations = cells.Correlations(row);
        return readings.Count == 0 ? null : new(point.At, readings, table.Conventions with { Frame = point.Frame }, correlations);
    }
}

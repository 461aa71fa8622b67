namespace GeoNotebooks;

/// <summary>Reads a table of sights. Each filled cell of a measurement is one reading, in the order of the columns.</summary>
internal sealed class SightTable(BookTable table, Cells cells, Guesses guesses, ReadingLog log)
{
    // In metres. A greater height is more likely in centimetres or millimetres.
    private const double TallestInstrument = 50;
    private const double TallestTarget = 100;

    /// <summary>The cosine of about 29 gon. If every vertical angle is nearer to zero than that, zero must be level.</summary>
    private const double NearZero = 0.9;

    private readonly List<ObservationKind> kinds = table.Columns.Kinds;
    private SetUp setUp = new("", null, null);
    private int zeniths;
    private int zenithsNearZero;

    private Columns Columns => table.Columns;

    public IEnumerable<BookEntry> Read()
    {
        if (kinds.Count == 0 && !guesses.IsPlan)
        {
            log.Fault(
                table.Header,
                "no column of measurements was recognised; expected direction, zenith, slope distance, distance, azimuth, angle, height difference, or dx, dy and dz"
            );
            yield break;
        }

        foreach (var row in table.Rows)
        {
            var readings = ReadingsIn(row);
            if (readings.Count == 0)
            {
                continue;
            }

            var face = SecondFace(row);
            var sights = readings.FindAll(reading => reading.Kind is not ComponentKind);
            if (sights.Count > 0)
            {
                yield return new Pointing(table.At(row), sights, table.Conventions, face);
            }

            if (sights.Count < readings.Count)
            {
                var vector = readings.FindAll(reading => reading.Kind is ComponentKind);
                yield return new AxesEntry(table.Header, table.Conventions.Frame);
                yield return new Components(table.At(row), vector, table.Conventions, cells.Correlations(row));
            }
        }

        RefuseElevations();
    }

    private List<Reading> ReadingsIn(TableLine row)
    {
        var station = cells.Name(row, Columns[Role.Station]);
        var target = cells.Name(row, Columns[Role.Target]);
        setUp = guesses.SetUpOf(SetUpIn(row, station), setUp, table.At(row));
        var measured = KindsIn(row, target);
        if (measured.Count == 0)
        {
            WarnOfEmpty(row, station, target);
            return [];
        }

        if (setUp.Station == "" || target == "")
        {
            var missing = setUp.Station == "" ? "station" : "target";
            log.Fault(table.At(row), $"the {missing} is missing; expected a point's name");
            return [];
        }

        var targetHeight = cells.Length(row, Columns[Role.TargetHeight]);
        if (Math.Abs(setUp.InstrumentHeight ?? 0) > TallestInstrument || Math.Abs(targetHeight ?? 0) > TallestTarget)
        {
            log.Warn(
                table.At(row),
                "an instrument or target height is very large for metres. If it is in another unit, write that in the header"
            );
        }

        var readings = new List<Reading>(measured.Count);
        foreach (var kind in measured)
        {
            var reading = ReadingOf(row, kind, target, targetHeight);
            CountZenith(reading);
            readings.Add(reading);
        }

        return readings;
    }

    /// <summary>Beside a station's name, even a dash names a set.</summary>
    private SetUp SetUpIn(TableLine row, string station)
    {
        var hasSet = row.Has(Columns[Role.Set]) || !Guesses.ContinuesStation(station);
        var set = hasSet ? cells.Name(row, Columns[Role.Set]) : null;
        return new(station, set, cells.Length(row, Columns[Role.InstrumentHeight]));
    }

    private List<ObservationKind> KindsIn(TableLine row, string target)
    {
        var filled = kinds.FindAll(kind => row.Has(Columns[kind]));
        if (!guesses.IsPlan)
        {
            return filled;
        }

        if (filled.Count == 0 && target != "")
        {
            return guesses.PlannedIn(row, Columns, table.At(row));
        }

        return filled.FindAll(kind => !Vocabulary.Noes.Contains(Heading.KeyOf(row.Text(Columns[kind]))));
    }

    /// <summary>A row may hold a station alone. But with a space in its name and no height, it is more likely a row that was not cut into cells.</summary>
    private void WarnOfEmpty(TableLine row, string station, string target)
    {
        var isUncut = station.Contains(' ', StringComparison.Ordinal) && !row.Has(Columns[Role.InstrumentHeight]);
        if (target != "" || isUncut)
        {
            log.Warn(table.At(row), $"the row '{string.Join(" ", row.Cells).Trim()}' holds no measurement");
        }
    }

    private Reading ReadingOf(TableLine row, ObservationKind kind, string target, double? targetHeight)
    {
        var column = Columns[kind];
        var isPlanned = guesses.IsValueToCome(row.Text(column), column, kind, table.At(row));
        var (value, unit) = isPlanned ? default : ValueIn(row, column, kind);
        var sigma = SigmaIn(row, kind, unit);
        var backsight = kind.HasBacksight ? BacksightIn(row) : null;
        return new(table.At(row), kind, setUp.Station, target, value)
        {
            Sigma = sigma,
            WrittenIn = unit,
            Backsight = backsight,
            InstrumentHeight = setUp.InstrumentHeight,
            TargetHeight = targetHeight,
            Set = setUp.Set ?? "",
            IsFaulty = (value is null && !isPlanned) || backsight == "",
        };
    }

    private (double? Value, AngleUnit? Unit) ValueIn(TableLine row, Column? column, ObservationKind kind)
    {
        if (!kind.IsAngle)
        {
            return (cells.Length(row, column), null);
        }

        var angle = cells.Angle(row, column);
        return (angle?.Radians, angle?.Unit);
    }

    private Precision? SigmaIn(TableLine row, ObservationKind kind, AngleUnit? writtenIn)
    {
        if (Columns.SigmaOf(kind) is not { } column || !row.Has(column))
        {
            return null;
        }

        if (!kind.IsAngle)
        {
            return cells.LengthSigma(row, column) ?? Reading.StandInSigma;
        }

        var measuredIn = writtenIn ?? AngleText.Unit(Columns[kind]?.Unit ?? "")?.Family;
        return cells.AngleSigma(row, column, measuredIn) ?? Reading.StandInSigma;
    }

    private string BacksightIn(TableLine row)
    {
        var backsight = cells.Name(row, Columns[Role.Backsight]);
        if (backsight == "")
        {
            log.Fault(
                table.At(row),
                "an angle needs a backsight, the point that it is turned from; a reading of the circle goes under 'direction'"
            );
        }

        return backsight;
    }

    /// <summary>Null if the row does not say.</summary>
    private bool? SecondFace(TableLine row)
    {
        var column = Columns[Role.Face];
        if (!row.Has(column))
        {
            return null;
        }

        switch (Heading.KeyOf(row.Text(column)))
        {
            case "":
                return null;
            case "1" or "i" or "l" or "fl" or "f1" or "left" or "g" or "cg" or "gauche":
                return false;
            case "2" or "ii" or "r" or "fr" or "f2" or "right" or "d" or "cd" or "droite":
                return true;
            default:
                log.Fault(table.At(row), $"{column!.Header}: '{row.Text(column)}' is not a face; expected 1 or 2");
                return null;
        }
    }

    /// <summary>An impossible one is left out, since it gets a fault of its own.</summary>
    private void CountZenith(Reading reading)
    {
        if (reading.Kind != ZenithKind.Instance || reading.IsFaulty || reading.Kind.ExpectedInsteadOf(reading.Value ?? 0) is not null)
        {
            return;
        }

        zeniths++;
        if (reading.Value is { } zenith && Math.Cos(zenith) > NearZero)
        {
            zenithsNearZero++;
        }
    }

    /// <summary>A header such as "V" does not say where the angle is counted from.</summary>
    private void RefuseElevations()
    {
        var column = Columns[ZenithKind.Instance];
        var isVague = column?.Key is "v" or "va" or "verticalangle" or "anglevertical";
        if (isVague && zeniths > 0 && zenithsNearZero == zeniths)
        {
            log.Fault(
                table.Header,
                $"the angles of '{column!.Header}' look like elevations; expected zenith angles, near 100 gon or 90° on a level sight"
            );
        }
    }
}

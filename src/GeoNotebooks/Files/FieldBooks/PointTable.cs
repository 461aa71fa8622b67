namespace GeoNotebooks;

/// <summary>Reads a table of points: fixed, weighted, of the datum, or starting values.</summary>
internal sealed class PointTable(Columns columns, Cells cells)
{
    private Survey Survey => cells.Intake.Survey;

    public void Read(List<TableLine> rows)
    {
        if (columns[Field.Fixed] is null && columns.Measurements.TrueForAll(field => columns.SigmaOf(field) is null))
        {
            cells.Intake.Warn(cells.Source, cells.HeaderLine, "there is no column 'fixed', so these coordinates are only starting values");
        }

        rows.ForEach(row => cells.Intake.Try(cells.Source, row.Number, () => Read(row)));
    }

    private void Read(TableLine row)
    {
        var (before, id) = (cells.Intake.Faults.Count, cells.Name(row, columns[Field.Id]));
        var (x, y, z) = (cells.Length(row, columns[Field.X]), cells.Length(row, columns[Field.Y]), cells.Length(row, columns[Field.Z]));
        var given =
            (Cells.Has(row, columns[Field.X]) || Cells.Has(row, columns[Field.Y]) ? Axes.Plan : 0)
            | (Cells.Has(row, columns[Field.Z]) ? Axes.Height : 0);
        var (status, text) = (Heading.KeyOf(Cells.Text(row, columns[Field.Fixed])), Cells.Text(row, columns[Field.Fixed]));
        var fix = status switch
        {
            "" or "no" or "non" or "n" or "false" or "faux" or "0" or "free" or "libre" or "new" or "nouveau" or "datum" or "na" =>
                Axes.None,
            "yes" or "oui" or "true" or "vrai" or "1" or "fixed" or "fixe" => given == Axes.None ? Axes.Both : given,
            "xyz" or "enh" => Axes.Both,
            "xy" or "en" => Axes.Plan,
            "z" or "h" => Axes.Height,
            _ => throw new FormatException(
                $"{columns[Field.Fixed]!.Header}: '{text}' is not understood; expected xyz, xy, z, datum or nothing"
            ),
        };
        if (cells.Intake.Faults.Count > before || (given == Axes.None && fix == Axes.None && id == ""))
        {
            return;
        }

        if (Cells.Has(row, columns[Field.X]) != Cells.Has(row, columns[Field.Y]) || (fix & ~given) != Axes.None)
        {
            throw new FormatException(
                (fix & ~given) != Axes.None
                    ? $"the point {id} is fixed in '{text}' but has no {((fix & ~given) == Axes.Height ? "z" : "x and y")}"
                    : $"the point {id} has only one of x and y; expected both or neither"
            );
        }

        var axes = Cells.Text(row, columns[Field.Axes]);
        var frame = InputFrame.Parse(axes == "" ? "en" : axes)
            ?? throw new FormatException($"axes: '{axes}' is not understood; expected {InputFrame.Choices}");
        if (given.HasFlag(Axes.Plan))
        {
            cells.Intake.UseFrame(frame, cells.Source, cells.HeaderLine);
        }

        Survey.Place(id, x is { } first && y is { } second ? frame.ToEastNorth(first, second) : null, z, fix);
        cells.Intake.Declare(id, Axes.Both);
        if (status == "datum")
        {
            Survey.Points[Survey.Number(id)] = Survey.Points[Survey.Number(id)] with { Datum = given };
        }

        var observed = new[] { (Field.X, x), (Field.Y, y), (Field.Z, z) }.Where(axis =>
            axis.Item2 is not null
            && !fix.HasFlag(axis.Item1 == Field.Z ? Axes.Height : Axes.Plan)
            && Cells.Has(row, columns.SigmaOf(axis.Item1))
        );
        SightTable.AddCorrelated(
            [
                .. observed
                    .Select(axis =>
                        cells.LengthSigma(row, columns.SigmaOf(axis.Item1)!) is { } sigma
                            ? frame.Component(ObservationKind.X, axis.Item1 - Field.X, id, null, axis.Item2) with
                            {
                                Sigma = sigma,
                                File = cells.Source,
                                Line = row.Number,
                            }
                            : null
                    )
                    .OfType<NetworkObservation>(),
            ],
            row,
            columns,
            cells
        );
    }
}

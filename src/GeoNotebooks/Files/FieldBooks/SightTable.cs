using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>Reads a table of sights. Each filled cell of a measurement is one observation, in the order of the columns.</summary>
internal sealed class SightTable(Columns columns, Cells cells)
{
    private readonly List<Field> measurements = columns.Measurements;
    private string station = "";
    private string set = "";
    private double? instrumentHeight;

    private Intake Intake => cells.Intake;

    /// <summary>Adds the components of a vector or a position, with the row's correlations.</summary>
    public static void AddCorrelated(List<NetworkObservation> group, TableLine row, Columns columns, Cells cells)
    {
        static int AxisOf(NetworkObservation component) => (component.Kind - ObservationKind.Dx) % 3 ^ (component.Swapped ? 1 : 0);
        double?[] coefficients =
        [
            .. new[] { Field.CorrelationXY, Field.CorrelationXZ, Field.CorrelationYZ }.Select(field =>
                cells.Coefficient(row, columns[field])
            ),
        ];
        if (
            group.Count < 2
            || Array.TrueForAll(coefficients, coefficient => coefficient is null)
            || group.Exists(component => !(component.Sigma.Constant > 0))
        )
        {
            group.ForEach(cells.Intake.Survey.Add);
            return;
        }

        cells.Intake.Survey.Add(
            group,
            Matrix<double>.Build.Dense(group.Count, group.Count, (i, j) =>
                group[i].Sigma.Constant
                * group[j].Sigma.Constant
                * (i == j ? 1 : coefficients[AxisOf(group[i]) + AxisOf(group[j]) - 1] ?? 0)
            )
        );
    }

    public void Read(List<TableLine> rows)
    {
        var first = Intake.Survey.Observations.Count;
        if (measurements.Count == 0 && !Intake.Options.Planned)
        {
            Intake.Fault(
                cells.Source,
                cells.HeaderLine,
                "no column of measurements was recognised; expected direction, zenith, slope distance, distance, azimuth, angle, height difference, or dx, dy and dz"
            );
            return;
        }

        rows.ForEach(Read);
        var zeniths = Intake.Survey.Observations.Skip(first).Where(observation => observation.Kind == ObservationKind.Zenith).ToList();
        if (
            zeniths.Count > 0
            && columns[Field.Zenith]?.Key is "v" or "va" or "verticalangle" or "anglevertical"
            && zeniths.TrueForAll(zenith => Math.Cos(zenith.Value ?? 1) > 0.9)
        )
        {
            Intake.Fault(
                cells.Source,
                cells.HeaderLine,
                $"the angles of '{columns[Field.Zenith]!.Header}' look like elevations; expected zenith angles, near 100 gon or 90° on a level sight"
            );
        }
    }

    private void Read(TableLine row)
    {
        // A station is often written once, with its instrument height and set, above its sights.
        var (named, target) = (cells.Name(row, columns[Field.Station]), cells.Name(row, columns[Field.Target]));
        var continued = named is "" or "\"";
        station = continued ? station : named;
        set = continued && !Cells.Has(row, columns[Field.Set]) ? set : cells.Name(row, columns[Field.Set]);
        instrumentHeight = cells.Length(row, columns[Field.InstrumentHeight]) ?? (continued ? instrumentHeight : null);
        var fields = measurements.FindAll(field => Cells.Has(row, columns[field]));
        fields = fields.Count == 0 && target != "" && Intake.Options.Planned ? PlannedIn(row) : fields;
        fields.RemoveAll(field => Intake.Options.Planned && Vocabulary.Noes.Contains(Heading.KeyOf(Cells.Text(row, columns[field]))));
        if (fields.Count == 0)
        {
            if (target != "" || (!Cells.Has(row, columns[Field.InstrumentHeight]) && named.Contains(' ', StringComparison.Ordinal)))
            {
                Intake.Warn(cells.Source, row.Number, $"the row '{string.Join(" ", row.Cells).Trim()}' holds no measurement");
            }

            return;
        }

        if (station == "" || target == "")
        {
            cells.Fault(row, $"the {(station == "" ? "station" : "target")} is missing; expected a point's name");
            return;
        }

        Intake.Declare(station, Axes.Both);
        Intake.Declare(target, Axes.Both);
        var targetHeight = cells.Length(row, columns[Field.TargetHeight]);
        if (Math.Abs(instrumentHeight ?? 0) > 50 || Math.Abs(targetHeight ?? 0) > 100)
        {
            Intake.Warn(
                cells.Source,
                row.Number,
                "an instrument or target height is very large for metres. If it is in another unit, write that in the header"
            );
        }

        var observations = fields.Select(field => Observation(row, field, target, targetHeight)).OfType<NetworkObservation>().ToList();
        var secondFace = SecondFace(row)
            ?? observations.Exists(observation => observation is { Kind: ObservationKind.Zenith, Value: > Math.PI });
        foreach (var observation in observations.Where(observation => observation.Kind < ObservationKind.Dx))
        {
            Intake.Try(cells.Source, row.Number, () =>
                Intake.Survey.Add(
                    secondFace && observation.Kind == ObservationKind.Direction ? observation with { SecondFace = true } : observation
                )
            );
        }

        if (observations.FindAll(observation => observation.Kind >= ObservationKind.Dx) is [_, ..] vector)
        {
            Intake.UseFrame(new(), cells.Source, cells.HeaderLine);
            Intake.Try(cells.Source, row.Number, () => AddCorrelated(vector, row, columns, cells));
        }
    }

    /// <summary>What an empty row plans: what it gives a precision for, else every measurement of the table, or of the options, that has one.</summary>
    private List<Field> PlannedIn(TableLine row)
    {
        var possible = Enum.GetValues<Field>()
            .Where(field => field <= Field.Dz && (field != Field.Angle || Cells.Has(row, columns[Field.Backsight])))
            .ToList();
        possible =
            measurements.Count > 0
                ? [.. measurements.Intersect(possible)]
                : possible.FindAll(field => field != Field.SlopeDistance || columns.SigmaOf(field) != columns.SigmaOf(Field.Distance));
        var chosen = possible.FindAll(field =>
            Cells.Has(row, columns.SigmaOf(field))
            || (columns.SigmaOf(field) is null && Intake.Options.DefaultFor((ObservationKind)field).Sigma is not null)
        );
        return chosen.Count > 0 ? chosen : possible.FindAll(field => measurements.Count > 0 || field is Field.Direction or Field.Distance);
    }

    private bool? SecondFace(TableLine row)
    {
        var face = Cells.Has(row, columns[Field.Face]) ? Heading.KeyOf(Cells.Text(row, columns[Field.Face])) : "";
        var second = face switch
        {
            "1" or "i" or "l" or "fl" or "f1" or "left" or "g" or "cg" or "gauche" => false,
            "2" or "ii" or "r" or "fr" or "f2" or "right" or "d" or "cd" or "droite" => true,
            _ => (bool?)null,
        };
        if (second is null && face != "")
        {
            cells.Fault(row, $"{columns[Field.Face]!.Header}: '{Cells.Text(row, columns[Field.Face])}' is not a face; expected 1 or 2");
        }

        return second;
    }

    private NetworkObservation? Observation(TableLine row, Field field, string target, double? targetHeight)
    {
        var (kind, column, sigmaColumn) = ((ObservationKind)field, columns[field], columns.SigmaOf(field));
        var isAngle = field is Field.Direction or Field.Angle or Field.Azimuth or Field.Zenith;

        // In a plan, a tick or a question mark stands for the value to come.
        var planned =
            Intake.Options.Planned
            && (
                !Cells.Text(row, column).Any(char.IsAsciiDigit)
                || (isAngle && column!.Unit is null && Intake.Options.Angles is null && Numbers.TryParse(Cells.Text(row, column), out _))
            );
        var angle = isAngle && !planned ? cells.Angle(row, column) : null;
        var value = isAngle || planned ? angle?.Radians : cells.Length(row, column);
        if (angle is { Unit: var unit })
        {
            Intake.NoteUnit(unit);
        }

        var sigma =
            !Cells.Has(row, sigmaColumn)
                ? Intake.DefaultSigma(
                    kind,
                    cells.Source,
                    row.Number,
                    $"add a column 'sigma {NetworkObservation.NameOf(kind)} ({(isAngle ? "mgon" : "mm")})'"
                )
            : isAngle ? cells.AngleSigma(row, sigmaColumn!, angle?.Unit ?? AngleText.Unit(column?.Unit ?? "")?.Family)
            : cells.LengthSigma(row, sigmaColumn!);
        var backsight = field == Field.Angle ? cells.Name(row, columns[Field.Backsight]) : null;
        if (backsight == "")
        {
            cells.Fault(
                row,
                "an angle needs a backsight, the point that it is turned from; a reading of the circle goes under 'direction'"
            );
        }

        if (
            field is Field.Zenith or Field.SlopeDistance
            && !planned
            && (instrumentHeight is null || targetHeight is null)
            && (columns[Field.InstrumentHeight] ?? columns[Field.TargetHeight]) is not null
        )
        {
            Intake.Warn(cells.Source, row.Number, "a missing instrument or target height is taken as 0");
        }

        // With no precision yet, a stand-in lets the value's other faults be found in the same run.
        return (value is null && !planned) || backsight == ""
            ? null
            : new(kind, station, target, value, sigma ?? 1)
            {
                Backsight = backsight,
                InstrumentHeight = instrumentHeight ?? 0,
                TargetHeight = targetHeight ?? 0,
                Set = set,
                File = cells.Source,
                Line = row.Number,
            };
    }
}

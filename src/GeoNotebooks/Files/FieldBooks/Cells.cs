using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>Reads the values of one table in metres and radians. A cell that cannot be read becomes a fault and gives null.</summary>
internal sealed partial class Cells(string source, int headerLine, List<TableLine> rows, Intake intake)
{
    /// <summary>The mark that groups thousands, if some number shows both marks.</summary>
    private readonly char? grouping = rows.SelectMany(row => row.Cells)
        .FirstOrDefault(cell => cell.Contains(',') && cell.Contains('.') && BothMarks().IsMatch(cell))
        is { } both
        ? both[both.AsSpan().IndexOfAny(',', '.')]
        : null;

    public string Source => source;

    public int HeaderLine => headerLine;

    public Intake Intake => intake;

    public static string Text(TableLine row, Column? column) =>
        column is null || column.Index >= row.Cells.Length ? "" : row.Cells[column.Index];

    public static bool Has(TableLine row, Column? column) =>
        Text(row, column) is not ("" or "-" or "–" or "—" or "--" or "/" or "NA" or "N/A" or "n/a" or "na");

    public void Fault(TableLine row, string fault) => intake.Fault(source, row.Number, fault);

    public string Name(TableLine row, Column? column)
    {
        var name = CsvText.Unguarded(Text(row, column));
        if (name.Length > 200 || name.AsSpan().ContainsAny('\n', '\r'))
        {
            Fault(row, $"{column!.Header}: '{name}' is not a name; expected one line of at most 200 characters");
        }

        return name;
    }

    public double? Length(TableLine row, Column? column) => Read(row, column, text =>
        {
            var (number, unit) = SplitUnit(text);
            var metres =
                Number(number, text)
                * (
                    unit == ""
                        ? ColumnMetres(column!)
                        : Vocabulary.MetresIn(unit)
                            ?? throw new FormatException($"'{text}' is not a number; expected a length such as 44.788")
                );
            return Math.Abs(metres ?? 0) < Intake.Largest
                ? metres
                : throw new FormatException($"'{text}' is too large; expected a length in metres below 1e9");
        });

    public double? Coefficient(TableLine row, Column? column) => Read(row, column, text => (double?)Number(text, text));

    /// <summary>An angle in radians, with the unit it was written in.</summary>
    public (double Radians, AngleUnit Unit)? Angle(TableLine row, Column? column) => Read<(double, AngleUnit)>(row, column, text =>
        {
            var header = column!.Unit is null ? null : AngleText.Unit(column.Unit);
            var unit = header?.Family ?? (column.Unit is null ? intake.Options.Angles : null);
            if (unit is null && Numbers.TryParse(text, out _))
            {
                intake.FaultOnce(
                    source,
                    headerLine,
                    column.Unit is null
                        ? $"the angles of '{column.Header}' have no unit: write it in the header, as in '{column.Header} (gon)', or use --angles gon, deg or dms"
                        : $"'{column.Unit}' in the header '{column.Header}' is not a unit of angle; expected gon, deg, dms or rad"
                );
                return null;
            }

            var (angle, written) = AngleText.Parse(text, unit, header?.Radians);
            if (written is AngleUnit.Degrees or AngleUnit.Dms && angle.Degrees is > 360 and < 400)
            {
                intake.Warn(source, row.Number, $"{column.Header}: an angle is over 360°. Are these gon?");
            }

            return Math.Abs(angle.Radians) < 2 * Math.Tau
                ? (angle.Radians, written)
                : throw new FormatException($"'{text}' is more than two turns; expected an angle within one");
        });

    /// <summary>A standard deviation of a length. A bare number is in metres, and is refused where it looks like millimetres.</summary>
    public Precision? LengthSigma(TableLine row, Column column) => Read<Precision>(row, column, text => !Numbers.TryParse(
                text,
                out var number
            )
                ? Precision.Parse(text)
            : column.Unit is null && number >= 0.5
                ? throw new FormatException(
                    $"'{text}' has no unit, and is large for metres: write the unit in the header, as in '{column.Header} (mm)'"
                )
            : number * ColumnMetres(column));

    /// <summary>A standard deviation of an angle. A bare number is in the unit of its measurement, and is refused where that is implausible.</summary>
    public Precision? AngleSigma(TableLine row, Column column, AngleUnit? measuredIn) => Read<Precision>(row, column, text => column.Unit
                is not null
            || !Numbers.TryParse(text, out var number)
                ? Angle(row, column)?.Radians
            : (measuredIn ?? intake.Options.Angles) is { } unit and not AngleUnit.Dms && number < 0.1
                ? AngleText.Parse(text, unit).Value.Radians
            : throw new FormatException(
                $"'{text}' has no unit: write it in the header, as in '{column.Header} (mgon)' or '{column.Header} (arcsec)'"
            ));

    private static (string Number, string Unit) SplitUnit(string text) =>
        text.AsSpan().LastIndexOfAnyInRange('0', '9') is >= 0 and var last && char.IsLetter(text[^1])
            ? (text[..(last + 1)], text[(last + 1)..].Trim())
            : (text, "");

    private T? Read<T>(TableLine row, Column? column, Func<string, T?> parse)
        where T : struct
    {
        try
        {
            return Has(row, column) ? parse(Text(row, column)) : null;
        }
        catch (FormatException fault)
        {
            Fault(row, $"{column!.Header}: {fault.Message}");
            return null;
        }
    }

    private double? ColumnMetres(Column column)
    {
        var metres = Vocabulary.MetresIn(column.Unit ?? "m");
        if (metres is null)
        {
            intake.FaultOnce(
                source,
                headerLine,
                $"'{column.Unit}' in the header '{column.Header}' is not a unit of length; expected m, cm, mm, km or ft"
            );
        }

        return metres;
    }

    private double Number(string number, string cell)
    {
        var grouped =
            (grouping is not null || number.AsSpan().ContainsAny(" '’"))
            && Grouped().Match(number) is { Success: true } match
            && match.Groups[1].Value[0] is var mark
            && (mark is not (',' or '.') || mark == grouping);
        var plain = grouped
            ? string.Concat(
                number.Where(letter => letter is not (' ' or '\'' or '’') && (letter != grouping || number.AsSpan().ContainsAny(" '’")))
            )
            : number;
        return Numbers.TryParse(plain, out var value)
            ? value
            : throw new FormatException($"'{cell}' is not a number; expected one such as 44.788 or 44,788");
    }

    [GeneratedRegex(@"^[-+]?[0-9]{1,3}(?:(,[0-9]{3})+\.|(\.[0-9]{3})+,)[0-9]+$")]
    private static partial Regex BothMarks();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}([ '’,.])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}

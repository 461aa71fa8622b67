using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>Reads the values of one table in metres and radians. A cell that cannot be read becomes a fault and gives null.</summary>
internal sealed partial class Cells(BookTable table, Guesses guesses, ReadingLog log)
{
    private const int LongestName = 200;

    /// <summary>The marks that only ever group thousands.</summary>
    private const string Spacers = " '’";

    private readonly char? grouping = guesses.GroupingMark(table.Header.File, table.Rows);

    public string Name(TableLine row, Column? column)
    {
        var name = CsvText.Unguarded(row.Text(column));
        if (name.Length > LongestName || name.AsSpan().ContainsAny('\n', '\r'))
        {
            log.Fault(table.At(row), $"{column!.Header}: '{name}' is not a name; expected one line of at most 200 characters");
        }

        return name;
    }

    public double? Length(TableLine row, Column? column) => Read(row, column, text => LengthOf(text, column!));

    /// <summary>An angle in radians, with the unit it was written in.</summary>
    public (double Radians, AngleUnit Unit)? Angle(TableLine row, Column? column) => Read(row, column, text => AngleOf(text, row, column!));

    public Precision? LengthSigma(TableLine row, Column column) => Read(row, column, text => LengthSigmaOf(text, column));

    /// <param name="row">The row.</param>
    /// <param name="column">That of the standard deviation.</param>
    /// <param name="measuredIn">The unit of its angle, if that is known.</param>
    public Precision? AngleSigma(TableLine row, Column column, AngleUnit? measuredIn) =>
        Read<double>(row, column, text => AngleSigmaOf(text, row, column, measuredIn));

    public AxisCorrelations Correlations(TableLine row) =>
        new(Coefficient(row, Role.CorrelationXY), Coefficient(row, Role.CorrelationXZ), Coefficient(row, Role.CorrelationYZ));

    private static (string Number, string Unit) SplitUnit(string text)
    {
        var lastDigit = text.AsSpan().LastIndexOfAnyInRange('0', '9');
        if (lastDigit < 0 || !char.IsLetter(text[^1]))
        {
            return (text, "");
        }

        return (text[..(lastDigit + 1)], text[(lastDigit + 1)..].Trim());
    }

    private double? Coefficient(TableLine row, Role role) => Read<double>(row, table.Columns[role], text => Number(text, text));

    private T? Read<T>(TableLine row, Column? column, Func<string, T?> parse)
        where T : struct
    {
        if (!row.Has(column))
        {
            return null;
        }

        try
        {
            return parse(row.Text(column));
        }
        catch (FormatException fault)
        {
            log.Fault(table.At(row), $"{column!.Header}: {fault.Message}");
            return null;
        }
    }

    private double? LengthOf(string text, Column column)
    {
        var (digits, unit) = SplitUnit(text);
        var number = Number(digits, text);
        if (unit != "" && Vocabulary.MetresIn(unit) is null)
        {
            throw new FormatException($"'{text}' is not a number; expected a length such as 44.788");
        }

        var metres = number * (unit == "" ? guesses.MetresIn(column, table.Header) : Vocabulary.MetresIn(unit));
        if (!(Math.Abs(metres ?? 0) < Reading.Largest))
        {
            throw new FormatException($"'{text}' is too large; expected a length in metres below 1e9");
        }

        return metres;
    }

    private (double Radians, AngleUnit Unit)? AngleOf(string text, TableLine row, Column column)
    {
        if (guesses.AngleOf(text, column, table.Header) is not { } angle)
        {
            return null;
        }

        if (angle.Unit is AngleUnit.Degrees or AngleUnit.Dms && angle.Value.Degrees is > 360 and < 400)
        {
            log.Warn(table.At(row), $"{column.Header}: an angle is over 360°. Are these gon?");
        }

        if (!(Math.Abs(angle.Value.Radians) < 2 * Math.Tau))
        {
            throw new FormatException($"'{text}' is more than two turns; expected an angle within one");
        }

        return (angle.Value.Radians, angle.Unit);
    }

    private Precision? LengthSigmaOf(string text, Column column)
    {
        if (!Numbers.TryParse(text, out var number))
        {
            return Precision.Parse(text);
        }

        return guesses.LengthSigmaOf(number, text, column, table.Header);
    }

    private double? AngleSigmaOf(string text, TableLine row, Column column, AngleUnit? measuredIn)
    {
        if (column.Unit is null && Numbers.TryParse(text, out var number))
        {
            return guesses.AngleSigmaOf(number, text, column, measuredIn, table.Header);
        }

        return AngleOf(text, row, column)?.Radians;
    }

    private double Number(string number, string cell)
    {
        if (!Numbers.TryParse(Ungrouped(number), out var value))
        {
            throw new FormatException($"'{cell}' is not a number; expected one such as 44.788 or 44,788");
        }

        return value;
    }

    /// <summary>A number without the marks that group its thousands. A comma or a point is one only if the table has shown it to be.</summary>
    private string Ungrouped(string number)
    {
        var hasSpacer = number.AsSpan().ContainsAny(Spacers);
        if (grouping is null && !hasSpacer)
        {
            return number;
        }

        var match = Grouped().Match(number);
        if (!match.Success)
        {
            return number;
        }

        var mark = match.Groups[1].Value;
        return hasSpacer || mark[0] == grouping ? number.Replace(mark, "", StringComparison.Ordinal) : number;
    }

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}([ '’,.])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}

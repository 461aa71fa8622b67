using System.Text.RegularExpressions;

namespace GeoNotebooks;

// The units of bare numbers.
internal sealed partial class Guesses
{
    /// <summary>A bare standard deviation of a length, from this size on, looks like millimetres and is refused.</summary>
    private const double MostBareMetres = 0.5;

    /// <summary>Likewise, one of an angle looks like mgon or seconds.</summary>
    private const double MostBareAngle = 0.1;

    /// <summary>The mark that groups thousands in a table, if some number shows both marks.</summary>
    public char? GroupingMark(string file, List<TableLine> rows)
    {
        foreach (var row in rows)
        {
            if (Array.Find(row.Cells, HasBothMarks) is { } number)
            {
                Record(Guess.GroupingMark, new(file, row.Number));
                return number[number.AsSpan().IndexOfAny(',', '.')];
            }
        }

        return null;
    }

    /// <summary>The metres in the unit of a column of lengths; null, after a fault, if that is no unit of length.</summary>
    public double? MetresIn(Column column, SourceLine header)
    {
        if (column.Unit is null)
        {
            Record(Guess.Metres, header);
            return 1;
        }

        var metres = Vocabulary.MetresIn(column.Unit);
        if (metres is null)
        {
            log.FaultOnce(header, $"'{column.Unit}' in the header '{column.Header}' is not a unit of length; expected m, cm, mm, km or ft");
        }

        return metres;
    }

    /// <summary>An angle in a column; null, after a fault, if it is a bare number and nothing gives its unit.</summary>
    /// <exception cref="FormatException">The text is no angle.</exception>
    public (Angle Value, AngleUnit Unit)? AngleOf(string text, Column column, SourceLine header)
    {
        if (column.Unit is not null)
        {
            var stated = AngleText.Unit(column.Unit);
            if (stated is null && Numbers.TryParse(text, out _))
            {
                log.FaultOnce(
                    header,
                    $"'{column.Unit}' in the header '{column.Header}' is not a unit of angle; expected gon, deg, dms or rad"
                );
                return null;
            }

            return AngleText.Parse(text, stated?.Family, stated?.Radians);
        }

        var isBare = Numbers.TryParse(text, out _);
        if (isBare && options.Angles is null)
        {
            log.FaultOnce(
                header,
                $"the angles of '{column.Header}' have no unit: write it in the header, as in '{column.Header} (gon)', or use --angles gon, deg or dms"
            );
            return null;
        }

        if (isBare)
        {
            Record(Guess.AngleUnitOfOptions, header);
        }

        return AngleText.Parse(text, options.Angles);
    }

    /// <summary>The standard deviation of a length that is written as a bare number.</summary>
    /// <exception cref="FormatException">Nothing gives its unit, and it is too large for metres.</exception>
    public double? LengthSigmaOf(double number, string text, Column column, SourceLine header)
    {
        if (column.Unit is null && number >= MostBareMetres)
        {
            throw new FormatException(
                $"'{text}' has no unit, and is large for metres: write the unit in the header, as in '{column.Header} (mm)'"
            );
        }

        return number * MetresIn(column, header);
    }

    /// <summary>The standard deviation of an angle, written as a bare number under a header with no unit.</summary>
    /// <exception cref="FormatException">It is implausible in the unit of its measurement.</exception>
    public double AngleSigmaOf(double number, string text, Column column, AngleUnit? measuredIn, SourceLine header)
    {
        var unit = measuredIn ?? options.Angles;
        if (unit is null or AngleUnit.Dms || number >= MostBareAngle)
        {
            throw new FormatException(
                $"'{text}' has no unit: write it in the header, as in '{column.Header} (mgon)' or '{column.Header} (arcsec)'"
            );
        }

        Record(Guess.SigmaInUnitOfValue, header);
        return AngleText.Parse(text, unit).Value.Radians;
    }

    private static bool HasBothMarks(string cell) => cell.Contains(',') && cell.Contains('.') && BothMarks().IsMatch(cell);

    [GeneratedRegex(@"^[-+]?[0-9]{1,3}(?:(,[0-9]{3})+\.|(\.[0-9]{3})+,)[0-9]+$")]
    private static partial Regex BothMarks();
}

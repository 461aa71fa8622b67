using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>Reads and writes angles.</summary>
internal static partial class AngleText
{
    // Sizes in radians.
    private const double Gon = Math.PI / 200;
    private const double Mgon = Math.PI / 200_000;
    private const double Dmgon = Math.PI / 2_000_000;
    private const double Degree = Math.PI / 180;
    private const double ArcMinute = Math.PI / (180 * 60);
    private const double ArcSecond = Math.PI / (180 * 3600);

    public static string Format(Angle angle, AngleUnit unit, int? decimals) =>
        unit switch
        {
            AngleUnit.Gon => Numbers.Fixed(angle.Gon, decimals ?? 4) + " gon",
            AngleUnit.Degrees => Numbers.Fixed(angle.Degrees, decimals ?? 5) + "°",
            AngleUnit.Radians => Numbers.Fixed(angle.Radians, decimals ?? 7) + " rad",
            _ => Sexagesimal(angle, decimals ?? 1),
        };

    /// <summary>The size in radians and the symbol of the small unit in which residuals of such angles are quoted.</summary>
    public static (double Radians, string Symbol) SmallUnit(AngleUnit unit) =>
        unit switch
        {
            AngleUnit.Gon => (Mgon, "mgon"),
            AngleUnit.Radians => (1e-6, "µrad"),
            _ => (ArcSecond, "\""),
        };

    /// <summary>The family and the size in radians of a unit as people write it.</summary>
    public static (AngleUnit Family, double Radians)? Unit(string symbol) =>
        symbol.Trim().TrimEnd('.').ToLowerInvariant() switch
        {
            "gon" or "gons" or "g" or "gr" or "grd" or "grad" or "grads" or "grade" or "grades" => (AngleUnit.Gon, Gon),
            "mgon" or "mgr" => (AngleUnit.Gon, Mgon),
            "dmgon" or "dmgr" or "cc" => (AngleUnit.Gon, Dmgon),
            "°" or "º" or "deg" or "degree" or "degrees" or "degre" or "degres" or "degré" or "degrés" => (AngleUnit.Degrees, Degree),
            "dms" => (AngleUnit.Dms, Degree),
            "'" or "′" or "arcmin" => (AngleUnit.Dms, ArcMinute),
            "\"" or "″" or "”" or "''" or "s" or "sec" or "arcsec" => (AngleUnit.Dms, ArcSecond),
            "rad" or "radian" or "radians" => (AngleUnit.Radians, 1),
            "mrad" => (AngleUnit.Radians, 1e-3),
            _ => null,
        };

    /// <param name="text">The angle as written.</param>
    /// <param name="unit">The family of a bare number's unit.</param>
    /// <param name="radiansPerUnit">The size of that unit, as when a column is headed mgon.</param>
    public static (Angle Value, AngleUnit Written) Parse(string text, AngleUnit? unit, double? radiansPerUnit = null)
    {
        text = text.Trim().Replace('−', '-');
        if (Numbers.TryParse(text, out var bare))
        {
            var family = unit ?? throw new FormatException($"'{text}' has no unit: an angle needs gon, deg or dms");
            return (FromBareNumber(text, bare, family, radiansPerUnit), family);
        }

        return FromNumberWithUnit(text) ?? (FromSexagesimal(text), AngleUnit.Dms);
    }

    private static Angle FromBareNumber(string text, double number, AngleUnit family, double? radiansPerUnit)
    {
        if (radiansPerUnit is { } size && size != Degree)
        {
            return new(number * size);
        }

        // 57.3228 may be decimal degrees or a calculator's 57°32'28".
        if (family == AngleUnit.Dms && number != Math.Round(number))
        {
            throw new FormatException($"'{text}' is not in degrees, minutes and seconds: write it as 57°32'28.4\" or 57-32-28.4");
        }

        return family switch
        {
            AngleUnit.Gon => Units.Gon(number),
            AngleUnit.Radians => Units.Radians(number),
            _ => Units.Degrees(number),
        };
    }

    private static (Angle Value, AngleUnit Written)? FromNumberWithUnit(string text)
    {
        var match = WithUnit().Match(text);
        if (!match.Success || Unit(match.Groups[2].Value) is not { } unit)
        {
            return null;
        }

        if (!Numbers.TryParse(match.Groups[1].Value, out var number))
        {
            return null;
        }

        return (new(number * unit.Radians), unit.Family);
    }

    private static Angle FromSexagesimal(string text)
    {
        var parts = InParts().Match(text);
        if (!parts.Success)
        {
            throw new FormatException($"'{text}' is not an angle: expected a form such as 64.3736 gon, 57.541° or 57°32'28.4\"");
        }

        double Part(string name) => Numbers.TryParse(parts.Groups[name].Value, out var value) ? value : 0;
        var minutes = Part("m");
        var seconds = Part("s");
        if (minutes >= 60 || seconds > 60)
        {
            throw new FormatException($"'{text}' is not an angle: minutes and seconds stop at 60");
        }

        var sign = parts.Groups["sign"].Value == "-" ? -1 : 1;
        return Units.Degrees(sign * (Part("d") + minutes / 60 + seconds / 3600));
    }

    private static string Sexagesimal(Angle angle, int decimals)
    {
        // Rounding the total first carries 59.96" into the minutes.
        var total = Math.Round((decimal)Math.Abs(angle.ArcSeconds), decimals, MidpointRounding.AwayFromZero);
        var sign = angle.Radians < 0 && total > 0 ? "-" : "";
        var degrees = Math.Floor(total / 3600);
        var minutes = Math.Floor(total / 60) % 60;
        var format = decimals > 0 ? "00." + new string('0', decimals) : "00";
        var seconds = (total % 60).ToString(format, CultureInfo.InvariantCulture);
        return Invariant($"{sign}{degrees}°{minutes:00}'{seconds}\"");
    }

    [GeneratedRegex(@"^([-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)\s*([^0-9]+)$")]
    private static partial Regex WithUnit();

    [GeneratedRegex(
        """^(?<sign>[-+]?)\s*(?<d>[0-9]+)(?:\s*[°ºd:-]\s*|\s+)(?:(?<m>[0-9]+)(?:\s*['′’m:-]\s*|\s+)(?<s>[0-9]+(?:[.,][0-9]+)?)\s*(?:["″”s]|''|’’)?|(?<m>[0-9]+(?:[.,][0-9]+)?)\s*['′’])$"""
    )]
    private static partial Regex InParts();
}

using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>Reads and writes angles.</summary>
internal static partial class AngleText
{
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
            AngleUnit.Gon => (Math.PI / 200_000, "mgon"),
            AngleUnit.Radians => (1e-6, "µrad"),
            _ => (Math.PI / 648_000, "\""),
        };

    /// <summary>The family and the size in radians of a unit as people write it.</summary>
    public static (AngleUnit Family, double Radians)? Unit(string symbol) =>
        symbol.Trim().TrimEnd('.').ToLowerInvariant() switch
        {
            "gon" or "gons" or "g" or "gr" or "grd" or "grad" or "grads" or "grade" or "grades" => (AngleUnit.Gon, Math.PI / 200),
            "mgon" or "mgr" => (AngleUnit.Gon, Math.PI / 200e3),
            "dmgon" or "dmgr" or "cc" => (AngleUnit.Gon, Math.PI / 200e4),
            "°" or "º" or "deg" or "degree" or "degrees" or "degre" or "degres" or "degré" or "degrés" => (
                AngleUnit.Degrees,
                Math.PI / 180
            ),
            "dms" => (AngleUnit.Dms, Math.PI / 180),
            "'" or "′" or "arcmin" => (AngleUnit.Dms, Math.PI / 10_800),
            "\"" or "″" or "”" or "''" or "s" or "sec" or "arcsec" => (AngleUnit.Dms, Math.PI / 648_000),
            "rad" or "radian" or "radians" => (AngleUnit.Radians, 1),
            "mrad" => (AngleUnit.Radians, 1e-3),
            _ => null,
        };

    public static (Angle Value, AngleUnit Written) Parse(string text, AngleUnit? unit, double? radiansPerUnit = null)
    {
        text = text.Trim().Replace('−', '-');
        if (Numbers.TryParse(text, out var bare))
        {
            return unit switch
            {
                null => throw new FormatException($"'{text}' has no unit: an angle needs gon, deg or dms"),
                { } given when radiansPerUnit is { } size && size != Math.PI / 180 => (new(bare * size), given),
                AngleUnit.Gon => (Units.Gon(bare), AngleUnit.Gon),
                AngleUnit.Radians => (new(bare), AngleUnit.Radians),
                // 57.3228 may be decimal degrees or a calculator's 57°32'28".
                AngleUnit.Dms when bare != Math.Round(bare) => throw new FormatException(
                    $"'{text}' is not in degrees, minutes and seconds: write it as 57°32'28.4\" or 57-32-28.4"
                ),
                { } degrees => (Units.Degrees(bare), degrees),
            };
        }

        if (
            WithUnit().Match(text) is { Success: true } plain
            && Unit(plain.Groups[2].Value) is { } named
            && Numbers.TryParse(plain.Groups[1].Value, out var number)
        )
        {
            return (new(number * named.Radians), named.Family);
        }

        if (InParts().Match(text) is not { Success: true } parts)
        {
            throw new FormatException($"'{text}' is not an angle: expected a form such as 64.3736 gon, 57.541° or 57°32'28.4\"");
        }

        double Part(string name) => Numbers.TryParse(parts.Groups[name].Value, out var value) ? value : 0;
        var (minutes, seconds) = (Part("m"), Part("s"));
        if (minutes >= 60 || seconds > 60)
        {
            throw new FormatException($"'{text}' is not an angle: minutes and seconds stop at 60");
        }

        var sign = parts.Groups["sign"].Value == "-" ? -1 : 1;
        return (Units.Degrees(sign * (Part("d") + minutes / 60 + seconds / 3600)), AngleUnit.Dms);
    }

    private static string Sexagesimal(Angle angle, int decimals)
    {
        // Rounding the total first carries 59.96" into the minutes.
        var total = Math.Round((decimal)Math.Abs(angle.ArcSeconds), decimals, MidpointRounding.AwayFromZero);
        var seconds = (total % 60).ToString(decimals > 0 ? "00." + new string('0', decimals) : "00", CultureInfo.InvariantCulture);
        return Invariant(
            $"{(angle.Radians < 0 && total > 0 ? "-" : "")}{Math.Floor(total / 3600)}°{Math.Floor(total / 60) % 60:00}'{seconds}\""
        );
    }

    [GeneratedRegex(@"^([-+]?[0-9.,]+(?:[eE][-+]?[0-9]+)?)\s*([^0-9]+)$")]
    private static partial Regex WithUnit();

    [GeneratedRegex(
        """^(?<sign>[-+]?)\s*(?<d>[0-9]+)(?:\s*[°ºd:-]\s*|\s+)(?:(?<m>[0-9]+)(?:\s*['′’m:-]\s*|\s+)(?<s>[0-9]+(?:[.,][0-9]+)?)\s*(?:["″”s]|''|’’)?|(?<m>[0-9]+(?:[.,][0-9]+)?)\s*['′’])$"""
    )]
    private static partial Regex InParts();
}

namespace GeoNotebooks;

/// <summary>What the size of a pattern is measured in.</summary>
internal enum PatternUnit
{
    Ratio,
    Metres,
    Radians,
    RadiansPerKilometre,
}

/// <summary>Writes the size of a pattern in the small units of a report.</summary>
internal static class PatternSize
{
    private const double Ppm = 1e-6;
    private const double Millimetre = 1e-3;

    /// <summary>A standard deviation of this many small units needs no decimals.</summary>
    private const double Coarse = 10;

    /// <summary>One below this needs two.</summary>
    private const double Fine = 0.1;

    /// <summary>"30.2 ± 1.1 mm", without the sign.</summary>
    public static string Text(double value, double sigma, PatternUnit unit, AngleUnit angles)
    {
        var angular = AngleText.SmallUnit(angles);
        var (size, symbol) = unit switch
        {
            PatternUnit.Ratio => (Ppm, "ppm"),
            PatternUnit.Metres => (Millimetre, "mm"),
            PatternUnit.Radians => angular,
            _ => (angular.Radians, $"{angular.Symbol} per km"),
        };
        var decimals = (sigma / size) switch
        {
            >= Coarse => 0,
            >= Fine => 1,
            _ => 2,
        };
        var space = char.IsLetter(symbol[0]) ? " " : "";
        return $"{Numbers.Fixed(Math.Abs(value) / size, decimals)} ± {Numbers.Fixed(sigma / size, decimals)}{space}{symbol}";
    }
}

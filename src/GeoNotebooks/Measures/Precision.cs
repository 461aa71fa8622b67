using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>The standard deviation of a distance as makers quote it, such as <c>Mm(5) + Ppm(5)</c>. The two parts add linearly.</summary>
/// <param name="Constant">The constant part, in metres.</param>
/// <param name="Ppm">The proportional part, in millimetres per kilometre.</param>
public readonly partial record struct Precision(double Constant, double Ppm = 0)
{
    /// <summary>The standard deviation of a distance, both in metres.</summary>
    public double At(double distance) => Constant + Ppm * 1e-6 * Math.Abs(distance);

    /// <summary>A constant standard deviation, in metres.</summary>
    public static implicit operator Precision(double metres) => new(metres);

    /// <summary>Adds part to part.</summary>
    public static Precision operator +(Precision a, Precision b) => new(a.Constant + b.Constant, a.Ppm + b.Ppm);

    /// <summary>Reads <c>5mm+5ppm</c>, <c>0.5 cm</c> or <c>0,005 m</c>.</summary>
    /// <exception cref="FormatException">A part is not a number followed by m, cm, mm or ppm.</exception>
    public static Precision Parse(string text)
    {
        Precision sum = default;
        foreach (var term in text.Split('+'))
        {
            var match = Term().Match(term.ToLowerInvariant());
            if (!match.Success || !Numbers.TryParse(match.Groups[1].Value, out var value))
            {
                throw new FormatException($"'{text}' is not a precision: expected a form such as 5mm or 5mm+5ppm");
            }

            sum += match.Groups[2].Value switch
            {
                "ppm" => new Precision(0, value),
                "mm" => value / 1e3,
                "cm" => value / 1e2,
                _ => value,
            };
        }

        return sum;
    }

    /// <summary>For example <c>5 mm + 5 ppm</c>.</summary>
    public override string ToString()
    {
        var constant = $"{Numbers.Significant(Constant * 1e3, 4)} mm";
        return Ppm == 0 ? constant : $"{constant} + {Numbers.Significant(Ppm, 4)} ppm";
    }

    [GeneratedRegex(@"^\s*([0-9.,]+)\s*(ppm|mm|cm|m)\s*$")]
    private static partial Regex Term();
}

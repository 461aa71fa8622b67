using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>Short ways to end a cell with its results, so that it needs no code for formatting.</summary>
public static partial class Show
{
    /// <summary>Up to six values, each beside its name as written: <c>Show.Values(alpha, M1, gap.InMm())</c>. The compiler supplies the names.</summary>
    public static Facts Values(
        object? first,
        object? second = null,
        object? third = null,
        object? fourth = null,
        object? fifth = null,
        object? sixth = null,
        [CallerArgumentExpression(nameof(first))] string? firstName = null,
        [CallerArgumentExpression(nameof(second))] string? secondName = null,
        [CallerArgumentExpression(nameof(third))] string? thirdName = null,
        [CallerArgumentExpression(nameof(fourth))] string? fourthName = null,
        [CallerArgumentExpression(nameof(fifth))] string? fifthName = null,
        [CallerArgumentExpression(nameof(sixth))] string? sixthName = null
    )
    {
        object?[] values = [first, second, third, fourth, fifth, sixth];
        string?[] names = [firstName, secondName, thirdName, fourthName, fifthName, sixthName];
        var facts = new Facts();
        foreach (var (name, value) in names.Zip(values))
        {
            if (name is not null)
            {
                facts.Add(UnitCall().Replace(name, ""), RowByRow(value));
            }
        }

        return facts;
    }

    /// <summary>A length in metres as text in millimetres: <c>19.6 mm</c>.</summary>
    public static string InMm(this double metres, int decimals = 1) => $"{Numbers.Fixed(1000 * metres, decimals)} mm";

    /// <summary>Lengths in metres, such as a vector of residuals, as text in millimetres: <c>-9.1, 15.7 mm</c>.</summary>
    public static string InMm(this IEnumerable<double> metres, int decimals = 1) =>
        $"{Digits.Of(metres.Select(length => 1000 * length), decimals)} mm";

    /// <summary>An angle as text in thousandths of a gon: <c>0.26 mgon</c>.</summary>
    public static string InMgon(this Angle angle, int decimals = 2) => $"{Numbers.Fixed(angle.Mgon, decimals)} mgon";

    /// <summary>Angles in radians, such as a vector of residuals, as text in thousandths of a gon.</summary>
    public static string InMgon(this IEnumerable<double> radians, int decimals = 2) =>
        $"{Digits.Of(radians.Select(angle => Units.Radians(angle).Mgon), decimals)} mgon";

    private static object? RowByRow(object? value)
    {
        if (value is not Matrix<double> matrix)
        {
            return value;
        }

        return string.Join("\n", matrix.EnumerateRows().Select(row => $"[{Digits.Of(row)}]"));
    }

    [GeneratedRegex(@"\.In(Mm|Mgon)\([^()]*\)$")]
    private static partial Regex UnitCall();
}

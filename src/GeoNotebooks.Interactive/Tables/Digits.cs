using System.Collections;
using System.Runtime.CompilerServices;
using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks.Interactive;

/// <summary>Plain values as text and as lists of numbers, the same in every culture.</summary>
internal static class Digits
{
    public const string None = "–";

    private const int UsualDigits = 6;
    private const int CoordinateDecimals = 4;
    private const int MostListed = 100;

    /// <summary>No coordinate on Earth is this large, in metres.</summary>
    internal const double BeyondCoordinates = 1e8;

    public static string Of(object? value, int? decimals = null) =>
        value switch
        {
            null => None,
            string text => text,
            bool truth => truth ? "yes" : "no",
            double number when decimals is { } places => Numbers.Fixed(number, places),
            double number => Numbers.Significant(number, DigitsFor(Math.Abs(number))),
            Angle angle => angle.ToString(AngleUnit.Gon, decimals),
            Point point => Of(Flatten(point), decimals ?? CoordinateDecimals, "(", ")"),
            ITuple tuple => Of(Items(tuple), decimals, "(", ")"),
            IEnumerable items => Of(items, decimals, "", ""),
            IFormattable other => other.ToString(null, CultureInfo.InvariantCulture),
            _ => $"{value}",
        };

    /// <summary>The numbers in a value, a matrix row by row.</summary>
    /// <param name="value">A number, an angle, a point, a matrix, or a tuple or list of them.</param>
    /// <param name="ofAngle">An angle as a number; by default in gon.</param>
    public static double[] Flatten(object? value, Func<Angle, double>? ofAngle = null) =>
        value switch
        {
            double or float or decimal or int or long or bool => [Convert.ToDouble(value, CultureInfo.InvariantCulture)],
            Angle angle => [ofAngle?.Invoke(angle) ?? angle.Gon],
            Point point => point.HasZ ? [point.X, point.Y, point.Z] : [point.X, point.Y],
            Geodetic place => Flatten((place.Latitude, place.Longitude, place.Height), ofAngle),
            AdjustedPoint point => Flatten(point.Point),
            Estimate estimate => estimate.Unit == "rad" ? Flatten(estimate.AsAngle().Value, ofAngle) : [estimate.Value],
            LabelledMatrix matrix => matrix.Values.ToRowMajorArray(),
            Matrix<double> matrix => matrix.ToRowMajorArray(),
            ITuple tuple => Flatten(Items(tuple), ofAngle),
            IEnumerable items and not string => [.. items.Cast<object?>().SelectMany(item => Flatten(item, ofAngle))],
            _ => throw new ArgumentException(
                $"Expected a number, an angle, a point, a matrix or a list of them, but got {Described(value)}."
            ),
        };

    /// <summary>A number that may be a coordinate keeps four decimals.</summary>
    private static int DigitsFor(double size)
    {
        if (!(size < BeyondCoordinates))
        {
            return UsualDigits;
        }

        // The tenth keeps the logarithm of zero finite.
        var wholeDigits = 1 + (int)Math.Log10(size + 0.1);
        return Math.Max(UsualDigits, wholeDigits + CoordinateDecimals);
    }

    private static string Described(object? value) => value is null ? "null" : $"the {value.GetType().Name} '{value}'";

    private static IEnumerable<object?> Items(ITuple tuple) => Enumerable.Range(0, tuple.Length).Select(i => tuple[i]);

    private static string Of(IEnumerable items, int? decimals, string open, string close)
    {
        var first = items.Cast<object?>().Take(MostListed + 1).ToList();
        return open + string.Join(", ", first.Select((item, i) => i < MostListed ? Of(item, decimals) : "…")) + close;
    }
}

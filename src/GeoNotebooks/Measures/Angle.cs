namespace GeoNotebooks;

/// <summary>
/// A plane angle of any size and sign, made by the functions of <see cref="Units"/>. The default is zero.
/// Equality is exact, and 400 gon is not 0 gon: compare directions with <c>(a - b).Wrapped()</c>.
/// </summary>
public readonly record struct Angle : IComparable<Angle>
{
    internal Angle(double radians) => Radians = radians;

    /// <summary>The angle in radians, the unit of every matrix.</summary>
    public double Radians { get; }

    /// <summary>The angle in gon, 400 to the turn.</summary>
    public double Gon => Radians * 200 / Math.PI;

    /// <summary>The angle in thousandths of a gon.</summary>
    public double Mgon => Gon * 1e3;

    /// <summary>The angle in ten-thousandths of a gon (centesimal seconds).</summary>
    public double Dmgon => Gon * 1e4;

    /// <summary>The angle in decimal degrees.</summary>
    public double Degrees => Radians * 180 / Math.PI;

    /// <summary>The angle in sexagesimal seconds.</summary>
    public double ArcSeconds => Degrees * 3600;

    /// <summary>The same direction, from 0 up to but not including 400 gon.</summary>
    public Angle Normalised()
    {
        var turned = Radians - Math.Tau * Math.Floor(Radians / Math.Tau);

        // Rounding can land on either end. What is not a number must stay so, and not pass for north.
        return new(turned is <= 0 or >= Math.Tau ? 0 : turned);
    }

    /// <summary>The same direction, between −200 and +200 gon.</summary>
    public Angle Wrapped() => new(Wrap(Radians));

    /// <summary>The mean of directions that lie within half a turn of each other, normalised: 399 and 1 gon give 0.</summary>
    /// <exception cref="ArgumentException">There is no direction.</exception>
    public static Angle Mean(params IEnumerable<Angle> directions)
    {
        var all = directions.ToArray();
        if (all.Length == 0)
        {
            throw new ArgumentException("A mean needs at least one direction.", nameof(directions));
        }

        var first = all[0].Radians;
        var meanOffset = all.Average(direction => Wrap(direction.Radians - first));
        return new Angle(first + meanOffset).Normalised();
    }

    /// <summary>Reads <c>64.3736 gon</c>, <c>5mgon</c>, <c>12.5°</c>, <c>57°32'28.4"</c> or <c>57-32-28.4</c>, with a decimal point or comma.</summary>
    /// <param name="text">The angle as written.</param>
    /// <param name="unit">The unit of a bare number. Without it a bare number is refused.</param>
    /// <exception cref="FormatException">The text is no angle, or has no unit.</exception>
    public static Angle Parse(string text, AngleUnit? unit = null) => AngleText.Parse(text, unit).Value;

    /// <summary>The angle with its unit, the same in every culture.</summary>
    /// <param name="unit">The unit to write.</param>
    /// <param name="decimals">Decimals of the unit, or of the seconds; by default those of a total station's display.</param>
    public string ToString(AngleUnit unit, int? decimals = null) => AngleText.Format(this, unit, decimals);

    /// <summary>The angle in gon, to four decimals.</summary>
    public override string ToString() => ToString(AngleUnit.Gon);

    /// <inheritdoc/>
    public int CompareTo(Angle other) => Radians.CompareTo(other.Radians);

    /// <summary>The sum, not normalised.</summary>
    public static Angle operator +(Angle a, Angle b) => new(a.Radians + b.Radians);

    /// <summary>The difference, not normalised.</summary>
    public static Angle operator -(Angle a, Angle b) => new(a.Radians - b.Radians);

    /// <summary>The same angle turned the other way.</summary>
    public static Angle operator -(Angle a) => new(-a.Radians);

    /// <summary>A multiple of the angle.</summary>
    public static Angle operator *(double factor, Angle a) => new(factor * a.Radians);

    /// <summary>A multiple of the angle.</summary>
    public static Angle operator *(Angle a, double factor) => factor * a;

    /// <summary>A part of the angle.</summary>
    public static Angle operator /(Angle a, double divisor) => new(a.Radians / divisor);

    /// <summary>The ratio of two angles.</summary>
    public static double operator /(Angle a, Angle b) => a.Radians / b.Radians;

    /// <summary>Compares signed sizes.</summary>
    public static bool operator <(Angle a, Angle b) => a.Radians < b.Radians;

    /// <summary>Compares signed sizes.</summary>
    public static bool operator >(Angle a, Angle b) => a.Radians > b.Radians;

    /// <summary>Compares signed sizes.</summary>
    public static bool operator <=(Angle a, Angle b) => a.Radians <= b.Radians;

    /// <summary>Compares signed sizes.</summary>
    public static bool operator >=(Angle a, Angle b) => a.Radians >= b.Radians;

    internal static double Wrap(double radians) => radians - Math.Tau * Math.Round(radians / Math.Tau);
}

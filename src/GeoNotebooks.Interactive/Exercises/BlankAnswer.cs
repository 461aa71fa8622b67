namespace GeoNotebooks.Interactive;

/// <summary>
/// What an answer holds until it is given: see <see cref="Exercise.Blank"/>. It becomes a number, an angle or a point that is not a number,
/// so the answer has a plain type and a later exercise can use it as it is.
/// </summary>
public sealed class BlankAnswer
{
    /// <summary>A signalling NaN, which no arithmetic gives: a result that is not a number is not taken for a blank.</summary>
    private const long Bits = 0x7FF0_0000_0B1A_2C00;

    internal BlankAnswer() { }

    private static double Mark => BitConverter.Int64BitsToDouble(Bits);

    /// <summary>A number that has not been given.</summary>
    public static implicit operator double(BlankAnswer _) => Mark;

    /// <summary>An angle that has not been given.</summary>
    public static implicit operator Angle(BlankAnswer _) => new(Mark);

    /// <summary>A point that has not been given.</summary>
    public static implicit operator Point(BlankAnswer _) => new(Mark, Mark);

    internal static bool IsIn(object value) =>
        value is BlankAnswer || Digits.Flatten(value, angle => angle.Radians).Any(number => BitConverter.DoubleToInt64Bits(number) == Bits);
}

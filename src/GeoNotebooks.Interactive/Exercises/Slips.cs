namespace GeoNotebooks.Interactive;

/// <summary>The slips that any exercise invites. Each hint says what is true of the number, and does not guess how it came about.</summary>
internal static class Slips
{
    /// <summary>The answer with each slip undone, and what to say if that makes it right.</summary>
    public static IEnumerable<(Answer Mended, string Hint)> Undone(Answer given, bool isAngle, bool isPoint)
    {
        (Answer, string) Undo(Func<double, double> mend, string hint) => (given with { Values = [.. given.Values.Select(mend)] }, hint);

        if (given.Values is [var first, var second, .. var rest])
        {
            var swapped = given with { Values = [second, first, .. rest] };
            yield return (swapped, $"The first two values are swapped.{(isPoint ? " In this course x is east and y is north." : "")}");
        }

        if (isAngle)
        {
            yield return Undo(angle => angle / 0.9, "That is the angle in degrees, given as gon. A right angle is 100 gon.");
            yield return Undo(angle => angle * 0.9, "That is the angle in gon, given as degrees. Make angles with Gon(...).");
            yield return Undo(angle => angle * 200 / Math.PI, "That is the angle in radians. Radians(...) makes an angle of it.");
            yield return Undo(angle => angle + 200, "That is the opposite direction, 200 gon away.");
            yield return Undo(angle => 100 - angle, "That is 100 gon less the answer, as if x and y were swapped.");
            yield return Undo(angle => -angle, "That angle has the size of the answer, but turns the other way. Angles run clockwise.");
        }
        else
        {
            yield return Undo(value => -value, "The size is right, but not the sign.");
            yield return Undo(Math.Sqrt, "That is the square of the answer.");
            yield return Undo(
                value => value * 1e6,
                "That is a million times too small. Check the unit: 1000 * x turns metres into millimetres, and Mm(x) goes the other way."
            );
        }

        yield return Undo(value => value * 1000, "That is 1000 times too small. Check the unit that the question asks for.");
        yield return Undo(value => value / 1000, "That is 1000 times too large. Check the unit that the question asks for.");
    }
}

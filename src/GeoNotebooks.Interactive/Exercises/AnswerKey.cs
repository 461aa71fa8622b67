namespace GeoNotebooks.Interactive;

/// <summary>The right answer to an exercise and its usual wrong ones. Degrees for gon, swapped x and y, a sign and a factor of 1000 are known already.</summary>
public sealed class AnswerKey
{
    private readonly Answer expected;
    private readonly double tolerance;
    private readonly string hint;
    private readonly List<(Answer Wrong, string Hint)> mistakes = [];

    internal AnswerKey(string name, Answer expected, double tolerance, string hint) =>
        (Name, this.expected, this.tolerance, this.hint) = (name, expected, tolerance, hint);

    internal string Name { get; }

    /// <summary>Adds the answer that a usual mistake leads to, with what to say about it, and returns this key.</summary>
    public AnswerKey Mistake(object wrong, string hint)
    {
        mistakes.Add((Answer.Of(wrong), hint));
        return this;
    }

    /// <summary>The name of the exercise, and nothing of its answer.</summary>
    public override string ToString() => $"The key to '{Name}'";

    internal Feedback Judge(Answer given)
    {
        // A height that the question did not ask for is no mistake.
        given = expected.Values.Length == 2 && given.Values.Length == 3 ? given with { Values = given.Values[..2] } : given;
        if (Matches(given, expected))
        {
            return new(true, $"Correct: {given}.");
        }

        var reason =
            given.Values.Length != expected.Values.Length
                ? $"The answer should be {(expected.Values.Length == 0 ? "a text in quotes" : Wording.Count(expected.Values.Length, "number"))}."
            : !given.Values.All(double.IsFinite)
                ? "That is not a finite number: look for a division by zero or the root of a negative number."
            : mistakes.Find(mistake => Matches(given, mistake.Wrong)).Hint
                ?? Slips(given).FirstOrDefault(slip => Matches(given with { Values = slip.Mended }, expected)).Hint
                ?? hint;
        return new(false, $"Not yet: you gave {given}. {reason}");
    }

    /// <summary>The answer with each usual slip undone.</summary>
    private IEnumerable<(double[] Mended, string Hint)> Slips(Answer given)
    {
        (double[], string) Undo(Func<double, double> mend, string advice) => ([.. given.Values.Select(mend)], advice);
        if (given.Values is [var x, var y, .. var rest])
        {
            yield return ([y, x, .. rest], "The first two values are swapped. In this course x is east and y is north.");
        }

        if (expected.IsAngle)
        {
            yield return Undo(angle => angle / 0.9, "That is the angle in degrees, given as gon. A right angle is 100 gon.");
            yield return Undo(angle => angle * 0.9, "That is the angle in gon, given as degrees. Make angles with Gon(...).");
            yield return Undo(angle => angle * 200 / Math.PI, "That is the angle in radians. Radians(...) makes an angle of it.");
            yield return Undo(
                angle => angle + 200,
                "That is the opposite direction, 200 gon away. Check the order of the two points, and use Atan2 rather than Atan."
            );
            yield return Undo(
                angle => 100 - angle,
                "That angle is counted from the east, as if x and y were swapped. A bearing runs clockwise from north: Atan2(Δx, Δy)."
            );
        }

        yield return Undo(
            value => -value,
            expected.IsAngle
                ? "That angle turns the wrong way: angles run clockwise."
                : "The size is right, but not the sign. Remember that adjusted = observed + residual."
        );
        yield return Undo(value => value * 1000, "That is 1000 times too small. Check the unit that the question asks for.");
        yield return Undo(value => value / 1000, "That is 1000 times too large. Check the unit that the question asks for.");
        yield return Undo(Math.Sqrt, "That is the square of the answer: a variance, where a standard deviation is asked for?");
    }

    private bool Matches(Answer given, Answer wanted) =>
        given.Values.Length == wanted.Values.Length
        && given.Text.Equals(wanted.Text, StringComparison.OrdinalIgnoreCase)
        && given
            .Values.Zip(wanted.Values, (a, b) => expected.IsAngle ? Units.Gon(a - b).Wrapped().Gon : a - b)
            .All(gap => Math.Abs(gap) <= tolerance);
}

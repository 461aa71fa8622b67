namespace GeoNotebooks.Interactive;

/// <summary>The right answer to an exercise and its usual wrong ones. Degrees for gon, swapped x and y, a sign and a factor of 1000 are known already.</summary>
public sealed class AnswerKey
{
    /// <summary>Near the answer, a slip of rounding can land on a mistake's value, so a mistake must match this share of the tolerance.</summary>
    private const double Exactly = 0.02;

    /// <summary>In binary, 13.19 − 13.18 exceeds 0.01 and 13.20 − 13.19 does not. This share of the tolerance evens that out.</summary>
    private const double BinaryRounding = 1e-6;

    private readonly string hint;
    private readonly List<(Answer Wrong, string Hint)> mistakes = [];

    internal AnswerKey(string name, Answer expected, double tolerance, string hint)
    {
        Name = name;
        Expected = expected;
        Tolerance = tolerance;
        this.hint = hint;
    }

    internal string Name { get; }

    internal Answer Expected { get; }

    internal double Tolerance { get; }

    internal bool IsPoint { get; init; }

    internal IReadOnlyList<(Answer Wrong, string Hint)> Mistakes => mistakes;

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
        if (Expected.Values.Length == 2 && given.Values.Length == 3)
        {
            given = given with { Values = given.Values[..2] };
        }

        if (Gap(given, Expected) <= Tolerance * (1 + BinaryRounding))
        {
            return new(true, $"Correct: {given}.{RemarkOnTurns(given)}");
        }

        return new(false, $"Not yet: you gave {given}. {ReasonAgainst(given)}");
    }

    /// <summary>The largest difference between two answers, without whole turns. It is infinite if they cannot be compared.</summary>
    internal double Gap(Answer given, Answer wanted)
    {
        if (given.Values.Length != wanted.Values.Length || !given.Text.Equals(wanted.Text, StringComparison.OrdinalIgnoreCase))
        {
            return double.PositiveInfinity;
        }

        var largest = 0.0;
        foreach (var (one, other) in given.Values.Zip(wanted.Values))
        {
            var difference = Expected.IsAngle ? Units.Gon(one - other).Wrapped().Gon : one - other;
            largest = Math.Max(largest, Math.Abs(difference));
        }

        return largest;
    }

    private string RemarkOnTurns(Answer given)
    {
        if (!Expected.IsAngle || given.Values[0] is >= 0 and < 400 || Math.Abs(given.Values[0] - Expected.Values[0]) < 200)
        {
            return "";
        }

        var direction = Units.Gon(given.Values[0]).Normalised();
        return $" Surveyors write a direction between 0 and 400 gon, here {direction}: .Normalised() does that.";
    }

    private string ReasonAgainst(Answer given)
    {
        if (given.Values.Length != Expected.Values.Length)
        {
            return WrongForms.Explain(given, Expected, IsPoint);
        }

        if (!given.Values.All(double.IsFinite))
        {
            return "That is not a finite number: look for a division by zero, the root of a negative number, "
                + "a total that was never started at 0.0, or an earlier answer that is still blank.";
        }

        if (IsRoundedTooFar(given))
        {
            return "That is close, but has fewer digits than the question asks for.";
        }

        if (Gap(given, Expected) <= NearMiss())
        {
            return $"That is close. {MistakeBehind(given, Exactly * Tolerance) ?? $"If you rounded on the way, keep every digit until the end. Otherwise: {hint}"}";
        }

        if (given.IsAngle && !Expected.IsAngle)
        {
            return "That is an angle, and the question asks for a plain number. Add the unit to an angle, as in .Mgon, to get one.";
        }

        // It is announced as general, since it may describe a step that the student has right.
        return MistakeBehind(given, Tolerance) ?? $"A general hint: {hint}";
    }

    /// <summary>Ten tolerances, but for a plain number no more than a twentieth of it, unless that leaves fewer than three.</summary>
    private double NearMiss()
    {
        if (IsPoint || Expected.IsAngle)
        {
            return 10 * Tolerance;
        }

        var size = Expected.Values.Select(Math.Abs).DefaultIfEmpty().Max();
        return Math.Clamp(size / 20, 3 * Tolerance, 10 * Tolerance);
    }

    private bool IsRoundedTooFar(Answer given)
    {
        var size = Expected.Values.Select(Math.Abs).DefaultIfEmpty().Max();
        if (Gap(given, Expected) > size / 20)
        {
            return false;
        }

        return Enumerable.Range(0, 8).Any(decimals => Gap(given, Expected.Rounded(Math.Pow(10, -decimals))) < 1e-9);
    }

    /// <summary>The hint of the mistake that leads to this answer. Null if none does, or several do: a guess could name one that was not made.</summary>
    private string? MistakeBehind(Answer given, double within)
    {
        var hints = mistakes.Where(mistake => Gap(given, mistake.Wrong) <= within).Select(mistake => mistake.Hint).Distinct().ToList();
        if (hints.Count == 0)
        {
            var slips = Slips.Undone(given, Expected.IsAngle, IsPoint);
            hints.AddRange(slips.Where(slip => Gap(slip.Mended, Expected) <= within).Select(slip => slip.Hint));
        }

        return hints is [var only] ? only : null;
    }
}

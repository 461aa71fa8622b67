namespace GeoNotebooks.Interactive;

/// <summary>
/// Checks the answers to exercises. A lesson loads its keys from a script that calls <c>Key</c>, and each answer cell ends with <see cref="Check"/>.
/// A handed-out notebook has no keys, and only records its answers.
/// </summary>
public static class Exercise
{
    private static readonly OrderedDictionary<string, AnswerKey> Known = [];

    /// <summary>What the measurements of the exercises are simulated from. It is 1 in a lesson, and each student's own in a handout.</summary>
    public static long Seed { get; set; } = 1;

    /// <summary>
    /// No answer yet: <c>Point station = Exercise.Blank;</c>. Written in a cell above the exercise, it lets the student set the answer
    /// with or without <c>var</c>.
    /// </summary>
    public static BlankAnswer Blank { get; } = new();

    /// <summary>Is told of each answer, by whatever runs the notebook to mark it.</summary>
    internal static Action<string, Answer>? Listener { get; set; }

    internal static IEnumerable<AnswerKey> Keys => Known.Values;

    /// <summary>A new source of measuring errors that starts from <see cref="Seed"/>, so that running the cell again gives the same data.</summary>
    public static Noise Fieldwork() => new(Seed);

    /// <summary>Sets the right answer to an exercise: a number, and how far from it an answer may be.</summary>
    /// <param name="name">The exercise.</param>
    /// <param name="expected">The answer.</param>
    /// <param name="tolerance">In the same unit.</param>
    /// <param name="hint">What to tell a student whose answer is wrong in no usual way.</param>
    public static AnswerKey Key(string name, double expected, double tolerance, string hint) => Add(name, expected, tolerance, hint);

    /// <summary>Sets an answer that is an angle. Whole turns are ignored, and a bare number is read as gon.</summary>
    public static AnswerKey Key(string name, Angle expected, Angle tolerance, string hint) => Add(name, expected, tolerance.Gon, hint);

    /// <summary>Sets an answer that is a point, with a tolerance in metres on each coordinate.</summary>
    public static AnswerKey Key(string name, Point expected, double tolerance, string hint) => Add(name, expected, tolerance, hint);

    /// <summary>Sets an answer that is a list of numbers, with one tolerance for each.</summary>
    public static AnswerKey Key(string name, IEnumerable<double> expected, double tolerance, string hint) =>
        Add(name, expected, tolerance, hint);

    /// <summary>Sets an answer that is a word or a name. Letter case and outer spaces are ignored.</summary>
    public static AnswerKey Key(string name, string expected, string hint) => Add(name, expected, 0, hint);

    /// <summary>Says whether an answer is right, with a hint if it is not. <see cref="Blank"/>, null or an empty text is no answer yet. It never fails the cell.</summary>
    public static Feedback Check(string name, object? answer)
    {
        var given = Answer.Of(answer);
        Listener?.Invoke(name, given);
        if (given.IsBlank)
        {
            return new(null, $"Not answered yet: {name}. Give your answer the name that ends the cell's last line.");
        }

        if (!Known.TryGetValue(name, out var key))
        {
            return new(null, $"Recorded for '{name}': {given}. This notebook has no key to check it against.");
        }

        return key.Judge(given);
    }

    internal static void Reset()
    {
        Known.Clear();
        Seed = 1;
    }

    private static AnswerKey Add(string name, object expected, double tolerance, string hint)
    {
        var answer = Answer.Of(expected);
        if (answer.IsBlank || !(tolerance >= 0) || !answer.Values.All(double.IsFinite))
        {
            throw new ArgumentException($"The key of '{name}' needs a finite answer and a tolerance that is not negative.");
        }

        var key = new AnswerKey(name, answer, tolerance, hint) { IsPoint = expected is Point };
        Known[name] = key;
        return key;
    }
}

/// <summary>What a student is told about an answer.</summary>
public sealed class Feedback : IShown
{
    private readonly string message;

    internal Feedback(bool? correct, string message) => (Correct, this.message) = (correct, message);

    /// <summary>Whether the answer is right; null if there is no answer or no key.</summary>
    public bool? Correct { get; }

    /// <summary>The verdict and any hint.</summary>
    public override string ToString() => message;

    IEnumerable<OutputPart> IShown.Blocks() =>
        [Correct is { } right ? Paragraph.Verdict(right, message) : new Paragraph(message, Tone.Waiting)];
}

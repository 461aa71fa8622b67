using System.Globalization;
using System.Text.RegularExpressions;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Lessons;

/// <summary>Every exercise, for a class of simulated students. GEONB_SEEDS sets its size.</summary>
[Collection(nameof(CellChain))]
public partial class FairnessTests
{
    /// <summary>Two students' answers may agree by chance, but in no more than this share of the pairs.</summary>
    private const double MostAlike = 0.02;

    private static readonly int Seeds = int.Parse(Environment.GetEnvironmentVariable("GEONB_SEEDS") ?? "60", CultureInfo.InvariantCulture);

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void Exercises_are_fair_to_every_student(string name)
    {
        var lesson = new Lesson(name);
        var questions = lesson.Exercises.ConvertAll(cell => Question.Of(lesson, cell));
        var chain = new CellChain(lesson.Preparation.Concat(lesson.Exercises).Select(cell => cell.Source));
        var faults = new List<(string Fault, long Seed)>();
        var keys = new List<AnswerKey>();
        for (long seed = 1; seed <= Seeds; seed++)
        {
            var found = RoundedData(lesson, chain, chain.Start(seed, lesson.Preparation.Count)).ToList();
            Assert.Equal(questions.Select(question => question.Exercise), Exercise.Keys.Select(key => key.Name));
            foreach (var (question, key) in questions.Zip(Exercise.Keys))
            {
                found.AddRange(Solve(chain, question, key).Concat(Unfair(question, key)).Select(fault => $"'{key.Name}' {fault}"));
                keys.Add(key);
            }

            faults.AddRange(found.Select(fault => (fault, seed)));
        }

        var bySeed = faults.GroupBy(each => each.Fault, each => each.Seed);
        lesson.HasNone(bySeed.Select(each => $"{each.Key} ({each.Count()} times, first for seed {each.First()})").Concat(Alike(keys)));
    }

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void Blank_exercises_run_and_wait_for_an_answer(string name)
    {
        var lesson = new Lesson(name);
        var chain = new CellChain(lesson.Preparation.Concat(lesson.Exercises).Select(cell => cell.WithoutSolution));

        chain.Start(1, lesson.Preparation.Count);

        Assert.All(lesson.Exercises, _ => Assert.StartsWith("Not answered yet", $"{chain.RunNext()}"));
    }

    /// <summary>Runs the solution, and leaves its answer rounded for the next exercise, as a student who types it in would.</summary>
    private static IEnumerable<string> Solve(CellChain chain, Question question, AnswerKey key)
    {
        var isCorrect = ((Feedback)chain.RunNext()).Correct == true;
        var given = chain[question.Variable];
        var rounded = question.Rounded(Answer.Of(given), key);
        if (!isCorrect || key.Judge(rounded).Correct != true)
        {
            yield return "refuses its solution, worked from the earlier answers as rounded, or rounded itself";
        }

        chain[question.Variable] = given switch
        {
            double => rounded.Values[0],
            Angle => Gon(rounded.Values[0]),
            Point { HasZ: false } => new Point(rounded.Values[0], rounded.Values[1]),
            _ => given,
        };
    }

    private static IEnumerable<string> Unfair(Question question, AnswerKey key)
    {
        if (key.Tolerance < 0.999 * question.StepFor(key))
        {
            yield return "has a tolerance below its stated precision, so an answer that is cut off there fails";
        }

        var nearMiss = key.Expected with { Values = [.. key.Expected.Values.Select(value => value + 1.7 * key.Tolerance)] };
        if (question.Step > 0 && !$"{key.Judge(nearMiss)}".Contains("That is close", StringComparison.Ordinal))
        {
            yield return "does not call a near miss close";
        }

        foreach (var (wrong, hint) in key.Mistakes)
        {
            var feedback = key.Judge(wrong);
            if (feedback.Correct == true || key.Judge(question.Rounded(wrong, key)).Correct == true)
            {
                yield return $"accepts the mistake: {hint}";
            }

            if (key.Mistakes.Any(other => other.Hint != hint && $"{feedback}".Contains(other.Hint, StringComparison.Ordinal)))
            {
                yield return $"names another mistake in place of: {hint}";
            }
        }

        foreach (var (slipped, hint) in Slips.Undone(key.Expected, key.Expected.IsAngle, key.IsPoint))
        {
            if (question.Step > 0 && key.Judge(slipped).Correct == true)
            {
                yield return $"cannot tell its answer from the slip: {hint}";
            }
        }
    }

    private static IEnumerable<string> Alike(List<AnswerKey> keys)
    {
        // A choice among a few names or counts cannot differ for everyone.
        foreach (var exercise in keys.Where(key => key.Expected.Values.Any(value => value != Round(value))).GroupBy(key => key.Name))
        {
            var pairs = exercise.SelectMany(own => exercise.Where(other => other != own).Select(other => own.Judge(other.Expected)));
            var share = pairs.Average(feedback => feedback.Correct == true ? 1 : 0);
            if (share > MostAlike)
            {
                yield return $"'{exercise.Key}' accepts another student's answer in {share:P1} of the pairs";
            }
        }
    }

    /// <summary>The data of the solutions that are shown with fewer digits than they have, so that work by hand would differ.</summary>
    private static IEnumerable<string> RoundedData(Lesson lesson, CellChain chain, List<object> outputs)
    {
        var text = string.Join("\n", outputs.Where(output => output is not null).Select(output => OutputPart.ToText(Views.Of(output))));
        var shown = Decimals().Matches(text).Select(number => number.Value).ToList();
        var used = lesson.Exercises.SelectMany(cell => CellSyntax.Borrowed(CellSyntax.Parse(cell.Source).GetRoot()));
        foreach (var variable in used.Select(name => name.Identifier.Text).Distinct())
        {
            var value = chain[variable];
            var numbers = Answer.Of(value is System.Collections.IDictionary byName ? byName.Values : value).Values;
            if (numbers.Any(number => IsShownRounded(number, shown)))
            {
                yield return $"`{variable}` has more digits than are shown";
            }
        }
    }

    private static bool IsShownRounded(double number, List<string> shown)
    {
        double[] inAnyUnit = [Abs(number), 1e3 * Abs(number), 1e4 * Abs(number), 1e6 * Abs(number)];
        bool IsWithin(string text, double lastPlaces) =>
            inAnyUnit.Any(value =>
                Abs(value - double.Parse(text, CultureInfo.InvariantCulture)) <= lastPlaces * Pow(10, 1 + text.IndexOf('.') - text.Length)
            );

        return shown.Exists(text => text.Replace(".", "").TrimStart('0').Length >= 3 && IsWithin(text, 0.5))
            && !shown.Exists(text => IsWithin(text, 1e-3));
    }

    [GeneratedRegex(@"\d+\.\d+")]
    private static partial Regex Decimals();
}

using System.Globalization;
using System.Text.RegularExpressions;
using GeoNotebooks.Cli;

namespace GeoNotebooks.Tests.Lessons;

/// <summary>What an exercise asks for, read from the paragraph "**Answer:** `name`, ..., to 0.1 mm." that ends its text.</summary>
/// <param name="Exercise">The name of its key.</param>
/// <param name="Variable">What the student sets.</param>
/// <param name="Step">The stated precision in the answer's unit, or in gon for an angle; 0 for a text or a count.</param>
/// <param name="Unit">The unit that the precision is stated in.</param>
internal sealed partial record Question(string Exercise, string Variable, double Step, string Unit)
{
    public static Question Of(Lesson lesson, NotebookCell cell)
    {
        var text = Regex.Replace(lesson.ProseAbove(cell), @"\s+", " ").Trim();
        var stated = Statement().Match(text);
        Assert.True(
            stated.Success,
            $"'{cell.Exercise}' must end: **Answer:** `name`, ..., to 0.1 mm. Or: a text in quotes; a whole number."
        );

        var step = stated.Groups["step"].Success ? double.Parse(stated.Groups["step"].Value, CultureInfo.InvariantCulture) : 0;
        return new(cell.Exercise, stated.Groups["name"].Value, step, stated.Groups["unit"].Value);
    }

    public double StepFor(AnswerKey key) => key.Expected.IsAngle ? Angle.Parse(FormattableString.Invariant($"{Step} {Unit}")).Gon : Step;

    public Answer Rounded(Answer answer, AnswerKey key) => Step > 0 ? answer.Rounded(StepFor(key)) : answer;

    [GeneratedRegex(
        @"\*\*Answer:\*\* `(?<name>\w+)`,.*(?:\bto (?<step>\d+(?:\.\d+)?) ?(?<unit>[^ .]*)|a text in quotes.*|a whole number.*)\.$"
    )]
    private static partial Regex Statement();
}

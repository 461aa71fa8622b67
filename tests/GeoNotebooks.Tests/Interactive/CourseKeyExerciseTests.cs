namespace GeoNotebooks.Tests.Interactive;

[Collection(nameof(CellChain))]
public class CourseKeyExerciseTests
{
    [Theory]
    [InlineData("10-multilateration", 3, "crossing)", "guess)", "one step from guess")]
    [InlineData("10-multilateration", 3, "crossing)", "afterOneStep)", "one step from afterOneStep")]
    [InlineData("02-levelling", 1, "levelled[0] + levelled[1] + levelled[2]", "levelled.Sum()", "all four rises")]
    [InlineData("02-levelling", 1, "toV + lengths[2]", "lengths.Sum()", "all four lengths")]
    public void A_usual_slip_in_a_solution_is_named(string name, int exercise, string right, string slip, string hint)
    {
        var lesson = new Lesson(name);
        var above = lesson.Preparation.Concat(lesson.Exercises.Take(exercise)).Select(cell => cell.Source).ToList();
        var slipped = lesson.Exercises[exercise].Source.Replace(right, slip, StringComparison.Ordinal);
        var chain = new CellChain([.. above, slipped]);

        chain.Start(1, above.Count);

        Assert.Contains(hint, $"{chain.RunNext()}");
    }
}

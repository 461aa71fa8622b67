namespace GeoNotebooks.Tests;

public class ExerciseTests
{
    [Fact]
    public void No_answer_is_neither_right_nor_wrong()
    {
        Exercise.Key("blank", 1, 0.1, "A hint.");

        Assert.Equal((null, "Not answered yet: blank."), (Exercise.Check("blank", null).Correct, $"{Exercise.Check("blank", null)}"));
    }

    [Theory]
    [InlineData(70.0004, "Correct")]
    [InlineData(470, "Correct")]
    [InlineData(63, "degrees")]
    [InlineData(270, "opposite direction")]
    [InlineData(30, "swapped")]
    [InlineData(71, "Look again")]
    [InlineData(double.NaN, "not a finite number")]
    public void A_wrong_angle_gets_the_hint_for_its_mistake(double gon, string hint)
    {
        Exercise.Key("bearing", Gon(70), Mgon(1), "Look again.");

        Assert.Contains(hint, $"{Exercise.Check("bearing", Gon(gon))}");
    }

    [Fact]
    public void Points_and_the_authors_own_mistakes_get_their_hints()
    {
        Exercise.Key("point", new Point(10, 20), 0.001, "Look again.").Mistake(new Point(11, 21), "Weights are 1/σ².");

        Assert.Contains("swapped", $"{Exercise.Check("point", new Point(20, 10))}");
        Assert.Contains("1/σ²", $"{Exercise.Check("point", (11, 21))}");
        Assert.Contains("2 numbers", $"{Exercise.Check("point", new object())}");
        Assert.True(Exercise.Check("point", VectorOf(10, 20)).Correct);
    }

    [Fact]
    public void A_figure_out_of_tolerance_fails_the_cell()
    {
        var figure = new PublishedFigure(
            "x",
            "table 1",
            "cm",
            System.Text.Json.JsonElement.Parse("120"),
            System.Text.Json.JsonElement.Parse("120.04"),
            0.001,
            "reproduced"
        );
        var comparison = new Comparison(new("example", [figure]));

        Assert.Equal(["x"], comparison.Unchecked);
        Assert.Throws<InvalidOperationException>(() => comparison.Check("x", 120.0));
        Assert.Throws<InvalidOperationException>(() => comparison.Check("x", double.NaN));
        Assert.Throws<InvalidOperationException>(() => new Agreement().Check("x", 650_000.0, 650_000.0001));
        Assert.Empty(comparison.Check("x", 1.2004, unit: "m").Unchecked);
    }
}

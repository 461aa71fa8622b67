namespace GeoNotebooks.Tests.Interactive;

public class ExerciseTests
{
    [Fact]
    public void No_answer_is_neither_right_nor_wrong()
    {
        Exercise.Key("blank", 1, 0.1, "A hint.");

        var feedback = Exercise.Check("blank", null);

        Assert.Null(feedback.Correct);
        Assert.StartsWith("Not answered yet: blank. Give your answer the name", $"{feedback}");
    }

    [Theory]
    [InlineData(70.0004, "Correct")]
    [InlineData(470, "Correct")]
    [InlineData(63, "degrees")]
    [InlineData(270, "opposite direction")]
    [InlineData(30, "swapped")]
    [InlineData(71, "Look again")]
    [InlineData(double.NaN, "not a finite number")]
    [InlineData(double.NaN, "a total that was never started")]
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
    public void A_blank_is_no_answer_but_what_is_worked_out_from_it_is_a_wrong_one()
    {
        Exercise.Key("later", 1, 0.1, "A hint.");
        double length = Exercise.Blank;
        Angle bearing = Exercise.Blank;
        Point station = Exercise.Blank;

        Assert.All(new object[] { length, bearing, station, (1.0, length) }, blank => Assert.Null(Exercise.Check("later", blank).Correct));
        Assert.Contains("still blank", $"{Exercise.Check("later", Distance(station, new Point(0, 0)))}");
        Assert.False(Exercise.Check("later", double.NaN).Correct);
    }

    [Theory]
    [InlineData(48.61, "That is close. If you rounded")]
    [InlineData(48, "That is close, but has fewer digits")]
    [InlineData(48.7, "That is close. The mean.")]
    [InlineData(48.75, "That is close. If you rounded")]
    [InlineData(60.05, "The sum.")]
    [InlineData(70.05, "A general hint: Look again.")]
    [InlineData(-48.37, "The size is right, but not the sign.")]
    public void A_near_miss_is_called_close_and_a_mistake_is_named_only_if_no_other_fits(double given, string reason)
    {
        Exercise
            .Key("constant", 48.37, 0.1, "Look again.")
            .Mistake(48.7, "The mean.")
            .Mistake(60, "The sum.")
            .Mistake(70, "One slip.")
            .Mistake(70.1, "Another slip.");

        Assert.StartsWith(FormattableString.Invariant($"Not yet: you gave {given}. {reason}"), $"{Exercise.Check("constant", given)}");
    }

    [Theory]
    [InlineData(272.0065, -127.9935, true)]
    [InlineData(272.0065, 672.0065, true)]
    [InlineData(272.0065, 272.0065, false)]
    [InlineData(-3, -3, false)]
    [InlineData(-3, 397, false)]
    public void A_direction_outside_the_turn_is_right_and_is_told_the_custom(double expected, double given, bool isTold)
    {
        Exercise.Key("direction", Gon(expected), Mgon(1), "Look again.");

        var feedback = Exercise.Check("direction", Gon(given));

        Assert.True(feedback.Correct);
        Assert.Equal(isTold, $"{feedback}".Contains("between 0 and 400 gon, here 272.0065 gon", StringComparison.Ordinal));
    }

    [Fact]
    public void An_answer_of_the_wrong_form_is_told_how_to_get_the_right_one()
    {
        Exercise.Key("millimetres", 49.2, 0.1, "Look again.");
        Exercise.Key("crossing", new Point(3, 4), 0.1, "Look again.");
        var both = Intersection.OfCircles(new Point(0, 0), 5, new Point(6, 0), 5);
        var eigenvalues = Identity(2).Evd().EigenValues;

        Assert.Contains(".InMm() makes", $"{Exercise.Check("millimetres", 0.0492.InMm())}");
        Assert.Contains(".Mgon after an angle", $"{Exercise.Check("millimetres", Mgon(49.2).InMgon())}");
        Assert.Contains("a million times too small", $"{Exercise.Check("millimetres", Mm(0.0492))}");
        Assert.Contains(".EigenValues.Real()", $"{Exercise.Check("millimetres", eigenvalues[1])}");
        Assert.Contains(".EigenValues.Real()", $"{Exercise.Check("millimetres", eigenvalues)}");
        Assert.Contains("Unpack it", $"{Exercise.Check("crossing", both)}");
    }

    [Theory]
    [InlineData(13.18, true)]
    [InlineData(13.20, true)]
    [InlineData(13.17999, false)]
    [InlineData(13.20001, false)]
    public void Both_edges_of_the_tolerance_are_judged_alike(double given, bool isCorrect)
    {
        Exercise.Key("edge", 2.61 + 3.37 + 2.56 + 4.65, 0.01, "Look again.");

        Assert.Equal(isCorrect, Exercise.Check("edge", given).Correct);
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

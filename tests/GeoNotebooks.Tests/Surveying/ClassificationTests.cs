using static GeoNotebooks.CadastralClass;

namespace GeoNotebooks.Tests.Surveying;

public class ClassificationTests
{
    private static readonly (string, Point, CadastralClass)[] Square =
    [
        ("A", (600_000, 200_000), Triangulation),
        ("B", (600_020, 200_000), Unchecked),
        ("C", (600_020, 200_020), Unchecked),
        ("D", (600_000, 200_020), FixedTwice),
    ];

    [Fact]
    public void The_parcel_survey_has_every_class_wherever_it_is_turned_to()
    {
        var data = Dataset.Open("bachmann");
        var controls = data.Rows("parcel-controls.csv").Select(row => (row["from"], row["to"], row.Number("distance")));
        for (var turn = 0; turn < 400; turn += 25)
        {
            Point Turned(Point point) => default(Point).Polar(Bearing(default(Point), point) + Gon(turn), Distance(default(Point), point));
            var points = data.Rows("parcel-points.csv")
                .Select(row => (row["id"], Turned((row.Number("x"), row.Number("y"))), (CadastralClass)row.Number("class")));

            var survey = Classification.Of(points, controls, Mm(30));

            Assert.Equal([1, 2, 3, 4, 4, 4, 6, 6, 4, 5], survey.Points.Select(point => (int)point.Class));
            Assert.Equal(
                "5 of 10 points accepted. Not accepted: B (class 4, floating 5.00), E (class 6), F (class 6), G (class 4, floating 4.38) and H (class 5). Out of tolerance: E-F.",
                $"{survey}"
            );
        }
    }

    [Fact]
    public void One_control_gives_class_4_but_is_not_accepted_and_two_at_right_angles_are()
    {
        var survey = Classification.Of(Square, [("A", "B", 20.01), ("C", "B", 19.99)], Mm(30));

        Assert.Equal("B: class 4, floating 4.00, accepted", $"{survey["B"]}");
        Assert.Equal("C: class 4, floating 5.00, not accepted", $"{survey["C"]}");
    }

    [Fact]
    public void A_failed_control_condemns_both_ends_in_any_order_but_no_fixed_point()
    {
        (string, string, double)[] controls = [("A", "B", 20), ("B", "C", 20.05), ("C", "D", 20), ("D", "A", 19.9)];

        foreach (var order in new[] { controls, Enumerable.Reverse(controls) })
        {
            Assert.Equal([1, 6, 6, 3], Classification.Of(Square, order, Mm(30)).Points.Select(point => point.FloatingClass));
        }
    }

    [Fact]
    public void Class_4_must_be_earned_again_and_class_6_is_kept()
    {
        var survey = Classification.Of(
            [("A", (0, 0), Adjusted), ("B", (0, 9), OutOfTolerance), ("C", (9, 0), Checked)],
            [("A", "B", 9)],
            Mm(30)
        );

        Assert.Equal([Adjusted, OutOfTolerance, Unchecked], survey.Points.Select(point => point.Class));
    }

    [Fact]
    public void A_discrepancy_equal_to_the_tolerance_passes()
    {
        var survey = Classification.Of(Square, [("A", "B", 20.03), ("A", "B", 19.97), ("A", "B", 20.031)], Mm(30));

        Assert.Equal([true, true, false], survey.Controls.Select(control => control.Passed));
    }

    [Fact]
    public void The_tolerance_may_grow_with_length() =>
        Assert.Equal(
            "A-B: discrepancy -35.0 mm, within the tolerance of 40.0 mm",
            $"{Classification.Of(Square, [("A", "B", 19.965)], Mm(20) + Ppm(1000)).Controls[0]}"
        );

    [Fact]
    public void Bad_input_is_named()
    {
        static void Refused(string message, Func<object> classify) =>
            Assert.Contains(message, Assert.Throws<ArgumentException>(classify).Message);

        Refused("B is listed twice", () => Classification.Of([.. Square, Square[1]], [], Mm(30)));
        Refused("E has a coordinate", () => Classification.Of([("E", (double.NaN, 0), Unchecked)], [], Mm(30)));
        Refused("E is in class 7", () => Classification.Of([("E", (0, 0), (CadastralClass)7)], [], Mm(30)));
        Refused("A-Z ends on 'Z'", () => Classification.Of(Square, [("A", "Z", 5)], Mm(30)));
        Refused("A-A are at one place", () => Classification.Of(Square, [("A", "A", 5)], Mm(30)));
        Refused("A-B is -20", () => Classification.Of(Square, [("A", "B", -20)], Mm(30)));
        Refused("tolerance is 0 mm", () => Classification.Of(Square, [], 0));
        Assert.Contains("'Z'", Assert.Throws<KeyNotFoundException>(() => Classification.Of(Square, [], Mm(30))["Z"]).Message);
    }
}

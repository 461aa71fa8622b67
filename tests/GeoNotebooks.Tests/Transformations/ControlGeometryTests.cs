using static GeoNotebooks.Tests.Transformations.TransformationTests;

namespace GeoNotebooks.Tests.Transformations;

public class ControlGeometryTests
{
    private static readonly Point Grid = new(612_345.678, 5_601_234.567);

    public static TheoryData<double, bool> Surveys =>
        new()
        {
            { 0, false },
            { 0, true },
            { 100, true },
            { 137, false },
            { 137, true },
            { 200, true },
            { 341, false },
            { 341, true },
        };

    [Fact]
    public void Too_few_points_are_counted()
    {
        var control = new ControlPoints();
        Refused(() => control.FitSimilarity(), "There is no point");
        Refused(
            () => control.Add("A", (0, 0), (1, 1), 0.003).AddX("B", (9, 0), 10, 0.003).FitSimilarity(),
            "From A and B it has 2 in X and 1 in Y"
        );
        Refused(() => control.Add("C", (0, 9), (1, 10), 0.003).FitAffine(), "three known in Y. From A, B and C it has 3 in X and 2 in Y");
    }

    [Fact]
    public void Points_known_on_one_axis_leave_a_slide() =>
        Refused(
            () =>
                new ControlPoints()
                    .AddY("A", (0, 0), 0, 0.003)
                    .AddY("B", (9, 0), 0, 0.003)
                    .AddY("C", (0, 5), 5, 0.003)
                    .AddY("D", (9, 5), 5, 0.003)
                    .FitSimilarity(),
            "A, B, C and D are known only in Y, so the survey is free to slide along X"
        );

    [Fact]
    public void Coincident_points_are_named()
    {
        Refused(
            () => Control([Grid, Grid, Grid], [(0, 0), (5, 5), (9, 0)], 0.003, 0).FitSimilarity(),
            "P0, P1 and P2 are all at one place in the source system"
        );
        Refused(() => Control([(0, 0), (0.002, 0)], [(5, 5), (5, 5.001)], 0.003, 0).FitSimilarity(), "P0 and P1 are all at one place");
        Refused(() => Control([(0, 0), (50, 0)], [Grid, Grid], 0, 0.003).FitSimilarity(), "P0 and P1 into one place");
        Refused(() => Control([(0, 0), (50, 0), (0, 50)], [(0, 0), (50, 0), (20, 0)], 0.003, 0).FitAffine(), "P0, P1 and P2 onto one line");
    }

    [Theory]
    [MemberData(nameof(Surveys))]
    public void Collinear_points_hold_a_similarity_but_no_affine_transformation(double gon, bool noisy)
    {
        var seen = Instrument(gon, noisy);
        Point[] line = [(0, 0), (12, 9), (28, 21), (40, 30)];
        var control = Control(Array.ConvertAll(line, p => seen(p)), line, 0.003, 0);

        Near.Equal(1, control.FitSimilarity().ScaleFactor, 1e-3);
        Assert.Equal(
            ["P0", "P1", "P2", "P3"],
            Refused(() => control.FitAffine(), "The control points P0, P1, P2 and P3 lie on one line").Culprits
        );
        Refused(() => control.AddX("off", seen((0, 30)), 0, 0.003).FitAffine(), "known in Y, P0, P1, P2 and P3, lie on one line");
    }

    [Theory]
    [MemberData(nameof(Surveys))]
    public void Two_walls_that_meet_give_no_scale(double gon, bool noisy)
    {
        var seen = Instrument(gon, noisy);
        var control = new ControlPoints()
            .AddX("A", seen((4, 3)), 4, 0.003)
            .AddX("B", seen((4, 11)), 4, 0.003)
            .AddY("C", seen((6, 1)), 1, 0.003)
            .AddY("D", seen((13, 1)), 1, 0.003)
            .AddY("E", seen((19, 1)), 1, 0.003);

        Refused(
            () => control.FitSimilarity(),
            "known in X (A and B) lie on one line, and those known in Y (C, D and E) on a line square to it, so nothing gives the scale"
        );
        Near.Equal(1, control.AddX("F", seen((24, 6)), 24, 0.003).FitSimilarity().ScaleFactor, 2e-3);
    }

    [Theory]
    [MemberData(nameof(Surveys))]
    public void Points_that_face_each_other_across_a_room_give_no_rotation(double gon, bool noisy)
    {
        var seen = Instrument(gon, noisy);
        var control = new ControlPoints()
            .AddX("W", seen((0, 6)), 0, 0.003)
            .AddX("E", seen((20, 6)), 20, 0.003)
            .AddY("S", seen((9, 0)), 0, 0.003)
            .AddY("N", seen((9, 15)), 15, 0.003);

        Refused(() => control.FitSimilarity(), "free to turn");
    }

    [Fact]
    public void A_long_narrow_site_and_unit_weights_are_accepted()
    {
        Point[] road = [(0, 0), (3000, 4), (7000, -4), (10_000, 3)];
        Point[] square = [(0, 0), (1, 0), (1, 1), (0, 1)];

        Near.Equal(1, Control(road, road, 0.01, 0).FitAffine().ScaleY, 1e-9);
        Near.Equal(1, Control(square, square, 1, 1).FitAffine().ScaleY, 1e-9);
    }

    [Fact]
    public void An_impossible_value_names_its_point_and_adds_nothing()
    {
        var control = new ControlPoints().AddX("A", (0, 0), 0, 0.003);
        void Fails(Action add, string words) => Assert.Contains(words, Assert.Throws<ArgumentException>(add).Message);

        Fails(() => control.AddY("A", (0, 0), 0, 0.003), "already a control point named A");
        Fails(() => control.Add(" ", (0, 0), (0, 0), 0.003), "needs a name");
        Fails(() => control.Add("B", (0, double.NaN), (0, 0), 0.003), "control point B is not a finite number");
        Fails(() => control.Add("B", (0, 0), (0, 0), -0.003), "control point B is -0.003");
        Fails(() => control.Add("B", (0, 0), (0, 0), 0), "B cannot be exact in both systems");
        Fails(() => control.Add("B", (0, 0), (0, 0), Identity(3)), "control point B in the target system must be 2 by 2");
        Fails(
            () => control.AddY("B", (0, 0), 0, 0.003, MatrixOf([1, 2], [2, 1])),
            "control point B in the source system is not positive definite"
        );
        Assert.Equal("1 control point (1 in X only, 0 in Y only)", control.ToString());
    }

    private static Func<Point, Point> Instrument(double gon, bool noisy)
    {
        var noise = new Noise((long)gon);
        return p => Carry(p, (7, 7), Grid, gon, 1) is var exact && noisy ? Blur(noise, exact) : exact;
    }

    private static AdjustmentException Refused(Action fit, string words)
    {
        var fault = Assert.Throws<AdjustmentException>(fit);
        Assert.Contains(words, fault.Message);
        return fault;
    }
}

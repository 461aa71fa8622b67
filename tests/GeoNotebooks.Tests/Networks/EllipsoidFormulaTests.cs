namespace GeoNotebooks.Tests.Networks;

/// <summary>A line of 900 m, 78 km from the centre of the map. The truth comes from <see cref="LocalFrame.Sight"/>, which uses no formula.</summary>
public class EllipsoidFormulaTests
{
    private static readonly Ellipsoid Earth = Ellipsoid.Grs80;
    private static readonly Deflection Lean = new(ArcSeconds(7), ArcSeconds(-11));
    private static readonly Geodetic Centre = new(Degrees(50.5), Degrees(4.7), 150);
    private static readonly Geodetic C = new(Degrees(50.6), Degrees(5.79), 420);
    private static readonly Geodetic D = new(Degrees(50.605), Degrees(5.8), 510);
    private static readonly Geodetic NearD = new(Degrees(50.6052), Degrees(5.8003), 510);
    private static readonly (Angle Azimuth, Angle Zenith, double Chord) Sight = new LocalFrame(Earth, C, Lean).Sight(D);
    private static readonly double Level = Sight.Chord * Sin(Sight.Zenith);

    [Fact]
    public void Formulas_place_a_point_where_it_is_and_as_precisely_as_the_network_s_own_observations()
    {
        var own = Observed().Adjust()["D"];

        var written = Control()
            .Observe("length", at => Distance(at["C"], at["D"]), Level, Mm(3))
            .Observe("bearing", at => Bearing(at["C"], at["D"]), Sight.Azimuth, Mgon(1))
            .Adjust()["D"];

        Near.Equal(Earth.ToCartesian(D), Earth.ToCartesian(written.Geodetic), 1e-6);
        Near.Equal((own.SigmaX, own.SigmaY), (written.SigmaX, written.SigmaY), 1e-9);
    }

    [Fact]
    public void A_constraint_holds_the_true_distance()
    {
        var fit = Control().Azimuth("C", "D", Sight.Azimuth, Mgon(1)).Require("length", at => Distance(at["C"], at["D"]) - Level).Adjust();

        Near.Equal(Earth.ToCartesian(D), Earth.ToCartesian(fit["D"].Geodetic), 1e-6);
    }

    [Fact]
    public void A_result_s_positions_give_the_true_values_and_its_points_those_of_the_map()
    {
        var fit = Observed().Adjust();

        foreach (var (from, to) in new[] { (fit["C"].Position, fit["D"].Position), (fit["C"].Geocentric, fit["D"].Geocentric) })
        {
            Near.Equal((Level, Mm(3)), (fit[Distance(from, to)].Value, fit[Distance(from, to)].Sigma), 1e-6);
            Near.Equal((Sight.Azimuth.Radians, Mgon(1).Radians), (fit[Bearing(from, to)].Value, fit[Bearing(from, to)].Sigma), 1e-9);
        }

        Assert.InRange(Abs((Bearing(fit["C"].Point, fit["D"].Point) - Sight.Azimuth).Gon), 0.5, 1);
    }

    [Fact]
    public void The_relative_ellipse_of_two_positions_is_in_the_horizon_of_the_first()
    {
        var fit = Observed().Adjust();

        var byName = fit.RelativeEllipse("O", "D");
        var byPosition = fit.RelativeEllipse(fit["O"].Position, fit["D"].Position);

        Near.Equal((byName.SemiMajor, byName.Bearing), (byPosition.SemiMajor, byPosition.Bearing), 1e-7);
    }

    [Fact]
    public void Coordinates_in_a_formula_are_those_of_the_map_wherever_the_point_starts()
    {
        var onMap = new LocalFrame(Earth, new(Centre.Latitude, Centre.Longitude)).ToLocal(Earth.ToCartesian(new(D.Latitude, D.Longitude)));

        var fit = Control().Observe("x", at => at["D"].X, onMap.X, Mm(3)).Observe("y", at => at["D"].Y, onMap.Y, Mm(3)).Adjust();

        Near.Equal(Earth.ToCartesian(D), Earth.ToCartesian(fit["D"].Geodetic), 1e-6);
    }

    [Fact]
    public void A_weighted_point_stays_where_it_was_observed_wherever_it_starts()
    {
        var fit = new Network(Earth).Fixed("O", Centre).Weighted("D", D, Mm(5)).Approximate("D", NearD).Adjust();

        Near.Equal(Earth.ToCartesian(D), Earth.ToCartesian(fit["D"].Geodetic), 1e-6);
    }

    [Fact]
    public void A_plain_point_beside_a_position_is_taken_from_the_map()
    {
        var fit = Observed().Adjust();
        var (plain, c, d) = (fit["C"].Point, fit["C"].Position, fit["D"].Position);

        Near.Equal(fit[Distance(d, c)].Value, fit[Distance(d, plain)].Value, 1e-6);
        Near.Equal(fit[Bearing(d, c)].Value, fit[Bearing(d, plain)].Value, 1e-9);
    }

    [Fact]
    public void A_formula_that_changes_its_points_between_calls_is_refused()
    {
        var names = new Queue<string>(["C", "O"]);

        var refusal = Assert.Throws<ArgumentException>(() => Control().Require("length", at => Distance(at[names.Dequeue()], at["D"])));

        Assert.Contains("called twice", refusal.Message);
    }

    private static Network Control() =>
        new Network(Earth).Fixed("O", Centre).Fixed("C", C).Deflection("C", Lean).Approximate("D", NearD).FixedHeight("D", D.Height);

    private static Network Observed() => Control().Distance("C", "D", Level, Mm(3)).Azimuth("C", "D", Sight.Azimuth, Mgon(1));
}

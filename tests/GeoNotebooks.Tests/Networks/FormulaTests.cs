namespace GeoNotebooks.Tests.Networks;

public class FormulaTests
{
    private static readonly Point[] Pillars = [(0, 0), (900, 50), (850, 700), (-100, 600), (300, 330)];

    [Fact]
    public void A_formula_gives_what_the_built_in_observation_gives()
    {
        var (built, own) = (new RandomSurvey(1).Build(), new RandomSurvey(1).Build());
        var (length, bearing) = (
            Distance(new RandomSurvey(1).Truth[1], new RandomSurvey(1).Truth[7]),
            Bearing(new RandomSurvey(1).Truth[7], new RandomSurvey(1).Truth[2])
        );
        built.Distance("P1", "P7", length, Mm(1)).Azimuth("P7", "P2", bearing, Mgon(1));
        own.Observe("tape", at => Distance(at["P1"], at["P7"]), length, Mm(1))
            .Observe("gyro", at => Bearing(at["P7"], at["P2"]), bearing + Gon(400), Mgon(1));

        Near.Equal(
            (built.Adjust().Points, built.Adjust().Observations.Select(each => each.W)),
            (own.Adjust().Points, own.Adjust().Observations.Select(each => each.W)),
            1e-7
        );
    }

    [Fact]
    public void A_scale_error_and_a_prism_constant_are_recovered_designed_and_simulated()
    {
        var network = new Network().Approximate("P", 410, 290).Unknown("scale", 1).Unknown("prism", 0, "m");
        foreach (var (i, pillar) in Pillars.Index())
        {
            network
                .Fixed($"{i}", pillar)
                .Observe(
                    $"to {i}",
                    at => at.Unknown("scale") * Distance(at[$"{i}"], at["P"]) + at.Unknown("prism"),
                    1.00005 * Distance(pillar, new Point(400, 300)) - 0.03,
                    Mm(1)
                );
        }

        var (fit, design) = (network.Adjust(), network.Design());

        Near.Equal((400, 300, 1.00005, -0.03), fit.Unknowns, 1e-8);
        Near.Equal(
            design[design.Unknown("prism")].Sigma,
            Sqrt(design.MonteCarlo(2000, trial => trial[design.Unknown("prism")].Value).Values.Average(value => value * value)),
            1e-4
        );
        Assert.Equal(["3", "P"], fit.EndsOf(fit.Observation("to 3")));
        Assert.Contains("prism", OutputPart.ToText(Views.Of(fit)));
    }

    [Fact]
    public void A_point_is_held_to_a_line()
    {
        var fit = new Network()
            .Fixed("A", 0, 0)
            .Fixed("B", 60, 80)
            .Approximate("P", 28, 42)
            .Distance("A", "P", 50.002, Mm(2))
            .Distance("P", "B", 50.002, Mm(2))
            .Require("P on AB", at => Wrap(Bearing(at["A"], at["P"]) - Bearing(at["A"], at["B"])))
            .Adjust();

        Near.Equal((30, 40, 0, 1), (fit["P"], fit["P"].Ellipse().SemiMinor, fit.DegreesOfFreedom), 1e-7);
        Assert.Contains("<svg", fit.Plot().ToSvg());
    }

    [Fact]
    public void An_unknown_that_nothing_determines_is_named()
    {
        var network = new Network()
            .Fixed("A", 0, 0)
            .Fixed("B", 100, 0)
            .Unknown("scale", 1)
            .Unknown("prism", 0, "m")
            .Observe("AB", at => at.Unknown("scale") * Distance(at["A"], at["B"]) + at.Unknown("prism"), 100.01, Mm(1));

        Assert.Equal(["scale", "prism"], Assert.Throws<AdjustmentException>(() => network.Adjust()).Culprits);
        Assert.Contains(
            "no unknown named 'tilt'",
            Assert.Throws<ArgumentException>(() => network.Require("flat", at => at.Unknown("tilt"))).Message
        );
    }
}

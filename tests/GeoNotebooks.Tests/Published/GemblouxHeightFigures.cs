using static GeoNotebooks.Tests.Published.GemblouxTraverse;

namespace GeoNotebooks.Tests.Published;

public static class GemblouxHeightFigures
{
    private static readonly Row[] Measured = [.. Sights.Where(row => row.Has("zenith"))];

    [Example("gembloux-traverse-heights")]
    public static Comparison All()
    {
        var published = Data.Published("gembloux-traverse-heights");
        var (z2, z3) = (Known["1"].Z + Rise(Sight("1", "2")), Known["1"].Z + Rise(Sight("1", "3")));
        published
            .Check("start z2, from sight 1-2", z2)
            .Check("start z3, from sight 1-3", z3)
            .Check("start z3, from sights 1-2 and 2-3", z2 + Rise(Sight("2", "3")));

        // The source starts from the four decimals that it prints.
        var start = new Dictionary<string, double>
        {
            ["1"] = Known["1"].Z,
            ["2"] = Round(z2, 4),
            ["3"] = Round(z3, 4),
        };
        var model = Conditions(start);
        var fit = model.Adjust(new() { LineariseAtObserved = true, Iterations = 2 });

        RecoveredHeights(published, start);
        Iterations(published, fit);
        Quality(published, fit);
        Rigorous(published, model.Adjust(new() { Iterations = 4 }));
        Parametric(published);
        return published;
    }

    private static double Offset(Row sight) => sight.Number("instrument height") - sight.Number("target height");

    private static double Rise(Row sight) => Offset(sight) + sight.Number("slope distance") * Cos(sight.Angle("zenith"));

    private static Quantity Rise(Model model, Row sight)
    {
        var name = $"{sight["station"]}-{sight["target"]}";
        var zenith = model.Observe($"zenith {name}", sight.Angle("zenith"), SigmaReading);
        return Offset(sight) + model.Observe($"distance {name}", sight.Number("slope distance"), SigmaDistance) * Cos(zenith);
    }

    private static Model Conditions(Dictionary<string, double> start)
    {
        var model = new Model();
        var z = start.ToDictionary(
            point => point.Key,
            point => Known.ContainsKey(point.Key) ? point.Value : model.Unknown($"z {point.Key}", point.Value, "m")
        );
        Array.ForEach(Measured, sight => model.Require(z[sight["target"]] - z[sight["station"]] - Rise(model, sight)));
        return model;
    }

    /// <summary>Solves each condition for the missing heights from the printed misclosures, and holds the field book to the same values.</summary>
    private static void RecoveredHeights(Comparison published, Dictionary<string, double> start)
    {
        var misclosures = PublishedFigure
            .Entries(published.All.Single(figure => figure.Name == "m, pass 1").Printed)
            .Select(entry => entry.GetDouble());
        published
            .Check("instrument minus target height", Measured.Select(Offset))
            .Check(
                "instrument minus target height",
                Measured.Zip(misclosures, (sight, m) =>
                    start[sight["target"]] - start[sight["station"]] - sight.Number("slope distance") * Cos(sight.Angle("zenith")) + m
                )
            );
    }

    private static void Iterations(Comparison published, Adjustment fit)
    {
        var first = fit.Iterations[0];
        published
            .Check("degrees of freedom", fit.DegreesOfFreedom)
            .Check("zenith standard deviation", fit.Observations[0].Sigma)
            .Check("distance standard deviation", fit.Observations[1].Sigma)
            .Check("Sigma_oo = Q (diagonal)", fit.ObservationCovariance.Values.Diagonal())
            .Check("M^o", first.ByObservations)
            .Check("M^p", first.ByUnknowns)
            .Check("m, pass 1", first.Misclosure)
            .Check("W_e (diagonal)", first.EquivalentWeights.Values.Diagonal())
            .Check("N", first.Normal)
            .Check("t, pass 1", first.RightHandSide)
            .Check("dP, pass 1", first.Step)
            .Check("dP, pass 1, as quoted in the text", 1000 * first.Step.Values)
            .Check("dP, pass 2", fit.Iterations[1].Step)
            .Check("adjusted heights", fit.Unknowns)
            .Check("R", fit.Residuals)
            .Check("R, field units", InDmgonAndMm(fit));
    }

    private static void Quality(Comparison published, Adjustment fit) =>
        published
            .Check("chi-square = m' W_e m", fit.GlobalTest().Statistic)
            .Check("c - u", fit.DegreesOfFreedom)
            .Check("residual variance", fit.VarianceFactor)
            .Check("upper-tail probability", fit.GlobalTest().UpperTail)
            .Check("Sigma_RR (reference variance 1)", fit.APriori.ResidualCovariance)
            .Check("t_obs (reference variance 1)", fit.Observations.Select(o => Abs(o.W!.Value)))
            .Check("t_obs (with the residual variance)", fit.Observations.Select(o => Abs(o.Tau!.Value)))
            .Check("delta for alpha = beta = 5 %", fit.Reliability(alpha: 0.05, power: 0.95).Delta)
            .Check("redundancy numbers", fit.Observations.Select(o => o.Redundancy))
            .Check("minimal detectable blunders", DetectableBlunders(fit))
            .Check("Sigma_PP (reference variance 1)", fit.APriori.Covariance)
            .Check("standard deviations", fit.APriori.Unknowns.Select(unknown => unknown.Sigma))
            .Check("Student t(4; 0.995)", CriticalValues.T(0.01, fit.DegreesOfFreedom))
            .Check("99 % limits, the book's way", MixedLimits(fit))
            .Check("99 % limits, Student with the residual variance", fit.Unknowns.Select(unknown => unknown.Interval(0.99)));

    private static void Rigorous(Comparison published, Adjustment fit) =>
        published
            .Check("rigorous: adjusted heights", fit.Unknowns)
            .Check("rigorous: R", fit.Residuals)
            .Check("rigorous: chi-square", fit.SumOfSquares)
            .Check("rigorous: redundancy numbers", fit.Observations.Select(o => o.Redundancy))
            .Check("rigorous: minimal detectable blunders", DetectableBlunders(fit))
            .Check("rigorous: Sigma_PP (reference variance 1)", fit.APriori.Covariance);

    private static void Parametric(Comparison published)
    {
        var network = new Network().FixedHeight("1", Known["1"].Z);
        foreach (var sight in Measured)
        {
            var model = new Model();
            var rise = model.Propagate(Rise(model, sight));
            network.HeightDifference(sight["station"], sight["target"], rise.Value, rise.Sigma);
        }

        var fit = network.Adjust();
        published
            .Check("parametric: height differences", fit.Observations.Select(o => o.Observed))
            .Check("parametric: their standard deviations", fit.Observations.Select(o => o.Sigma))
            .Check("parametric: adjusted heights", fit.Unknowns)
            .Check("parametric: R", fit.Residuals)
            .Check("parametric: chi-square", fit.SumOfSquares)
            .Check("parametric: redundancy numbers", fit.Observations.Select(o => o.Redundancy));
    }
}

namespace GeoNotebooks.Tests.Published;

public static class GemblouxResectionFigures
{
    private static readonly Dataset Data = Dataset.Open("gembloux-resection");
    private static readonly IReadOnlyDictionary<string, Point> Known = Data.Points();
    private static readonly IReadOnlyList<Row> Angles = Data.Rows("angles.csv");
    private static readonly IReadOnlyList<Row> Elevations = Data.Rows("elevations.csv");
    private static readonly Angle SigmaAngle = Mgon(0.26);
    private static readonly Angle SigmaInstrument = Dmgon(3);

    [Example("gembloux-resection")]
    public static Comparison All()
    {
        var published = Data.Published();
        var (model, station) = Conditions(Dehalu(published));
        var fit = model.Adjust(new() { LineariseAtObserved = true, Iterations = 3 });

        Iterations(published, fit);
        Tests(published, fit);
        Precision(published, fit, station);
        OtherRoute(published, "rigorous", model.Adjust(new() { Iterations = 3 }), sign: 1);
        OtherRoute(published, "parametric", ObservationEquations(), sign: -1);
        return published;
    }

    private static Point Dehalu(Comparison published)
    {
        var (a, b, c) = (Known["A"], Known["B"], Known["C"]);
        var (first, second) = (Angles[0].Angle("angle"), Angles[1].Angle("angle"));
        var k1 = Distance(b, c) * Sin(first) / (Distance(a, b) * Sin(second));
        var atB = Bearing(b, a) - Bearing(b, c);
        var k2 = Gon(400) - first - second - atB;
        var phi = Radians(Atan2(Sin(k2), k1 + Cos(k2)));
        var psi = k2 - phi;
        var theta = Gon(200) - first - psi;

        var plan = Resection.FromAngles(a, b, c, first, second);
        var z = a.Z - Elevations[0].Number("instrument height") - Distance(a, plan) * Tan(Elevations[0].Angle("elevation"));
        published
            .Check("Dehalu K1", k1)
            .Check("Dehalu theta1 + theta2", atB)
            .Check("Dehalu K2", k2)
            .Check("Dehalu phi", phi)
            .Check("Dehalu psi", psi)
            .Check("Dehalu theta1", theta)
            .Check("Dehalu d_AS", Distance(a, b) * Sin(theta) / Sin(first))
            .Check("Dehalu bearing AS", Bearing(a, b) + psi)
            .Check("Dehalu x_S", plan.X)
            .Check("Dehalu y_S", plan.Y)
            .Check("Dehalu z_S", z);
        return new(plan.X, plan.Y, z);
    }

    private static (Model Model, Position Station) Conditions(Point start)
    {
        var model = new Model();
        var station = model.Unknown("S", start);
        foreach (var row in Angles)
        {
            var angle = model.Observe(row["name"], row.Angle("angle"), SigmaAngle);
            model.Require(Wrap(angle - Bearing(station, Known[row["target"]]) + Bearing(station, Known[row["backsight"]])));
        }

        foreach (var row in Elevations)
        {
            var (target, elevation) = (Known[row["target"]], model.Observe($"v {row["target"]}", row.Angle("elevation"), SigmaInstrument));
            model.Require(target.Z - station.Z - row.Number("instrument height") - Distance(station, target) * Tan(elevation));
        }

        return (model, station);
    }

    private static NetworkAdjustment ObservationEquations()
    {
        var network = Known.Aggregate(new Network(), (net, point) => net.Fixed(point.Key, point.Value));
        Angles.ToList().ForEach(row => network.Angle("S", row["backsight"], row["target"], row.Angle("angle"), SigmaAngle));
        Elevations
            .ToList()
            .ForEach(row =>
                network.Zenith("S", row["target"], Gon(100) - row.Angle("elevation"), SigmaInstrument, row.Number("instrument height"))
            );
        return network.Adjust(new() { Iterations = 3 });
    }

    private static void Iterations(Comparison published, Adjustment fit)
    {
        var (first, second, third) = (fit.Iterations[0], fit.Iterations[1], fit.Iterations[2]);
        published
            .Check("instrument standard deviation", Radians(fit.Observations[3].Sigma))
            .Check("standard deviation of a horizontal angle", SigmaInstrument * Sqrt(3.0 / 4))
            .Check("observations", fit.Observations.Select(o => o.Observed))
            .Check("W (diagonal)", fit.ObservationCovariance.Values.Inverse().Diagonal())
            .Check("M^o (diagonal), pass 1", first.ByObservations.Values.Diagonal())
            .Check("M^p, pass 1", first.ByUnknowns)
            .Check("W_e (diagonal), pass 1", first.EquivalentWeights.Values.Diagonal())
            .Check("N, pass 1", first.Normal)
            .Check("m, pass 1", first.Misclosure)
            .Check("t, pass 1", first.RightHandSide)
            .Check("dP, pass 1", first.Step)
            .Check("P, pass 1", second.Start)
            .Check("dP, pass 2", second.Step)
            .Check("P, pass 2", third.Start)
            .Check("dP, pass 3", third.Step)
            .Check("adjusted station", fit.Unknowns);
    }

    private static void Tests(Comparison published, Adjustment fit)
    {
        var (global, blunders) = (fit.GlobalTest(), fit.Reliability(alpha: 0.05, power: 0.95).DetectableBlunders);
        published
            .Check("degrees of freedom", fit.DegreesOfFreedom)
            .Check("residual variance", fit.VarianceFactor)
            .Check("chi-square", global.Statistic)
            .Check("upper-tail probability", global.UpperTail)
            .Check("two-sided 5 % chi-square bounds", (global.Lower, global.Upper))
            .Check("Sigma_RR (times the residual variance)", fit.ResidualCovariance)
            .Check("R", fit.Residuals)
            .Check("t_obs (with the residual variance)", fit.Observations.Select(o => Abs(o.Tau!.Value)))
            .Check("Student t(4; 0.975)", CriticalValues.T(0.05, fit.DegreesOfFreedom))
            .Check("Pope tau(4; 0.975)", fit.LocalTest(TestStatistic.Tau, correction: MultipleTests.None).Limit)
            .Check("redundancy numbers", fit.Observations.Select(o => o.Redundancy))
            .Check("minimal detectable blunders", blunders.Select(blunder => Radians(blunder!.Value)))
            .Check("minimal detectable blunders over sigma", fit.Observations.Select(o => blunders[o.Index] / o.Sigma));
    }

    private static void Precision(Comparison published, Adjustment fit, Position station)
    {
        var ellipse = fit.Ellipse(station, 0.99);
        published
            .Check("99 % interval factor, known variance", CriticalValues.W(0.01))
            .Check("99 % ellipse factor, known variance", fit.APriori.Ellipse(station, 0.99).Factor)
            .Check("Sigma_PP (times the residual variance)", fit.Covariance)
            .Check("Student t(4; 0.995)", CriticalValues.T(0.01, fit.DegreesOfFreedom))
            .Check("standard deviations", fit.Unknowns.Select(unknown => unknown.Sigma))
            .Check("99 % limits", fit.Unknowns.Select(unknown => unknown.Interval(0.99)))
            .Check("correlations", fit.Covariance.Correlations())
            .Check("99 % ellipse factor, 4 degrees of freedom", ellipse.Factor)
            .Check("99 % ellipse semi-axes", (ellipse.SemiMajor, ellipse.SemiMinor))
            .Check("ellipse kappa (x axis to minor axis)", -ellipse.Bearing)
            .Check("bearing of the major axis", ellipse.Bearing);
    }

    /// <summary>The sign turns the residual of a zenith angle into that of an elevation angle.</summary>
    private static void OtherRoute(Comparison published, string route, Adjustment fit, int sign) =>
        published
            .Check($"{route}: adjusted station", fit.Unknowns)
            .Check($"{route}: R", fit.Observations.Select(o => o.Index < Angles.Count ? o.Residual : sign * o.Residual))
            .Check($"{route}: chi-square", fit.SumOfSquares)
            .Check($"{route}: redundancy numbers", fit.Observations.Select(o => o.Redundancy))
            .Check($"{route}: Sigma_PP (times the residual variance)", fit.Covariance);
}

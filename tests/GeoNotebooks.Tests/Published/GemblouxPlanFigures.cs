using static GeoNotebooks.Tests.Published.GemblouxTraverse;

namespace GeoNotebooks.Tests.Published;

public static class GemblouxPlanFigures
{
    private static readonly (string Back, string At, string Next)[] Legs = [("A", "1", "2"), ("1", "2", "3"), ("2", "3", "1")];
    private static readonly Angle SigmaAngle = Sqrt(2) * SigmaReading;

    [Example("gembloux-traverse-plan")]
    public static Comparison All()
    {
        var published = Data.Published("gembloux-traverse-plan");
        var (model, third) = Conditions();
        var fit = model.Adjust(new() { LineariseAtObserved = true, Iterations = 3 });

        Iterations(published, fit);
        Tests(published, fit);
        FirstAngle(published, fit);
        Precision(published, fit, third);
        OtherRoute(published, "rigorous", model.Adjust(new() { Iterations = 4 }));
        OtherRoute(published, "parametric", ObservationEquations());
        WholeFieldBook(published);
        return published;
    }

    private static Angle Turned(string back, string at, string next) =>
        Sight(at, next).Angle("direction") - Sight(at, back).Angle("direction");

    private static double Horizontal(Row sight) => sight.Number("slope distance") * Sin(sight.Angle("zenith"));

    private static Network Control() =>
        Known.Aggregate(new Network(), (network, point) => network.Fixed(point.Key, point.Value.X, point.Value.Y));

    private static (Model Model, Position Third) Conditions()
    {
        var model = new Model();
        var start = Known.ToDictionary();
        var points = Known.ToDictionary(point => point.Key, point => (Position)point.Value);
        foreach (var (back, at, next) in Legs[..^1])
        {
            start[next] = start[at].Polar(Bearing(start[at], start[back]) + Turned(back, at, next), Horizontal(Sight(at, next)));
            points[next] = model.Unknown(next, start[next]);
        }

        foreach (var (back, at, next) in Legs)
        {
            var bearing = Bearing(points[at], points[back]) + model.Observe($"angle at {at}", Turned(back, at, next), SigmaAngle);
            var length = model.Observe($"distance {at}-{next}", Horizontal(Sight(at, next)), SigmaDistance);
            model
                .Require(points[next].X - points[at].X - length * Sin(bearing))
                .Require(points[next].Y - points[at].Y - length * Cos(bearing));
        }

        return (model, points["3"]);
    }

    private static NetworkAdjustment ObservationEquations() =>
        Legs.Aggregate(Control(), (network, leg) =>
                network
                    .Angle(leg.At, leg.Back, leg.Next, Turned(leg.Back, leg.At, leg.Next).Normalised(), SigmaAngle)
                    .Distance(leg.At, leg.Next, Horizontal(Sight(leg.At, leg.Next)), SigmaDistance)
            )
            .Adjust(new() { Iterations = 4 });

    private static void Iterations(Comparison published, Adjustment fit)
    {
        var first = fit.Iterations[0];
        published
            .Check("horizontal angles", Legs.Select(leg => Turned(leg.Back, leg.At, leg.Next)))
            .Check("change in 1000 m for a reference plane 15 m higher", 1000 * 15 / Earth.MeanRadius)
            .Check("degrees of freedom", fit.DegreesOfFreedom)
            .Check("bearing 1-A", Bearing(Known["1"], Known["A"]))
            .Check("bearing 1-A in gon", Bearing(Known["1"], Known["A"]))
            .Check("horizontal distances", Legs.Select(leg => Horizontal(Sight(leg.At, leg.Next))))
            .Check("Sigma_oo = Q (diagonal)", fit.ObservationCovariance.Values.Diagonal())
            .Check("start", first.Start)
            .Check("M^o, pass 1", first.ByObservations)
            .Check("M^p, pass 1", first.ByUnknowns)
            .Check("m, pass 1", first.Misclosure)
            .Check("W_e, pass 1", first.EquivalentWeights)
            .Check("N, pass 1", first.Normal)
            .Check("t, pass 1", first.RightHandSide)
            .Check("dP, pass 1", first.Step)
            .Check("dP, pass 2", fit.Iterations[1].Step)
            .Check("adjusted coordinates", fit.Unknowns)
            .Check("R", fit.Residuals)
            .Check("R, field units", InDmgonAndMm(fit));
    }

    private static void Tests(Comparison published, Adjustment fit)
    {
        var (level, freedom, others) = (fit.LocalTest().Level, fit.DegreesOfFreedom, fit.Observations.Skip(1).ToList());
        var (rounded, blunders) = (Round(level, 4), fit.Reliability(alpha: 0.05, power: 0.95).DetectableBlunders);
        var inSigmas = others.ConvertAll(o => blunders[o.Index] / o.Sigma);
        published
            .Check("chi-square = m' W_e m", fit.GlobalTest().Statistic)
            .Check("residual variance", fit.VarianceFactor)
            .Check("upper-tail probability", fit.GlobalTest().UpperTail)
            .Check("Sigma_RR (reference variance 1)", fit.APriori.ResidualCovariance)
            .Check("t_obs of observations 2-6 (reference variance 1)", others.Select(o => Abs(o.W!.Value)))
            .Check("t_obs of observations 2-6 (with the residual variance)", others.Select(o => Abs(o.Tau!.Value)))
            .Check("level of each test", level)
            .Check("Student t(2) at level 0.0083", CriticalValues.T(rounded, freedom))
            .Check("Student t(1) at level 0.0083", CriticalValues.T(rounded, freedom - 1))
            .Check("Student t(2) and t(1) at level 0.05/6", (CriticalValues.T(level, freedom), fit.LocalTest(TestStatistic.T).Limit))
            .Check("Pope tau(2) at level 0.0083", CriticalValues.Tau(rounded, freedom))
            .Check("largest statistic of the tau test", others.Max(o => Abs(o.Tau!.Value)))
            .Check("redundancy numbers", fit.Observations.Select(o => o.Redundancy))
            .Check("minimal detectable blunders of observations 2-6", DetectableBlunders(fit))
            .Check("range of those blunders over sigma", (inSigmas.Min(), inSigmas.Max()));
    }

    /// <summary>Linearising at the raw observations leaves this angle a trace of redundancy. The library calls it uncontrolled; the source divides by it.</summary>
    private static void FirstAngle(Comparison published, Adjustment fit)
    {
        var angle = fit.Observations[0];
        Assert.False(angle.Controlled);
        published
            .Check("redundancy number of the first angle", angle.Redundancy)
            .Check("t_obs of the first angle", Abs(angle.Residual) / angle.ResidualSigma)
            .Check(
                "minimal detectable blunder of the first angle",
                Radians(CriticalValues.Delta(0.05, 0.95) * angle.Sigma / Sqrt(angle.Redundancy))
            );
    }

    private static void Precision(Comparison published, Adjustment fit, Position third)
    {
        var (correlations, ellipse, standard) = (fit.Covariance.Correlations(), fit.Ellipse(third, 0.99), fit.APriori.Ellipse(third));
        published
            .Check("Sigma_PP (reference variance 1)", fit.APriori.Covariance)
            .Check("Student t(2; 0.995)", CriticalValues.T(0.01, fit.DegreesOfFreedom))
            .Check("standard deviations", fit.APriori.Unknowns.Select(unknown => unknown.Sigma))
            .Check("99 % limits, the book's way", MixedLimits(fit))
            .Check("99 % limits, Student with the residual variance", fit.Unknowns.Select(unknown => unknown.Interval(0.99)))
            .Check("correlation of x2 and y2", correlations["x 2", "y 2"])
            .Check("correlation of x3 and y3", correlations["x 3", "y 3"])
            .Check("99 % ellipse factor, 2 degrees of freedom", ellipse.Factor)
            .Check(
                "99 % ellipse semi-axes of station 3, the book's way",
                (ellipse.Factor * standard.SemiMajor, ellipse.Factor * standard.SemiMinor)
            )
            .Check("99 % ellipse semi-axes of station 3, with the residual variance", (ellipse.SemiMajor, ellipse.SemiMinor))
            .Check("ellipse kappa (x axis to minor axis)", -ellipse.Bearing)
            .Check("bearing of the major axis", ellipse.Bearing);
    }

    private static void OtherRoute(Comparison published, string route, Adjustment fit) =>
        published
            .Check($"{route}: adjusted coordinates", fit.Unknowns)
            .Check($"{route}: R", fit.Residuals)
            .Check($"{route}: chi-square", fit.SumOfSquares)
            .Check($"{route}: redundancy numbers", fit.Observations.Select(o => o.Redundancy))
            .Check($"{route}: redundancy number of the first angle", fit.Observations[0].Redundancy)
            .Check($"{route}: t_obs of observations 2-6 (reference variance 1)", fit.Observations.Skip(1).Select(o => Abs(o.W!.Value)))
            .Check($"{route}: minimal detectable blunders of observations 2-6", DetectableBlunders(fit))
            .Check($"{route}: Sigma_RR (reference variance 1)", fit.APriori.ResidualCovariance)
            .Check($"{route}: Sigma_PP (reference variance 1)", fit.APriori.Covariance);

    private static void WholeFieldBook(Comparison published)
    {
        var network = Sights.Aggregate(Control(), (net, sight) =>
            net.Direction(sight["station"], sight["target"], sight.Angle("direction"), SigmaReading)
        );
        var fit = Sights
            .Where(sight => sight.Has("zenith"))
            .Aggregate(network, (net, sight) => net.Distance(sight["station"], sight["target"], Horizontal(sight), SigmaDistance))
            .Adjust(new() { Iterations = 4 })
            .APriori;
        var (second, third) = (fit["2"].Position, fit["3"].Position);
        published
            .Check("whole field book: adjusted coordinates", (fit["2"], fit["3"]))
            .Check("whole field book: chi-square", fit.SumOfSquares)
            .Check("whole field book: Sigma_PP (reference variance 1)", fit.CovarianceOf(second.X, second.Y, third.X, third.Y));
    }
}

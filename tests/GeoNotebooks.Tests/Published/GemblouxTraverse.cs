namespace GeoNotebooks.Tests.Published;

/// <summary>What the heights and the plan of the Gembloux traverse share.</summary>
internal static class GemblouxTraverse
{
    /// <summary>5 mm + 5 ppm at 100 m, which the source takes for every distance.</summary>
    public static readonly double SigmaDistance = Mm(5) + 5e-6 * 100;

    public static readonly Angle SigmaReading = Mgon(5);

    public static readonly Dataset Data = Dataset.Open("gembloux-traverse");

    public static readonly IReadOnlyDictionary<string, Point> Known = Data.Points();

    public static readonly IReadOnlyList<Row> Sights = Data.Rows("sights.csv");

    public static Row Sight(string from, string to) => Sights.Single(row => row["station"] == from && row["target"] == to);

    public static IEnumerable<double> InDmgonAndMm(Adjustment fit) =>
        fit.Observations.Select(o => o.Unit == "rad" ? Radians(o.Residual).Dmgon : 1000 * o.Residual);

    /// <summary>In gon and metres, for the observations that have one.</summary>
    public static IEnumerable<double> DetectableBlunders(Adjustment fit) =>
        fit.Reliability(alpha: 0.05, power: 0.95)
            .DetectableBlunders.Select((blunder, i) => fit.Observations[i].Unit == "rad" ? blunder * Radians(1).Gon : blunder)
            .OfType<double>();

    /// <summary>Student's factor on a priori standard deviations, a pairing that the library does not offer.</summary>
    public static IEnumerable<(double, double)> MixedLimits(Adjustment fit)
    {
        var factor = CriticalValues.T(0.01, fit.DegreesOfFreedom);
        return fit.APriori.Unknowns.Select(unknown => (unknown.Value - factor * unknown.Sigma, unknown.Value + factor * unknown.Sigma));
    }
}

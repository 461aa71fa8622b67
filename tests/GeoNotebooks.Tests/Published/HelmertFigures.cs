namespace GeoNotebooks.Tests.Published;

public static class HelmertFigures
{
    private const double Sigma = 0.003;

    private static Dataset Data => Dataset.Open("helmert-four-points");

    [Example("helmert-four-points")]
    public static Comparison FourPoints()
    {
        var fit = Control(_ => (Sigma, 0)).FitSimilarity();
        var cofactors = fit.APriori.ResidualCovariance.Values / (Sigma * Sigma);
        return SimilarityFigures(Data.Published("helmert-four-points"), fit)
            .Check("Qvv", cofactors)
            .Check("redundancy numbers", fit.Observations.Select(o => o.Redundancy))
            .Check("trace of Qvv", cofactors.Trace())
            .Check("standardised residuals |v| / (s0 sqrt(r))", fit.Observations.Select(o => Abs(o.Tau.Value)));
    }

    [Example("both-systems-equal")]
    public static Comparison BothSystemsEqual() => BothSystems("both-systems-equal", _ => (Sigma, Sigma));

    [Example("both-systems-weighted")]
    public static Comparison BothSystemsWeighted()
    {
        var sigmas = Data.Rows("assumed-sigmas.csv")
            .ToDictionary(row => row["id"], row => (row.Number("project sigma"), row.Number("station sigma")));
        return BothSystems("both-systems-weighted", id => sigmas[id]);
    }

    [Example("affine-four-points")]
    public static Comparison AffineForm()
    {
        var fit = Control(_ => (Sigma, 0)).FitAffine();
        var p = fit.Coefficients;
        return Data.Published("affine-four-points")
            .Check("translation a, d", p.Take(2))
            .Check("b, c, e, f", (p[2], p[5], -p[3].Value, p[4]))
            .Check("scales hypot(b, e), hypot(c, f)", (fit.ScaleX, fit.ScaleY))
            .Check("rotations atan2(-e, b), atan2(c, f)", (fit.RotationX, fit.RotationY))
            .Check("non-orthogonality, second rotation - first", fit.Skew)
            .Check("residuals v = A p - L", fit.Residuals)
            .Check("s0", Sigma * Sqrt(fit.VarianceFactor.Value))
            .Check("sigma a, d", (p[0].Sigma, p[1].Sigma))
            .Check("sigma b, c, e, f", (p[2].Sigma, p[5].Sigma, p[3].Sigma, p[4].Sigma));
    }

    [Example("anamorphosis")]
    public static Comparison ZeroResiduals()
    {
        var fit = Control(_ => (Sigma, 0)).FitSimilarity();
        Point[] points = [.. Data.Points("new-points.csv").Values, Data.Points("station.csv")["4"]];
        return Data.Published("anamorphosis")
            .Check("after the similarity", points.Select(fit.ToTarget))
            .Check("shift", points.Select(p => (fit.Anamorphose(p).X - fit.ToTarget(p).X, fit.Anamorphose(p).Y - fit.ToTarget(p).Y)))
            .Check("after the anamorphosis", points.Select(fit.Anamorphose));
    }

    [Example("polar-covariance")]
    public static Comparison PolarCovariance()
    {
        var (row, model) = (Data.Rows("polar.csv")[0], new Model());
        var bearing = model.Observe("bearing", row.Angle("bearing"), row.Angle("bearing sigma"));
        var distance = model.Observe("distance", row.Number("distance"), row.Number("distance sigma"));
        return Data.Published("polar-covariance")
            .Check("covariance of x, y", 1e6 * model.Propagate(distance * Sin(bearing), distance * Cos(bearing)).Values);
    }

    /// <summary>What the article prints for each of its similarities, all of which have 3 mm on every target coordinate.</summary>
    internal static Comparison SimilarityFigures(Comparison published, Similarity fit)
    {
        var (p, k) = (fit.Coefficients, fit.ScaleFactor.Value);
        return Parameters(published, fit)
            .Check("alpha1 = acos(c/k)", Radians(Acos(p[2].Value / k)))
            .Check("alpha2 = asin(d/k)", Radians(Asin(p[3].Value / k)))
            .Check("asin(c/k) + |alpha|", Radians(Asin(p[2].Value / k) + Abs(fit.Rotation.Value)))
            .Check("residuals v = A p - L", fit.Residuals)
            .Check("s0", Sigma * Sqrt(fit.VarianceFactor.Value))
            .Check("sigma a, b", (p[0].Sigma, p[1].Sigma))
            .Check("sigma c, d", (p[2].Sigma, p[3].Sigma));
    }

    private static Comparison Parameters(Comparison published, Similarity fit) =>
        published
            .Check("translation a, b", fit.Coefficients.Take(2))
            .Check("c, d", fit.Coefficients.Skip(2))
            .Check("scale k", fit.ScaleFactor)
            .Check("rotation alpha = atan2(d, c)", fit.Rotation);

    private static Comparison BothSystems(string example, Func<string, (double, double)> sigmas)
    {
        var fit = Control(sigmas).FitSimilarity();
        var residuals = fit.Observations.ToLookup(o => o.Group, o => o.Residual);
        return Parameters(Data.Published(example), fit)
            .Check("station residuals, adjusted - observed", residuals["source"])
            .Check("project residuals, adjusted - observed", residuals["target"])
            .Check("variance factor", fit.VarianceFactor)
            .Check("sigma a, b, a posteriori", fit.Coefficients.Take(2).Select(p => p.Sigma))
            .Check("sigma c, d, a posteriori", fit.Coefficients.Skip(2).Select(p => p.Sigma));
    }

    private static ControlPoints Control(Func<string, (double Project, double Station)> sigmas)
    {
        var project = Data.Points("project.csv");
        return Data.Points("station.csv")
            .Aggregate(new ControlPoints(), (control, p) =>
                control.Add(p.Key, p.Value, project[p.Key], sigmas(p.Key).Project, sigmas(p.Key).Station)
            );
    }
}

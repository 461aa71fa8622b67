using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// Control points as a <see cref="Model"/>. The source is reduced to its centroid: about the origin of a national grid,
/// shift and rotation are so alike that the normal equations would lose ten digits.
/// </summary>
internal sealed class TransformationModel(ControlPoint[] points, bool affine)
{
    private readonly ControlGeometry geometry = new(points, affine);

    public ControlPoint[] Points => points;

    public Point Centroid => geometry.Centroid;

    /// <summary>The terms of the formula, from the unknowns by their numbers. A similarity uses its one pair for both axes.</summary>
    public AffineTerms<T> Terms<T>(Func<int, T> unknown) =>
        affine
            ? new(unknown(0), unknown(1), unknown(2), unknown(3), unknown(4), unknown(5))
            : new(unknown(0), unknown(1), unknown(2), unknown(3), unknown(2), unknown(3));

    public Position Image(AffineTerms<Quantity> terms, Position source)
    {
        var (x0, y0, c1, s1, c2, s2) = terms;
        var x = source.X - Centroid.X;
        var y = source.Y - Centroid.Y;
        return new(x0 + c1 * x + s2 * y, y0 - s1 * x + c2 * y);
    }

    public SolvedProblem Solve(AdjustmentOptions? options)
    {
        var start = RoughFit();
        geometry.RequireAboveNoise(LeastScale(start));
        return Build(points, start).Adjust(options).Solved;
    }

    /// <summary>The smaller singular value of the linear part.</summary>
    private static double LeastScale(AffineTerms<double> terms) =>
        Matrix<double>.Build.DenseOfRowArrays([terms.C1, terms.S2], [-terms.S1, terms.C2]).Svd(false).S[1];

    private static ControlPoint Unweighted(ControlPoint point)
    {
        var knownAxes = point is { X: not null, Y: not null } ? 2 : 1;
        return point with { Covariance = Matrix<double>.Build.DenseIdentity(knownAxes), SourceCovariance = null };
    }

    private static IReadOnlyList<Quantity> Observe(
        Model model,
        string[] names,
        double[] values,
        Matrix<double>? covariance,
        string group
    ) => covariance is null ? Array.ConvertAll(values, Quantity.Metres) : model.Observe(names, values, covariance, group: group);

    /// <summary>With an exact source the model is linear, so one step from anywhere starts the real fit, whatever the rotation and scale.</summary>
    private AffineTerms<double> RoughFit()
    {
        var meanX = points.Average(point => point.X)!.Value;
        var meanY = points.Average(point => point.Y)!.Value;
        var model = Build(points.Select(Unweighted), new(meanX, meanY, 0, 0, 0, 0));
        var rough = model.Adjust(new() { Iterations = 1 });
        return Terms(i => rough.Solved.Unknowns[i]);
    }

    private Model Build(IEnumerable<ControlPoint> control, AffineTerms<double> start)
    {
        var model = new Model();
        var terms = AddUnknowns(model, start);
        foreach (var point in control)
        {
            // The target comes first, so that snooping blames it when no test can tell the two systems apart.
            var axes = Enumerable.Range(0, 2).Where(axis => point.Target(axis) is not null).ToArray();
            var names = Array.ConvertAll(axes, point.TargetName);
            var given = Array.ConvertAll(axes, axis => point.Target(axis)!.Value);
            var target = Observe(model, names, given, point.Covariance, "target");
            var source = Observe(model, point.SourceNames(), [point.Source.X, point.Source.Y], point.SourceCovariance, "source");
            var image = Image(terms, new(source[0], source[1]));
            foreach (var (i, axis) in axes.Index())
            {
                var computed = axis == 0 ? image.X : image.Y;
                model.Require(computed - target[i], names[i]);
            }
        }

        return model;
    }

    private AffineTerms<Quantity> AddUnknowns(Model model, AffineTerms<double> start)
    {
        var x0 = model.Unknown("X of the centroid", start.X0, "m");
        var y0 = model.Unknown("Y of the centroid", start.Y0, "m");
        Quantity Ratio(string name, double value) => model.Unknown(name, value, "");
        if (affine)
        {
            return new(x0, y0, Ratio("c1", start.C1), Ratio("s1", start.S1), Ratio("c2", start.C2), Ratio("s2", start.S2));
        }

        var c = Ratio("c", start.C1);
        var s = Ratio("s", start.S1);
        return new(x0, y0, c, s, c, s);
    }
}

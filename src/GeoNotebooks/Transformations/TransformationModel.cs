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

    /// <summary>The unknowns as X₀, Y₀, c₁, s₁, c₂, s₂. A similarity uses its one pair for both axes.</summary>
    public T[] Six<T>(Func<int, T> unknown) => [.. Enumerable.Range(0, 6).Select(i => unknown(affine || i < 4 ? i : i - 2))];

    public Position Image(Quantity[] p, Position source)
    {
        var (x, y) = (source.X - Centroid.X, source.Y - Centroid.Y);
        return new(p[0] + p[2] * x + p[5] * y, p[1] - p[3] * x + p[4] * y);
    }

    public SolvedProblem Solve(AdjustmentOptions? options)
    {
        // With an exact source the model is linear, so one step from anywhere starts the real fit, whatever the rotation and scale.
        var unweighted = points.Select(point =>
            point with
            {
                Covariance = Matrix<double>.Build.DenseIdentity(point is { X: not null, Y: not null } ? 2 : 1),
                SourceCovariance = null,
            }
        );
        var rough = Build(unweighted, [points.Average(point => point.X)!.Value, points.Average(point => point.Y)!.Value, 0, 0, 0, 0])
            .Adjust(new() { Iterations = 1 });
        var start = Six(i => rough.Solved.Unknowns[i]);
        geometry.RequireAboveNoise(Matrix<double>.Build.DenseOfRowArrays([start[2], start[5]], [-start[3], start[4]]).Svd(false).S[1]);
        return Build(points, start).Adjust(options).Solved;
    }

    private static IReadOnlyList<Quantity> Observe(
        Model model,
        string[] names,
        double[] values,
        Matrix<double>? covariance,
        string group
    ) => covariance is null ? Array.ConvertAll(values, Quantity.Metres) : model.Observe(names, values, covariance, group: group);

    private Model Build(IEnumerable<ControlPoint> control, double[] start)
    {
        var model = new Model();
        string[] names = ["X of the centroid", "Y of the centroid", .. affine ? ["c1", "s1", "c2", "s2"] : new[] { "c", "s" }];
        var unknowns = names.Select((name, i) => model.Unknown(name, start[i], i < 2 ? "m" : "")).ToArray();
        foreach (var point in control)
        {
            // The target comes first, so that snooping blames it when no test can tell the two systems apart.
            var axes = Enumerable.Range(0, 2).Where(axis => point.Target(axis) is not null).ToArray();
            var target = Observe(
                model,
                Array.ConvertAll(axes, point.TargetName),
                Array.ConvertAll(axes, axis => point.Target(axis)!.Value),
                point.Covariance,
                "target"
            );
            var source = Observe(model, point.SourceNames(), [point.Source.X, point.Source.Y], point.SourceCovariance, "source");
            var image = Image(Six(i => unknowns[i]), new(source[0], source[1]));
            foreach (var (i, axis) in axes.Index())
            {
                model.Require((axis == 0 ? image.X : image.Y) - target[i], point.TargetName(axis));
            }
        }

        return model;
    }
}

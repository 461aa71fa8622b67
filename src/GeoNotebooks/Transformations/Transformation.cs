namespace GeoNotebooks;

/// <summary>
/// A plane transformation fitted to <see cref="ControlPoints"/>, from a source system (x, y) to a target system (X, Y), in metres.
/// It is an <see cref="Adjustment"/>, so every test applies to it. A height passes through unchanged.
/// </summary>
/// <remarks>
/// The first two unknowns are the target coordinates of the <see cref="Centroid"/>, not the shifts of the origin, which keeps
/// the fit accurate to well under a micrometre with national-grid coordinates in both systems.
/// </remarks>
public abstract class Transformation : Adjustment
{
    private readonly double[] p;
    private Anamorphosis? anamorphosis;

    private protected Transformation(TransformationModel model, SolvedProblem solution, Sigmas sigmas)
        : base(solution, sigmas) => (Model, p) = (model, model.Six(i => solution.Unknowns[i]));

    /// <inheritdoc/>
    public abstract override Transformation APriori { get; }

    /// <inheritdoc/>
    public abstract override Transformation APosteriori { get; }

    /// <summary>The unweighted mean of the control points in the source system.</summary>
    public Point Centroid => Model.Centroid;

    /// <summary>The coefficients of the formula: the shifts a and b in metres, which are the target coordinates of the source's origin, then c and s, or c1, s1, c2 and s2.</summary>
    public IReadOnlyList<Estimate> Coefficients
    {
        get
        {
            var origin = PositionOf(default);
            return [this[origin.X.Named("a")], this[origin.Y.Named("b")], .. Unknowns.Skip(2)];
        }
    }

    private protected TransformationModel Model { get; }

    /// <summary>A point of the source system in the target system.</summary>
    public Point ToTarget(Point source)
    {
        var (x, y) = (source.X - Centroid.X, source.Y - Centroid.Y);
        return new(p[0] + (p[2] * x + p[5] * y), p[1] + (p[4] * y - p[3] * x), source.Height);
    }

    /// <summary>A point of the target system in the source system, as for setting it out: the exact inverse of <see cref="ToTarget"/>.</summary>
    public Point ToSource(Point target)
    {
        var (x, y, determinant) = (target.X - p[0], target.Y - p[1], p[2] * p[4] + p[3] * p[5]);
        return new(Centroid.X + (p[4] * x - p[5] * y) / determinant, Centroid.Y + (p[3] * x + p[2] * y) / determinant, target.Height);
    }

    /// <summary>
    /// <see cref="ToTarget"/> as quantities, for precisions: <c>fit.Ellipse(fit.PositionOf(point))</c>.
    /// They hold the uncertainty of the transformation alone, not that of measuring the point.
    /// </summary>
    public Position PositionOf(Point source) => Model.Image(Model.Six(Handle), source);

    /// <summary>
    /// <see cref="ToTarget"/>, plus the mean of the gaps left at the control points, weighted by 1 / distance in the source system.
    /// A control point so lands on its given coordinates. Each axis uses the points known on it, less any that were rejected.
    /// </summary>
    /// <remarks>This is an interpolation, not an adjustment: it has no precision, and it hides a blunder. Test the fit first.</remarks>
    public Point Anamorphose(Point source)
    {
        anamorphosis ??= new(this, Model.Points);
        var image = ToTarget(source);
        return new(image.X + anamorphosis.Shift(source, 0), image.Y + anamorphosis.Shift(source, 1), source.Height);
    }

    /// <summary>The scale along the source's x axis (0) or y axis (1).</summary>
    private protected Quantity ScaleOf(int axis) => Functions.Hypot(Model.Six(Handle)[2 + 2 * axis], Model.Six(Handle)[3 + 2 * axis]);

    /// <summary>The angle through which that axis is turned.</summary>
    private protected Quantity RotationOf(int axis) => Functions.Atan2(Model.Six(Handle)[3 + 2 * axis], Model.Six(Handle)[2 + 2 * axis]);
}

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
    private readonly AffineTerms<double> terms;
    private Anamorphosis? anamorphosis;

    private protected Transformation(TransformationModel model, SolvedProblem solution, Sigmas sigmas)
        : base(solution, sigmas)
    {
        Model = model;
        terms = model.Terms(i => solution.Unknowns[i]);
    }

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
        var (x0, y0, c1, s1, c2, s2) = terms;
        var x = source.X - Centroid.X;
        var y = source.Y - Centroid.Y;
        return new(x0 + (c1 * x + s2 * y), y0 + (c2 * y - s1 * x), source.Height);
    }

    /// <summary>A point of the target system in the source system, as for setting it out: the exact inverse of <see cref="ToTarget"/>.</summary>
    public Point ToSource(Point target)
    {
        var (x0, y0, c1, s1, c2, s2) = terms;
        var x = target.X - x0;
        var y = target.Y - y0;
        var determinant = c1 * c2 + s1 * s2;
        return new(Centroid.X + (c2 * x - s2 * y) / determinant, Centroid.Y + (s1 * x + c1 * y) / determinant, target.Height);
    }

    /// <summary>
    /// <see cref="ToTarget"/> as quantities, for precisions: <c>fit.Ellipse(fit.PositionOf(point))</c>.
    /// They hold the uncertainty of the transformation alone, not that of measuring the point.
    /// </summary>
    public Position PositionOf(Point source) => Model.Image(Model.Terms(Handle), source);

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
    private protected Quantity ScaleOf(int axis)
    {
        var (c, s) = Model.Terms(Handle).OfAxis(axis);
        return Functions.Hypot(c, s);
    }

    /// <summary>The angle through which that axis is turned.</summary>
    private protected Quantity RotationOf(int axis)
    {
        var (c, s) = Model.Terms(Handle).OfAxis(axis);
        return Functions.Atan2(s, c);
    }
}

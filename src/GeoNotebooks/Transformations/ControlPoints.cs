using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// Points known in two plane systems, to fit a transformation from the source (x, y) to the target (X, Y). In the target
/// a point may be known in X or in Y alone, as on a wall of a dimensioned plan. Lengths are metres, and heights are ignored.
/// Each method adds to these points and returns them; fitting changes nothing.
/// </summary>
/// <remarks>
/// Standard deviations are a priori and apply to each coordinate; covariance matrices are 2 by 2, in square metres, on the axes
/// of their own system. A standard deviation of zero makes a point exact in that system, which it cannot be in both.
/// The observations of a point P are named <c>X P</c> and <c>Y P</c> (group <c>target</c>), then <c>x P</c> and <c>y P</c> (group <c>source</c>).
/// An impossible value throws <see cref="ArgumentException"/> at once.
/// </remarks>
public sealed class ControlPoints
{
    private readonly List<ControlPoint> points = [];
    private readonly HashSet<string> ids = [];

    /// <summary>Adds a point with its standard deviation in the target system and, unless it is exact there, in the source system.</summary>
    public ControlPoints Add(string id, Point source, Point target, double sigma, double sourceSigma = 0) =>
        Add(new(id, source, target.X, target.Y, Diagonal(id, sigma, 2), Diagonal(id, sourceSigma, 2)));

    /// <summary>Adds a point with its standard deviation in the target system and its covariance in the source system, as from polar measurements.</summary>
    public ControlPoints Add(string id, Point source, Point target, double sigma, Matrix<double> sourceCovariance) =>
        Add(new(id, source, target.X, target.Y, Diagonal(id, sigma, 2), Checked(id, sourceCovariance, "source")));

    /// <summary>Adds a point with its covariance in the target system and, unless it is exact there, in the source system.</summary>
    public ControlPoints Add(string id, Point source, Point target, Matrix<double> covariance, Matrix<double>? sourceCovariance = null) =>
        Add(new(id, source, target.X, target.Y, Checked(id, covariance, "target"), Checked(id, sourceCovariance, "source")));

    /// <summary>Adds a point of which the target system knows only X.</summary>
    public ControlPoints AddX(string id, Point source, double targetX, double sigma, double sourceSigma = 0) =>
        Add(new(id, source, targetX, null, Diagonal(id, sigma, 1), Diagonal(id, sourceSigma, 2)));

    /// <summary>Adds a point of which the target system knows only X, with its covariance in the source system.</summary>
    public ControlPoints AddX(string id, Point source, double targetX, double sigma, Matrix<double> sourceCovariance) =>
        Add(new(id, source, targetX, null, Diagonal(id, sigma, 1), Checked(id, sourceCovariance, "source")));

    /// <summary>Adds a point of which the target system knows only Y.</summary>
    public ControlPoints AddY(string id, Point source, double targetY, double sigma, double sourceSigma = 0) =>
        Add(new(id, source, null, targetY, Diagonal(id, sigma, 1), Diagonal(id, sourceSigma, 2)));

    /// <summary>Adds a point of which the target system knows only Y, with its covariance in the source system.</summary>
    public ControlPoints AddY(string id, Point source, double targetY, double sigma, Matrix<double> sourceCovariance) =>
        Add(new(id, source, null, targetY, Diagonal(id, sigma, 1), Checked(id, sourceCovariance, "source")));

    /// <summary>Fits two shifts, a rotation of any size and a scale. It takes two whole points, or four coordinates.</summary>
    /// <exception cref="AdjustmentException">
    /// The points are too few or at one place; or those known in X lie on one line and those known in Y on a line square to it, as on two walls that meet.
    /// </exception>
    public Similarity FitSimilarity(AdjustmentOptions? options = null)
    {
        var model = new TransformationModel([.. points], affine: false);
        return new(model, model.Solve(options), Sigmas.APosteriori);
    }

    /// <summary>Fits two shifts, and a rotation and a scale for each axis. It takes three points known in X and three known in Y.</summary>
    /// <exception cref="AdjustmentException">The points known in X, or those known in Y, are too few or on one line, to within their precision.</exception>
    public Affine FitAffine(AdjustmentOptions? options = null)
    {
        var model = new TransformationModel([.. points], affine: true);
        return new(model, model.Solve(options), Sigmas.APosteriori);
    }

    /// <summary>How many points there are, and how many are known in one coordinate only.</summary>
    public override string ToString()
    {
        var xOnly = points.Count(point => point.Y is null);
        var yOnly = points.Count(point => point.X is null);
        var count = Wording.Count(points.Count, "control point");
        return xOnly + yOnly > 0 ? Invariant($"{count} ({xOnly} in X only, {yOnly} in Y only)") : count;
    }

    /// <summary>σ² on the diagonal for each known coordinate; null if the point is exact.</summary>
    private static Matrix<double>? Diagonal(string id, double sigma, int size)
    {
        if (!double.IsFinite(sigma) || sigma < 0)
        {
            throw new ArgumentException(
                Invariant(
                    $"The standard deviation of control point {id} is {sigma}: it must be above zero, or zero where the point is exact."
                )
            );
        }

        return sigma == 0 ? null : Matrix<double>.Build.DenseDiagonal(size, sigma * sigma);
    }

    private static Matrix<double>? Checked(string id, Matrix<double>? covariance, string system)
    {
        if (covariance is not null)
        {
            CovarianceMatrix.Split(covariance, 2, _ => $"control point {id} in the {system} system");
        }

        return covariance?.Clone();
    }

    private ControlPoints Add(ControlPoint point)
    {
        if (string.IsNullOrWhiteSpace(point.Id))
        {
            throw new ArgumentException("A control point needs a name.");
        }

        if (!double.IsFinite(point.Source.X + point.Source.Y + (point.X ?? 0) + (point.Y ?? 0)))
        {
            throw new ArgumentException($"A coordinate of control point {point.Id} is not a finite number.");
        }

        if (point is { Covariance: null, SourceCovariance: null })
        {
            throw new ArgumentException(
                $"Control point {point.Id} cannot be exact in both systems: give it a standard deviation above zero in at least one."
            );
        }

        if (!ids.Add(point.Id))
        {
            throw new ArgumentException(
                $"There is already a control point named {point.Id}. Give both its coordinates in one call; to run a cell again, let it start from new ControlPoints()."
            );
        }

        points.Add(point);
        return this;
    }
}

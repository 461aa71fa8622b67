using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// Refuses control points that cannot hold a transformation. The estimator would notice only an exact freedom: with measured
/// points, noise hides it, and two walls that meet are then fitted perfectly by a scale of zero.
/// </summary>
internal sealed class ControlGeometry
{
    /// <summary>A figure narrower than this share of its extent is a line, whatever the precision.</summary>
    private const double Flat = 1e-6;

    /// <summary>A wider figure than this is never called a line, for the standard deviations may be mere unit weights.</summary>
    private const double Thin = 1e-2;

    /// <summary>Likewise, points spread over more metres than this are never said to be at one place.</summary>
    private const double Spot = 1e-2;

    /// <summary>In metres. A figure that the fit makes no larger than this has collapsed, however precise its points.</summary>
    private const double Collapsed = 1e-6;

    /// <summary>An extent below this share of the coordinates' size is their rounding.</summary>
    private const double Rounding = 1e-13;

    /// <summary>A figure must be wider than this many standard deviations of its points.</summary>
    private const double NoiseInSigmas = 3;

    private readonly ControlPoint[] points;
    private readonly ControlPoint[][] known;
    private readonly bool affine;

    /// <summary>The root mean square distance of the source points from their centroid.</summary>
    private readonly double extent;

    public ControlGeometry(ControlPoint[] points, bool affine)
    {
        this.points = points;
        this.affine = affine;
        known = [Array.FindAll(points, point => point.X is not null), Array.FindAll(points, point => point.Y is not null)];
        RequireEnough();
        Centroid = CentroidOf(points);
        extent = Math.Sqrt(points.Average(point => Math.Pow(Functions.Distance(Centroid, point.Source), 2)));
        if (extent <= Rounding * Math.Max(1, double.Hypot(Centroid.X, Centroid.Y)))
        {
            throw AtOnePlace();
        }

        RequireWidth(Flat * extent);
    }

    public Point Centroid { get; }

    /// <summary>Judges the geometry again, against the precision of the points, once a rough fit has related the two systems.</summary>
    /// <param name="scale">The least scale of that fit in any direction.</param>
    public void RequireAboveNoise(double scale)
    {
        // The median, since a point may have been given a huge standard deviation to silence it.
        var medianSigma = points.Select(point => point.Sigma(scale)).Order().ElementAt(points.Length / 2);
        var noise = NoiseInSigmas * medianSigma;
        var leastWidth = scale * Thin * extent > noise ? noise / scale : Thin * extent;
        RequireWidth(leastWidth);

        var leastExtent = Math.Max(Collapsed, Math.Min(noise, Spot));
        if (scale * extent > leastExtent)
        {
            return;
        }

        if (extent < Spot)
        {
            throw AtOnePlace();
        }

        var outcome = affine
            ? "onto one line. Check their target coordinates."
            : "into one place. Check that their target coordinates differ, and that x and y are not swapped in one system.";
        throw Fault($"The best fit squeezes the control points {Names(points)} {outcome}", points);
    }

    private static Point CentroidOf(ControlPoint[] some) =>
        new(some.Average(point => point.Source.X), some.Average(point => point.Source.Y));

    private static string Names(ControlPoint[] some) => Wording.List(some.Select(point => point.Id));

    private static AdjustmentException Fault(string message, ControlPoint[] culprits) => new(message, culprits.Select(point => point.Id));

    /// <summary>The root mean square of some offsets, in the direction in which it is least.</summary>
    private static double Width(IEnumerable<double[]> offsets)
    {
        var rows = Matrix<double>.Build.DenseOfRowArrays(offsets);
        return Math.Sqrt(rows.TransposeThisAndMultiply(rows).Svd(false).S[1] / rows.RowCount);
    }

    private AdjustmentException AtOnePlace() =>
        Fault(
            $"The control points {Names(points)} are all at one place in the source system, so they give no scale and no rotation. Use points that are well apart.",
            points
        );

    private void RequireEnough()
    {
        var inX = known[0].Length;
        var inY = known[1].Length;

        // One coordinate for each unknown: three to an axis, or four in all.
        var tooFew = affine ? Math.Min(inX, inY) < 3 : inX + inY < 4;
        if (tooFew)
        {
            var need = affine
                ? "An affine transformation needs three control points known in X and three known in Y"
                : "A similarity needs two whole control points, or four coordinates";
            var given = points.Length == 0 ? "There is no point" : Invariant($"From {Names(points)} it has {inX} in X and {inY} in Y");
            throw Fault($"{need}. {given}.", points);
        }

        if (Math.Min(inX, inY) == 0)
        {
            var has = inX == 0 ? "Y" : "X";
            var lacks = inX == 0 ? "X" : "Y";
            throw Fault(
                $"The control points {Names(points)} are known only in {has}, so the survey is free to slide along {lacks}. Add a point known in {lacks}.",
                points
            );
        }
    }

    private void RequireWidth(double least)
    {
        if (affine)
        {
            RequireWidthOnAxis(0, least);
            RequireWidthOnAxis(1, least);
            return;
        }

        // To a similarity, a point known in Y says what one known in X would say a quarter turn away.
        var turned = Offsets(1).Select(offset => new[] { offset[1], -offset[0] });
        if (Width(Offsets(0).Concat(turned)) <= least)
        {
            var loose = IsOnOneWall(0) && IsOnOneWall(1) ? "nothing gives the scale" : "the survey is free to turn or to change its scale";
            throw Fault(
                $"The points known in X ({Names(known[0])}) lie on one line, and those known in Y ({Names(known[1])}) on a line square to it, so {loose}. Add a point off these lines, such as one on another wall.",
                points
            );
        }
    }

    private void RequireWidthOnAxis(int axis, double least)
    {
        if (Width(Offsets(axis)) <= least)
        {
            var names = Names(known[axis]);
            var which = known[axis].Length == points.Length ? names : $"known in {ControlPoint.AxisName(axis)}, {names},";
            throw Fault(
                $"The control points {which} lie on one line, so nothing gives an affine transformation its scale across it. Add a point off the line, or fit a similarity.",
                known[axis]
            );
        }
    }

    /// <summary>Whether the points known on an axis all have the same target coordinate there.</summary>
    private bool IsOnOneWall(int axis) => known[axis].DistinctBy(point => point.Target(axis)).Count() == 1;

    /// <summary>The points known on one axis, about their own centroid: the shift along that axis takes up the rest.</summary>
    private IEnumerable<double[]> Offsets(int axis)
    {
        var centre = CentroidOf(known[axis]);
        return known[axis].Select(point => new[] { point.Source.X - centre.X, point.Source.Y - centre.Y });
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>An error ellipse in plan.</summary>
public sealed record Ellipse
{
    internal Ellipse(double xx, double xy, double yy, double? confidence, Sigmas sigmas, int degreesOfFreedom)
    {
        int? freedom = sigmas == Sigmas.APosteriori ? degreesOfFreedom : null;
        Factor = confidence is { } level ? CriticalValues.EllipseFactor(level, freedom) : 1;
        Confidence = confidence ?? 1 - (freedom is { } n ? Math.Pow(1 + 1.0 / n, -n / 2.0) : Math.Exp(-0.5));
        var (mean, spread) = ((xx + yy) / 2, double.Hypot((yy - xx) / 2, xy));
        SemiMajor = Factor * Math.Sqrt(Math.Max(0, mean + spread));
        SemiMinor = Factor * Math.Sqrt(Math.Max(0, mean - spread));

        // Rounding noise must not turn a circle, nor flip an axis that points north to 200 gon.
        var noise = 1e-10 * mean;
        Bearing = spread > noise ? new Angle(Math.Atan2(Math.Abs(xy) > noise ? 2 * xy : 0, yy - xx)).Normalised() / 2 : default;
        Sigmas = sigmas;
    }

    /// <summary>The larger semi-axis, in metres.</summary>
    public double SemiMajor { get; }

    /// <summary>The smaller semi-axis, in metres.</summary>
    public double SemiMinor { get; }

    /// <summary>The bearing of the major axis, clockwise from north, from 0 up to 200 gon; 0 for a circle.</summary>
    public Angle Bearing { get; }

    /// <summary>The probability that the ellipse holds the true point: 0.39 for a standard ellipse a priori.</summary>
    public double Confidence { get; }

    /// <summary>The ratio of this ellipse to the standard one: √χ² a priori, √(2F) a posteriori.</summary>
    public double Factor { get; }

    /// <summary>Whether it is a priori or a posteriori.</summary>
    public Sigmas Sigmas { get; }

    internal string Kind => $"{(Factor == 1 ? "standard" : Numbers.Significant(100 * Confidence, 4) + " %")} ellipse";

    /// <summary>The ellipse of a covariance matrix of x (east) and y (north), in square metres.</summary>
    /// <param name="covariance">Its first two rows and columns are used.</param>
    /// <param name="confidence">Such as 0.95; none for the standard ellipse.</param>
    /// <param name="degreesOfFreedom">Those of the variance factor if the matrix is a posteriori; none if it is a priori.</param>
    public static Ellipse Of(Matrix<double> covariance, double? confidence = null, int? degreesOfFreedom = null)
    {
        if (
            covariance.RowCount < 2
            || covariance.ColumnCount < 2
            || !double.IsFinite(covariance[0, 0] + covariance[1, 1])
            || !(Math.Abs(covariance[0, 1]) <= Math.Sqrt(covariance[0, 0]) * Math.Sqrt(covariance[1, 1]) * (1 + 1e-9))
        )
        {
            throw new ArgumentException(
                "An ellipse needs a covariance matrix of x and y: at least 2 by 2, no negative variance, and a correlation between -1 and 1."
            );
        }

        return new(
            covariance[0, 0],
            covariance[0, 1],
            covariance[1, 1],
            confidence,
            degreesOfFreedom is null ? Sigmas.APriori : Sigmas.APosteriori,
            degreesOfFreedom ?? 0
        );
    }

    /// <summary>Whether a point at this offset from the centre, in metres east and north, lies inside.</summary>
    public bool Contains(double east, double north)
    {
        var (sin, cos) = Math.SinCos(Bearing.Radians);
        static double Part(double offset, double axis) => offset == 0 ? 0 : offset / axis;
        return double.Hypot(Part(east * sin + north * cos, SemiMajor), Part(east * cos - north * sin, SemiMinor)) <= 1;
    }

    /// <summary>The semi-axes in millimetres, and the bearing.</summary>
    public override string ToString() =>
        $"{Kind} ({Estimate.Describe(Sigmas)}): semi-axes {Numbers.Fixed(1e3 * SemiMajor, 1)} mm and {Numbers.Fixed(1e3 * SemiMinor, 1)} mm, major axis at {Bearing.ToString(AngleUnit.Gon, 2)}";
}

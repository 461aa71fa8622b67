using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>An error ellipse in plan.</summary>
public sealed record Ellipse
{
    /// <summary>A fraction of the mean variance that is only the rounding noise of an inverse.</summary>
    private const double RoundingNoise = 1e-10;

    /// <summary>The largest correlation that is accepted: rounding can carry that of a flat ellipse just beyond 1.</summary>
    private const double MostCorrelation = 1 + 1e-9;

    private const double MillimetresPerMetre = 1e3;

    internal Ellipse(double xx, double xy, double yy, double? confidence, Sigmas sigmas, int degreesOfFreedom)
    {
        int? freedom = sigmas == Sigmas.APosteriori ? degreesOfFreedom : null;
        Factor = confidence is { } level ? CriticalValues.EllipseFactor(level, freedom) : 1;
        Confidence = confidence ?? StandardConfidence(freedom);
        Sigmas = sigmas;

        // The eigenvalues of the covariance matrix are mean ± spread.
        var mean = (xx + yy) / 2;
        var spread = double.Hypot((yy - xx) / 2, xy);
        SemiMajor = Factor * Math.Sqrt(Math.Max(0, mean + spread));
        SemiMinor = Factor * Math.Sqrt(Math.Max(0, mean - spread));

        // Rounding noise must not turn a circle, nor flip an axis that points north to 200 gon.
        var noise = RoundingNoise * mean;
        if (spread > noise)
        {
            var covariance = Math.Abs(xy) > noise ? xy : 0;
            Bearing = new Angle(Math.Atan2(2 * covariance, yy - xx)).Normalised() / 2;
        }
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

    internal string Kind => Factor == 1 ? "standard ellipse" : $"{Numbers.Significant(100 * Confidence, 4)} % ellipse";

    /// <summary>The ellipse of a covariance matrix of x (east) and y (north), in square metres.</summary>
    /// <param name="covariance">Its first two rows and columns are used.</param>
    /// <param name="confidence">Such as 0.95; none for the standard ellipse.</param>
    /// <param name="degreesOfFreedom">Those of the variance factor if the matrix is a posteriori; none if it is a priori.</param>
    public static Ellipse Of(Matrix<double> covariance, double? confidence = null, int? degreesOfFreedom = null)
    {
        if (!IsCovariance(covariance))
        {
            throw new ArgumentException(
                "An ellipse needs a covariance matrix of x and y: at least 2 by 2, no negative variance, and a correlation between -1 and 1."
            );
        }

        var sigmas = degreesOfFreedom is null ? Sigmas.APriori : Sigmas.APosteriori;
        return new(covariance[0, 0], covariance[0, 1], covariance[1, 1], confidence, sigmas, degreesOfFreedom ?? 0);
    }

    /// <summary>Whether a point at this offset from the centre, in metres east and north, lies inside.</summary>
    public bool Contains(double east, double north)
    {
        var (sin, cos) = Math.SinCos(Bearing.Radians);
        var along = east * sin + north * cos;
        var across = east * cos - north * sin;

        // An axis may be zero.
        static double Part(double offset, double axis) => offset == 0 ? 0 : offset / axis;
        return double.Hypot(Part(along, SemiMajor), Part(across, SemiMinor)) <= 1;
    }

    /// <summary>The semi-axes in millimetres, and the bearing.</summary>
    public override string ToString()
    {
        var major = Numbers.Fixed(MillimetresPerMetre * SemiMajor, 1);
        var minor = Numbers.Fixed(MillimetresPerMetre * SemiMinor, 1);
        return $"{Kind} ({Estimate.Describe(Sigmas)}): semi-axes {major} mm and {minor} mm, major axis at {Bearing.ToString(AngleUnit.Gon, 2)}";
    }

    /// <summary>The probability that the standard ellipse holds the point: that χ² (a priori) or 2F (a posteriori) is below 1.</summary>
    private static double StandardConfidence(int? degreesOfFreedom)
    {
        var outside = degreesOfFreedom is { } n ? Math.Pow(1 + 1.0 / n, -n / 2.0) : Math.Exp(-0.5);
        return 1 - outside;
    }

    private static bool IsCovariance(Matrix<double> matrix)
    {
        if (matrix.RowCount < 2 || matrix.ColumnCount < 2)
        {
            return false;
        }

        // A negative variance has no root, and so fails the comparison.
        var largestCovariance = Math.Sqrt(matrix[0, 0]) * Math.Sqrt(matrix[1, 1]) * MostCorrelation;
        return double.IsFinite(matrix[0, 0] + matrix[1, 1]) && Math.Abs(matrix[0, 1]) <= largestCovariance;
    }
}

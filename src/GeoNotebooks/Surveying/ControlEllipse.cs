namespace GeoNotebooks;

/// <summary>
/// How well control distances check a point, from their bearings alone (W. K. Bachmann, 1971). It is the a priori standard ellipse that
/// equally precise distances from fixed points would give it, in units of their standard deviation.
/// An unbounded axis is <see cref="double.PositiveInfinity"/>, and no value is ever NaN.
/// </summary>
public sealed record ControlEllipse
{
    /// <summary>The longest major semi-axis that Bachmann accepts. Two distances meet it when they cross at between 62.5 and 137.5 gon.</summary>
    public const double Limit = 1.5;

    // The paper's own threshold for a zero eigenvalue, far above the rounding noise of bearings that are in line.
    private const double Unchecked = 1e-8;

    private ControlEllipse(Angle[] bearings)
    {
        // On doubled angles a bearing and its opposite are one, and the resultant points along the best-checked direction.
        var (sines, cosines) = (
            bearings.Sum(bearing => Math.Sin(2 * bearing.Radians)),
            bearings.Sum(bearing => Math.Cos(2 * bearing.Radians))
        );
        var (resultant, noise) = (double.Hypot(sines, cosines), 1e-10 * bearings.Length);

        // Rounding noise must not turn a circle, nor flip an axis that points north to 200 gon.
        var major = resultant > noise ? new Angle(Math.Atan2(Math.Abs(sines) > noise ? -sines : 0, -cosines)).Normalised() / 2 : default;

        // Summing squares keeps the digits of the small eigenvalue, which (n − resultant) / 2 would cancel.
        var largest = (bearings.Length + resultant) / 2;
        var smallest = Math.Min(largest, bearings.Sum(bearing => Math.Pow(Functions.Cos(bearing - major), 2)));
        (SemiMajor, SemiMinor, Bearing) = (AxisOf(smallest), AxisOf(largest), major);
    }

    /// <summary>The larger semi-axis. It is infinite if all the distances lie on one line, or so nearly that it would reach 10 000: the ellipse is then a strip.</summary>
    public double SemiMajor { get; }

    /// <summary>The smaller semi-axis, or half the width of a strip. It is infinite only if there is no distance.</summary>
    public double SemiMinor { get; }

    /// <summary>The bearing of the major axis, along which the point is least checked, from 0 up to 200 gon; 0 for a circle or with no distance.</summary>
    public Angle Bearing { get; }

    /// <summary>4 if the major semi-axis a is within <see cref="Limit"/>, and otherwise 5 − (1.5 / a)², which is 5 if it is unbounded. Only 4 is accepted.</summary>
    public double FloatingClass => SemiMajor <= Limit ? 4 : 5 - Math.Pow(Limit / SemiMajor, 2);

    /// <summary>The ellipse of control distances with these bearings, each taken to or from the point. There may be none.</summary>
    /// <exception cref="ArgumentException">A bearing is not finite.</exception>
    public static ControlEllipse Of(params IEnumerable<Angle> bearings)
    {
        var all = bearings.ToArray();
        return Array.FindIndex(all, bearing => !double.IsFinite(bearing.Radians)) is >= 0 and var i
            ? throw new ArgumentException(Invariant($"The bearing of control distance {i + 1} is not a finite number."))
            : new(Array.ConvertAll(all, bearing => bearing.Wrapped()));
    }

    /// <summary>
    /// The distance from the centre to the outline on a bearing: the shift of the point whose changes to the control distances
    /// have a sum of squares of 1. It is infinite along a strip.
    /// </summary>
    /// <exception cref="ArgumentException">The bearing is not finite.</exception>
    public double Radius(Angle bearing) =>
        double.IsFinite(bearing.Radians)
            ? AxisOf(Math.Pow(Functions.Cos(bearing - Bearing) / SemiMajor, 2) + Math.Pow(Functions.Sin(bearing - Bearing) / SemiMinor, 2))
            : throw new ArgumentException("The bearing of a radius is not a finite number.");

    /// <summary>The shape and the floating class.</summary>
    public override string ToString()
    {
        var (minor, bearing) = (Numbers.Fixed(SemiMinor, 2), Bearing.ToString(AngleUnit.Gon, 2));
        var shape =
            double.IsInfinity(SemiMinor) ? "unbounded, with no control distance"
            : double.IsInfinity(SemiMajor) ? $"a strip of half-width {minor} σ, unbounded along {bearing}"
            : SemiMajor - SemiMinor < 1e-9 ? $"a circle of radius {minor} σ"
            : $"semi-axes {Numbers.Fixed(SemiMajor, 2)} σ and {minor} σ, major axis at {bearing}";
        return $"Control ellipse: {shape}; floating class {Numbers.Fixed(FloatingClass, 2)}";
    }

    private static double AxisOf(double eigenvalue) => eigenvalue > Unchecked ? 1 / Math.Sqrt(eigenvalue) : double.PositiveInfinity;
}

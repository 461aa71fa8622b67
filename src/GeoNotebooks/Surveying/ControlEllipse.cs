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

    /// <summary>Generous for the rounding that one bearing adds to a sum of sines or cosines.</summary>
    private const double NoisePerBearing = 1e-10;

    /// <summary>Semi-axes that differ by less than this differ by rounding alone.</summary>
    private const double Circular = 1e-9;

    private ControlEllipse(Angle[] bearings)
    {
        // On doubled angles a bearing and its opposite are one, and the resultant points along the best-checked direction.
        var sines = bearings.Sum(bearing => Math.Sin(2 * bearing.Radians));
        var cosines = bearings.Sum(bearing => Math.Cos(2 * bearing.Radians));
        var resultant = double.Hypot(sines, cosines);

        // Rounding noise must not turn a circle, nor flip an axis that points north to 200 gon.
        var noise = NoisePerBearing * bearings.Length;
        if (resultant > noise)
        {
            var east = Math.Abs(sines) > noise ? -sines : 0;
            Bearing = new Angle(Math.Atan2(east, -cosines)).Normalised() / 2;
        }

        // Summing squares keeps the digits of the small eigenvalue, which (n − resultant) / 2 would cancel.
        var largest = (bearings.Length + resultant) / 2;
        var smallest = Math.Min(largest, bearings.Sum(bearing => Math.Pow(Functions.Cos(bearing - Bearing), 2)));
        SemiMajor = AxisOf(smallest);
        SemiMinor = AxisOf(largest);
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
        var faulty = Array.FindIndex(all, bearing => !double.IsFinite(bearing.Radians));
        if (faulty >= 0)
        {
            throw new ArgumentException(Invariant($"The bearing of control distance {faulty + 1} is not a finite number."));
        }

        return new(Array.ConvertAll(all, bearing => bearing.Wrapped()));
    }

    /// <summary>
    /// The distance from the centre to the outline on a bearing: the shift of the point whose changes to the control distances
    /// have a sum of squares of 1. It is infinite along a strip.
    /// </summary>
    /// <exception cref="ArgumentException">The bearing is not finite.</exception>
    public double Radius(Angle bearing)
    {
        if (!double.IsFinite(bearing.Radians))
        {
            throw new ArgumentException("The bearing of a radius is not a finite number.");
        }

        var fromMajor = bearing - Bearing;
        return AxisOf(Math.Pow(Functions.Cos(fromMajor) / SemiMajor, 2) + Math.Pow(Functions.Sin(fromMajor) / SemiMinor, 2));
    }

    /// <summary>The shape and the floating class.</summary>
    public override string ToString() => $"Control ellipse: {Shape()}; floating class {Numbers.Fixed(FloatingClass, 2)}";

    private static double AxisOf(double eigenvalue) => eigenvalue > Unchecked ? 1 / Math.Sqrt(eigenvalue) : double.PositiveInfinity;

    private string Shape()
    {
        if (double.IsInfinity(SemiMinor))
        {
            return "unbounded, with no control distance";
        }

        var minor = Numbers.Fixed(SemiMinor, 2);
        var bearing = Bearing.ToString(AngleUnit.Gon, 2);
        if (double.IsInfinity(SemiMajor))
        {
            return $"a strip of half-width {minor} σ, unbounded along {bearing}";
        }

        if (SemiMajor - SemiMinor < Circular)
        {
            return $"a circle of radius {minor} σ";
        }

        return $"semi-axes {Numbers.Fixed(SemiMajor, 2)} σ and {minor} σ, major axis at {bearing}";
    }
}

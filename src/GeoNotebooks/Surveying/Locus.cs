using System.Numerics;

namespace GeoNotebooks;

/// <summary>
/// The line or circle on which one measurement puts a point. Positions are complex numbers, north + i·east,
/// so that a phase is a bearing and no quadrant needs a case of its own.
/// </summary>
internal abstract record Locus
{
    /// <summary>The whole line or circle: a centre and radius, or a point and unit direction.</summary>
    protected abstract (Complex Anchor, Complex Direction, double? Radius) Shape { get; }

    public static Complex Of(Point point) => new(point.Y, point.X);

    public static Point ToPoint(Complex position) => new(position.Imaginary, position.Real);

    /// <summary>Where the two whole curves cross; where they miss, the one place where they come closest. None if parallel or concentric.</summary>
    public static Complex[] Crossings(Locus first, Locus second)
    {
        var ((a, along, ra), (b, other, rb)) = (first.Shape, second.Shape);
        static Complex[] EitherSide(Complex foot, Complex unit, double square) =>
            square > 0 ? [foot - Math.Sqrt(square) * unit, foot + Math.Sqrt(square) * unit] : [foot];
        switch (ra, rb)
        {
            case (null, null):
                var sine = (other / along).Imaginary;
                return Math.Abs(sine) < 1e-12 ? [] : [a - along * ((b - a) / other).Imaginary / sine];
            case (null, { } radius):
                var centre = (b - a) / along;
                return EitherSide(a + centre.Real * along, along, (radius - centre.Imaginary) * (radius + centre.Imaginary));
            case ({ } r1, { } r2):
                var apart = (b - a).Magnitude;
                var foot = (apart * apart + (r1 - r2) * (r1 + r2)) / (2 * apart);
                return apart <= 1e-12 * r1
                    ? []
                    : EitherSide(a + foot * (b - a) / apart, Complex.ImaginaryOne * (b - a) / apart, (r1 - foot) * (r1 + foot));
            default:
                return Crossings(second, first);
        }
    }

    /// <summary>Computed minus measured, as an angle or a fraction of the distance, with its gradient.</summary>
    public abstract (double Misfit, Complex Gradient) At(Complex position);

    /// <summary>The distance to the nearest known point of the measurement.</summary>
    public abstract double Range(Complex position);

    private static Complex Turning(Complex sight) => Complex.ImaginaryOne / Complex.Conjugate(sight);

    /// <summary>A bearing from a known station.</summary>
    public sealed record Ray(Complex Origin, double Bearing) : Locus
    {
        protected override (Complex, Complex, double?) Shape => (Origin, Complex.FromPolarCoordinates(1, Bearing), null);

        public override (double, Complex) At(Complex position) =>
            (Angle.Wrap((position - Origin).Phase - Bearing), Turning(position - Origin));

        public override double Range(Complex position) => (position - Origin).Magnitude;
    }

    /// <summary>A distance from a known point.</summary>
    public sealed record Circle(Complex Centre, double Radius) : Locus
    {
        protected override (Complex, Complex, double?) Shape => (Centre, default, Radius);

        public override (double, Complex) At(Complex position) =>
            (Range(position) / Radius - 1, (position - Centre) / (Range(position) * Radius));

        public override double Range(Complex position) => (position - Centre).Magnitude;
    }

    /// <summary>The capable arc: where two known points are seen under a clockwise angle.</summary>
    public sealed record Arc(Complex From, Complex To, double Subtended) : Locus
    {
        protected override (Complex, Complex, double?) Shape =>
            Math.Abs(Math.Sin(Subtended)) < 1e-7
                ? (From, (To - From) / (To - From).Magnitude, null)
                : (
                    (From + To) / 2 + Complex.ImaginaryOne * (To - From) / (2 * Math.Tan(Subtended)),
                    default,
                    (To - From).Magnitude / (2 * Math.Abs(Math.Sin(Subtended)))
                );

        public override (double, Complex) At(Complex position) =>
            (Angle.Wrap(((To - position) / (From - position)).Phase - Subtended), Turning(position - To) - Turning(position - From));

        public override double Range(Complex position) => Math.Min((position - From).Magnitude, (position - To).Magnitude);
    }
}

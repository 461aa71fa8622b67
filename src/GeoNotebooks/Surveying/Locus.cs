using System.Numerics;

namespace GeoNotebooks;

/// <summary>
/// The line or circle on which one measurement puts a point. Positions are complex numbers, north + i·east,
/// so that a phase is a bearing and no quadrant needs a case of its own.
/// </summary>
internal abstract record Locus
{
    /// <summary>A sine, or a distance between centres over a radius, that is no more than rounding noise.</summary>
    private const double Negligible = 1e-12;

    /// <summary>The whole line or circle: a centre and radius, or a point and unit direction.</summary>
    protected abstract (Complex Anchor, Complex Direction, double? Radius) Shape { get; }

    public static Complex Of(Point point) => new(point.Y, point.X);

    public static Point ToPoint(Complex position) => new(position.Imaginary, position.Real);

    /// <summary>Where the two whole curves cross; where they miss, the one place where they come closest. None if parallel or concentric.</summary>
    public static Complex[] Crossings(Locus first, Locus second)
    {
        var a = first.Shape;
        var b = second.Shape;
        return (a.Radius, b.Radius) switch
        {
            (null, null) => OfLines(a.Anchor, a.Direction, b.Anchor, b.Direction),
            (null, { } radius) => OfLineAndCircle(a.Anchor, a.Direction, b.Anchor, radius),
            ({ } radius, null) => OfLineAndCircle(b.Anchor, b.Direction, a.Anchor, radius),
            ({ } radiusA, { } radiusB) => OfCircles(a.Anchor, radiusA, b.Anchor, radiusB),
        };
    }

    /// <summary>Computed minus measured, as an angle or a fraction of the distance, with its gradient.</summary>
    public abstract (double Misfit, Complex Gradient) At(Complex position);

    /// <summary>The distance to the nearest known point of the measurement.</summary>
    public abstract double Range(Complex position);

    private static Complex[] OfLines(Complex a, Complex alongA, Complex b, Complex alongB)
    {
        var sine = (alongB / alongA).Imaginary;
        if (Math.Abs(sine) < Negligible)
        {
            return [];
        }

        return [a - alongA * ((b - a) / alongB).Imaginary / sine];
    }

    private static Complex[] OfLineAndCircle(Complex origin, Complex along, Complex centre, double radius)
    {
        // Dividing by the direction gives the centre's chainage along the line, and its offset from it.
        var local = (centre - origin) / along;
        var foot = origin + local.Real * along;
        return EndsOfChord(foot, along, (radius - local.Imaginary) * (radius + local.Imaginary));
    }

    private static Complex[] OfCircles(Complex a, double radiusA, Complex b, double radiusB)
    {
        var apart = (b - a).Magnitude;
        if (apart <= Negligible * radiusA)
        {
            return [];
        }

        var toChord = (apart * apart + (radiusA - radiusB) * (radiusA + radiusB)) / (2 * apart);
        var foot = a + toChord * (b - a) / apart;
        var across = Complex.ImaginaryOne * (b - a) / apart;
        return EndsOfChord(foot, across, (radiusA - toChord) * (radiusA + toChord));
    }

    /// <summary>Only the middle, if the square of the half chord is not above zero.</summary>
    private static Complex[] EndsOfChord(Complex middle, Complex along, double halfSquared)
    {
        if (!(halfSquared > 0))
        {
            return [middle];
        }

        var half = Math.Sqrt(halfSquared) * along;
        return [middle - half, middle + half];
    }

    /// <summary>The gradient of a sight's bearing as its far end moves.</summary>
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
        /// <summary>Under an angle whose sine is less, the centre is too far away to compute with, and the arc is taken as its chord's line.</summary>
        private const double Straight = 1e-7;

        protected override (Complex, Complex, double?) Shape
        {
            get
            {
                var chord = To - From;
                var sine = Math.Abs(Math.Sin(Subtended));
                if (sine < Straight)
                {
                    return (From, chord / chord.Magnitude, null);
                }

                var centre = (From + To) / 2 + Complex.ImaginaryOne * chord / (2 * Math.Tan(Subtended));
                return (centre, default, chord.Magnitude / (2 * sine));
            }
        }

        public override (double, Complex) At(Complex position) =>
            (Angle.Wrap(((To - position) / (From - position)).Phase - Subtended), Turning(position - To) - Turning(position - From));

        public override double Range(Complex position) => Math.Min((position - From).Magnitude, (position - To).Magnitude);
    }
}

namespace GeoNotebooks;

/// <summary>
/// Dufour's structure analysis of a segment or a triangle: the shifts of its points, adjusted minus starting coordinates, as a shift of the
/// centre, a change of scale H, a rotation G and an ovalisation P, Q. At x east and y north of the centre, a point shifts by
/// dx + (H + P) x + (Q + G) y to the east and dy + (Q − G) x + (H − P) y to the north.
/// </summary>
/// <remarks>
/// The values mean something where the starting coordinates do: an earlier survey, or a published list. The precisions do not depend on
/// them. They are absolute, with respect to the network's datum, until <see cref="Relative"/> is called, and a priori or a posteriori as the
/// adjustment's are. The analysis is of first order in the shifts, on the adjusted figure: 100 ppm is right to 0.01 ppm. On the ellipsoid it
/// is made in the horizon of the centre, and a change of height is no part of it.
/// </remarks>
public sealed class StructureAnalysis
{
    /// <summary>An ovalisation that moves the corners by less than this, in metres, is rounding noise and has no direction.</summary>
    private const double Still = 1e-7;

    /// <summary>In radians. A stretch that points less than this west of north points north: rounding must not flip it to 200 gon.</summary>
    private const double DueNorth = 1e-6;

    private readonly Adjustment fit;
    private readonly Corner[] corners;
    private readonly Quantity[] formulas;
    private readonly double width;

    /// <summary>The unknowns that are not held; null for absolute precision.</summary>
    private readonly Quantity[]? moving;

    internal StructureAnalysis(Adjustment fit, Corner[] corners, Ellipsoid? ellipsoid)
        : this(fit, corners, Strain.Through(corners, ellipsoid), null, "absolute") { }

    private StructureAnalysis(Adjustment fit, Corner[] corners, (Quantity[] Formulas, double Width) strain, Quantity[]? moving, string kind)
    {
        this.fit = fit;
        this.corners = corners;
        (formulas, width) = strain;
        this.moving = moving;
        Kind = kind;
        Covariance = CovarianceOf(formulas);
    }

    /// <summary>The mean of its points' adjusted x and y, where a map should draw its ellipse.</summary>
    public Point Centre => new(corners.Average(corner => corner.OnMap.X), corners.Average(corner => corner.OnMap.Y));

    /// <summary>dx and dy, the shift of the centre in metres east and north.</summary>
    public Point Shift => new(this["dx"].Value, this["dy"].Value);

    /// <summary>The change of scale in ppm, positive if the figure grew. For a segment, that of its own length.</summary>
    public Estimate H => this["H"];

    /// <summary>The rotation in ppm, which are microradians (0.637 dmgon), positive clockwise. For a segment, the change of its own bearing.</summary>
    public Estimate G => this["G"];

    /// <summary>The ovalisation in ppm that stretches east and west, and shrinks north and south as much.</summary>
    /// <exception cref="InvalidOperationException">It is a segment.</exception>
    public Estimate P => this["P"];

    /// <summary>The ovalisation in ppm that stretches towards the north-east, and shrinks towards the north-west as much.</summary>
    /// <exception cref="InvalidOperationException">It is a segment.</exception>
    public Estimate Q => this["Q"];

    /// <summary>
    /// v = √(P² + Q²) in ppm: the scale changes by H + v one way and by H − v across it. It is never negative, so noise alone makes it
    /// about as large as its standard deviation; test P and Q together instead. Where it is zero, its standard deviation is that of P.
    /// </summary>
    /// <exception cref="InvalidOperationException">It is a segment.</exception>
    public Estimate Ovalisation
    {
        get
        {
            var size = IsOval ? Functions.Hypot(Formula("P"), Formula("Q")) : Functions.Abs(Formula("P"));
            return EstimateOf(size.Named("ovalisation", "ppm"));
        }
    }

    /// <summary>
    /// The bearing of the greatest stretch, from 0 up to 200 gon; null if there is no ovalisation. Its standard deviation holds only where
    /// the ovalisation is several times its own.
    /// </summary>
    /// <exception cref="InvalidOperationException">It is a segment.</exception>
    public Estimate? OvalisationBearing
    {
        get
        {
            if (!IsOval)
            {
                return null;
            }

            var bearing = Functions.Atan2(Formula("Q"), -Formula("P")) / 2;
            var value = fit[bearing].Value;
            var intoRange = value < -DueNorth ? Math.PI : Math.Max(0, -value);
            return EstimateOf((bearing + intoRange).Named("bearing of the greatest stretch", "rad"));
        }
    }

    /// <summary>The covariance matrix of dx and dy in metres, and of H, G and, for a triangle, P and Q in ppm.</summary>
    public LabelledMatrix Covariance { get; }

    internal bool IsTriangle => corners.Length == 3;

    internal string Name
    {
        get
        {
            var figure = IsTriangle ? "Triangle" : "Segment";
            return $"{figure} {string.Join("-", corners.Select(corner => corner.Id))}";
        }
    }

    /// <summary>"absolute", or "relative" and what is held.</summary>
    internal string Kind { get; }

    internal IEnumerable<Estimate> Estimates => formulas.Select(formula => this[formula.Name!]);

    private bool IsOval => double.Hypot(P.Value, Q.Value) / Strain.PerMillion * width > Still;

    private Estimate this[string name] => EstimateOf(Formula(name), Covariance[name, name]);

    /// <summary>
    /// The same values with Dufour's relative precision: every unknown outside the figure is taken as exact, which shows how well it is tied
    /// to its neighbours. It comes from the inverse of a block of N. Unless the network is free, it is never worse than the absolute precision.
    /// </summary>
    /// <param name="holdOrientations">Whether the orientations of the rounds at its own points are taken as exact too.</param>
    /// <exception cref="AdjustmentException">The network is free, and too little of it lies outside the figure to hold it.</exception>
    public StructureAnalysis Relative(bool holdOrientations = false)
    {
        Quantity[] own = [.. corners.SelectMany(corner => corner.Coordinates.Concat(holdOrientations ? [] : corner.Orientations))];
        var kind = holdOrientations ? "relative (other points and all orientations held)" : "relative (other points held)";
        try
        {
            return new(fit, corners, (formulas, width), own, kind);
        }
        catch (AdjustmentException loose)
        {
            throw new AdjustmentException(
                $"{Name} has no relative precision: the rest of this free network does not hold it in place. Use its absolute precision.",
                loose.Culprits
            );
        }
    }

    /// <summary>The error ellipse of the centre: the standard one, or the one that holds it with probability <paramref name="confidence"/>.</summary>
    public Ellipse Ellipse(double? confidence = null) => EllipseOf(Covariance, confidence);

    /// <summary>The error ellipse of one of its points, along that point's own east and north, with the same unknowns held.</summary>
    /// <exception cref="KeyNotFoundException">The point is not one of the figure's.</exception>
    public Ellipse EllipseOf(string id, double? confidence = null)
    {
        var found = Array.Find(corners, corner => corner.Id == id) ?? throw new KeyNotFoundException($"{Name} has no point named '{id}'.");
        return EllipseOf(CovarianceOf(found.Shift.X, found.Shift.Y), confidence);
    }

    /// <summary>dx, dy, H, G, P or Q as a quantity, to compare two figures of one adjustment: <c>fit[a.Formula("G") - b.Formula("G")]</c>.</summary>
    /// <exception cref="InvalidOperationException">P or Q is asked of a segment.</exception>
    /// <exception cref="KeyNotFoundException">The name is none of these.</exception>
    public Quantity Formula(string name)
    {
        if (!IsTriangle && name is "P" or "Q")
        {
            throw new InvalidOperationException(
                $"{Name} has no ovalisation: two points show only a change of scale and a rotation. Analyse a triangle."
            );
        }

        return Array.Find(formulas, formula => formula.Name == name)
            ?? throw new KeyNotFoundException(
                $"{Name} has nothing named '{name}'. There are {Wording.List(formulas.Select(formula => formula.Name!))}."
            );
    }

    /// <summary>H, G and, for a triangle, P and Q, with their standard deviations.</summary>
    public override string ToString()
    {
        var strains = Estimates.Where(part => part.Name is not ("dx" or "dy"));
        var parts = strains.Select(part => $"{part.Name} = {Numbers.Fixed(part.Value, 2)} ± {Numbers.Fixed(part.Sigma, 2)}");
        return $"{Name}: {string.Join(", ", parts)} ppm; σ is {Kind}, {Estimate.Describe(fit.Sigmas)}";
    }

    private LabelledMatrix CovarianceOf(params Quantity[] quantities) =>
        moving is null ? fit.CovarianceOf(quantities) : fit.RelativeCovarianceOf(quantities, moving);

    private Ellipse EllipseOf(LabelledMatrix covariance, double? confidence) =>
        new(covariance[0, 0], covariance[0, 1], covariance[1, 1], confidence, fit.Sigmas, fit.DegreesOfFreedom);

    private Estimate EstimateOf(Quantity formula, double? variance = null) =>
        new(
            formula.Name!,
            fit[formula].Value,
            Math.Sqrt(Math.Max(0, variance ?? CovarianceOf(formula)[0, 0])),
            formula.Unit!,
            fit.Sigmas,
            fit.DegreesOfFreedom
        );
}

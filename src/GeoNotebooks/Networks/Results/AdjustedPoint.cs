namespace GeoNotebooks;

/// <summary>A point of an adjusted network, in metres. Its standard deviations are a priori or a posteriori as its result's are, and zero where it is fixed.</summary>
public sealed class AdjustedPoint
{
    private readonly NetworkAdjustment fit;

    internal AdjustedPoint(NetworkAdjustment fit, int number) => (this.fit, Number) = (fit, number);

    /// <summary>Its name.</summary>
    public string Id => fit.Model.Survey.Points[Number].Id;

    /// <summary>Whether none of its coordinates was adjusted.</summary>
    public bool Fixed => !IsAdjusted(0) && !IsAdjusted(2);

    /// <summary>Whether it has x and y. A point of a levelling line has not.</summary>
    public bool HasPlan => Has(0);

    /// <summary>Whether it has a height.</summary>
    public bool HasZ => Has(2);

    /// <summary>Easting.</summary>
    public double X => Value(0);

    /// <summary>Northing.</summary>
    public double Y => Value(1);

    /// <summary>Height.</summary>
    public double Z => Value(2);

    /// <summary>The standard deviation of x.</summary>
    public double SigmaX => Sigma(0);

    /// <summary>The standard deviation of y.</summary>
    public double SigmaY => Sigma(1);

    /// <summary>The standard deviation of z.</summary>
    public double SigmaZ => Sigma(2);

    /// <summary>Its coordinates as plain numbers.</summary>
    public Point Point => new(X, Y, HasZ ? Z : null);

    /// <summary>Its coordinates as quantities, for formulas such as <c>fit[Distance(fit["A"].Position, fit["B"].Position)]</c>.</summary>
    public Position Position => new(Coordinate(0), Coordinate(1), HasZ ? Coordinate(2) : null, Id);

    /// <summary>Its height as a quantity, for formulas.</summary>
    public Quantity Height => Coordinate(2);

    /// <summary>How far the adjustment moved it from its given or computed starting coordinates: east, north and, if it has a height, up.</summary>
    public Point Shift => new(ShiftOf(0), ShiftOf(1), HasZ ? ShiftOf(2) : null);

    /// <summary>Its latitude, longitude and height.</summary>
    /// <exception cref="InvalidOperationException">The network is flat.</exception>
    public Geodetic Geodetic =>
        new(new(Chart[0] + Chart[1] * Raw(1)), new Angle(Chart[2] + Chart[3] * Raw(0)).Wrapped(), HasZ ? Z : fit.Model.StartOf(Number, 2));

    /// <summary>Its geocentric X, Y and Z as quantities, for formulas.</summary>
    /// <exception cref="InvalidOperationException">The network is flat.</exception>
    public Position Geocentric =>
        Earth.Ellipsoid.ToCartesian(
            Chart[0] + Chart[1] * RawCoordinate(1),
            Chart[2] + Chart[3] * RawCoordinate(0),
            HasZ ? Height : fit.Model.StartOf(Number, 2),
            Id
        );

    internal int Number { get; }

    internal bool OnEllipsoid => fit.Model.Survey.Earth is CurvedEarth;

    internal CurvedEarth Earth =>
        fit.Model.Survey.Earth as CurvedEarth
        ?? throw new InvalidOperationException($"{Id} has no latitude and longitude: its network is flat.");

    internal NetworkAdjustment Fit => fit;

    /// <summary>The sum of the variances of its coordinates.</summary>
    internal double Variance => Enumerable.Range(0, 3).Where(Has).Sum(axis => Covariance(axis, axis));

    /// <summary>What is held, as a field book writes it.</summary>
    internal string HeldAxes => (HasPlan && !IsAdjusted(0) ? "xy" : "") + (HasZ && !IsAdjusted(2) ? "z" : "");

    private double[] Chart => fit.Model.ChartOf(Earth, Number);

    /// <summary>Its error ellipse: the standard one, or the one that holds it with probability <paramref name="confidence"/>.</summary>
    public Ellipse Ellipse(double? confidence = null) =>
        new(Covariance(0, 0), Covariance(0, 1), Covariance(1, 1), confidence, fit.Sigmas, fit.DegreesOfFreedom);

    /// <summary>Its name and coordinates.</summary>
    public override string ToString() => $"{Id} {(HasPlan ? Point : $"z = {Numbers.Fixed(Z, 4)}")}";

    internal bool Has(int axis) => fit.Model.Coordinate(Number, axis) is not null;

    internal bool IsAdjusted(int axis) => fit.Model.UnknownOf(Number, axis) >= 0;

    internal double Value(int axis) =>
        !OnEllipsoid || axis == 2 || UnknownOf(axis) < 0 ? Raw(axis)
        : axis == 0 ? Earth.ToMap(Id, Geodetic).X
        : Earth.ToMap(Id, Geodetic).Y;

    /// <summary>A coordinate along the input's own x, y or z; null if the point has none.</summary>
    internal double? AsWritten(int axis) =>
        fit.Model.Survey.Frame.SourceOf(axis) is var (index, sign) && Has(index) ? sign * Value(index) : null;

    internal double? SigmaAsWritten(int axis) =>
        fit.Model.Survey.Frame.SourceOf(axis).Index is var index && Has(index) ? Sigma(index) : null;

    internal double ShiftOf(int axis) => Raw(axis) - fit.Model.Starts[3 * Number + axis];

    internal double Sigma(int axis) => Math.Sqrt(Math.Max(0, Covariance(axis, axis)));

    internal double Covariance(int first, int second) =>
        (UnknownOf(first), UnknownOf(second)) is (>= 0 and var i, >= 0 and var j)
            ? fit.Scale * fit.Solved.Normal.Cofactor(i, j) ?? fit.CovarianceOf(Coordinate(first), Coordinate(second))[0, 1]
            : 0;

    private int UnknownOf(int axis) =>
        Has(axis)
            ? fit.Model.UnknownOf(Number, axis)
            : throw new InvalidOperationException(
                $"{Id} has no {(axis == 2 ? "height" : "position in plan")}: none was fixed, and no observation in use gives one."
            );

    /// <summary>The unknown itself. On the ellipsoid it runs along the point's own east or north, and so differs slightly from the map.</summary>
    private double Raw(int axis) =>
        UnknownOf(axis) is >= 0 and var unknown ? fit.Solved.Unknowns[unknown] : fit.Model.Starts[3 * Number + axis];

    private Quantity RawCoordinate(int axis) => UnknownOf(axis) is >= 0 and var unknown ? fit.Handle(unknown) : Quantity.Metres(Raw(axis));

    private Quantity Coordinate(int axis) =>
        OnEllipsoid ? (RawCoordinate(axis) + (Value(axis) - Raw(axis))).Named($"{"xyz"[axis]} {Id}") : RawCoordinate(axis);
}

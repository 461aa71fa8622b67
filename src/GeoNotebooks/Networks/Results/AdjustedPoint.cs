namespace GeoNotebooks;

/// <summary>A point of an adjusted network, in metres. Its standard deviations are a priori or a posteriori as its result's are, and zero where it is fixed.</summary>
public sealed class AdjustedPoint
{
    private readonly NetworkAdjustment fit;

    internal AdjustedPoint(NetworkAdjustment fit, int number)
    {
        this.fit = fit;
        Number = number;
    }

    /// <summary>Its name.</summary>
    public string Id => fit.Model.Survey.Points[Number].Id;

    /// <summary>Whether none of its coordinates was adjusted.</summary>
    public bool Fixed => !IsAdjusted(Xyz.X) && !IsAdjusted(Xyz.Z);

    /// <summary>Whether it has x and y. A point of a levelling line has not.</summary>
    public bool HasPlan => Has(Xyz.X);

    /// <summary>Whether it has a height.</summary>
    public bool HasZ => Has(Xyz.Z);

    /// <summary>Easting; on the ellipsoid, on the network's map.</summary>
    public double X => Value(Xyz.X);

    /// <summary>Northing; on the ellipsoid, on the network's map.</summary>
    public double Y => Value(Xyz.Y);

    /// <summary>Height.</summary>
    public double Z => Value(Xyz.Z);

    /// <summary>The standard deviation of x.</summary>
    public double SigmaX => Sigma(Xyz.X);

    /// <summary>The standard deviation of y.</summary>
    public double SigmaY => Sigma(Xyz.Y);

    /// <summary>The standard deviation of z.</summary>
    public double SigmaZ => Sigma(Xyz.Z);

    /// <summary>Its coordinates as plain numbers.</summary>
    /// <remarks>On the ellipsoid they are on the network's map, and so are distances and bearings between them. <see cref="Position"/> gives the true ones.</remarks>
    public Point Point => new(X, Y, HasZ ? Z : null);

    /// <summary>Its coordinates as quantities, for formulas such as <c>fit[Distance(fit["A"].Position, fit["B"].Position)]</c>.</summary>
    /// <remarks>On the ellipsoid, <c>Distance</c> and <c>Bearing</c> between two of these mean what <see cref="Network.Distance"/> and <see cref="Network.Azimuth"/> observe.</remarks>
    public Position Position =>
        new(Coordinate(Xyz.X), Coordinate(Xyz.Y), HasZ ? Coordinate(Xyz.Z) : null, Id) { Place = OnEllipsoid ? Place() : null };

    /// <summary>Its height as a quantity, for formulas.</summary>
    public Quantity Height => Coordinate(Xyz.Z);

    /// <summary>How far the adjustment moved it from its given or computed starting coordinates: east, north and, if it has a height, up.</summary>
    public Point Shift => new(ShiftOf(Xyz.X), ShiftOf(Xyz.Y), HasZ ? ShiftOf(Xyz.Z) : null);

    /// <summary>Its latitude, longitude and height.</summary>
    /// <exception cref="InvalidOperationException">The network is flat.</exception>
    public Geodetic Geodetic
    {
        get
        {
            var latitude = new Angle(Chart.Latitude(Raw(Xyz.Y)));
            var longitude = new Angle(Chart.Longitude(Raw(Xyz.X))).Wrapped();
            return new(latitude, longitude, HasZ ? Z : fit.Model.StartOf(Number, Xyz.Z));
        }
    }

    /// <summary>Its geocentric X, Y and Z as quantities, for formulas. <c>Distance</c> and <c>Bearing</c> between two of these are those of <see cref="Position"/>.</summary>
    /// <exception cref="InvalidOperationException">The network is flat.</exception>
    public Position Geocentric
    {
        get
        {
            var place = Place();
            var cartesian = place.Geocentric();
            return new(cartesian.X, cartesian.Y, cartesian.Z, Id) { Place = place };
        }
    }

    internal int Number { get; }

    internal bool OnEllipsoid => fit.Model.Survey.Earth is CurvedEarth;

    internal CurvedEarth Earth =>
        fit.Model.Survey.Earth as CurvedEarth
        ?? throw new InvalidOperationException($"{Id} has no latitude and longitude: its network is flat.");

    internal NetworkAdjustment Fit => fit;

    /// <summary>The sum of the variances of its coordinates.</summary>
    internal double Variance => Xyz.All.Where(Has).Sum(axis => Covariance(axis, axis));

    /// <summary>What is held, as a field book writes it.</summary>
    internal string HeldAxes => (HasPlan && !IsAdjusted(Xyz.X) ? "xy" : "") + (HasZ && !IsAdjusted(Xyz.Z) ? "z" : "");

    private PointChart Chart => fit.Model.ChartOf(Earth, Number);

    /// <summary>Its error ellipse: the standard one, or the one that holds it with probability <paramref name="confidence"/>.</summary>
    public Ellipse Ellipse(double? confidence = null) =>
        new(Covariance(Xyz.X, Xyz.X), Covariance(Xyz.X, Xyz.Y), Covariance(Xyz.Y, Xyz.Y), confidence, fit.Sigmas, fit.DegreesOfFreedom);

    /// <summary>Its name and coordinates.</summary>
    public override string ToString() => HasPlan ? $"{Id} {Point}" : $"{Id} z = {Numbers.Fixed(Z, 4)}";

    internal bool Has(int axis) => fit.Model.Coordinate(Number, axis) is not null;

    internal bool IsAdjusted(int axis) => fit.Model.IsUnknown(Number, axis);

    internal double Value(int axis)
    {
        if (!OnEllipsoid || axis == Xyz.Z || UnknownOf(axis) < 0)
        {
            return Raw(axis);
        }

        var (x, y) = Earth.ToMap(Id, Geodetic);
        return axis == Xyz.X ? x : y;
    }

    /// <summary>A coordinate along the input's own x, y or z; null if the point has none.</summary>
    internal double? AsWritten(int axis)
    {
        var (index, sign) = fit.Model.Survey.Frame.SourceOf(axis);
        return Has(index) ? sign * Value(index) : null;
    }

    internal double? SigmaAsWritten(int axis)
    {
        var (index, _) = fit.Model.Survey.Frame.SourceOf(axis);
        return Has(index) ? Sigma(index) : null;
    }

    internal double ShiftOf(int axis) => Raw(axis) - fit.Model.Starts[Xyz.Index(Number, axis)];

    internal double Sigma(int axis) => Math.Sqrt(Math.Max(0, Covariance(axis, axis)));

    internal double Covariance(int first, int second)
    {
        var i = UnknownOf(first);
        var j = UnknownOf(second);
        if (i < 0 || j < 0)
        {
            return 0;
        }

        // A large network keeps only some cofactors. Any other is propagated.
        if (fit.Solved.Normal.Cofactor(i, j) is { } cofactor)
        {
            return fit.Scale * cofactor;
        }

        return fit.CovarianceOf(Coordinate(first), Coordinate(second))[0, 1];
    }

    private EllipsoidPlace Place()
    {
        var chart = Chart;
        var height = HasZ ? Height : fit.Model.StartOf(Number, Xyz.Z);
        return new(Earth.Ellipsoid, term => chart[term], new(RawCoordinate(Xyz.X), RawCoordinate(Xyz.Y), height, Id)) { Earth = Earth };
    }

    private void Require(int axis)
    {
        if (!Has(axis))
        {
            var what = axis == Xyz.Z ? "height" : "position in plan";
            throw new InvalidOperationException($"{Id} has no {what}: none was fixed, and no observation in use gives one.");
        }
    }

    /// <summary>−1 for a coordinate that is held.</summary>
    private int UnknownOf(int axis)
    {
        Require(axis);
        return fit.Model.UnknownOf(Number, axis);
    }

    /// <summary>The unknown itself. On the ellipsoid it runs along the point's own east or north, and so differs slightly from the map.</summary>
    private double Raw(int axis)
    {
        Require(axis);
        return fit.Model.ValueOf(Number, axis, fit.Solved.Unknowns);
    }

    private Quantity RawCoordinate(int axis)
    {
        var unknown = UnknownOf(axis);
        return unknown >= 0 ? fit.Handle(unknown) : Quantity.Metres(Raw(axis));
    }

    private Quantity Coordinate(int axis)
    {
        if (!OnEllipsoid)
        {
            return RawCoordinate(axis);
        }

        var toTheMap = Value(axis) - Raw(axis);
        return (RawCoordinate(axis) + toTheMap).Named($"{Xyz.NameOf(axis)} {Id}");
    }
}

using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>
/// Points and observations by name: x east, y north, z up, in metres, and bearings clockwise from north. A point that is
/// only observed is new, and its starting coordinates are found. Each method adds to this network and returns it;
/// adjusting changes nothing. A null value is an observation that is planned but not yet measured.
/// </summary>
/// <remarks>
/// An observation is named by its kind and points: <c>distance A-B</c>, <c>angle A-S-B</c>, and <c>distance A-B #2</c> when repeated.
/// Every sigma is an a priori standard deviation. An impossible value throws <see cref="ArgumentException"/> at once.
/// Several threads may adjust, design or copy one network at once, as long as none adds to it.
/// </remarks>
public sealed partial class Network
{
    /// <summary>An empty network on a flat Earth.</summary>
    public Network() => Survey = new();

    internal Network(Survey survey) => Survey = survey;

    /// <summary>The names of the points, in the order they first appeared.</summary>
    public IReadOnlyList<string> Points => Survey.Points.ConvertAll(point => point.Id);

    /// <summary>The names of the observations, in the order they were added.</summary>
    public IReadOnlyList<string> Observations => Survey.Observations.ConvertAll(observation => observation.ToString());

    internal Survey Survey { get; }

    /// <summary>Holds a point at these coordinates.</summary>
    public Network Fixed(string id, double x, double y, double? z = null) => Place(id, (x, y), z, z is null ? Axes.Plan : Axes.Both);

    /// <summary>Holds a point at these coordinates.</summary>
    public Network Fixed(string id, Point point) => Fixed(id, point.X, point.Y, point.Height);

    /// <summary>Holds the height of a point.</summary>
    public Network FixedHeight(string id, double z) => Place(id, null, z, Axes.Height);

    /// <summary>Gives a new point its starting coordinates, which choose between two solutions and place a free or planned network.</summary>
    public Network Approximate(string id, double x, double y, double? z = null) => Place(id, (x, y), z, Axes.None);

    /// <summary>Gives a new point its starting coordinates.</summary>
    public Network Approximate(string id, Point point) => Approximate(id, point.X, point.Y, point.Height);

    /// <summary>Gives a new point its starting height.</summary>
    public Network ApproximateHeight(string id, double z) => Place(id, null, z, Axes.None);

    /// <summary>Observes the coordinates of a control point, each with this standard deviation in metres, so that it may move.</summary>
    public Network Weighted(string id, Point point, double sigma)
    {
        if (!(sigma > 0))
        {
            throw new ArgumentException(Invariant($"The standard deviation of {id} is {sigma}: it must be above zero."));
        }

        return Weighted(id, point, Matrix<double>.Build.DenseDiagonal(point.HasZ ? 3 : 2, sigma * sigma));
    }

    /// <summary>Observes the coordinates of a control point, with their covariance matrix in square metres.</summary>
    public Network Weighted(string id, Point point, Matrix<double> covariance)
    {
        List<NetworkObservation> coordinates =
        [
            new(CoordinateKind.X, id, null, point.X, default),
            new(CoordinateKind.Y, id, null, point.Y, default),
        ];
        if (point.HasZ)
        {
            coordinates.Add(new(CoordinateKind.Z, id, null, point.Z, default));
        }

        Survey.Add(coordinates, covariance);
        return this;
    }

    /// <summary>Observes the height of a control point, so that it may move.</summary>
    public Network WeightedHeight(string id, double z, double sigma) => Add(new(CoordinateKind.Z, id, null, z, sigma));

    /// <summary>
    /// Makes the network free: no point is held, and of all solutions the one is taken that moves these points least
    /// from their given coordinates. With none named, they are all the points that have coordinates.
    /// </summary>
    /// <remarks>
    /// It adds to the datum points that an earlier call or a file named: <c>Free("A", "B", "C").Free("A", "B")</c> keeps C, and
    /// a later <c>Free()</c> keeps those three. <see cref="FreeOnly"/> replaces them.
    /// </remarks>
    public Network Free(params IEnumerable<string> datum)
    {
        // Every name is checked before any point is changed.
        var numbers = datum.Select(Known).ToList();
        foreach (var number in numbers)
        {
            Survey.Points[number] = Survey.Points[number] with { Datum = Axes.Both };
        }

        Survey.Free = true;
        return this;
    }

    /// <summary>As <see cref="Free"/>, but in place of any datum points that were named before.</summary>
    public Network FreeOnly(params IEnumerable<string> datum)
    {
        var numbers = datum.Select(Known).ToHashSet();
        for (var number = 0; number < Survey.Points.Count; number++)
        {
            Survey.Points[number] = Survey.Points[number] with { Datum = numbers.Contains(number) ? Axes.Both : Axes.None };
        }

        Survey.Free = true;
        return this;
    }

    /// <summary>Lets zenith angles allow for the Earth's curvature (radius 6371 km) and for refraction with this coefficient.</summary>
    public Network Curvature(double refraction = Earth.UsualRefraction)
    {
        if (!double.IsFinite(refraction))
        {
            throw new ArgumentException("The coefficient of refraction is not a finite number.");
        }

        Survey.Earth = Survey.Earth.With(refraction);
        return this;
    }

    /// <summary>
    /// A reading of the horizontal circle. The directions of one station and <paramref name="set"/> share an unknown orientation:
    /// bearing = orientation + reading. A target read again half a turn away is taken to be in the second face.
    /// </summary>
    public Network Direction(string at, string to, Angle? value, Angle sigma, string set = "") =>
        Add(new(DirectionKind.Instance, at, to, value?.Radians, sigma.Radians) { Set = set });

    /// <summary>A horizontal angle at a station, clockwise from one point to another.</summary>
    public Network Angle(string at, string from, string to, Angle? value, Angle sigma) =>
        Add(new(AngleKind.Instance, at, to, value?.Radians, sigma.Radians) { Backsight = from });

    /// <summary>A measured bearing, clockwise from north.</summary>
    public Network Azimuth(string from, string to, Angle? value, Angle sigma) =>
        Add(new(AzimuthKind.Instance, from, to, value?.Radians, sigma.Radians));

    /// <summary>A horizontal distance in metres.</summary>
    public Network Distance(string from, string to, double? value, Precision sigma) =>
        Add(new(DistanceKind.Instance, from, to, value, sigma));

    /// <summary>The straight distance in metres from an instrument to a target, each at its height above its mark.</summary>
    public Network SlopeDistance(
        string from,
        string to,
        double? value,
        Precision sigma,
        double instrumentHeight = 0,
        double targetHeight = 0
    ) => Add(new(SlopeDistanceKind.Instance, from, to, value, sigma) { InstrumentHeight = instrumentHeight, TargetHeight = targetHeight });

    /// <summary>A zenith angle: 0 straight up, 100 gon level, and beyond 200 gon in the second face. Heights are in metres above the marks.</summary>
    public Network Zenith(string from, string to, Angle? value, Angle sigma, double instrumentHeight = 0, double targetHeight = 0) =>
        Add(
            new(ZenithKind.Instance, from, to, value?.Radians, sigma.Radians)
            {
                InstrumentHeight = instrumentHeight,
                TargetHeight = targetHeight,
            }
        );

    /// <summary>A levelled height difference in metres: the height of <paramref name="to"/> minus that of <paramref name="from"/>.</summary>
    public Network HeightDifference(string from, string to, double? value, double sigma) =>
        Add(new(HeightDifferenceKind.Instance, from, to, value, sigma));

    /// <summary>A baseline, as from GNSS, in metres along the network's axes, with its 3 by 3 covariance matrix.</summary>
    public Network Vector(string from, string to, double? dx, double? dy, double? dz, Matrix<double> covariance)
    {
        Survey.Add(
            [
                new(VectorKind.Dx, from, to, dx, default),
                new(VectorKind.Dy, from, to, dy, default),
                new(VectorKind.Dz, from, to, dz, default),
            ],
            covariance
        );
        return this;
    }

    /// <summary>Sets the correlation coefficient of two observations, strictly between −1 and 1.</summary>
    public Network Correlate(string first, string second, double coefficient)
    {
        if (first == second || !(Math.Abs(coefficient) < 1))
        {
            throw new ArgumentException(
                Invariant(
                    $"{first} and {second} cannot have a correlation of {coefficient}: it takes two observations and a value between -1 and 1."
                )
            );
        }

        Survey.Correlations.Add(new(IndexOf(first), IndexOf(second), coefficient));
        return this;
    }

    /// <summary>A network that can be added to without changing this one.</summary>
    public Network Copy() => new(Survey.Copy());

    /// <summary>A copy without these observations.</summary>
    public Network Without(params IEnumerable<string> observations)
    {
        var unwanted = observations.Select(name => Survey.Observations[IndexOf(name)]).ToHashSet(ReferenceEqualityComparer.Instance);
        return new(Survey.Keep(observation => !unwanted.Contains(observation)));
    }

    /// <summary>Adjusts the network. A point that the observations do not determine is set aside with a warning, and the rest is adjusted.</summary>
    /// <exception cref="AdjustmentException">There is no datum, nothing can be determined, or the iteration does not converge.</exception>
    public NetworkAdjustment Adjust(AdjustmentOptions? options = null) =>
        PatternSearch.AdjustOrExplain(Survey.Snapshot(), options ?? new());

    /// <summary>The numbers of points and observations.</summary>
    public override string ToString() =>
        $"A network of {Wording.Count(Survey.Points.Count, "point")} and {Wording.Count(Survey.Observations.Count, "observation")}";

    private int Known(string id) =>
        Survey.Find(id) ?? throw new ArgumentException($"The network has no point named '{id}'. There are {Wording.List(Points)}.");

    private int IndexOf(string name)
    {
        var index = Survey.Observations.FindIndex(observation => observation.ToString() == name);
        if (index < 0)
        {
            throw new ArgumentException($"The network has no observation named '{name}'. There are {Wording.List(Observations)}.");
        }

        return index;
    }

    private Network Add(NetworkObservation observation)
    {
        Survey.Add(observation);
        return this;
    }

    private Network Place(string id, (double, double)? plan, double? z, Axes fix)
    {
        Survey.Place(id, plan, z, fix);
        return this;
    }
}

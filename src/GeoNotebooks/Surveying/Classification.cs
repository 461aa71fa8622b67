namespace GeoNotebooks;

/// <summary>The points of a cadastral survey, classified by its control distances as Bachmann (1971) describes. No coordinate is changed.</summary>
/// <remarks>
/// Points given in class 4 or 5 are classified afresh, and the others keep their class. One control out of tolerance sends both its ends to class 6
/// if they were fixed only once. The far end of a control counts as fixed whatever its class, so a group of points that is checked only
/// within itself can be shifted or turned unnoticed.
/// </remarks>
public sealed class Classification
{
    private Classification(ClassifiedPoint[] points, ControlDistance[] controls)
    {
        Points = [.. points];
        Controls = [.. controls];
    }

    /// <summary>The points, in the order they were given.</summary>
    public IReadOnlyList<ClassifiedPoint> Points { get; }

    /// <summary>The control distances, in the order they were given.</summary>
    public IReadOnlyList<ControlDistance> Controls { get; }

    /// <summary>A point by name.</summary>
    /// <exception cref="KeyNotFoundException">There is no such point.</exception>
    public ClassifiedPoint this[string id] =>
        Points.FirstOrDefault(point => point.Id == id)
        ?? throw new KeyNotFoundException(
            $"The survey has no point named '{id}'. There are {Wording.List(Points.Select(point => point.Id))}."
        );

    /// <summary>Compares each control distance with the coordinates, and classifies the points.</summary>
    /// <param name="points">Each point with its class before the controls: <see cref="CadastralClass.Unchecked"/> if it was fixed once.</param>
    /// <param name="controls">Horizontal distances in metres, measured independently of the coordinates.</param>
    /// <param name="tolerance">The largest discrepancy allowed, such as <c>Mm(30)</c> or <c>Mm(20) + Ppm(200)</c>. It is a limit, not a standard deviation.</param>
    /// <exception cref="ArgumentException">A point is listed twice or not at all, a control joins two points at one place, or a value is impossible.</exception>
    public static Classification Of(
        IEnumerable<(string Id, Point Point, CadastralClass Class)> points,
        IEnumerable<(string From, string To, double Distance)> controls,
        Precision tolerance
    )
    {
        var isUsable = tolerance is { Constant: >= 0, Ppm: >= 0 } && tolerance.At(1) is > 0 and < double.PositiveInfinity;
        if (!isUsable)
        {
            throw new ArgumentException($"The tolerance is {tolerance}: it must be finite and above zero, with no negative part.");
        }

        var given = points.ToArray();
        var places = PlacesOf(given);
        var compared = controls.Select(control => Compare(control.From, control.To, control.Distance, places, tolerance)).ToArray();
        var atPoint = compared
            .SelectMany(control => new[] { (Id: control.From, control), (Id: control.To, control) })
            .ToLookup(end => end.Id, end => end.control);
        var classified = Array.ConvertAll(given, point => Classify(point.Id, point.Class, atPoint[point.Id], places));
        return new(classified, compared);
    }

    /// <summary>How many points are accepted, which are not, and which controls failed.</summary>
    public override string ToString()
    {
        var refused = Wording.List(Points.Where(point => !point.Accepted).Select(point => $"{point.Id} ({point.Grade})"));
        var failed = Wording.List(Controls.Where(control => !control.Passed).Select(control => control.Name));
        var text = Invariant($"{Points.Count(point => point.Accepted)} of {Wording.Count(Points.Count, "point")} accepted.");
        if (refused != "")
        {
            text += $" Not accepted: {refused}.";
        }

        if (failed != "")
        {
            text += $" Out of tolerance: {failed}.";
        }

        return text;
    }

    private static ClassifiedPoint Classify(
        string id,
        CadastralClass given,
        IEnumerable<ControlDistance> controls,
        Dictionary<string, Point> places
    )
    {
        var bearings = controls.Select(control => Functions.Bearing(places[control.From], places[control.To]));
        return new(id, places[id], ClassAfter(given, controls), ControlEllipse.Of(bearings));
    }

    private static CadastralClass ClassAfter(CadastralClass given, IEnumerable<ControlDistance> controls)
    {
        if (given is not (CadastralClass.Checked or CadastralClass.Unchecked))
        {
            return given;
        }

        if (!controls.Any())
        {
            return CadastralClass.Unchecked;
        }

        return controls.All(control => control.Passed) ? CadastralClass.Checked : CadastralClass.OutOfTolerance;
    }

    private static Dictionary<string, Point> PlacesOf((string Id, Point Point, CadastralClass Class)[] points)
    {
        var places = new Dictionary<string, Point>();
        foreach (var (id, point, given) in points)
        {
            if (!places.TryAdd(id, point))
            {
                throw new ArgumentException($"The point {id} is listed twice.");
            }

            if (!double.IsFinite(point.X + point.Y))
            {
                throw new ArgumentException($"The point {id} has a coordinate that is not a finite number.");
            }

            if (!Enum.IsDefined(given))
            {
                throw new ArgumentException(Invariant($"The point {id} is in class {(int)given}, but the classes run from 1 to 6."));
            }
        }

        return places;
    }

    private static ControlDistance Compare(string from, string to, double measured, Dictionary<string, Point> places, Precision tolerance)
    {
        Point Place(string id)
        {
            if (!places.TryGetValue(id, out var point))
            {
                throw new ArgumentException(
                    $"The control distance {from}-{to} ends on '{id}', which is not among the points. There are {Wording.List(places.Keys)}."
                );
            }

            return point;
        }

        var computed = Functions.Distance(Place(from), Place(to));
        if (computed == 0)
        {
            throw new ArgumentException($"Both ends of the control distance {from}-{to} are at one place, so it checks no direction.");
        }

        if (!double.IsFinite(measured) || measured <= 0)
        {
            throw new ArgumentException(
                Invariant($"The control distance {from}-{to} is {measured}: it must be a finite length above zero.")
            );
        }

        return new(from, to, measured, computed, tolerance.At(measured));
    }
}

/// <summary>A point of a <see cref="Classification"/>.</summary>
public sealed record ClassifiedPoint
{
    internal ClassifiedPoint(string id, Point point, CadastralClass found, ControlEllipse ellipse)
    {
        Id = id;
        Point = point;
        Class = found;
        Ellipse = ellipse;
    }

    /// <summary>Its name.</summary>
    public string Id { get; }

    /// <summary>Its coordinates, as given.</summary>
    public Point Point { get; }

    /// <summary>Its class after the controls, whatever their geometry.</summary>
    public CadastralClass Class { get; }

    /// <summary>The ellipse of all the control distances that end on it, passed or not.</summary>
    public ControlEllipse Ellipse { get; }

    /// <summary>In class 4, the floating class of its ellipse, from 4 to 5. In any other class, the number of that class.</summary>
    public double FloatingClass => Class == CadastralClass.Checked ? Ellipse.FloatingClass : (int)Class;

    /// <summary>Whether its floating class is at most 4: it is fixed, fixed twice, or checked in every direction.</summary>
    public bool Accepted => FloatingClass <= (int)CadastralClass.Checked;

    internal string Grade
    {
        get
        {
            var number = Invariant($"class {(int)Class}");
            return Class == CadastralClass.Checked ? $"{number}, floating {Numbers.Fixed(FloatingClass, 2)}" : number;
        }
    }

    /// <summary>Its name, its class and the verdict.</summary>
    public override string ToString() => Accepted ? $"{Id}: {Grade}, accepted" : $"{Id}: {Grade}, not accepted";
}

/// <summary>A control distance of a <see cref="Classification"/>, compared with the coordinates. All values are in metres.</summary>
public sealed record ControlDistance
{
    /// <summary>In metres: a little above the rounding of the largest grid coordinates.</summary>
    private const double Rounding = 1e-8;

    internal ControlDistance(string from, string to, double measured, double computed, double tolerance)
    {
        From = from;
        To = to;
        Measured = measured;
        Discrepancy = measured - computed;
        Tolerance = tolerance;
    }

    /// <summary>The point at one end.</summary>
    public string From { get; }

    /// <summary>The point at the other.</summary>
    public string To { get; }

    /// <summary>Its two ends, as in <c>A-B</c>.</summary>
    public string Name => $"{From}-{To}";

    /// <summary>The distance as measured.</summary>
    public double Measured { get; }

    /// <summary>Measured minus computed from the coordinates.</summary>
    public double Discrepancy { get; }

    /// <summary>The largest discrepancy allowed at this length.</summary>
    public double Tolerance { get; }

    /// <summary>Whether the discrepancy is within the tolerance. One that equals it passes: 0.01 µm is allowed for rounding.</summary>
    public bool Passed => Math.Abs(Discrepancy) <= Tolerance + Rounding;

    /// <summary>The discrepancy against the tolerance, in millimetres.</summary>
    public override string ToString()
    {
        var verdict = Passed ? "within" : "beyond";
        return $"{Name}: discrepancy {Numbers.Fixed(1e3 * Discrepancy, 1)} mm, {verdict} the tolerance of {Numbers.Fixed(1e3 * Tolerance, 1)} mm";
    }
}

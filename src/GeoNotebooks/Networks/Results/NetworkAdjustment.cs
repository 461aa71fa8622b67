namespace GeoNotebooks;

/// <summary>An <see cref="Adjustment"/> whose points can be asked for by name. Its unknowns are named <c>x S</c>, <c>y S</c>, <c>z S</c> and <c>orientation S</c>.</summary>
public sealed partial class NetworkAdjustment : Adjustment
{
    /// <summary>Shared with every reweighting of this fit, which so tells of the plain one without adjusting again.</summary>
    private readonly Lazy<List<ResidualPattern>> patterns;
    private AdjustedPoint[]? points;

    internal NetworkAdjustment(NetworkModel model, SolvedProblem solution, Sigmas sigmas)
        : this(model, solution, sigmas, null) { }

    private NetworkAdjustment(NetworkModel model, SolvedProblem solution, Sigmas sigmas, Lazy<List<ResidualPattern>>? known)
        : base(solution, sigmas)
    {
        Model = model;
        patterns = known ?? new(() => PatternSearch.In(this));
    }

    /// <inheritdoc/>
    public override NetworkAdjustment APriori => With(Solved, Sigmas.APriori);

    /// <inheritdoc/>
    public override NetworkAdjustment APosteriori => With(Solved, Sigmas.APosteriori);

    /// <summary>The fixed and the adjusted points, in the order they first appeared.</summary>
    public IReadOnlyList<AdjustedPoint> Points =>
        points ??= [
            .. Enumerable
                .Range(0, Model.Survey.Points.Count)
                .Select(number => new AdjustedPoint(this, number))
                .Where(point => point.HasPlan || point.HasZ),
        ];

    /// <summary>The observations that could not be used, each with the reason. They are not among <see cref="Adjustment.Observations"/>.</summary>
    public IReadOnlyList<(string Observation, string Reason)> SetAside =>
        [
            .. Model
                .InUse.Reasons.Index()
                .Where(reason => reason.Item is not null)
                .Select(reason => ($"{Model.Survey.Observations[reason.Index]}", reason.Item!)),
        ];

    /// <summary>What the user should know: points set aside, guessed starting values, curvature left out.</summary>
    public IReadOnlyList<string> Warnings => OwnWarnings ?? Model.InUse.Warnings.AsReadOnly();

    /// <summary>
    /// The systematic errors that explain the residuals better than any one blunder, each with its size, likely cause and cure: one scale or
    /// constant in all distances, readings split by face, a mirrored frame, a wrong unit, one station's height. Empty if the tests pass.
    /// </summary>
    /// <remarks>Mend these before rejecting anything. After snooping or reweighting, they still describe the plain least-squares fit.</remarks>
    public IReadOnlyList<string> Patterns => [.. ResidualPatterns.Select(pattern => $"{pattern}")];

    /// <summary>Sought on first use.</summary>
    internal IReadOnlyList<ResidualPattern> ResidualPatterns => patterns.Value;

    internal NetworkModel Model { get; }

    /// <summary>Orientations and the user's own unknowns, which follow the coordinates.</summary>
    internal IReadOnlyList<Estimate> OtherUnknowns =>
        new ListView<Estimate>(Solved.UnknownCount - Model.CoordinateCount, i => Unknowns[Model.CoordinateCount + i]);

    /// <summary>A point by name.</summary>
    /// <exception cref="KeyNotFoundException">There is no such point, or it was set aside; the message says why.</exception>
    public AdjustedPoint this[string id]
    {
        get
        {
            if (Model.Survey.Find(id) is not { } number)
            {
                throw new KeyNotFoundException(
                    $"The network has no point named '{id}'. There are {Wording.List(Points.Select(point => point.Id))}."
                );
            }

            var found = new AdjustedPoint(this, number);
            if (!found.HasPlan && !found.HasZ)
            {
                throw new KeyNotFoundException(Model.InUse.Dropped.GetValueOrDefault(number, $"No observation in use reaches {id}."));
            }

            return found;
        }
    }

    /// <summary>The orientation of a station's directions: the bearing of the circle's zero.</summary>
    public Estimate Orientation(string station, string set = "")
    {
        if (Model.OrientationOf(this[station].Number, set) is not { } unknown)
        {
            var inSet = set == "" ? "" : $" in set {set}";
            throw new KeyNotFoundException($"There are no directions in use at {station}{inSet}.");
        }

        return Unknowns[unknown];
    }

    /// <summary>The points of one of this result's observations: its station, then any target and backsight; for a formula, in the order it uses them.</summary>
    public IReadOnlyList<string> EndsOf(AdjustedObservation observation)
    {
        var isOfThisSurvey = observation.Solved.Problem.Owner is NetworkModel other && other.Survey.Origin == Model.Survey.Origin;
        if (!isOfThisSurvey || observation.Input.Name is not NetworkObservation input)
        {
            throw new ArgumentException($"{observation.Name} belongs to another result.");
        }

        if (input.Custom is { } formula)
        {
            return formula.Points.ConvertAll(point => Model.Survey.Points[point].Id);
        }

        string?[] ends = [input.From, input.To, input.Backsight];
        return ends.OfType<string>().ToList();
    }

    /// <summary>The error ellipse of the coordinate differences between two points; on the ellipsoid, in the horizon of the first.</summary>
    public Ellipse RelativeEllipse(string from, string to, double? confidence = null)
    {
        var frame = this[from].OnEllipsoid ? new LocalFrame(this[from].Earth.Ellipsoid, this[from].Geodetic) : null;
        Position At(string id) => frame?.ToLocal(this[id].Geocentric) ?? this[id].Position;
        return this.RelativeEllipse(At(from), At(to), confidence);
    }

    internal override NetworkAdjustment With(SolvedProblem solution, Sigmas sigmas) =>
        new(Model, solution, sigmas, HasSameValues(solution.Problem) ? patterns : null) { OwnWarnings = OwnWarnings };

    /// <summary>True after a reweighting, and false after a simulation.</summary>
    private bool HasSameValues(Problem other) =>
        other.Observations.Zip(Problem.Observations).All(pair => pair.First.Value == pair.Second.Value);
}

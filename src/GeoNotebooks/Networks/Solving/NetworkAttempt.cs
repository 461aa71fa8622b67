namespace GeoNotebooks;

/// <summary>Takes a survey to a result from one set of starting values: it adjusts, sets aside whatever proved undetermined, and adjusts again.</summary>
/// <param name="survey">The points and observations.</param>
/// <param name="options">For the estimator.</param>
/// <param name="planned">Whether this is a design, in which every observation takes the value that the starting coordinates give it.</param>
internal sealed class NetworkAttempt(Survey survey, AdjustmentOptions options, bool planned)
{
    private readonly bool hasDatumPoints = survey.Points.Exists(point => point.Datum != Axes.None);

    /// <summary>What was said of the first part that lacked a datum, which is the reason to give if nothing is left.</summary>
    private string? missingDatum;

    public ObservationsInUse InUse { get; } = new(survey);

    /// <summary>Whether the network is free, and nobody said on which points.</summary>
    private bool ChoosesItsDatum => survey.Free && !hasDatumPoints;

    private IEnumerable<int> AllPoints => Enumerable.Range(0, survey.Points.Count);

    /// <param name="trusted">For each point, the given coordinates to start from.</param>
    public NetworkAdjustment Solve(Func<int, Axes> trusted)
    {
        RequireSightsWithLength();
        InUse.DropUnderobserved();
        options.Progress?.Report("starting coordinates");
        var starts = new StartingCoordinates(InUse, trusted);
        Axes[] datum = [.. survey.Points.Select(point => ChoosesItsDatum ? point.Given : point.Datum)];
        while (true)
        {
            InUse.DropUnderobserved();
            var model = new NetworkModel(InUse, starts.Values, datum, flat: true);
            RequireSomethingToAdjust(model);
            try
            {
                if (AdjustOrDropHinged(model, datum, starts) is { } fit)
                {
                    return fit;
                }
            }
            catch (AdjustmentException singular) when (singular.Undetermined.Length > 0)
            {
                // Fresh starting values may do what the given ones could not.
                var hasGivenStart = model
                    .CoordinatesAmong(singular.Undetermined)
                    .Any(loose => (survey.Points[loose.Key].Given & trusted(loose.Key) & loose.Value) != 0);
                if (singular.Diverged && hasGivenStart && !survey.Free)
                {
                    throw;
                }

                if (!WidenDatum(datum) && !DropUndetermined(model, singular))
                {
                    throw;
                }
            }
        }
    }

    /// <summary>The result; or null, after setting aside the points of a free network that can move against the rest.</summary>
    private NetworkAdjustment? AdjustOrDropHinged(NetworkModel model, Axes[] datum, StartingCoordinates starts)
    {
        // An ellipsoid's curvature seems to fix what a datum leaves free, far too weakly to trust. The flat map tells what is determined.
        var isCurved = survey.Earth is CurvedEarth;
        var solved = Estimator.Solve(ProblemOf(model), isCurved ? options with { Iterations = 1 } : options);
        var defect = solved.Normal.Freedoms.Length;
        var freedoms = new Freedoms(model, solved.Steps[^1].Unknowns, solved.Normal.Freedoms);
        if (defect > 0 && freedoms.Hinged() is { Count: > 0 } hinged)
        {
            Drop(model, freedoms, hinged, canLackDatum: false);
            return null;
        }

        if (isCurved)
        {
            model = new(InUse, starts.Values, datum, flat: false);
            solved = Estimator.Solve(ProblemOf(model) with { Defect = defect }, options);
        }

        // In a free network, any place will do for a start.
        var isFree = survey.Free || hasDatumPoints;
        NetworkWarnings.Add(model, solved, isFree ? [] : starts.Guessed);
        return new(model, solved, survey.Sigmas);
    }

    private Problem ProblemOf(NetworkModel model) => planned ? model.Planned() : model.Problem;

    /// <summary>If the given coordinates were too few to hold a free network, puts every point in its datum and says so.</summary>
    private bool WidenDatum(Axes[] datum)
    {
        if (!ChoosesItsDatum || Array.TrueForAll(datum, axes => axes == Axes.Both))
        {
            return false;
        }

        Array.Fill(datum, Axes.Both);
        return true;
    }

    /// <summary>Sets aside the points whose coordinates are not determined, and says whether there were any.</summary>
    private bool DropUndetermined(NetworkModel model, AdjustmentException singular)
    {
        var loose = model.CoordinatesAmong(singular.Undetermined);
        if (loose.Count == 0)
        {
            return false;
        }

        // An unknown of the user's own is the likelier culprit, and is not set aside like a point.
        if (singular.Undetermined.Any(model.IsOwn))
        {
            throw Diagnosis.Singular(model.Problem, [.. singular.Undetermined.OrderByDescending(model.IsOwn)], singular.Freedoms);
        }

        Drop(model, new(model, model.StartingUnknowns(), singular.Freedoms), loose, canLackDatum: true);
        return true;
    }

    private void Drop(NetworkModel model, Freedoms freedoms, Dictionary<int, Axes> loose, bool canLackDatum)
    {
        foreach (var part in freedoms.Parts(loose.Keys))
        {
            var observations = part.SelectMany(point => InUse.Using(point, loose[point])).Distinct().ToList();
            var coordinates = part.Select(point => (point, loose[point]));
            var motions = canLackDatum && part.Count > 1 ? freedoms.MotionsOf(part) : [];
            if (motions.Count == 0)
            {
                InUse.Drop(coordinates, NetworkMessages.Undetermined(InUse, part, loose[part[0]], observations));
                continue;
            }

            var why = NetworkMessages.PartLacksDatum(survey, part, motions);
            missingDatum ??= why;
            if (WouldLoseScale(model, part, observations))
            {
                throw NetworkMessages.NoDatum(survey, missingDatum, part);
            }

            InUse.Drop(coordinates, why);
        }
    }

    /// <summary>Without any other height, dropping a part's slope distances would quietly take the scale from the plan as well.</summary>
    private bool WouldLoseScale(NetworkModel model, List<int> part, List<int> observations) =>
        observations.Exists(i => survey.Observations[i].Kind.Clue == ClueType.SlopeLength)
        && !AllPoints.Except(part).Any(point => model.IsUnknown(point, Xyz.Z));

    private void RequireSightsWithLength()
    {
        foreach (var sight in survey.Observations)
        {
            if (survey.Coincidence(sight) is { } fault)
            {
                throw new AdjustmentException(fault, [$"{sight}"]);
            }
        }
    }

    private void RequireSomethingToAdjust(NetworkModel model)
    {
        var hasLostEveryNewPoint = InUse.Dropped.Count > 0 && model.CoordinateCount == 0;
        if (model.Problem.Observations.Length > 0 && !hasLostEveryNewPoint)
        {
            return;
        }

        if (missingDatum is not null)
        {
            throw NetworkMessages.NoDatum(survey, missingDatum, InUse.Dropped.Keys);
        }

        throw NetworkMessages.NothingLeft(InUse);
    }
}

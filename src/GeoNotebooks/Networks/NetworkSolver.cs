namespace GeoNotebooks;

/// <summary>Takes a survey to a result: starting coordinates, the estimator, and again without whatever proved undetermined.</summary>
internal sealed class NetworkSolver
{
    /// <summary>With a variance factor above this, given starting values may have led to a false minimum.</summary>
    private const double Suspicious = 100;

    private readonly Survey survey;
    private readonly AdjustmentOptions options;
    private readonly ObservationsInUse inUse;
    private readonly Func<NetworkModel, Problem> prepare;
    private string? missingDatum;

    private NetworkSolver(Survey survey, AdjustmentOptions options, Func<NetworkModel, Problem>? prepare = null) =>
        (this.survey, this.options, inUse, this.prepare) = (survey, options, new(survey), prepare ?? (model => model.Problem));

    public static NetworkAdjustment Adjust(Survey survey, AdjustmentOptions options)
    {
        if (survey.Observations.Find(o => o is { Value: null, Excluded: null, Kind: not ObservationKind.Constraint }) is { } planned)
        {
            throw new AdjustmentException(
                $"{planned.Place}{planned} has no measured value. A planned network can be designed, but not adjusted.",
                [$"{planned}"]
            );
        }

        NetworkAdjustment? fit;
        try
        {
            fit = new NetworkSolver(survey, options).Solve(_ => Axes.Both);
        }
        catch (AdjustmentException) when (HasStartingValues(survey))
        {
            fit = FromFreshStarts(survey, options);
            if (fit is null)
            {
                throw;
            }

            return fit;
        }

        return
            fit.VarianceFactor > Suspicious
            && HasStartingValues(survey)
            && FromFreshStarts(survey, options) is { } other
            && other.Observations.Count == fit.Observations.Count
            && other.SumOfSquares < fit.SumOfSquares / 2
            ? other
            : fit;
    }

    public static NetworkAdjustment Design(Survey survey, AdjustmentOptions options) =>
        new NetworkSolver(survey, options, model => model.Planned()).Solve(_ => Axes.Both);

    private static Axes Anchored(Survey survey, NetworkPoint point) => point.Fixed | point.Datum | (survey.Free ? Axes.Both : Axes.None);

    private static bool HasStartingValues(Survey survey) => survey.Points.Exists(point => (point.Given & ~Anchored(survey, point)) != 0);

    private static NetworkAdjustment? FromFreshStarts(Survey survey, AdjustmentOptions options)
    {
        var solver = new NetworkSolver(survey, options);
        solver.inUse.Warnings.Add(
            "The given starting coordinates led to no good solution, so new ones were computed from the observations."
        );
        try
        {
            return options.Iterations is null ? solver.Solve(point => Anchored(survey, survey.Points[point])) : null;
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }

    private NetworkAdjustment Solve(Func<int, Axes> trusted)
    {
        if (survey.Observations.Find(sight => survey.Coincidence(sight) is not null) is { } impossible)
        {
            throw new AdjustmentException(survey.Coincidence(impossible)!, [$"{impossible}"]);
        }

        inUse.DropUnderobserved();
        options.Progress?.Report("starting coordinates");
        var starts = new StartingCoordinates(inUse, trusted);
        var marked = survey.Points.Exists(point => point.Datum != Axes.None);
        Axes[] datum = [.. survey.Points.Select(point => survey.Free && !marked ? point.Given : point.Datum)];
        while (true)
        {
            inUse.DropUnderobserved();
            var model = new NetworkModel(inUse, starts.Values, datum, flat: true);
            RequireSomethingToAdjust(model);
            try
            {
                // An ellipsoid's curvature seems to fix what a datum leaves free, far too weakly to trust. The flat map tells what is determined.
                var curved = survey.Earth is CurvedEarth;
                var solution = Estimator.Solve(prepare(model), curved ? options with { Iterations = 1 } : options);
                var freedoms = new Freedoms(model, solution.Steps[^1].Unknowns, solution.Normal.Freedoms);
                if (solution.Normal.Freedoms.Length == 0 || freedoms.Hinged() is not { Count: > 0 } hinged)
                {
                    if (curved)
                    {
                        model = new(inUse, starts.Values, datum, flat: false);
                        solution = Estimator.Solve(prepare(model) with { Defect = solution.Normal.Freedoms.Length }, options);
                    }

                    NetworkWarnings.Add(model, solution, survey.Free || marked ? [] : starts.Guessed);
                    return new(model, solution, survey.Sigmas);
                }

                DropLoose(model, freedoms, hinged, canLackDatum: false);
            }
            catch (AdjustmentException singular) when (singular.Undetermined.Length > 0)
            {
                if (survey.Free && !marked && Array.Exists(datum, axes => axes != Axes.Both))
                {
                    Array.Fill(datum, Axes.Both);
                    continue;
                }

                var loose = LooseCoordinates(model, singular.Undetermined);
                if (loose.Count == 0)
                {
                    throw;
                }

                // An unknown of the user's own is the likelier culprit, and is not set aside like a point.
                if (singular.Undetermined.Any(model.IsOwn))
                {
                    throw Diagnosis.Singular(model.Problem, [.. singular.Undetermined.OrderByDescending(model.IsOwn)], singular.Freedoms);
                }

                DropLoose(
                    model,
                    new(model, Array.ConvertAll(model.Problem.Unknowns, unknown => unknown.Start), singular.Freedoms),
                    loose,
                    canLackDatum: true
                );
            }
        }
    }

    private Dictionary<int, Axes> LooseCoordinates(NetworkModel model, int[] undetermined)
    {
        var unknowns = undetermined.ToHashSet();
        Axes Of(int point) =>
            (unknowns.Contains(model.UnknownOf(point, 0)) || unknowns.Contains(model.UnknownOf(point, 1)) ? Axes.Plan : Axes.None)
            | (unknowns.Contains(model.UnknownOf(point, 2)) ? Axes.Height : Axes.None);
        return Enumerable.Range(0, survey.Points.Count).Where(point => Of(point) != Axes.None).ToDictionary(point => point, Of);
    }

    private void DropLoose(NetworkModel model, Freedoms freedoms, Dictionary<int, Axes> loose, bool canLackDatum)
    {
        foreach (var part in freedoms.Parts(loose.Keys))
        {
            var names = Wording.List(part.Select(point => survey.Points[point].Id));
            var observations = part.SelectMany(point => inUse.Using(point, loose[point])).Distinct().ToList();
            var motions = canLackDatum && part.Count > 1 ? Wording.List(freedoms.Name(part)) : "";
            var why =
                motions != "" ? $"The part made of the points {names} has no datum: nothing fixes its {motions}."
                : part.Count > 1
                    ? $"The points {names} are not determined: their observations ({inUse.Describe(observations)}) let them move. Tie them to the rest with more sights."
                : $"The point {names} is not determined: its observations ({inUse.Describe(observations)}) let it move{(loose[part[0]] == Axes.Height ? " in height" : "")}. "
                    + (observations.Count > 1 ? "They are too few, or it lies in line with its points or on their danger circle. " : "")
                    + "Add a sight from another side.";
            missingDatum ??= motions != "" ? why : null;

            // Without any height, dropping the slope distances would quietly take the scale from the plan as well.
            if (
                motions != ""
                && observations.Exists(i => survey.Observations[i].Kind == ObservationKind.SlopeDistance)
                && Enumerable.Range(0, survey.Points.Count).Except(part).All(point => model.UnknownOf(point, 2) < 0)
            )
            {
                throw NoDatum(part);
            }

            inUse.Drop(part.Select(point => (point, loose[point])), why);
        }
    }

    private AdjustmentException NoDatum(IEnumerable<int> points) =>
        new(
            string.Join(
                "\n",
                survey
                    .Warnings.Take(5)
                    .Prepend($"{missingDatum} Fix or weight enough control points, or adjust it as a free network with Free() or --free.")
            ),
            points.Select(point => survey.Points[point].Id)
        );

    private void RequireSomethingToAdjust(NetworkModel model)
    {
        var anyNew = Enumerable
            .Range(0, survey.Points.Count)
            .Any(point => model.UnknownOf(point, 0) >= 0 || model.UnknownOf(point, 2) >= 0);
        if (model.Problem.Observations.Length == 0 || (!anyNew && inUse.Dropped.Count > 0))
        {
            throw missingDatum is not null
                ? NoDatum(inUse.Dropped.Keys)
                : new(
                    inUse.Warnings.Count == 0
                        ? "The network has no observation to adjust."
                        : $"Nothing is left to adjust. {string.Join(" ", inUse.Warnings.Take(5))}"
                            + (
                                survey.Free || survey.Points.Exists(point => point.Fixed != Axes.None)
                                    ? ""
                                    : " No point is fixed, so there is no datum either: fix some, or use Free() or --free."
                            ),
                    inUse.Dropped.Keys.Select(point => survey.Points[point].Id)
                );
        }
    }
}

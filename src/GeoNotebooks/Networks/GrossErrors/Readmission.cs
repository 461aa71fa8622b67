namespace GeoNotebooks;

/// <summary>Puts what an explanation left out back into its adjustment as rejected observations, which shows how wrong each is.</summary>
/// <param name="Explanation">What was left out.</param>
/// <param name="Fit">The result, with the coordinates of the explanation's own.</param>
/// <param name="Rejected">The observations, largest error first. One whose point was lost with it is not among them.</param>
internal sealed record Readmission(Explanation Explanation, NetworkAdjustment Fit, List<AdjustedObservation> Rejected)
{
    /// <summary>A rejected coordinate has no say, so any standard deviation will do.</summary>
    private const double SigmaOfControl = 0.001;

    /// <summary>Null if the estimator fails on it.</summary>
    public static Readmission? Of(Explanation explanation, Survey original, AdjustmentOptions options)
    {
        var rest = explanation.Rest;
        var survey = rest.Model.Survey.Copy();
        var culprits = explanation.Suspicion.Observations.Where(i => CanBeComputed(rest.Model, i)).ToList();
        culprits.AddRange(ObserveControl(survey, original, explanation.Suspicion));
        var inUse = rest.Model.InUse.With(survey, culprits);
        var model = new NetworkModel(inUse, rest.Model.Starts, DatumOf(rest.Model), flat: false);
        try
        {
            var fit = Solve(model, rest, culprits, options);

            // A pointing may be left out whole where only a part of it is wrong.
            var limit = CriticalValues.W(Analysis.SnoopingLevel(fit));
            bool IsSound(int i) =>
                !explanation.Suspicion.IsExchange
                && survey.Observations[i].Kind is not ComponentKind
                && Math.Abs(StatisticOf(fit.Observations[model.Places[i]])) < limit;
            if (culprits.RemoveAll(IsSound) > 0)
            {
                fit = Solve(model, rest, culprits, options);
            }

            var rejected = culprits.Select(i => fit.Observations[model.Places[i]]);
            return new(explanation, fit, [.. rejected.OrderByDescending(observation => (float)Math.Abs(StatisticOf(observation)))]);
        }
        catch (AdjustmentException)
        {
            return null;
        }
    }

    /// <summary>The a priori standard deviation of the error that the others see in a rejected observation.</summary>
    public static double SigmaOfError(AdjustedObservation rejected)
    {
        var unknown = rejected.Solved.Problem.SharesOf(rejected.Index)[0].Unknown;
        return Math.Sqrt(rejected.Solved.Normal.Cofactor(unknown, unknown)!.Value);
    }

    /// <summary>The w that it would have, were the network linear.</summary>
    public static double StatisticOf(AdjustedObservation rejected) => rejected.Residual / SigmaOfError(rejected);

    private static bool CanBeComputed(NetworkModel rest, int observation)
    {
        var sight = rest.Survey.Observations[observation];
        if (sight.Kind.HasOrientation && rest.OrientationOf(sight.Numbers.From, sight.Set) is null)
        {
            return false;
        }

        bool Has(int point, int axis, Axes needed) => !needed.HasFlag(Xyz.AxesOf(axis)) || rest.Coordinate(point, axis) is not null;
        var needs = rest.InUse.Templates[observation].Needs;
        return needs.All(need => Xyz.All.All(axis => Has(sight.PointAt(need.Place), axis, need.Axes)));
    }

    /// <summary>Adds the coordinates of a control point that was let go as observations, and returns their numbers.</summary>
    private static List<int> ObserveControl(Survey survey, Survey original, Suspicion suspicion)
    {
        if (!suspicion.IsOfControl)
        {
            return [];
        }

        var point = original.Points[suspicion.Point];
        int[] axesAsWritten = suspicion.Axes == Axes.Plan ? [Xyz.X, Xyz.Y] : [Xyz.Z];
        var first = survey.Observations.Count;
        foreach (var written in axesAsWritten)
        {
            var (axis, sign) = survey.Frame.SourceOf(written);
            var value = Xyz.Pick(axis, point.Plan?.X, point.Plan?.Y, point.Z);
            survey.Add(
                new(CoordinateKind.X.Along(axis), point.Id, null, value, SigmaOfControl)
                {
                    Excluded = Suspicion.Reason,
                    Reversed = sign < 0,
                    Swapped = axis != written,
                }
            );
        }

        return [.. Enumerable.Range(first, axesAsWritten.Length)];
    }

    private static Axes[] DatumOf(NetworkModel model)
    {
        bool IsInDatum(int point, int axis) => model.IsUnknown(point, axis) && model.Problem.Unknowns[model.UnknownOf(point, axis)].InDatum;
        return [.. model.Survey.Points.Select((_, point) => NetworkPoint.AxesOf(IsInDatum(point, Xyz.X), IsInDatum(point, Xyz.Z)))];
    }

    private static NetworkAdjustment Solve(NetworkModel model, NetworkAdjustment rest, List<int> culprits, AdjustmentOptions options)
    {
        var rejecting = new Rejecting(model.Problem with { Defect = rest.Problem.Defect });
        foreach (var culprit in culprits)
        {
            rejecting.Add(model.Places[culprit]);
        }

        // Orientations may come in another order, so the unknowns are matched by name.
        var values = rest.Problem.Unknowns.Zip(rest.Solved.Unknowns).ToLookup(each => each.First.Name, each => each.Second);
        var start = Array.ConvertAll(model.Problem.Unknowns, unknown => values[unknown.Name].FirstOrDefault(unknown.Start));
        return new(model, rejecting.Solve(options, start), rest.Model.Survey.Sigmas);
    }
}

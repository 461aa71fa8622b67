namespace GeoNotebooks;

/// <summary>Chooses among the explanations that fit equally well, and says what was found and what could not be decided.</summary>
internal static class Verdict
{
    /// <summary>A smaller shift is not worth a sentence.</summary>
    private const double Millimetre = 0.001;

    /// <param name="finalists">The best first.</param>
    /// <param name="survey">The points and observations as given.</param>
    /// <param name="options">For the estimator.</param>
    public static Screening? On(List<Explanation> finalists, Survey survey, AdjustmentOptions options)
    {
        var readmitted = finalists.Select(each => Readmission.Of(each.Cautiously(survey, options), survey, options)).OfType<Readmission>();
        var distinct = readmitted.DistinctBy(each => string.Join(",", Culprits(each))).ToList();
        var chosen = distinct.Find(each => Slips.In(each.Rejected) is not null) ?? distinct.FirstOrDefault();
        if (chosen is null)
        {
            return null;
        }

        // To leave out more, where that was not checked anyway, is no other explanation.
        var rivals = distinct.FindAll(other => other != chosen && !Includes(other, chosen));
        chosen.Fit.Model.InUse.Warnings.Insert(0, Account(chosen, rivals, survey));
        string[] names = [.. rivals.Select(rival => NameOf(rival, survey))];
        return new(chosen.Fit, chosen.Rejected.ConvertAll(each => new Finding(each.Index, Readmission.StatisticOf(each), names)));
    }

    /// <summary>The numbers of the observations that stay out, in order; for a control point, a negative one of its own.</summary>
    private static int[] Culprits(Readmission outcome)
    {
        var suspicion = outcome.Explanation.Suspicion;
        if (suspicion.IsOfControl)
        {
            return [-Xyz.Index(suspicion.Point, (int)suspicion.Axes)];
        }

        var places = outcome.Fit.Model.Places;
        return [.. suspicion.Observations.Where(i => places[i] < 0 || outcome.Fit.Observations[places[i]].Rejected).Order()];
    }

    private static bool Includes(Readmission larger, Readmission smaller) => !Culprits(smaller).Except(Culprits(larger)).Any();

    private static string NameOf(Readmission outcome, Survey survey)
    {
        var suspicion = outcome.Explanation.Suspicion;
        return (suspicion.IsOfControl ? suspicion : new(Culprits(outcome))).NameIn(survey);
    }

    private static string Account(Readmission chosen, List<Readmission> rivals, Survey survey)
    {
        List<string> sentences = [Opening(chosen, survey)];
        if (!chosen.Explanation.Suspicion.IsOfControl && Slips.In(chosen.Rejected) is { } slip)
        {
            sentences.Add(slip);
        }

        if (chosen.Explanation.Suspicion.IsExchange)
        {
            sentences.Add("The rest could not do without them, so they were used as exchanged.");
        }

        if (rivals.Count > 0)
        {
            var others = Wording.List(rivals.Select(rival => NameOf(rival, survey)), Analysis.MostNamed);
            sentences.Add($"The data cannot decide: the error could as well be in {others}.{Stake(chosen, rivals)} Measure again.");
        }

        return string.Join(" ", sentences);
    }

    private static string Opening(Readmission chosen, Survey survey)
    {
        var suspicion = chosen.Explanation.Suspicion;
        if (!suspicion.IsOfControl)
        {
            var place = Culprits(chosen).Select(i => survey.Observations[i].Place).FirstOrDefault();
            return $"{place}A gross error was found in {NameOf(chosen, survey)}, and left out.";
        }

        var error = Math.Sqrt(chosen.Rejected.Sum(coordinate => coordinate.Residual * coordinate.Residual));
        return $"The observations put {NameOf(chosen, survey)} {Numbers.Fixed(error, 3)} m from the given one, so it was adjusted as a new point's. "
            + "Check its coordinates, and whether the mark has moved.";
    }

    /// <summary>The point that the choice moves most.</summary>
    private static string Stake(Readmission chosen, List<Readmission> rivals)
    {
        var shifts =
            from rival in rivals
            from point in chosen.Fit.Points
            select (point.Id, Shift: ShiftTo(new(rival.Fit, point.Number), point));
        var (id, shift) = shifts.DefaultIfEmpty().MaxBy(each => (float)each.Shift);
        return shift < Millimetre ? "" : $" That would move {id} by up to {Numbers.Fixed(shift, 3)} m.";
    }

    private static double ShiftTo(AdjustedPoint other, AdjustedPoint point)
    {
        var shared = Xyz.All.Where(axis => point.Has(axis) && other.Has(axis));
        return Math.Sqrt(shared.Sum(axis => Math.Pow(other.Value(axis) - point.Value(axis), 2)));
    }
}

namespace GeoNotebooks;

/// <summary>Chooses among the explanations that fit equally well, and says what was found and what could not be decided.</summary>
/// <param name="survey">The points and observations as given.</param>
/// <param name="options">For the estimator.</param>
/// <param name="plain">The adjustment of them all; null if it failed.</param>
internal sealed class Judgement(Survey survey, AdjustmentOptions options, NetworkAdjustment? plain)
{
    /// <summary>A smaller shift is not worth a sentence.</summary>
    private const double Millimetre = 0.001;

    /// <param name="finalists">The best first.</param>
    /// <param name="hasUncheckedControl">Whether the error lies in a part of the network that cannot do without one of its control points.</param>
    public Screening? On(List<Explanation> finalists, bool hasUncheckedControl)
    {
        if (finalists.TrueForAll(each => each.Suspicion.IsOfAllControl))
        {
            return ControlAtOdds();
        }

        // Naming something is of more use, so the control as a whole is only ever a rival.
        var readmitted = finalists
            .OrderBy(each => each.Suspicion.IsOfAllControl)
            .Select(each => Readmission.Of(each.Cautiously(survey, options), survey, options))
            .OfType<Readmission>();
        var distinct = readmitted.DistinctBy(each => string.Join(",", LeftOut(each))).ToList();
        var chosen = distinct.Find(each => UsualSlips.In(each.Rejected) is not null) ?? distinct.FirstOrDefault();
        if (chosen is null)
        {
            return null;
        }

        // To leave out more, where that was not checked anyway, is no other explanation.
        var rivals = distinct.FindAll(other =>
            other != chosen && !distinct.Exists(smaller => smaller != other && Includes(other, smaller))
        );
        var others = rivals.ConvertAll(NameOf);
        if (hasUncheckedControl && chosen.Rejected.Count > 1 && UsualSlips.In(chosen.Rejected) is null)
        {
            others.Add(Suspicion.AllControl);
        }

        string[] names = [.. others.Distinct()];
        chosen.Fit.Model.InUse.Warnings.Insert(0, Account(chosen, names, Stake(chosen, rivals)));
        return new(chosen.Fit, chosen.Rejected.ConvertAll(each => new Culprit(each.Index, Readmission.StatisticOf(each), names)));
    }

    private Screening ControlAtOdds()
    {
        var names = Suspicions.OfControl(new(survey)).Select(each => survey.Points[each.Control.Point].Id).Distinct().ToList();
        var warning =
            $"The observations agree among themselves, but not with the control points {Wording.List(names)}, and the data cannot decide "
            + "which of these is wrong. Nothing was rejected. Check the control and the unit of length, or adjust with Free() or --free.";

        // A result never changes, so the warning goes on a copy.
        if (plain is null || Readmission.Of(new(new([]), plain), survey, options) is not { } copy)
        {
            throw new AdjustmentException(warning, names) { Diverged = true };
        }

        copy.Fit.Model.InUse.Warnings.Insert(0, warning);
        return new(copy.Fit, [], IsFinal: true);
    }

    /// <summary>The numbers of the observations that stay out, in order; for control, a negative one of its own.</summary>
    private static int[] LeftOut(Readmission outcome)
    {
        var suspicion = outcome.Explanation.Suspicion;
        if (suspicion.IsOfAllControl)
        {
            return [int.MinValue];
        }

        if (suspicion.IsOfControl)
        {
            return [-Xyz.Index(suspicion.Point, (int)suspicion.Axes)];
        }

        var places = outcome.Fit.Model.Places;
        return [.. suspicion.Observations.Where(i => places[i] < 0 || outcome.Fit.Observations[places[i]].Rejected).Order()];
    }

    private static bool Includes(Readmission larger, Readmission smaller) => !LeftOut(smaller).Except(LeftOut(larger)).Any();

    private string NameOf(Readmission outcome)
    {
        var suspicion = outcome.Explanation.Suspicion;
        return (suspicion.Observations.Length == 0 ? suspicion : new(LeftOut(outcome))).NameIn(survey);
    }

    private string Account(Readmission chosen, string[] rivals, string stake)
    {
        List<string> sentences = [Opening(chosen)];
        if (!chosen.Explanation.Suspicion.IsOfControl && UsualSlips.In(chosen.Rejected) is { } slip)
        {
            sentences.Add(slip);
        }

        if (chosen.Explanation.Suspicion.IsExchange)
        {
            sentences.Add("The rest could not do without them, so they were used as exchanged.");
        }

        if (rivals.Length > 0)
        {
            var others = Wording.List(rivals, Analysis.MostNamed);
            sentences.Add($"The data cannot decide: the error could as well be in {others}.{stake} Measure again.");
        }

        return string.Join(" ", sentences);
    }

    private string Opening(Readmission chosen)
    {
        var suspicion = chosen.Explanation.Suspicion;
        if (!suspicion.IsOfControl)
        {
            var place = LeftOut(chosen).Select(i => survey.Observations[i].Place).FirstOrDefault();
            return $"{place}A gross error was found in {NameOf(chosen)}, and left out.";
        }

        var error = Math.Sqrt(chosen.Rejected.Sum(coordinate => coordinate.Residual * coordinate.Residual));
        return $"The observations put {NameOf(chosen)} {Numbers.Fixed(error, 3)} m from the given one, so it was not held. "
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

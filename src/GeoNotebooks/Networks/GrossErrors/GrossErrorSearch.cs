namespace GeoNotebooks;

/// <summary>
/// Finds an error that the w test cannot: one so gross that least squares wrecks the network or does not converge, or one in a fixed
/// coordinate. Each <see cref="Suspicion"/> is left out in turn and the rest adjusted afresh, from starting values of its own.
/// </summary>
/// <param name="survey">The points and observations.</param>
/// <param name="options">For the estimator.</param>
/// <param name="plain">The adjustment of them all; null if it failed.</param>
internal sealed class GrossErrorSearch(Survey survey, AdjustmentOptions options, NetworkAdjustment? plain)
{
    /// <summary>The trials may adjust this many observations in all, or the next figure where the network is no wreck.</summary>
    private const int MostEffort = 300_000;
    private const int LesserEffort = 20_000;

    /// <summary>However large the network.</summary>
    private const int LeastTrials = 12;

    /// <summary>An observation that the majority leaves this many standard deviations out is one of the outliers.</summary>
    private const double Outlying = 30;

    /// <summary>Costs closer than this do not decide between two explanations.</summary>
    private const double Undecided = 6;

    /// <summary>A control point is tried if one of its sights has this share of the largest w.</summary>
    private const double NearWorst = 0.5;

    /// <summary>It is blamed for a small error only if it leaves no more than this share of the excess of squares.</summary>
    private const double LeftByControl = 0.1;

    /// <summary>Null if there is no sign of such an error, or nothing explains it.</summary>
    public Screening? Run()
    {
        var isWrecked = plain is null || Grossness.IsIn(plain);
        var explanations = isWrecked ? OfWreck() : [.. OfControl(plain!), .. OfLostPoints(plain!)];
        var hasUncheckedControl = explanations.RemoveAll(each => each.LosesItsPoint) > 0;
        if (explanations.Count == 0)
        {
            return null;
        }

        var checkedOnes = explanations.Select(each => each.Rest.VarianceFactor).OfType<double>();
        var varianceFactor = Math.Max(1, checkedOnes.DefaultIfEmpty().Min());
        double CostOf(Explanation explanation) => Explanation.CostOf(explanation.Rest, varianceFactor);
        var least = explanations.Min(CostOf);
        var finalists = explanations.Where(each => CostOf(each) < least + Undecided).OrderBy(each => (float)CostOf(each));
        return new Judgement(survey, options, plain).On([.. finalists], hasUncheckedControl);
    }

    private int Trials(int effort) => Math.Max(LeastTrials, effort / Math.Max(1, survey.Observations.Count));

    private List<Explanation> OfWreck()
    {
        options.Progress?.Report("looking for a gross error");
        var misclosures = ResistantFit.Misclosures(survey, options with { Progress = null });
        var ranks = RanksOf(misclosures);
        if (plain is not null)
        {
            ranks = [.. ranks.Zip(RanksOf(SizesOfW(plain)), Math.Min)];
        }

        var explanations = new List<Explanation>();
        if (OfOutliers(misclosures) is { } several)
        {
            explanations.Add(several);
        }

        foreach (var suspicion in new Suspicions(survey, ranks).Likeliest(new(survey), Trials(MostEffort)))
        {
            var sound = explanations.FindAll(explanation => !explanation.LosesItsPoint);
            if (sound.Exists(explanation => explanation.Clears(suspicion)) || (sound.Count > 0 && IsUnchecked(suspicion)))
            {
                continue;
            }

            if (Explanation.Try(suspicion, survey, options) is { } explanation)
            {
                explanations.Add(explanation);
            }
        }

        // Two control points that disagree cannot say which is wrong, but the observations may show that they are not.
        if (!survey.Free && Explanation.Try(new([]) { IsOfAllControl = true }, survey, options) is { Rest.DegreesOfFreedom: > 0 } free)
        {
            explanations.Add(free);
        }

        return explanations;
    }

    /// <summary>An observation that nothing checks, such as a side shot, cannot have bent the network.</summary>
    private bool IsUnchecked(Suspicion suspicion)
    {
        if (plain is null || suspicion.IsOfControl)
        {
            return false;
        }

        var places = suspicion.Observations.Select(i => plain.Model.Places[i]);
        return places.All(place => place >= 0 && !plain.Observations[place].Controlled);
    }

    /// <summary>Several gross errors at once show only against the majority.</summary>
    private Explanation? OfOutliers(double[] misclosures)
    {
        var outlying = Measurements.In(survey.Observations).Where(members => members.Any(i => misclosures[i] > Outlying));
        int[] outliers = [.. outlying.SelectMany(members => members)];
        if (outliers.Length < 2 || Explanation.Try(new(outliers), survey, options) is not { } explanation)
        {
            return null;
        }

        // More outliers than sound checks are a wrong unit or a wrong model.
        return outliers.Length <= explanation.Rest.DegreesOfFreedom ? explanation : null;
    }

    /// <summary>The control points that explain a failed test clearly better than any one observation does.</summary>
    private IEnumerable<Explanation> OfControl(NetworkAdjustment fit)
    {
        var sizes = SizesOfW(fit);
        var worst = sizes.DefaultIfEmpty().Max();
        var limit = CriticalValues.W(Analysis.SnoopingLevel(fit));
        if (worst < limit)
        {
            yield break;
        }

        var near = Suspicions.OfControl(fit.Model.InUse).Where(each => each.Observations.Exists(i => sizes[i] > NearWorst * worst));
        foreach (var (control, _) in near.Take(Trials(LesserEffort)))
        {
            if (Explanation.Try(control, survey, options) is not { LosesItsPoint: false } explanation)
            {
                continue;
            }

            var rest = explanation.Rest;
            var beatsOne = rest.SumOfSquares < fit.SumOfSquares - worst * worst - limit * limit;
            var excess = fit.SumOfSquares - fit.DegreesOfFreedom;
            var explainsAll = rest.SumOfSquares - rest.DegreesOfFreedom < LeftByControl * excess;
            if (beatsOne && explainsAll)
            {
                yield return explanation;
            }
        }
    }

    /// <summary>A gross error may have kept a point from being placed, and so never reached the adjustment.</summary>
    private IEnumerable<Explanation> OfLostPoints(NetworkAdjustment fit)
    {
        var inUse = fit.Model.InUse;
        var sights = inUse.Dropped.Keys.Select(point => inUse.ObservationsAt[point].ToArray()).Where(all => all.Length > 2);
        foreach (var sight in sights.SelectMany(all => all).Distinct().Take(Trials(LesserEffort)))
        {
            var explanation = Explanation.Try(new([sight]), survey, options);
            if (explanation is not null && explanation.Rest.Model.InUse.Dropped.Count < inUse.Dropped.Count)
            {
                yield return explanation;
            }
        }
    }

    private static double[] SizesOfW(NetworkAdjustment fit) =>
        Array.ConvertAll(fit.Model.Places, place => place < 0 ? 0 : Math.Abs(fit.Observations[place].W ?? 0));

    private static int[] RanksOf(double[] sizes)
    {
        var ranks = new int[sizes.Length];
        foreach (var (rank, i) in Enumerable.Range(0, sizes.Length).OrderByDescending(i => (float)sizes[i]).Index())
        {
            ranks[i] = rank;
        }

        return ranks;
    }
}

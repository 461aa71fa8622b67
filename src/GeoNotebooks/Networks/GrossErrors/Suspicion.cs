namespace GeoNotebooks;

/// <summary>One thing that may be grossly wrong: some observations, or the coordinates of a control point.</summary>
/// <param name="Observations">Their numbers in the survey.</param>
/// <param name="Point">The control point, or −1.</param>
/// <param name="Axes">Its coordinates concerned.</param>
internal sealed record Suspicion(int[] Observations, int Point = -1, Axes Axes = Axes.None)
{
    public const string Reason = "taken for a gross error";

    public const string AllControl = "the control";

    /// <summary>Whether it is that some of the control is wrong, without saying which.</summary>
    public bool IsOfAllControl { get; init; }

    /// <summary>Whether the observations, from one station to two targets, are each taken to belong to the other target.</summary>
    public bool IsExchange { get; init; }

    public bool IsOfControl => Point >= 0;

    /// <summary>The survey without it. The numbers of points and observations stay as they were, and exchanged readings come last.</summary>
    public Survey RemovedFrom(Survey survey)
    {
        var rest = survey.Copy();
        foreach (var i in Observations)
        {
            rest.Observations[i] = rest.Observations[i] with { Excluded = Reason };
        }

        if (IsOfControl)
        {
            rest.Points[Point] = rest.Points[Point] with { Fixed = rest.Points[Point].Fixed & ~Axes };
        }

        if (IsOfAllControl)
        {
            rest.Free = true;
        }

        if (IsExchange)
        {
            rest.Observations.AddRange(Exchanged(survey));
        }

        return rest;
    }

    public string NameIn(Survey survey)
    {
        if (IsOfAllControl)
        {
            return AllControl;
        }

        if (IsOfControl)
        {
            return $"the {NetworkMessages.NounOf(Axes)} of the control point {survey.Points[Point].Id}";
        }

        var sights = Array.ConvertAll(Observations, i => survey.Observations[i]);
        var names = sights.Select(sight => sight.Kind is VectorKind ? $"vector {sight.From}-{sight.To}" : $"{sight}");
        return Wording.List(names.Distinct(), Analysis.MostNamed);
    }

    private IEnumerable<NetworkObservation> Exchanged(Survey survey)
    {
        var sights = Array.ConvertAll(Observations, i => survey.Observations[i]);
        foreach (var sight in sights)
        {
            var other = sights.First(each => each.To != sight.To);
            var numbers = sight.Numbers with { To = other.Numbers.To };
            var booked = sights.Count(each => each.Kind == sight.Kind && each.Numbers == numbers);
            yield return sight with
            {
                To = other.To,
                Numbers = numbers,
                Repeat = booked + sight.Repeat,
            };
        }
    }
}

namespace GeoNotebooks;

/// <summary>Which observations of a survey take part, and why each of the others does not.</summary>
internal sealed class ObservationsInUse
{
    public ObservationsInUse(Survey survey)
    {
        Survey = survey;
        Templates = [.. survey.Observations.Select(survey.Earth.TemplateOf)];
        Reasons = [.. survey.Observations.Select(observation => observation.Excluded)];
        Warnings = [.. survey.Warnings];
        var starts = new int[Templates.Length + 1];
        var points = new List<int>(2 * Templates.Length);
        for (var i = 0; i < Templates.Length; i++)
        {
            foreach (var (place, _) in Templates[i].Needs)
            {
                points.Add(survey.Observations[i].PointAt(place));
            }

            starts[i + 1] = points.Count;
        }

        PointsOf = new(starts, [.. points]);
        ObservationsAt = PointsOf.Transpose(survey.Points.Count);
    }

    public Survey Survey { get; }

    public Template[] Templates { get; }

    /// <summary>Null for an observation that takes part.</summary>
    public string?[] Reasons { get; }

    public List<string> Warnings { get; }

    /// <summary>The points that were set aside, each with the sentence that says why.</summary>
    public Dictionary<int, string> Dropped { get; } = [];

    /// <summary>For each observation, its points in the order of its template's needs.</summary>
    public IndexLists PointsOf { get; }

    /// <summary>For each point, its observations, whether or not they take part.</summary>
    public IndexLists ObservationsAt { get; }

    /// <summary>The numbers of the observations that take part.</summary>
    public IEnumerable<int> Active => Enumerable.Range(0, Reasons.Length).Where(i => Reasons[i] is null);

    public IEnumerable<NetworkObservation> Observations => Active.Select(i => Survey.Observations[i]);

    /// <summary>The same choice for a copy of the survey, which may have more observations at its end, with these taking part too.</summary>
    public ObservationsInUse With(Survey copy, IEnumerable<int> readmitted)
    {
        var inUse = new ObservationsInUse(copy);
        Reasons.CopyTo(inUse.Reasons, 0);
        foreach (var observation in readmitted)
        {
            inUse.Reasons[observation] = null;
        }

        foreach (var (point, why) in Dropped)
        {
            inUse.Dropped[point] = why;
        }

        inUse.Warnings.Clear();
        inUse.Warnings.AddRange(Warnings);
        return inUse;
    }

    /// <summary>The coordinates that are held; none in a free network.</summary>
    public Axes Held(int point) => Survey.Free ? Axes.None : Survey.Points[point].Fixed;

    /// <summary>The coordinates of a point that an observation depends on.</summary>
    public Axes Need(int observation, int point) => Templates[observation].Needs[PointsOf[observation].IndexOf(point)].Axes;

    /// <summary>The observations that take part and depend on these coordinates of a point.</summary>
    public List<int> Using(int point, Axes axes, int most = int.MaxValue)
    {
        var found = new List<int>();
        foreach (var observation in ObservationsAt[point])
        {
            if (found.Count < most && Reasons[observation] is null && (Need(observation, point) & axes) != 0)
            {
                found.Add(observation);
            }
        }

        return found;
    }

    /// <summary>For each point, the coordinates that some observation depends on.</summary>
    public Axes[] Needed()
    {
        var needed = new Axes[Survey.Points.Count];
        foreach (var observation in Active)
        {
            for (var i = 0; i < PointsOf[observation].Length; i++)
            {
                needed[PointsOf[observation][i]] |= Templates[observation].Needs[i].Axes;
            }
        }

        return needed;
    }

    /// <summary>Sets aside every observation that depends on these coordinates.</summary>
    public void Drop(IEnumerable<(int Point, Axes Axes)> coordinates, string why)
    {
        var count = 0;
        foreach (var (point, axes) in coordinates)
        {
            Dropped.TryAdd(point, why);
            foreach (var observation in Using(point, axes))
            {
                Reasons[observation] = $"the {NetworkMessages.NounOf(axes)} of {Survey.Points[point].Id} is not determined";
                count++;
            }
        }

        Warnings.Add(count == 0 ? why : $"{why} {Wording.Count(count, "observation")} set aside.");
    }

    /// <summary>Sets aside the points that have fewer observations than coordinates, and those that this leaves in the same state.</summary>
    public void DropUnderobserved()
    {
        var pending = new Queue<int>(Enumerable.Range(0, Survey.Points.Count));
        while (pending.TryDequeue(out var point))
        {
            if (IsPlacedByDatum(point) || Using(point, Axes.Plan, most: 2) is not [var only])
            {
                continue;
            }

            Drop([(point, Axes.Plan)], NetworkMessages.Underobserved(Survey, point, only));
            foreach (var neighbour in PointsOf[only])
            {
                pending.Enqueue(neighbour);
            }
        }
    }

    /// <summary>A datum may supply what the observations do not, if it is asked to or if two points are all there is.</summary>
    private bool IsPlacedByDatum(int point) =>
        (Survey.Free && Survey.Points.Count <= 2) || (Held(point) | Survey.Points[point].Datum).HasFlag(Axes.Plan);
}

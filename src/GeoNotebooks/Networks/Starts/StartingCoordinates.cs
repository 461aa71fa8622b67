namespace GeoNotebooks;

/// <summary>Gives every coordinate that an observation needs a value to start from, or sets its point aside.</summary>
internal sealed class StartingCoordinates
{
    private readonly ObservationsInUse inUse;
    private readonly RoughCoordinates rough;

    /// <param name="inUse">The observations; those of a point that cannot be placed are set aside.</param>
    /// <param name="trusted">For each point, the given coordinates to use.</param>
    public StartingCoordinates(ObservationsInUse inUse, Func<int, Axes> trusted)
    {
        this.inUse = inUse;
        rough = new(inUse.Survey.Points.Count);
        TakeGiven(trusted);
        if (Missing(Axes.Both).Count == 0)
        {
            return;
        }

        var clues = Clues();
        TakeObserved(clues, ClueType.Easting, Xyz.X);
        TakeObserved(clues, ClueType.Northing, Xyz.Y);
        TakeObserved(clues, ClueType.Height, Xyz.Z);

        // Heights help to level slope distances, and the plan then lets zenith angles give more heights.
        new HeightStarts(clues, rough).Carry();
        SphereStarts.Place(clues, rough);
        if (Missing(Axes.Plan).Count > 0)
        {
            FindPlan(clues);
        }

        Guessed.AddRange(new HeightStarts(clues, rough).CarryAndGuess(Missing(Axes.Height)));
    }

    /// <summary>x, y and z of each point in turn; NaN where there is none.</summary>
    public double[] Values => rough.Values;

    /// <summary>The points that no observation tied to the known ones.</summary>
    public List<int> Guessed { get; } = [];

    private void TakeGiven(Func<int, Axes> trusted)
    {
        foreach (var (i, point) in inUse.Survey.Points.Index())
        {
            if (trusted(i).HasFlag(Axes.Plan) && point.Plan is { } plan)
            {
                rough[i, Xyz.X] = plan.X;
                rough[i, Xyz.Y] = plan.Y;
            }

            if (trusted(i).HasFlag(Axes.Height) && point.Z is { } height)
            {
                rough[i, Xyz.Z] = height;
            }
        }
    }

    private List<Clue> Clues()
    {
        var measured = inUse.Observations.Where(observation => observation.Value is not null && observation.Kind.Clue != ClueType.None);
        return inUse.Survey.Earth.OnTheMap([.. measured]).ConvertAll(observation => new Clue(observation));
    }

    private void TakeObserved(List<Clue> clues, ClueType type, int axis)
    {
        var byPoint = clues.Where(clue => clue.Type == type).GroupBy(clue => clue.From, clue => clue.Value);
        foreach (var values in byPoint)
        {
            rough.SetIfUnknown(values.Key, axis, Median.Of(values));
        }
    }

    /// <summary>The points that need one of these coordinates, and lack it.</summary>
    private List<int> Missing(Axes axes)
    {
        var needed = inUse.Needed();
        Axes Lacking(int point) => NetworkPoint.AxesOf(!rough.HasPlan(point), !rough.HasHeight(point));
        return [.. rough.Points.Where(point => (needed[point] & axes & Lacking(point)) != Axes.None)];
    }

    private void FindPlan(List<Clue> clues)
    {
        var known = rough.Points.Where(rough.HasPlan).Select(point => (point, rough.PlanOf(point)));
        var plan = new PlanStarts(new SightGraph(inUse.Survey.Points.Count, clues, rough), known);
        foreach (var (point, position) in plan.Sketch.Placed)
        {
            rough[point, Xyz.X] = position.Imaginary;
            rough[point, Xyz.Y] = position.Real;
        }

        Guessed.AddRange(plan.Guessed);

        // Every reason is worded first, since dropping one point takes observations from the next.
        var unplaced = Missing(Axes.Plan).ConvertAll(point => (point, WhyUnplaced(point, plan)));
        foreach (var (point, why) in unplaced)
        {
            inUse.Drop([(point, Axes.Plan)], why);
        }
    }

    private string WhyUnplaced(int point, PlanStarts plan)
    {
        var id = inUse.Survey.Points[point].Id;
        var has = NetworkMessages.Counted(inUse.Survey, inUse.Using(point, Axes.Plan));
        if (plan.Sketch.Ambiguous.TryGetValue(point, out var fix))
        {
            return NetworkMessages.TwoPlaces(id, has, fix.Position, fix.Rival!.Value);
        }

        return plan.Mirrored.Contains(point) ? NetworkMessages.Mirrored(id, has) : NetworkMessages.NoStart(id, has);
    }
}

using System.Numerics;

namespace GeoNotebooks;

/// <summary>Gives every coordinate that an observation needs a value to start from, or sets its point aside.</summary>
internal sealed class StartingCoordinates
{
    private readonly ObservationsInUse inUse;

    /// <param name="inUse">The observations; those of a point that cannot be placed are set aside.</param>
    /// <param name="trusted">For each point, the given coordinates to use.</param>
    public StartingCoordinates(ObservationsInUse inUse, Func<int, Axes> trusted)
    {
        this.inUse = inUse;
        Values =
        [
            .. inUse
                .Survey.Points.SelectMany(
                    (point, i) =>
                        new[]
                        {
                            trusted(i).HasFlag(Axes.Plan) ? point.Plan?.X : null,
                            trusted(i).HasFlag(Axes.Plan) ? point.Plan?.Y : null,
                            trusted(i).HasFlag(Axes.Height) ? point.Z : null,
                        }
                )
                .Select(value => value ?? double.NaN),
        ];
        if (Missing(Axes.Both).Count == 0)
        {
            return;
        }

        var measured = inUse.Survey.Earth.OnTheMap([
            .. inUse.Active.Select(i => inUse.Survey.Observations[i]).Where(o => o is { Custom: null, Value: not null }),
        ]);
        foreach (
            var observed in measured.Where(o => o.Kind >= ObservationKind.X).GroupBy(o => 3 * o.Numbers.From + (o.Kind - ObservationKind.X))
        )
        {
            Values[observed.Key] = double.IsNaN(Values[observed.Key])
                ? Median.Of(observed.Select(o => o.Value!.Value))
                : Values[observed.Key];
        }

        HeightStarts.Carry(measured, Values, []);
        SphereStarts.Place(measured, Values);
        if (Missing(Axes.Plan).Count > 0)
        {
            FindPlan(measured);
        }

        Guessed.AddRange(HeightStarts.Carry(measured, Values, Missing(Axes.Height)));
    }

    /// <summary>x, y and z of each point in turn; NaN where there is none.</summary>
    public double[] Values { get; }

    /// <summary>The points that no observation tied to the known ones.</summary>
    public List<int> Guessed { get; } = [];

    private List<int> Missing(Axes axes) =>
        [
            .. inUse
                .Needed()
                .Index()
                .Where(point =>
                    ((point.Item & axes).HasFlag(Axes.Plan) && !HasPlan(point.Index))
                    || ((point.Item & axes).HasFlag(Axes.Height) && double.IsNaN(Values[3 * point.Index + 2]))
                )
                .Select(point => point.Index),
        ];

    private bool HasPlan(int point) => !double.IsNaN(Values[3 * point] + Values[3 * point + 1]);

    private void FindPlan(List<NetworkObservation> measured)
    {
        var points = inUse.Survey.Points;
        var known = Enumerable
            .Range(0, points.Count)
            .Where(HasPlan)
            .Select(point => (point, new Complex(Values[3 * point + 1], Values[3 * point])));
        var plan = new PlanStarts(new SightGraph(points.Count, measured, Values), known);
        foreach (var (point, position) in plan.Sketch.Placed)
        {
            (Values[3 * point], Values[3 * point + 1]) = (position.Imaginary, position.Real);
        }

        Guessed.AddRange(plan.Guessed);
        foreach (var (point, has) in Missing(Axes.Plan).ConvertAll(point => (point, inUse.Describe(inUse.Using(point, Axes.Plan)))))
        {
            inUse.Drop(
                [(point, Axes.Plan)],
                plan.Sketch.Ambiguous.TryGetValue(point, out var fix) || plan.Mirrored.Contains(point)
                    ? $"The point {points[point].Id} is ambiguous: its observations ({has}) fit two solutions equally well{(fix is null ? ", mirror images of each other" : $", {Wording.List(new[] { fix.Position, fix.Rival!.Value }.Select(at => $"{Locus.ToPoint(at)}").Order(StringComparer.Ordinal))} as east and north")}. Give its approximate coordinates, or add an observation."
                    : $"No starting coordinates were found for the point {points[point].Id} from its observations ({has}). Give its approximate coordinates."
            );
        }
    }
}

using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace GeoNotebooks;

/// <summary>A network as a problem for the estimator, with the way back from its unknowns to the points.</summary>
internal sealed class NetworkModel
{
    private readonly Dictionary<(int Station, string Set), Variable> orientations = [];
    private readonly Dictionary<int, Variable> extras = [];
    private readonly ConcurrentDictionary<int, double[]> charts = [];
    private readonly Variable?[] coordinates;

    /// <param name="inUse">The observations.</param>
    /// <param name="starts">x, y and z of each point in turn.</param>
    /// <param name="datum">For each point, its coordinates that define a free datum.</param>
    /// <param name="flat">Whether to use the equations of a flat map even on the ellipsoid.</param>
    public NetworkModel(ObservationsInUse inUse, double[] starts, Axes[] datum, bool flat)
    {
        (InUse, Starts, coordinates) = (inUse, starts, new Variable?[starts.Length]);
        var (model, needed) = (new Model(), inUse.Needed());
        for (var i = 0; i < starts.Length; i++)
        {
            var (point, axes) = (i / 3, i % 3 == 2 ? Axes.Height : Axes.Plan);
            coordinates[i] =
                inUse.Held(point).HasFlag(axes) ? model.Add(starts[i])
                : needed[point].HasFlag(axes)
                    ? model.Add(new Parameter($"{"xyz"[i % 3]} {Survey.Points[point].Id}", "m", starts[i], datum[point].HasFlag(axes)))
                : null;
        }

        CoordinateCount = coordinates.Count(coordinate => coordinate?.Kind == VariableKind.Unknown);
        AddOrientations(model);
        Places = [.. Enumerable.Repeat(-1, Survey.Observations.Count)];
        var arguments = new List<Variable>();
        foreach (var i in inUse.Active)
        {
            var observation = Survey.Observations[i];
            if (observation.Kind != ObservationKind.Constraint)
            {
                var value = observation.ValueAsWritten ?? 0;
                Places[i] = model
                    .Add(new Measurement(observation, observation.Unit, observation.Group, value, observation.Sigma.At(value)))
                    .Index;
            }

            arguments.Clear();
            var template = flat ? inUse.Templates[i] : Survey.Earth.ExactTemplateOf(observation);
            foreach (var slot in template.Slots)
            {
                arguments.Add(Fill(model, slot, observation, Places[i]));
            }

            model.Add(template.Formula, CollectionsMarshal.AsSpan(arguments), observation);
        }

        foreach (var correlation in Survey.Renumber(Places))
        {
            model.Add(correlation);
        }

        Problem = model.Freeze() with { Owner = this, Angles = Survey.Angles };
    }

    public ObservationsInUse InUse { get; }

    public Survey Survey => InUse.Survey;

    public double[] Starts { get; }

    public Problem Problem { get; }

    /// <summary>How many unknowns are coordinates. They come first.</summary>
    public int CoordinateCount { get; }

    /// <summary>How many unknowns are orientations. They come next.</summary>
    public int OrientationCount => orientations.Count;

    /// <summary>For each of the survey's observations, its index in the problem, or −1.</summary>
    public int[] Places { get; }

    /// <summary>The unknown or constant for x (0), y (1) or z (2) of a point; null if it plays no part.</summary>
    public Variable? Coordinate(int point, int axis) => coordinates[3 * point + axis];

    /// <summary>The index of a coordinate among the unknowns, or −1.</summary>
    public int UnknownOf(int point, int axis) => Coordinate(point, axis) is { Kind: VariableKind.Unknown } unknown ? unknown.Index : -1;

    /// <summary>Whether an unknown is one that the user added.</summary>
    public bool IsOwn(int unknown) => unknown >= CoordinateCount + OrientationCount;

    public int? OrientationOf(int station, string set) => orientations.TryGetValue((station, set), out var unknown) ? unknown.Index : null;

    /// <summary>The problem with each observation at the value that the starting coordinates give it.</summary>
    public Problem Planned()
    {
        var (starts, observations) = (
            Array.ConvertAll(Problem.Unknowns, unknown => unknown.Start),
            Array.ConvertAll(Problem.Observations, observation => observation with { Value = 0 })
        );
        var (planned, none) = (Problem with { Observations = observations, Planned = true }, new double[observations.Length]);
        foreach (var (condition, i) in Problem.Conditions.Zip(InUse.Active).Where(pair => Places[pair.Second] >= 0))
        {
            // With nothing observed, what is left of a condition is the computed value.
            var (input, value) = (
                Survey.Observations[i],
                planned.Evaluate(
                    condition.Formula,
                    planned.ArgumentsOf(condition),
                    starts,
                    none,
                    new double[condition.Formula.Inputs.Length]
                )
            );
            value = input.Unit == "rad" && input.Custom is null ? new Angle(value).Normalised().Radians : value;
            observations[Places[i]] = observations[Places[i]] with { Value = value, Sigma = input.Sigma.At(value) };
        }

        return planned;
    }

    /// <summary>Zero where there is none.</summary>
    public double StartOf(int point, int axis) => double.IsNaN(Starts[3 * point + axis]) ? 0 : Starts[3 * point + axis];

    /// <summary>On the ellipsoid, what turns a point's unknowns into its latitude and longitude.</summary>
    public double[] ChartOf(CurvedEarth earth, int point) =>
        charts.GetOrAdd(point, _ => earth.ConstantsOf(Survey.Points[point], StartOf(point, 0), StartOf(point, 1), StartOf(point, 2)));

    private Variable Fill(Model model, Slot slot, NetworkObservation observation, int place) =>
        slot.Kind switch
        {
            SlotKind.Orientation => orientations[(observation.Numbers.From, observation.Set)],
            SlotKind.InstrumentHeight => model.Add(observation.InstrumentHeight),
            SlotKind.TargetHeight => model.Add(observation.TargetHeight),
            SlotKind.Observed => new(VariableKind.Observation, place),
            SlotKind.Extra => extras.TryGetValue(slot.Place, out var extra)
                ? extra
                : extras[slot.Place] = model.Add(Survey.Extras[slot.Place]),
            SlotKind.Chart => model.Add(
                ChartOf((CurvedEarth)Survey.Earth, observation.PointAt(slot.Place / CurvedEarth.Constants))[
                    slot.Place % CurvedEarth.Constants
                ]
            ),
            _ => Coordinate(observation.PointAt(slot.Place), (int)slot.Kind)
                ?? model.Add(StartOf(observation.PointAt(slot.Place), (int)slot.Kind)),
        };

    private void AddOrientations(Model model)
    {
        double Offset(NetworkObservation direction)
        {
            var (from, to) = (3 * direction.Numbers.From, 3 * direction.Numbers.To);
            return direction.FirstFaceValue is { } reading
                ? Math.Atan2(Starts[to] - Starts[from], Starts[to + 1] - Starts[from + 1]) - reading
                : 0;
        }

        var directions = InUse
            .Active.Select(i => Survey.Observations[i])
            .Where(observation => observation.Kind == ObservationKind.Direction);
        foreach (var round in directions.GroupBy(direction => (Station: direction.Numbers.From, direction.Set)))
        {
            var name = $"orientation {Survey.Points[round.Key.Station].Id}{(round.Key.Set == "" ? "" : $" ({round.Key.Set})")}";
            orientations[round.Key] = model.Add(
                new Parameter(name, "rad", new Angle(Median.OfAngles([.. round.Select(Offset)])).Normalised().Radians)
            );
        }
    }
}

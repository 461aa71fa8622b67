using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;

namespace GeoNotebooks;

/// <summary>A network as a problem for the estimator, with the way back from its unknowns to the points.</summary>
internal sealed class NetworkModel
{
    private readonly Dictionary<(int Station, string Set), Variable> orientations = [];
    private readonly Dictionary<int, Variable> extras = [];
    private readonly ConcurrentDictionary<int, PointChart> charts = [];
    private readonly Variable?[] coordinates;

    /// <param name="inUse">The observations.</param>
    /// <param name="starts">x, y and z of each point in turn.</param>
    /// <param name="datum">For each point, its coordinates that define a free datum.</param>
    /// <param name="flat">Whether to use the equations of a flat map even on the ellipsoid.</param>
    public NetworkModel(ObservationsInUse inUse, double[] starts, Axes[] datum, bool flat)
    {
        InUse = inUse;
        Starts = starts;
        coordinates = new Variable?[starts.Length];
        Places = new int[Survey.Observations.Count];
        Array.Fill(Places, -1);

        var model = new Model();
        AddCoordinates(model, datum);
        CoordinateCount = coordinates.Count(coordinate => coordinate?.Kind == VariableKind.Unknown);
        AddOrientations(model);
        AddConditions(model, flat);
        Vectors = Measurements.VectorsInUse(Survey.Observations, Places);
        foreach (var vector in Vectors)
        {
            // A correlation of zero puts the components in one block, where they can be tested together. A real one replaces it.
            foreach (var component in vector[1..])
            {
                model.Add(new Correlation(vector[0], component, 0));
            }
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

    /// <summary>The components of each vector, by their indices in the problem.</summary>
    public List<int[]> Vectors { get; }

    /// <summary>The unknown or constant for a coordinate of a point; null if it plays no part.</summary>
    public Variable? Coordinate(int point, int axis) => coordinates[Xyz.Index(point, axis)];

    /// <summary>The index of a coordinate among the unknowns, or −1.</summary>
    public int UnknownOf(int point, int axis) => Coordinate(point, axis) is { Kind: VariableKind.Unknown } unknown ? unknown.Index : -1;

    public bool IsUnknown(int point, int axis) => UnknownOf(point, axis) >= 0;

    /// <summary>Whether an unknown is one that the user added.</summary>
    public bool IsOwn(int unknown) => unknown >= CoordinateCount + OrientationCount;

    public int? OrientationOf(int station, string set) => orientations.TryGetValue((station, set), out var unknown) ? unknown.Index : null;

    /// <summary>A coordinate, when the unknowns have these values.</summary>
    public double ValueOf(int point, int axis, double[] unknowns)
    {
        var unknown = UnknownOf(point, axis);
        return unknown >= 0 ? unknowns[unknown] : Starts[Xyz.Index(point, axis)];
    }

    /// <summary>Zero where there is none.</summary>
    public double StartOf(int point, int axis)
    {
        var start = Starts[Xyz.Index(point, axis)];
        return double.IsNaN(start) ? 0 : start;
    }

    public double[] StartingUnknowns() => Array.ConvertAll(Problem.Unknowns, unknown => unknown.Start);

    /// <summary>The points that have a coordinate among these unknowns, each with the coordinates concerned.</summary>
    public Dictionary<int, Axes> CoordinatesAmong(int[] unknowns)
    {
        var among = unknowns.ToHashSet();
        var found = new Dictionary<int, Axes>();
        for (var point = 0; point < Survey.Points.Count; point++)
        {
            for (var axis = 0; axis < Xyz.Count; axis++)
            {
                if (among.Contains(UnknownOf(point, axis)))
                {
                    found[point] = found.GetValueOrDefault(point) | Xyz.AxesOf(axis);
                }
            }
        }

        return found;
    }

    /// <summary>The problem with each observation at the value that the starting coordinates give it.</summary>
    public Problem Planned()
    {
        var starts = StartingUnknowns();
        var observations = Array.ConvertAll(Problem.Observations, observation => observation with { Value = 0 });
        var planned = Problem with { Observations = observations, Planned = true };
        var noResiduals = new double[observations.Length];
        foreach (var (condition, i) in Problem.Conditions.Zip(InUse.Active))
        {
            var input = Survey.Observations[i];
            if (!input.Kind.IsMeasured)
            {
                continue;
            }

            // With nothing observed, what is left of a condition is the computed value.
            var derivatives = new double[condition.Formula.Inputs.Length];
            var value = planned.Evaluate(condition.Formula, planned.ArgumentsOf(condition), starts, noResiduals, derivatives);
            if (input.Kind.IsAngle && input.Custom is null)
            {
                value = new Angle(value).Normalised().Radians;
            }

            observations[Places[i]] = observations[Places[i]] with { Value = value, Sigma = input.Sigma.At(value) };
        }

        return planned;
    }

    public PointChart ChartOf(CurvedEarth earth, int point) =>
        charts.GetOrAdd(point, _ =>
            earth.ChartOf(
                Survey.Points[point],
                ChartCentre(point, CoordinateKind.X),
                ChartCentre(point, CoordinateKind.Y),
                StartOf(point, Xyz.Z)
            )
        );

    /// <summary>A point's unknowns equal the map's x and y only at the centre of its chart, so a weighted point has that where it was observed.</summary>
    private double ChartCentre(int point, CoordinateKind coordinate)
    {
        if (!IsUnknown(point, coordinate.Axis))
        {
            return StartOf(point, coordinate.Axis);
        }

        foreach (var i in InUse.ObservationsAt[point])
        {
            if (Survey.Observations[i] is { Value: { } observed } observation && observation.Kind == coordinate)
            {
                return observed;
            }
        }

        return StartOf(point, coordinate.Axis);
    }

    private void AddCoordinates(Model model, Axes[] datum)
    {
        var needed = InUse.Needed();
        for (var point = 0; point < needed.Length; point++)
        {
            for (var axis = 0; axis < Xyz.Count; axis++)
            {
                var i = Xyz.Index(point, axis);
                var axes = Xyz.AxesOf(axis);
                if (InUse.Held(point).HasFlag(axes))
                {
                    coordinates[i] = model.Add(Starts[i]);
                }
                else if (needed[point].HasFlag(axes))
                {
                    var name = $"{Xyz.NameOf(axis)} {Survey.Points[point].Id}";
                    coordinates[i] = model.Add(new Parameter(name, "m", Starts[i], datum[point].HasFlag(axes)) { Site = SiteOf(point) });
                }
            }
        }
    }

    private Vector2 SiteOf(int point) => new((float)StartOf(point, Xyz.X), (float)StartOf(point, Xyz.Y));

    private void AddOrientations(Model model)
    {
        var readings = InUse.Observations.Where(observation => observation.Kind.HasOrientation);
        foreach (var round in readings.GroupBy(reading => (Station: reading.Numbers.From, reading.Set)))
        {
            var set = round.Key.Set == "" ? "" : $" ({round.Key.Set})";
            var name = $"orientation {Survey.Points[round.Key.Station].Id}{set}";
            var start = new Angle(Median.OfAngles([.. round.Select(OrientationFrom)])).Normalised();
            orientations[round.Key] = model.Add(new Parameter(name, "rad", start.Radians) { Site = SiteOf(round.Key.Station) });
        }
    }

    /// <summary>The bearing at the starting coordinates less the reading; zero for one that is only planned.</summary>
    private double OrientationFrom(NetworkObservation direction)
    {
        if (direction.FirstFaceValue is not { } reading)
        {
            return 0;
        }

        var (from, to, _) = direction.Numbers;
        var east = Starts[Xyz.Index(to, Xyz.X)] - Starts[Xyz.Index(from, Xyz.X)];
        var north = Starts[Xyz.Index(to, Xyz.Y)] - Starts[Xyz.Index(from, Xyz.Y)];
        return Math.Atan2(east, north) - reading;
    }

    private void AddConditions(Model model, bool flat)
    {
        model.Reserve(InUse.Active.Count(), InUse.Active.Sum(i => InUse.Templates[i].Slots.Length));
        var arguments = new List<Variable>();
        foreach (var i in InUse.Active)
        {
            var observation = Survey.Observations[i];
            if (observation.Kind.IsMeasured)
            {
                var value = observation.ValueAsWritten ?? 0;
                var measurement = new Measurement(observation, observation.Unit, observation.Group, value, observation.Sigma.At(value));
                Places[i] = model.Add(measurement).Index;
            }

            var template = flat ? InUse.Templates[i] : Survey.Earth.ExactTemplateOf(observation);
            arguments.Clear();
            foreach (var slot in template.Slots)
            {
                arguments.Add(Fill(model, slot, observation, Places[i]));
            }

            model.Add(template.Formula, CollectionsMarshal.AsSpan(arguments), observation);
        }
    }

    /// <summary>What stands in one blank of an observation's template.</summary>
    private Variable Fill(Model model, Slot slot, NetworkObservation observation, int place) =>
        slot.Kind switch
        {
            SlotKind.X => CoordinateOrStart(model, observation.PointAt(slot.Place), Xyz.X),
            SlotKind.Y => CoordinateOrStart(model, observation.PointAt(slot.Place), Xyz.Y),
            SlotKind.Z => CoordinateOrStart(model, observation.PointAt(slot.Place), Xyz.Z),
            SlotKind.Orientation => orientations[(observation.Numbers.From, observation.Set)],
            SlotKind.InstrumentHeight => model.Add(observation.InstrumentHeight),
            SlotKind.TargetHeight => model.Add(observation.TargetHeight),
            SlotKind.Observed => new(VariableKind.Observation, place),
            SlotKind.Extra => Extra(model, slot.Place),
            _ => model.Add(ChartValue(slot, observation)),
        };

    /// <summary>On the ellipsoid an equation uses heights that nothing determines. They stay as they started.</summary>
    private Variable CoordinateOrStart(Model model, int point, int axis) => Coordinate(point, axis) ?? model.Add(StartOf(point, axis));

    /// <summary>An unknown of the user's own joins the problem when a formula first uses it.</summary>
    private Variable Extra(Model model, int number)
    {
        if (!extras.TryGetValue(number, out var extra))
        {
            extra = model.Add(Survey.Extras[number]);
            extras[number] = extra;
        }

        return extra;
    }

    private double ChartValue(Slot slot, NetworkObservation observation)
    {
        var (place, term) = PointChart.TermOf(slot);
        return ChartOf((CurvedEarth)Survey.Earth, observation.PointAt(place))[term];
    }
}

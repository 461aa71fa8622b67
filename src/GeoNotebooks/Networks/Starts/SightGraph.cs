using System.Numerics;

namespace GeoNotebooks;

/// <summary>Readings at one station that share an orientation, which is zero if they are azimuths.</summary>
internal sealed class Round(int station, bool north = false)
{
    public int Station => station;

    public bool North => north;

    public Dictionary<int, double> Readings { get; } = [];
}

/// <summary>The observations reduced to what places points in plan: horizontal lengths and rounds of readings.</summary>
internal sealed class SightGraph
{
    public SightGraph(int count, List<NetworkObservation> observations, double[] starts)
    {
        Lengths = [.. Enumerable.Range(0, count).Select(_ => new Dictionary<int, double>())];
        Rounds = [.. Enumerable.Range(0, count).Select(_ => new List<Round>())];
        Neighbours = [.. Enumerable.Range(0, count).Select(_ => new HashSet<int>())];
        foreach (
            var line in observations
                .Where(o => o.Numbers.To >= 0)
                .GroupBy(o => (Math.Min(o.Numbers.From, o.Numbers.To), Math.Max(o.Numbers.From, o.Numbers.To)))
        )
        {
            AddLine(line.Key.Item1, line.Key.Item2, [.. line], starts);
        }

        foreach (var set in observations.Where(o => o.Kind == ObservationKind.Direction).GroupBy(o => (o.Numbers.From, o.Set)))
        {
            AddRound(
                set.Key.From,
                set.GroupBy(o => o.Numbers.To)
                    .ToDictionary(same => same.Key, same => Median.OfAngles([.. same.Select(o => o.FirstFaceValue!.Value)]))
            );
        }

        foreach (var angle in observations.Where(o => o.Kind == ObservationKind.Angle))
        {
            AddRound(angle.Numbers.From, new() { [angle.Numbers.Backsight] = 0, [angle.Numbers.To] = angle.Value!.Value });
        }
    }

    public Dictionary<int, double>[] Lengths { get; }

    public List<Round>[] Rounds { get; }

    public HashSet<int>[] Neighbours { get; }

    private void AddLine(int low, int high, List<NetworkObservation> line, double[] starts)
    {
        double? Middle(ObservationKind kind, Func<NetworkObservation, double> value) =>
            line.Exists(o => o.Kind == kind) ? Median.Of(line.Where(o => o.Kind == kind).Select(value)) : null;
        double Forward(NetworkObservation o) => o.Numbers.From == low ? o.Value!.Value : -o.Value!.Value;
        double Level(NetworkObservation slope)
        {
            var rise = starts[3 * slope.Numbers.To + 2] + slope.TargetHeight - starts[3 * slope.Numbers.From + 2] - slope.InstrumentHeight;
            var length = slope.Value!.Value;
            return length * Middle(ObservationKind.Zenith, o => Math.Sin(o.FirstFaceValue!.Value))
                ?? (Math.Abs(rise) < length ? Math.Sqrt(length * length - rise * rise) : length);
        }

        var (east, north) = (Middle(ObservationKind.Dx, Forward), Middle(ObservationKind.Dy, Forward));
        var vector = east is { } dx && north is { } dy ? new Complex(dy, dx) : (Complex?)null;
        if (
            (Middle(ObservationKind.Distance, o => o.Value!.Value) ?? vector?.Magnitude ?? Middle(ObservationKind.SlopeDistance, Level))
            is > 0
                and var level
        )
        {
            Lengths[low][high] = Lengths[high][low] = level;
            Link(low, high);
        }

        var azimuths = line.Where(o => o.Kind == ObservationKind.Azimuth)
            .Select(o => o.Value!.Value + (o.Numbers.From == low ? 0 : Math.PI))
            .ToArray();
        if ((azimuths.Length > 0 ? Median.OfAngles(azimuths) : vector?.Phase) is { } bearing)
        {
            NorthAt(low).Readings[high] = bearing;
            NorthAt(high).Readings[low] = bearing + Math.PI;
            Link(low, high);
        }
    }

    private Round NorthAt(int station)
    {
        if (Rounds[station].Count == 0)
        {
            Rounds[station].Add(new(station, north: true));
        }

        return Rounds[station][0];
    }

    /// <summary>Adds readings, merged with every round at the station that shares a target with them.</summary>
    private void AddRound(int station, Dictionary<int, double> readings)
    {
        foreach (var target in readings.Keys)
        {
            Link(station, target);
        }

        var joined = Rounds[station].FindAll(round => readings.Keys.Any(round.Readings.ContainsKey));
        if (joined.Count == 0)
        {
            joined.Add(new(station));
            Rounds[station].Add(joined[0]);
        }

        foreach (var source in joined.Skip(1).Select(round => round.Readings).Prepend(readings))
        {
            var into = joined[0].Readings;
            var offsets = source
                .Where(reading => into.ContainsKey(reading.Key))
                .Select(reading => into[reading.Key] - reading.Value)
                .ToArray();
            var offset = offsets.Length > 0 ? Median.OfAngles(offsets) : 0;
            foreach (var (target, reading) in source)
            {
                into.TryAdd(target, reading + offset);
            }
        }

        Rounds[station].RemoveAll(joined.Skip(1).Contains);
    }

    private void Link(int a, int b)
    {
        Neighbours[a].Add(b);
        Neighbours[b].Add(a);
    }
}

namespace GeoNotebooks;

/// <summary>The observations reduced to what places points in plan: horizontal lengths and rounds of readings.</summary>
internal sealed class SightGraph
{
    public SightGraph(int count, List<Clue> clues, RoughCoordinates rough)
    {
        Lengths = [.. Enumerable.Range(0, count).Select(_ => new Dictionary<int, double>())];
        Rounds = [.. Enumerable.Range(0, count).Select(_ => new List<Round>())];
        Neighbours = [.. Enumerable.Range(0, count).Select(_ => new HashSet<int>())];
        var lines = clues
            .Where(clue => clue.To >= 0)
            .GroupBy(clue => (Low: Math.Min(clue.From, clue.To), High: Math.Max(clue.From, clue.To)));
        foreach (var line in lines)
        {
            AddLine(new(line.Key.Low, line.Key.High, [.. line]), rough);
        }

        var sets = clues.Where(clue => clue.Type == ClueType.Direction).GroupBy(clue => (clue.From, clue.Observation.Set));
        foreach (var set in sets)
        {
            var byTarget = set.GroupBy(clue => clue.To, clue => clue.Value);
            AddRound(set.Key.From, byTarget.ToDictionary(readings => readings.Key, readings => Median.OfAngles([.. readings])));
        }

        foreach (var angle in clues.Where(clue => clue.Type == ClueType.Angle))
        {
            AddRound(angle.From, new() { [angle.Observation.Numbers.Backsight] = 0, [angle.To] = angle.Value });
        }
    }

    public Dictionary<int, double>[] Lengths { get; }

    public List<Round>[] Rounds { get; }

    public HashSet<int>[] Neighbours { get; }

    private void AddLine(LineClues line, RoughCoordinates rough)
    {
        var length = line.LevelLength(rough);
        if (length > 0)
        {
            Lengths[line.Low][line.High] = length.Value;
            Lengths[line.High][line.Low] = length.Value;
            Link(line.Low, line.High);
        }

        if (line.Bearing() is { } bearing)
        {
            NorthAt(line.Low).Readings[line.High] = bearing;
            NorthAt(line.High).Readings[line.Low] = bearing + Math.PI;
            Link(line.Low, line.High);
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

        joined[0].Absorb(readings);
        foreach (var other in joined.Skip(1))
        {
            joined[0].Absorb(other.Readings);
            Rounds[station].Remove(other);
        }
    }

    private void Link(int a, int b)
    {
        Neighbours[a].Add(b);
        Neighbours[b].Add(a);
    }
}

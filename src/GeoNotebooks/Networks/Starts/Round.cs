namespace GeoNotebooks;

/// <summary>Readings at one station that share an orientation, which is zero if they are azimuths.</summary>
internal sealed class Round(int station, bool north = false)
{
    public int Station => station;

    public bool North => north;

    public Dictionary<int, double> Readings { get; } = [];

    /// <summary>Takes in the readings of another circle, turned so that the targets of both agree.</summary>
    public void Absorb(Dictionary<int, double> other)
    {
        var shared = other.Keys.Where(Readings.ContainsKey);
        var offsets = shared.Select(target => Readings[target] - other[target]).ToArray();
        var offset = offsets.Length > 0 ? Median.OfAngles(offsets) : 0;
        foreach (var (target, reading) in other)
        {
            Readings.TryAdd(target, reading + offset);
        }
    }
}

namespace GeoNotebooks;

/// <summary>D, the diagonal matrix that says how firmly a <see cref="DampedStep"/> holds each unknown back.</summary>
/// <param name="relative">
/// False for Marquardt's D, the largest diagonal that N has had, which no choice of unit or origin changes. That lets an unknown run
/// away where the conditions hardly feel it, so true holds each to a like fraction of its starting value instead.
/// </param>
internal sealed class Holds(bool relative)
{
    private double[] largest = [];
    private double[] start = [];
    private double[] latest = [];

    /// <summary>Takes note of N where the conditions have just been linearised. The first call is at the start.</summary>
    public void Note(Linearisation linear)
    {
        latest = linear.Diagonal();
        if (start.Length == 0)
        {
            start = linear.AtUnknowns;
            largest = latest;
            return;
        }

        largest = [.. largest.Zip(latest, Math.Max)];
    }

    public double[] Diagonal()
    {
        // An unknown that nothing has felt yet does not move, whatever holds it.
        var holds = Array.ConvertAll(largest, hold => hold > 0 ? hold : 1);
        if (!relative)
        {
            return holds;
        }

        var firmest = start.Zip(latest, (value, entry) => value * value * entry).DefaultIfEmpty().Max();
        for (var i = 0; i < holds.Length; i++)
        {
            if (start[i] != 0 && firmest > 0)
            {
                holds[i] = firmest / (start[i] * start[i]);
            }
        }

        return holds;
    }
}

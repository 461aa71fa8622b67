using System.Numerics;

namespace GeoNotebooks;

/// <summary>All the clues between two points, whichever way they were measured.</summary>
/// <param name="Low">The point with the lower number, from which the line runs.</param>
/// <param name="High">The other.</param>
/// <param name="Clues">Of any type.</param>
internal sealed record LineClues(int Low, int High, List<Clue> Clues)
{
    /// <summary>From a horizontal distance, else from a vector, else from a slope distance.</summary>
    public double? LevelLength(RoughCoordinates rough)
    {
        return Middle(ClueType.LevelLength, clue => clue.Value)
            ?? Vector()?.Magnitude
            ?? Middle(ClueType.SlopeLength, slope => Levelled(slope, rough));
    }

    /// <summary>From an azimuth, else from a vector.</summary>
    public double? Bearing()
    {
        var azimuths = Clues.Where(clue => clue.Type == ClueType.Bearing);
        var forward = azimuths.Select(azimuth => azimuth.Value + (azimuth.From == Low ? 0 : Math.PI)).ToArray();
        return forward.Length > 0 ? Median.OfAngles(forward) : Vector()?.Phase;
    }

    private Complex? Vector()
    {
        double Forward(Clue clue) => clue.From == Low ? clue.Value : -clue.Value;
        if (Middle(ClueType.East, Forward) is { } east && Middle(ClueType.North, Forward) is { } north)
        {
            return new Complex(north, east);
        }

        return null;
    }

    /// <summary>By a zenith angle, else by the heights. With neither, the slope is taken as level.</summary>
    private double Levelled(Clue slope, RoughCoordinates rough)
    {
        var length = slope.Value;
        if (Middle(ClueType.Zenith, zenith => Math.Sin(zenith.Value)) is { } sine)
        {
            return length * sine;
        }

        var signal = rough[slope.To, Xyz.Z] + slope.Observation.TargetHeight;
        var rise = signal - rough[slope.From, Xyz.Z] - slope.Observation.InstrumentHeight;
        return Math.Abs(rise) < length ? Math.Sqrt(length * length - rise * rise) : length;
    }

    private double? Middle(ClueType type, Func<Clue, double> value) =>
        Clues.Exists(clue => clue.Type == type) ? Median.Of(Clues.Where(clue => clue.Type == type).Select(value)) : null;
}

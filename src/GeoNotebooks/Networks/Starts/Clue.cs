namespace GeoNotebooks;

/// <summary>The things from which starting coordinates can be worked out. All but the last three run from a station to a target.</summary>
internal enum ClueType
{
    None,

    /// <summary>A reading of a circle that its set shares.</summary>
    Direction,

    /// <summary>Turned clockwise from the backsight.</summary>
    Angle,
    Bearing,
    LevelLength,
    SlopeLength,
    Zenith,
    East,
    North,
    Rise,
    Easting,
    Northing,
    Height,
}

/// <summary>What one measured observation tells the search for starting coordinates, in metres or radians.</summary>
internal readonly record struct Clue(NetworkObservation Observation)
{
    public ClueType Type => Observation.Kind.Clue;

    public double Value => Observation.Kind.ClueValue(Observation.FirstFaceValue!.Value);

    public int From => Observation.Numbers.From;

    public int To => Observation.Numbers.To;
}

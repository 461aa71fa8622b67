namespace GeoNotebooks;

/// <summary>Everything that is decided for a file that does not say it.</summary>
internal enum Guess
{
    /// <summary>Of two columns that might name a point, the one with the plainer header does.</summary>
    PlainerName,

    /// <summary>In a table of sights with no column of targets, a column of points holds them.</summary>
    PointIsTarget,

    /// <summary>Together and beside a column of stations, dE and dN are a vector.</summary>
    EastAndNorthAreVector,

    /// <summary>With no dx or dy beside it, dz is a height difference.</summary>
    DzIsHeightDifference,

    /// <summary>With no column of backsights, a horizontal angle is a direction.</summary>
    AngleIsDirection,

    /// <summary>A number with both a comma and a point shows which of them groups thousands in the whole table.</summary>
    GroupingMark,

    /// <summary>A length with no unit is in metres.</summary>
    Metres,

    /// <summary>An angle with no unit is in that of the options.</summary>
    AngleUnitOfOptions,

    /// <summary>The standard deviation of an angle, with no unit, is in that of the angle.</summary>
    SigmaInUnitOfValue,

    /// <summary>A row with no station goes on from the one above, with its set and instrument height.</summary>
    SameStation,

    /// <summary>In a plan, an empty row stands for every measurement that has a precision.</summary>
    PlannedKinds,

    /// <summary>In a plan, a cell that is no usable number stands for the value to come.</summary>
    ValueToCome,

    /// <summary>With no column that fixes or weights them, coordinates are starting values.</summary>
    OnlyStartingValues,

    /// <summary>A reading with no standard deviation has that of the options.</summary>
    SigmaOfOptions,

    /// <summary>A missing instrument or target height is zero.</summary>
    ZeroHeight,

    /// <summary>With no face booked, a zenith angle beyond half a turn puts its pointing in the second face.</summary>
    FaceFromZenith,
}

namespace GeoNotebooks;

/// <summary>Something that a file says. Every reader ends at a stream of these, and knows nothing of the network.</summary>
internal abstract record BookEntry(SourceLine At);

/// <summary>The axes of the coordinates or vectors that follow. All files must agree on them.</summary>
internal sealed record AxesEntry(SourceLine At, InputFrame Frame) : BookEntry(At);

/// <summary>How the file wants its result reported. Null leaves a setting as it is.</summary>
internal sealed record SettingsEntry(SourceLine At, double? Alpha, Sigmas? Sigmas) : BookEntry(At);

/// <summary>Coordinates of a point, along the axes of <see cref="Frame"/>.</summary>
internal sealed record PointEntry(SourceLine At, string Id, InputFrame Frame, (double X, double Y)? Plan, double? Z) : BookEntry(At)
{
    public Axes Fixed { get; init; }

    /// <summary>Whether these coordinates place a free network.</summary>
    public bool IsDatum { get; init; }

    /// <summary>The coordinates that readings may use from now on.</summary>
    public Axes Declared { get; init; }

    public Axes Given => NetworkPoint.AxesOf(Plan is not null, Z is not null);
}

/// <summary>What is to be done with a point, whichever file gave its coordinates.</summary>
internal sealed record PointStatus(SourceLine At, string Id, Axes Fixed, Axes Adjusted, Axes Datum) : BookEntry(At);

/// <summary>Readings that belong together. There is at least one.</summary>
internal abstract record ReadingGroup(SourceLine At, IReadOnlyList<Reading> Readings, Conventions Conventions) : BookEntry(At);

/// <summary>What was read while the instrument pointed at one target, with the face if that is booked.</summary>
internal sealed record Pointing(SourceLine At, IReadOnlyList<Reading> Readings, Conventions Conventions, bool? SecondFace = null)
    : ReadingGroup(At, Readings, Conventions);

/// <summary>The components of one vector or one position, with any correlation coefficients between the file's axes.</summary>
internal sealed record Components(SourceLine At, IReadOnlyList<Reading> Readings, Conventions Conventions, AxisCorrelations Correlations)
    : ReadingGroup(At, Readings, Conventions);

/// <summary>Readings with the upper triangle of their covariance matrix, in metres and radians, which gives their precisions too.</summary>
internal sealed record CorrelatedReadings(
    SourceLine At,
    IReadOnlyList<Reading> Readings,
    Conventions Conventions,
    List<(int Row, int Column, double Value)> Covariances
) : ReadingGroup(At, Readings, Conventions);

internal readonly record struct AxisCorrelations(double? XY, double? XZ, double? YZ)
{
    public bool Any => (XY ?? XZ ?? YZ) is not null;

    public double Between(int first, int second) =>
        (Math.Min(first, second), Math.Max(first, second)) switch
        {
            (Xyz.X, Xyz.Y) => XY ?? 0,
            (Xyz.X, Xyz.Z) => XZ ?? 0,
            (Xyz.Y, Xyz.Z) => YZ ?? 0,
            _ => 1,
        };
}

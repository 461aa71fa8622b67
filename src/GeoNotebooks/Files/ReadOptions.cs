namespace GeoNotebooks;

/// <summary>What a file may leave unsaid. A precision or unit that the file does give is never overridden.</summary>
public sealed record ReadOptions
{
    /// <summary>The unit of angles written as bare numbers under a header with no unit.</summary>
    public AngleUnit? Angles { get; init; }

    /// <summary>The standard deviation of a direction.</summary>
    public Angle? SigmaDirection { get; init; }

    /// <summary>The standard deviation of a zenith angle.</summary>
    public Angle? SigmaZenith { get; init; }

    /// <summary>The standard deviation of a horizontal angle.</summary>
    public Angle? SigmaAngle { get; init; }

    /// <summary>The standard deviation of an azimuth.</summary>
    public Angle? SigmaAzimuth { get; init; }

    /// <summary>The standard deviation of a horizontal or slope distance.</summary>
    public Precision? SigmaDistance { get; init; }

    /// <summary>The standard deviation of a height difference, in metres.</summary>
    public double? SigmaHeight { get; init; }

    /// <summary>Whether the files describe a plan, so that sights need no measured value.</summary>
    public bool Planned { get; init; }

    internal (Precision? Sigma, string? Option) DefaultFor(ObservationKind kind) =>
        kind.DefaultPrecision switch
        {
            DefaultPrecision.Direction => (SigmaDirection?.Radians, "--sigma-direction"),
            DefaultPrecision.Zenith => (SigmaZenith?.Radians, "--sigma-zenith"),
            DefaultPrecision.Angle => (SigmaAngle?.Radians, "--sigma-angle"),
            DefaultPrecision.Azimuth => (SigmaAzimuth?.Radians, "--sigma-azimuth"),
            DefaultPrecision.Distance => (SigmaDistance, "--sigma-distance"),
            DefaultPrecision.Height => (SigmaHeight, "--sigma-height"),
            _ => (null, null),
        };
}

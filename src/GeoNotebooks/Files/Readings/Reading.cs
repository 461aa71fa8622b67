namespace GeoNotebooks;

/// <summary>Where something stands in the input.</summary>
internal readonly record struct SourceLine(string File, int Line)
{
    public override string ToString() => Invariant($"{File}:{Line}");
}

/// <summary>
/// One measured value as its file books it, whatever the format: in metres or radians, but along the file's own axes and in its
/// own sense of turning. What the file does not give is null.
/// </summary>
/// <param name="At">Where it is booked.</param>
/// <param name="Kind">What was measured.</param>
/// <param name="Station">The point measured from.</param>
/// <param name="Target">Null for an observed coordinate.</param>
/// <param name="Value">Null if it is only planned, or faulty.</param>
internal sealed record Reading(SourceLine At, ObservationKind Kind, string Station, string? Target, double? Value)
{
    /// <summary>No length on Earth or in orbit comes near this, in metres.</summary>
    public const double Largest = 1e9;

    /// <summary>Takes the place of a precision that is at fault, so that the value's other faults are found in the same run.</summary>
    public static Precision StandInSigma => 1;

    public Precision? Sigma { get; init; }

    /// <summary>The unit that an angle was written in.</summary>
    public AngleUnit? WrittenIn { get; init; }

    public string? Backsight { get; init; }

    public double? InstrumentHeight { get; init; }

    public double? TargetHeight { get; init; }

    public string Set { get; init; } = "";

    /// <summary>Whether a fault of it has been reported. It goes on only so that what else it lacks is reported too.</summary>
    public bool IsFaulty { get; init; }

    public bool IsPlanned => Value is null && !IsFaulty;
}

namespace GeoNotebooks;

/// <summary>What makes an observation impossible, and what two readings of one target say about each other.</summary>
internal static class ObservationChecks
{
    // Beyond these, the square of a standard deviation or its weight would leave the range of a double.
    private const double LeastSigma = 1e-100;
    private const double MostSigma = 1e100;

    /// <summary>In radians, about 0.6 gon: far more than any error of pointing or of the instrument's axes.</summary>
    private const double WideGap = 0.01;

    /// <summary>How far from half a turn apart the two faces may be, in radians.</summary>
    private const double FaceTolerance = 0.02;

    /// <summary>Null for a possible observation.</summary>
    public static string? FaultOf(NetworkObservation observation, AngleUnit angles)
    {
        if (!observation.Kind.IsMeasured)
        {
            return null;
        }

        if (!double.IsFinite((observation.Value ?? 0) + observation.InstrumentHeight + observation.TargetHeight))
        {
            return "a value is not a finite number";
        }

        if (observation.Custom is null && (observation.From == observation.To || observation.From == observation.Backsight))
        {
            return $"a sight from {observation.From} to itself; expected two different points";
        }

        if (observation.Kind.HasBacksight && observation.To == observation.Backsight)
        {
            return $"an angle from {observation.To} to itself; expected three different points";
        }

        if (observation.Value is { } value && observation.Kind.ExpectedInsteadOf(value) is { } expected)
        {
            return $"the value is {Quoted(value, observation.Kind, angles)}; expected {expected}";
        }

        if (!HasUsableSigma(observation))
        {
            var sigma = observation.Sigma.At(observation.Value ?? 0);
            return $"the standard deviation is {Quoted(sigma, observation.Kind, angles)}; expected a value above zero";
        }

        return null;
    }

    /// <summary>Whether a reading of the circle is neither near the earlier one of its set, nor half a turn from it.</summary>
    public static bool DiffersWidely(NetworkObservation observation, NetworkObservation? earlier) =>
        SharesCircle(observation, earlier) && Math.Abs(Math.Sin(observation.Value - earlier!.Value ?? 0)) > WideGap;

    /// <summary>The value itself may show it, or a reading of the circle that is half a turn from the earlier one.</summary>
    public static bool IsInSecondFace(NetworkObservation observation, NetworkObservation? earlier)
    {
        if (observation.Value is not { } value)
        {
            return false;
        }

        if (SharesCircle(observation, earlier) && earlier!.FirstFaceValue is { } first)
        {
            return Math.Abs(Angle.Wrap(value - first)) > Math.PI - FaceTolerance;
        }

        return observation.Kind.ShowsSecondFace(value);
    }

    private static bool SharesCircle(NetworkObservation observation, NetworkObservation? earlier) =>
        earlier is not null && observation.Kind.HasOrientation && earlier.Set == observation.Set;

    private static bool HasUsableSigma(NetworkObservation observation) =>
        observation.Sigma is { Constant: >= 0, Ppm: >= 0 } && observation.Sigma.At(observation.Value ?? 1) is > LeastSigma and < MostSigma;

    private static string Quoted(double value, ObservationKind kind, AngleUnit angles) =>
        kind.IsAngle ? new Angle(value).ToString(angles) : Invariant($"{value} {kind.Unit}").TrimEnd();
}

namespace GeoNotebooks;

/// <summary>A result from which the errors too gross for any linearised test have been rejected.</summary>
/// <param name="Fit">The result.</param>
/// <param name="Found">What was rejected.</param>
/// <param name="IsFinal">Whether what still fails is known to be no fault of an observation, so that none may be rejected for it.</param>
internal sealed record Screening(Adjustment Fit, List<Culprit> Found, bool IsFinal = false)
{
    public static Screening Of(Adjustment fit) => (fit as ISurveyed)?.Screen() ?? new(fit, []);
}

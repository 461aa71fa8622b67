namespace GeoNotebooks;

/// <summary>A systematic error that one more unknown would take up.</summary>
/// <param name="Cause">Which error.</param>
/// <param name="Effect">What one unit of it adds to the observations.</param>
/// <param name="Unit">That unit.</param>
/// <param name="Finding">Says what is wrong, given the size as text and whether it is above zero.</param>
internal sealed record Hypothesis(PatternCause Cause, Effect Effect, PatternUnit Unit, Func<string, bool, string> Finding)
{
    public static string LongOrShort(bool isAboveZero) => isAboveZero ? "too long" : "too short";

    public static string LargeOrSmall(bool isAboveZero) => isAboveZero ? "too large" : "too small";
}

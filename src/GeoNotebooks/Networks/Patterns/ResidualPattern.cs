namespace GeoNotebooks;

/// <summary>One kind of systematic error, in the words of a report.</summary>
/// <param name="Kind">Its name in a result file.</param>
/// <param name="Name">What a sentence calls it when it is the rival of another.</param>
/// <param name="Advice">Its likely cause, and the cure.</param>
internal sealed record PatternCause(string Kind, string Name, string Advice)
{
    /// <summary>The station or target, if it concerns only one.</summary>
    public string? Point { get; init; }
}

/// <summary>A systematic error that explains the residuals better than any one blunder does.</summary>
/// <param name="Cause">Which error.</param>
/// <param name="Finding">The sentence that says what is wrong, and by how much.</param>
/// <param name="Evidence">The sentence that says how much better the fit would be without it.</param>
/// <param name="Rivals">Other errors that would explain the residuals as well.</param>
internal sealed record ResidualPattern(PatternCause Cause, string Finding, string Evidence, IReadOnlyList<PatternCause> Rivals)
{
    /// <summary>Null for an error that has no size, as a mirrored frame.</summary>
    public (double Value, double Sigma, PatternUnit Unit)? Size { get; init; }

    public override string ToString()
    {
        var text = $"{Finding} {Evidence} {Cause.Advice}";
        if (Rivals.Count > 0)
        {
            text += $" These observations cannot tell it from {string.Join(", or from ", Rivals.Select(rival => rival.Name))}.";
        }

        return text;
    }
}

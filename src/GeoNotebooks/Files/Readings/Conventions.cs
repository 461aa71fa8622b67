namespace GeoNotebooks;

/// <summary>How a file means its readings.</summary>
/// <param name="SigmaRemedy">How to give a standard deviation for a kind in this format, as in "add a stdev".</param>
internal sealed record Conventions(Func<ObservationKind, string> SigmaRemedy)
{
    public InputFrame Frame { get; init; } = new();

    public bool Anticlockwise { get; init; }

    /// <summary>Whether it books instrument or target heights, so that a missing one is worth a warning.</summary>
    public bool BooksHeights { get; init; }

    /// <summary>Whether a reading counts only if its points are declared as fixed or adjusted. If not, it declares them itself.</summary>
    public bool NeedsDeclaredPoints { get; init; }
}

namespace GeoNotebooks;

/// <summary>A problem has no solution. The message names the unknowns, points or observations at fault.</summary>
public sealed class AdjustmentException : Exception
{
    internal AdjustmentException(string message, IEnumerable<string>? culprits = null)
        : base(message) => Culprits = [.. culprits ?? []];

    /// <summary>The names of all the unknowns, points or observations at fault, of which the message may give only the first.</summary>
    public IReadOnlyList<string> Culprits { get; }

    /// <inheritdoc/>
    public override string Message => string.Join("\n", [.. Explanations, base.Message]);

    /// <summary>Any systematic errors that are known to lie behind the failure. Their texts open the message.</summary>
    internal IReadOnlyList<object> Explanations { get; set; } = [];

    /// <summary>For a singular problem, the unknowns that nothing holds.</summary>
    internal int[] Undetermined { get; init; } = [];

    /// <summary>For a singular problem, the ways in which the unknowns can move without changing any condition.</summary>
    internal double[][] Freedoms { get; init; } = [];

    /// <summary>Whether the iteration failed, where another start might not.</summary>
    internal bool Diverged { get; init; }

    /// <summary>Whether N was singular.</summary>
    internal bool IsSingular => Undetermined.Length > 0;
}

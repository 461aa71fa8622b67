using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>A slip that was recognised: where it is, and the sentence with its cure.</summary>
internal sealed record Finding(TextSpan Span, string Plain)
{
    /// <summary>Whether the compiler still understands the lines after this slip, so that their errors are slips of their own.</summary>
    public bool IsContained { get; init; }
}

using Microsoft.CodeAnalysis;

namespace GeoNotebooks.Interactive;

/// <summary>Turns the compiler's errors into one advice for each slip.</summary>
internal static class ErrorList
{
    public static IEnumerable<Advice> Of(CellCode code, List<Diagnostic> errors)
    {
        foreach (var error in errors)
        {
            var words = $"{error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}";
            var span = error.Location.SourceSpan;
            if (error.Location.SourceTree != code.Tree)
            {
                yield return new(true, 0, 0, 0, "", words);
                continue;
            }

            var plain = Powers.Explain(code, code.Root.FindNode(span))?.Plain;
            yield return new(true, code.LineOf(span.Start), span.Start, span.Length, plain ?? "", words);
        }
    }
}

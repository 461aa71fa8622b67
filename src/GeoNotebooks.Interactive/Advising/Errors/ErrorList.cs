using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace GeoNotebooks.Interactive;

/// <summary>Turns the compiler's errors into one advice for each slip, without the errors that only follow from another.</summary>
internal static class ErrorList
{
    public static IEnumerable<Advice> Of(CellCode code, List<Diagnostic> errors)
    {
        var elsewhere = errors.FindAll(error => error.Location.SourceTree != code.Tree);
        var own = errors.Except(elsewhere).OrderBy(error => error.Location.SourceSpan.Start).ToList();
        var unreadable = code.Tree.GetDiagnostics().Where(error => error.Severity == DiagnosticSeverity.Error).Select(Place).ToHashSet();
        var miswritten = own.FindAll(error => unreadable.Contains(Place(error)));

        if (OfShownLine(code, own, miswritten) is { } shown)
        {
            return [shown];
        }

        // What a cell means is guesswork until it can be read, and until the files that it loads compile.
        if (miswritten.Count > 0)
        {
            return OfWriting(code, miswritten);
        }

        return elsewhere.Count > 0 ? [InLoadedFile(elsewhere[0])] : OfMeaning(code, own);
    }

    private static (string, TextSpan) Place(Diagnostic error) => (error.Id, error.Location.SourceSpan);

    /// <summary>Such a line may or may not parse. Either way it spoils what follows, so it is the only advice.</summary>
    private static Advice? OfShownLine(CellCode code, List<Diagnostic> errors, List<Diagnostic> miswritten)
    {
        if (ShownLines.Find(code) is not var (finding, reach) || miswritten.Exists(error => error.Location.SourceSpan.Start < reach.Start))
        {
            return null;
        }

        var caused = errors.Find(error => reach.IntersectsWith(error.Location.SourceSpan.Start));
        return caused is null ? null : Advise(code, caused, finding);
    }

    private static IEnumerable<Advice> OfWriting(CellCode code, List<Diagnostic> errors)
    {
        var isFirst = true;
        foreach (var onLine in errors.GroupBy(error => code.LineOf(error.Location.SourceSpan.Start)))
        {
            var line = new FaultyLine(code, [.. onLine]);
            var finding = Explain(line);
            var isContained = finding is { IsContained: true };
            if (isFirst || isContained)
            {
                yield return Advise(code, onLine.First(), finding);
            }

            if (!isContained)
            {
                yield break;
            }

            isFirst = false;
        }
    }

    private static IEnumerable<Advice> OfMeaning(CellCode code, List<Diagnostic> errors)
    {
        // A name that is declared twice is ambiguous wherever it is used, and an unknown one is unknown wherever it is used.
        var isRedeclared = errors.Exists(error => error.Id is "CS0102" or "CS0111");
        var slips = errors
            .Where(error => !isRedeclared || error.Id is not ("CS0229" or "CS0121"))
            .Select(error => new Slip(code, error))
            .DistinctBy(slip => slip.Cause());
        var told = new List<Finding>();
        foreach (var statement in slips.GroupBy(slip => slip.Statement))
        {
            var isExplained = false;
            foreach (var slip in statement)
            {
                if (Explain(slip) is not { } finding)
                {
                    continue;
                }

                isExplained = true;
                if (!told.Exists(earlier => earlier.Plain == finding.Plain || earlier.Span.OverlapsWith(finding.Span)))
                {
                    told.Add(finding);
                    yield return Advise(code, slip.Error, finding);
                }
            }

            if (!isExplained)
            {
                yield return Advise(code, statement.First().Error, null);
            }
        }
    }

    private static Finding? Explain(FaultyLine line) =>
        PastedSigns.Explain(line)
        ?? ForeignSyntax.Explain(line)
        ?? Assignments.Explain(line)
        ?? Notation.Explain(line)
        ?? Punctuation.Explain(line);

    private static Finding? Explain(Slip slip) =>
        StraySemicolons.Explain(slip)
        ?? Variables.LostProduct(slip)
        ?? MissingCalls.Kept(slip)
        ?? MissingCalls.Explain(slip)
        ?? UnknownNames.Explain(slip)
        ?? UnknownMembers.Explain(slip)
        ?? Variables.Explain(slip)
        ?? Lookups.Explain(slip)
        ?? Lists.Explain(slip)
        ?? Calls.Explain(slip)
        ?? Operators.Explain(slip)
        ?? Conversions.Explain(slip);

    private static Advice Advise(CellCode code, Diagnostic error, Finding? finding)
    {
        var span = finding?.Span ?? error.Location.SourceSpan;
        return new(true, code.LineOf(span.Start), span.Start, span.Length, finding?.Plain ?? "", WordsOf(error));
    }

    private static Advice InLoadedFile(Diagnostic error)
    {
        var place = error.Location.GetLineSpan();
        if (string.IsNullOrEmpty(place.Path))
        {
            return new(true, 0, 0, 0, "", WordsOf(error));
        }

        var file = Path.GetFileName(place.Path);
        var plain = error.Id switch
        {
            "CS0006" => "The course's libraries are not in place. Run `geonb lab --prepare`, and then this cell again.",
            "CS0103" => $"{Phrases.Quote(file)} uses a name that no cell has made yet. Run the cells above this one first.",
            _ => "",
        };
        return new(true, 0, 0, 0, plain, Invariant($"{file}, line {place.StartLinePosition.Line + 1}: {WordsOf(error)}"));
    }

    private static string WordsOf(Diagnostic error) => $"{error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}";
}

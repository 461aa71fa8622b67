using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>An answer that uses a name from the lesson above may get the lesson's measurements in place of the exercise's.</summary>
internal static class LessonNames
{
    public static Advice? Caution(CellCode code, CompilationUnitSyntax cell)
    {
        if (!code.Exercise.IsAnswer)
        {
            return null;
        }

        var uses = cell.DescendantNodes().OfType<IdentifierNameSyntax>().Where(name => IsBorrowed(code, name));
        var borrowed = uses.DistinctBy(name => name.Identifier.Text).ToList();
        if (borrowed.Count == 0)
        {
            return null;
        }

        var names = Wording.List(borrowed.Select(Phrases.Quote), borrowed.Count);
        var fault = borrowed.Count == 1 ? $"{names} belongs to the lesson above." : $"{names} belong to the lesson above.";
        const string Cure =
            "If your answer is correct, that does no harm. If not, you may be using the lesson's measurements: "
            + "use the names given under Exercises, and copy any code that you need into this cell.";
        return code.Caution(borrowed[0].Span, $"{fault} {Cure}");
    }

    private static bool IsBorrowed(CellCode code, IdentifierNameSyntax name)
    {
        // Asking the compiler is slow, so only a name that the lesson mentions is looked up.
        if (!code.Exercise.Lesson.Any(cell => code.Declarations.Mentions(cell.GetRoot(), name.Identifier.Text).Any()))
        {
            return false;
        }

        return code.SymbolOf(name) is { ContainingType.IsScriptClass: true } symbol && code.Exercise.IsOfLesson(symbol);
    }
}

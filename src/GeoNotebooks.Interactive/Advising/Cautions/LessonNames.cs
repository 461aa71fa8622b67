using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>An answer that uses a name from the lesson above gets the lesson's measurements in place of the exercise's.</summary>
internal static class LessonNames
{
    public static Advice? Caution(CellCode code, CompilationUnitSyntax cell)
    {
        if (!Calls(cell.SyntaxTree, "Exercise.Check("))
        {
            return null;
        }

        var lesson = CellsAboveTheData(code.Compilation).ToHashSet();
        var borrowed = cell.DescendantNodes().OfType<IdentifierNameSyntax>().FirstOrDefault(name => IsFrom(lesson, code, name));
        if (borrowed is null)
        {
            return null;
        }

        var fault = $"`{borrowed}` belongs to the lesson above, and may hold or use the lesson's measurements.";
        return code.Caution(borrowed.Span, $"{fault} Use the names given under Exercises, and copy any code that you need into this cell.");
    }

    private static bool Calls(SyntaxTree cell, string call) => cell.GetText().ToString().Contains(call, StringComparison.Ordinal);

    /// <summary>The cells above the earliest of those that simulate the exercises' data; none if nothing does.</summary>
    private static IEnumerable<SyntaxTree> CellsAboveTheData(Compilation answer)
    {
        var cells = new List<SyntaxTree>();
        for (var earlier = answer; earlier is not null; earlier = earlier.ScriptCompilationInfo?.PreviousScriptCompilation)
        {
            cells.InsertRange(0, earlier.SyntaxTrees.TakeLast(1));
        }

        var data = cells.FindIndex(cell => Calls(cell, "Exercise.Fieldwork("));
        return cells.Take(data);
    }

    private static bool IsFrom(HashSet<SyntaxTree> lesson, CellCode code, IdentifierNameSyntax name)
    {
        // Asking the compiler is slow, so only a name that the lesson mentions is looked up.
        if (!lesson.Any(cell => code.Declarations.Mentions(cell.GetRoot(), name.Identifier.Text).Any()))
        {
            return false;
        }

        return code.SymbolOf(name) is { ContainingType.IsScriptClass: true } symbol
            && symbol.DeclaringSyntaxReferences.Any(declared => lesson.Contains(declared.SyntaxTree));
    }
}

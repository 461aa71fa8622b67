using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>What a cell that answers an exercise has above it: the lesson, and the answers that wait to be given.</summary>
internal sealed class ExerciseCell(CellCode code)
{
    /// <summary>Whether the cell is an answer at all.</summary>
    public bool IsAnswer { get; } = Calls(code.Tree, "Exercise.Check(");

    /// <summary>The cells above the earliest of those that simulate the exercises' data; none if the cell is no answer.</summary>
    public HashSet<SyntaxTree> Lesson => field ??= IsAnswer ? [.. CellsAboveTheData()] : [];

    public static bool IsCheck(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(Exercise.Check) } member
        && Phrases.NameOf(member.Expression) == nameof(Exercise);

    public static bool IsBlank(ExpressionSyntax? value) => $"{value}" == "Exercise.Blank";

    public bool IsOfLesson(ISymbol symbol) => symbol.DeclaringSyntaxReferences.Any(declared => Lesson.Contains(declared.SyntaxTree));

    /// <summary>The type with which an answer was declared blank, as it is written; null for any other name.</summary>
    public string? TypeOfAnswer(string name)
    {
        var blank = code
            .Declarations.MentionsSoFar(name)
            .Select(token => token.Parent)
            .OfType<VariableDeclaratorSyntax>()
            .FirstOrDefault(variable => IsBlank(variable.Initializer?.Value));
        return (blank?.Parent as VariableDeclarationSyntax)?.Type.ToString();
    }

    /// <summary>The variables that a cure may offer here. The lesson's hold other measurements than an exercise's.</summary>
    public IEnumerable<IFieldSymbol> Variables(int position) =>
        code
            .Model.LookupSymbols(position)
            .OfType<IFieldSymbol>()
            .Where(variable => variable.ContainingType.IsScriptClass && !IsOfLesson(variable));

    private static bool Calls(SyntaxTree cell, string call) => cell.GetText().ToString().Contains(call, StringComparison.Ordinal);

    private IEnumerable<SyntaxTree> CellsAboveTheData()
    {
        var cells = new List<SyntaxTree>();
        for (var earlier = code.Compilation; earlier is not null; earlier = earlier.ScriptCompilationInfo?.PreviousScriptCompilation)
        {
            cells.InsertRange(0, earlier.SyntaxTrees.TakeLast(1));
        }

        var data = cells.FindIndex(cell => Calls(cell, "Exercise.Fieldwork("));
        return cells.Take(data);
    }
}

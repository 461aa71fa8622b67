using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>Explains a cell's slips to someone who has never programmed. It knows nothing of what runs the cell.</summary>
internal static class Adviser
{
    /// <summary>A beginner mends the first slip and runs again, so a long list only discourages.</summary>
    public const int MostShown = 3;

    /// <summary>One advice for each slip behind these diagnostics. It is empty only if none of them is an error.</summary>
    public static List<Advice> OnErrors(Compilation compilation, SyntaxTree cell, IEnumerable<Diagnostic> diagnostics)
    {
        var errors = diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).ToList();
        return [.. ErrorList.Of(new CellCode(compilation, cell), errors).Take(MostShown)];
    }

    /// <summary>What compiles, but hardly does what was meant.</summary>
    public static List<Advice> Cautions(Compilation compilation, SyntaxTree cell)
    {
        var code = new CellCode(compilation, cell);
        var cautions = new List<Advice>();
        foreach (var node in code.Root.DescendantNodesAndSelf())
        {
            if (CautionOn(code, node) is { } caution && !cautions.Exists(earlier => earlier.Plain == caution.Plain))
            {
                cautions.Add(caution);
            }
        }

        return [.. cautions.Take(MostShown)];
    }

    /// <param name="thrown">What the cell threw.</param>
    /// <param name="line">Where, or 0 if that is unknown.</param>
    /// <param name="cell">Its code, which may tell more than the exception does.</param>
    public static Advice OnException(Exception thrown, int line, SyntaxTree? cell = null)
    {
        var cause = thrown.GetBaseException();
        var fromCode = cell is null ? null : EmptyLists.Explain(cause, cell, line);
        return new(true, line, 0, 0, fromCode ?? Exceptions.Explain(cause), $"{cause.GetType().Name}: {cause.Message}");
    }

    private static Advice? CautionOn(CellCode code, SyntaxNode node) =>
        node switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "/" } division => WholeDivision.Caution(code, division),
            BinaryExpressionSyntax { OperatorToken.Text: "^" } power => Powers.Caution(code, power),
            InvocationExpressionSyntax call when ExerciseCell.IsCheck(call) => BlankAnswers.Caution(code, call),
            InvocationExpressionSyntax call => AngleUnits.Caution(code, call),
            ExpressionStatementSyntax statement => IdleStatements.Caution(code, statement),
            EmptyStatementSyntax empty => IdleStatements.Caution(code, empty),
            ArgumentListSyntax { Arguments.Count: > 2 } list => DecimalCommas.Caution(code, list.Arguments.GetSeparators()),
            CollectionExpressionSyntax list => DecimalCommas.Caution(code, list.Elements.GetSeparators()),
            InitializerExpressionSyntax list => DecimalCommas.Caution(code, list.Expressions.GetSeparators()),
            VariableDeclaratorSyntax variable => EarlyUse.Caution(code, variable),
            MemberAccessExpressionSyntax member => UncalledMethods.Caution(code, member),
            CompilationUnitSyntax cell => LessonNames.Caution(code, cell),
            ArgumentSyntax argument => StrayFormulas.Caution(code, argument),
            _ => null,
        };
}

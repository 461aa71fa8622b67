using System.Text.RegularExpressions;
using GeoNotebooks.Cli;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Tests.Lessons;

/// <summary>The open cells are read by someone whose only C# is the primer's.</summary>
public partial class PlainCodeTests
{
    private const int LongestCell = 15;
    private const int WidestLine = 88;

    [Fact]
    public void The_released_lessons_leave_fewer_than_2700_lines_open()
    {
        var lessons = Compatibility.ReleasedExerciseTests.Names.Select<string, Lesson>(name => new(name));

        Assert.InRange(lessons.SelectMany(lesson => lesson.Open).Sum(cell => cell.WithoutSolution.Split('\n').Length), 1, 2699);
    }

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void Open_cells_are_short_and_plain(string name)
    {
        var lesson = new Lesson(name);

        lesson.HasNone(lesson.Open.SelectMany(cell => SizeFaults(cell).Concat(Riddles(cell)).Select(fault => $"{cell}: {fault}")));
    }

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void A_name_from_a_folded_cell_is_introduced_in_the_prose(string name)
    {
        var lesson = new Lesson(name);
        var folded = new HashSet<string>();
        var introduced = new HashSet<string>();
        var faults = new List<string>();
        foreach (var cell in lesson.Cells)
        {
            if (cell.IsProse)
            {
                introduced.UnionWith(QuotedCode().Matches(cell.Source).SelectMany(code => Regex.Split(code.Value, @"\W+")));
            }
            else if (cell.IsFolded)
            {
                folded.UnionWith(Offered(cell));
            }
            else
            {
                faults.AddRange(Borrowed(cell).Intersect(folded).Except(introduced).Select(used => $"{cell}: `{used}` is not introduced"));
                folded.ExceptWith(Offered(cell));
            }
        }

        lesson.HasNone(faults);
    }

    [Theory]
    [MemberData(nameof(Lesson.Names), MemberType = typeof(Lesson))]
    public void Exercises_keep_clear_of_the_lessons_names_and_of_each_others_workings(string name)
    {
        var lesson = new Lesson(name);
        var prepared = lesson.Preparation.SelectMany(Offered).ToList();
        var faults = lesson.Teaching.SelectMany(Offered).Intersect(prepared).Select(both => $"`{both}` is also the lesson's").ToList();
        var workings = new HashSet<string>();
        foreach (var cell in lesson.Exercises)
        {
            faults.AddRange(Borrowed(cell).Intersect(workings).Select(used => $"{cell}: `{used}` is made in an earlier solution"));
            workings.UnionWith(Offered(cell).Except(prepared));
        }

        lesson.HasNone(faults);
        Assert.All(lesson.Preparation, cell => Assert.True(cell.IsFolded, $"{cell} is open."));
        Assert.All(lesson.Exercises, cell => Assert.Empty(CellSyntax.Own(CellSyntax.Parse(cell.WithoutSolution).GetRoot())));
        Assert.DoesNotContain(RootOf(lesson.Preparation[^1]).DescendantNodes(), node => node is NullableTypeSyntax);
    }

    private static SyntaxNode RootOf(NotebookCell cell) => CellSyntax.Parse(cell.Source).GetRoot();

    private static IEnumerable<string> Offered(NotebookCell cell) => CellSyntax.Offered(RootOf(cell));

    private static IEnumerable<string> Borrowed(NotebookCell cell) =>
        CellSyntax.Borrowed(RootOf(cell)).Select(name => name.Identifier.Text);

    private static IEnumerable<string> SizeFaults(NotebookCell cell)
    {
        var lines = cell.Source.Split('\n').Where(line => !line.EndsWith(" SOLUTION", StringComparison.Ordinal)).ToList();
        if (lines.Count > LongestCell)
        {
            yield return $"{lines.Count} lines";
        }

        if (lines.Exists(line => line.Length > WidestLine))
        {
            yield return $"a line is wider than {WidestLine}";
        }

        var statements = RootOf(cell)
            .DescendantNodes()
            .Where(node => node is StatementSyntax and not BlockSyntax or FieldDeclarationSyntax);
        if (statements.CountBy(node => node.GetLocation().GetLineSpan().StartLinePosition.Line).Any(line => line.Value > 1))
        {
            yield return "two statements share a line";
        }
    }

    private static IEnumerable<string> Riddles(NotebookCell cell) =>
        RootOf(cell).DescendantNodes().Select(node => RiddleIn(node) is { } riddle ? $"{riddle}: {node}" : null).OfType<string>();

    private static string RiddleIn(SyntaxNode node) =>
        node switch
        {
            IdentifierNameSyntax name when Drawing().IsMatch(name.Identifier.Text) => "drawing or formatting",
            MemberAccessExpressionSyntax { Parent: InvocationExpressionSyntax } call when Query().IsMatch($"{call.Name}") => "a query",
            GenericNameSyntax { Identifier.Text: not ("List" or "Dictionary" or "Matrix" or "Vector") } => "a generic type",
            ImplicitArrayCreationExpressionSyntax or AnonymousObjectCreationExpressionSyntax => "new without a type",
            ImplicitObjectCreationExpressionSyntax => "new without a type",
            CastExpressionSyntax or ConditionalExpressionSyntax or SpreadElementSyntax or NullableTypeSyntax => "not in the primer",
            QueryExpressionSyntax or SwitchExpressionSyntax or PatternSyntax or RangeExpressionSyntax => "not in the primer",
            ConditionalAccessExpressionSyntax or BinaryExpressionSyntax { OperatorToken.Text: "??" } => "not in the primer",
            ParameterSyntax { Modifiers.Count: > 0 } or ParameterSyntax { Identifier.Text: "_" } => "not in the primer",
            VariableDeclarationSyntax { Variables.Count: > 1 } => "several names on a line",
            AssignmentExpressionSyntax { Left: DeclarationExpressionSyntax or TupleExpressionSyntax, Right: TupleExpressionSyntax } =>
                "several names on a line",
            _ => null,
        };

    [GeneratedRegex("^(Figure|Table|Facts|Agreement|Published|Plot[A-Za-z]*|Chart|Colour|Dataset)$")]
    private static partial Regex Drawing();

    [GeneratedRegex("^(Select|SelectMany|Where|Zip|Aggregate|GroupBy|OrderBy[A-Za-z]*|ToDictionary|Range|Concat|Skip|Take|ConvertAll)$")]
    private static partial Regex Query();

    [GeneratedRegex("`[^`]+`")]
    private static partial Regex QuotedCode();
}

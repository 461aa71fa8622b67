using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Finds the value that is of one kind where another is wanted, in an assignment or among arguments.</summary>
internal static class Conversions
{
    public static Finding? Explain(Slip slip)
    {
        if (slip.Whole is not ExpressionSyntax value)
        {
            return null;
        }

        return slip.Id switch
        {
            "CS1503" => InCall(slip.Code, value),
            "CS0029" or "CS0266" or "CS0664" or "CS0030" => Stored(slip.Code, value),
            "CS1929" when slip.Code.TypeOf(value)?.Element().IsAngle() == true => slip.Says(ValueCures.AnglesForNumbers(value)),
            "CS1660" when slip.Statement is IfStatementSyntax or WhileStatementSyntax => slip.Says("For \"at least\", write `>=`."),
            "CS8129" or "CS1061" when slip.Code.TypeOf(value) is { } type && type.Inner() is not null => slip.Says(
                ValueCures.MayBeEmpty(value, type, $"{Tight(value)}.Value")
            ),
            "CS0037" => slip.Says("This type always has a value. To allow `null`, put `?` after it, as in `double?`."),
            _ => null,
        };
    }

    private static Finding? Stored(CellCode code, ExpressionSyntax value)
    {
        if (value is AssignmentExpressionSyntax { OperatorToken.Text: "=" } assignment)
        {
            return new(value.Span, $"`=` stores a value. To compare, write {Quote($"{assignment.Left} == {assignment.Right}")}.");
        }

        if (value is AssignmentExpressionSyntax change)
        {
            return code.TypeOf(change.Left) is { } changed ? Mismatch(code, change.Right, changed) : null;
        }

        if (value is CastExpressionSyntax cast && code.TypeOf(cast.Type) is { } named && !Fits(code, cast.Expression, named))
        {
            return Mismatch(code, cast.Expression, named);
        }

        while (value.Parent is ParenthesizedExpressionSyntax brackets)
        {
            value = brackets;
        }

        var wanted = value.Parent switch
        {
            AssignmentExpressionSyntax outer => code.TypeOf(outer.Left),
            EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax declaration } => code.TypeOf(declaration.Type),
            IfStatementSyntax or WhileStatementSyntax => code.Compilation.GetSpecialType(SpecialType.System_Boolean),
            _ => code.Model.GetTypeInfo(value).ConvertedType,
        };
        return wanted is null ? null : Mismatch(code, value, wanted);
    }

    /// <summary>
    /// The compiler complains about any one of the overloads. The one that was meant is the easiest to reach. Of equals, it is the one
    /// that blames a value typed on the spot, or else the later argument: a measurement is more likely right than its σ.
    /// </summary>
    private static Finding? InCall(CellCode code, ExpressionSyntax value)
    {
        if (value.FirstAncestorOrSelf<BaseArgumentListSyntax>() is not { Parent: { } call } list)
        {
            return null;
        }

        var nearest = Calls
            .Candidates(code, call)
            .Where(method => Calls.Takes(method, list.Arguments.Count))
            .Select(method => Misfits(code, list, method).ToList())
            .Where(misfits => misfits.Count > 0)
            .OrderBy(misfits => misfits.Count(misfit => ValueCures.Cure(code, misfit.Value, misfit.Wanted) is null))
            .ThenBy(misfits => misfits.Count(misfit => !ValueCures.LacksOnlyValue(code, misfit.Value, misfit.Wanted)))
            .ThenBy(misfits => misfits.Count(misfit => misfit.Wanted.Name is nameof(Quantity) or nameof(Position)))
            .ThenBy(misfits => misfits.Count(misfit => misfit.Value is not LiteralExpressionSyntax))
            .ThenByDescending(misfits => misfits[0].Value.SpanStart)
            .FirstOrDefault();
        return nearest is [var first, ..] ? Mismatch(code, first.Value, first.Wanted) : null;
    }

    private static IEnumerable<Misfit> Misfits(CellCode code, BaseArgumentListSyntax list, IMethodSymbol method)
    {
        foreach (var argument in list.Arguments)
        {
            var parameter = Calls.ParameterOf(method, list, argument);
            if (parameter is null || parameter.Type is ITypeParameterSymbol || Fits(code, argument.Expression, parameter.Type))
            {
                continue;
            }

            var wanted = parameter switch
            {
                { IsParams: true, Type: IArrayTypeSymbol array } => array.ElementType,
                { IsParams: true, Type: INamedTypeSymbol { TypeArguments: [var element] } } => element,
                _ => parameter.Type,
            };
            if (!Fits(code, argument.Expression, wanted))
            {
                yield return new(argument.Expression, wanted);
            }
        }
    }

    private static bool Fits(CellCode code, ExpressionSyntax value, ITypeSymbol wanted) =>
        value is LambdaExpressionSyntax || code.Model.ClassifyConversion(value, wanted).IsImplicit;

    private static Finding? Mismatch(CellCode code, ExpressionSyntax value, ITypeSymbol wanted)
    {
        if (code.TypeOf(value)?.Name == nameof(Quantity) && StrayFormulas.Behind(code, value) is { } stray)
        {
            return stray;
        }

        if (ValueCures.Cure(code, value, wanted) is { } cure)
        {
            return new(value.Span, cure);
        }

        if (code.TypeOf(value) is not { } given || given.Described() == wanted.OrInner()!.Described())
        {
            return null;
        }

        var order = value.Parent is ArgumentSyntax ? " Check the order of the arguments." : "";
        return new(value.Span, $"{Quote(value)} is {given.Described()}, but {wanted.OrInner()!.Described()} is wanted here.{order}");
    }

    private sealed record Misfit(ExpressionSyntax Value, ITypeSymbol Wanted);
}

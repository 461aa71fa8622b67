using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>A value of one kind where another is wanted.</summary>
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
            "CS8129" or "CS1061" when slip.Code.TypeOf(value) is { } type && type.Inner() is not null =>
                slip.Says(MayBeEmpty(value, type, $"{Tight(value)}.Value")),
            "CS0037" => slip.Says("This type always has a value. To allow `null`, put `?` after it, as in `double?`."),
            _ => null,
        };
    }

    public static string MayBeEmpty(ExpressionSyntax value, ITypeSymbol type, string cure) =>
        $"{Quote(value)} is {type.Inner()!.Described()} that may still be empty ({Quote(type.Written())}). "
        + $"To use what is in it, write {Quote(cure)}.";

    public static string NumberForAngle(CellCode code, ExpressionSyntax number)
    {
        var unit = AngleUnits.Evident(code, number);
        var cure = Quote($"{unit ?? "Gon"}({Unbracketed(number)})");
        var others = unit is null ? ", or `Mgon`, `Degrees` or `Radians` in the same way" : "";
        return $"{Quote(number)} is a bare number, but an angle is wanted. Name its unit: write {cure}{others}.";
    }

    public static string AngleForNumber(ExpressionSyntax angle) =>
        $"{Quote(angle)} is an angle, but a number is wanted. Name the unit: write {Quote($"{Tight(angle)}.Gon")}, "
        + "or `.Mgon`, `.Degrees` or `.Radians` in the same way.";

    public static string MetresAfterNumber(ExpressionSyntax number) =>
        $"Lengths are in metres without saying so: write {Quote($"{number}".TrimEnd('m', 'M'))}.";

    /// <summary>How to make the wanted kind of this value; null if no way is known.</summary>
    public static string? Cure(CellCode code, ExpressionSyntax value, ITypeSymbol wanted)
    {
        if (code.TypeOf(value) is not { } given)
        {
            return null;
        }

        if (given.Inner() is { } inner && Converts(code, inner, wanted))
        {
            return Unwrapped(code, value, given);
        }

        var target = wanted.OrInner()!;
        var tight = Tight(value);
        return given switch
        {
            _ when given.IsNumber() && target.IsAngle() => NumberForAngle(code, value),
            _ when given.IsAngle() && target.IsFractional() => AngleForNumber(value),
            _ when given.Inner().IsAngle() && target.IsFractional() => MayBeEmpty(value, given, $"{tight}.Value.Gon"),
            { SpecialType: SpecialType.System_Decimal } when value is LiteralExpressionSyntax => MetresAfterNumber(value),
            _ when given.IsFractional() && target.IsWhole() => Fractions.ForWhole(code, value),
            { Name: nameof(Precision) } when target.IsFractional() =>
                $"{Quote(value)} is a precision that grows with the distance, but a number is wanted. "
                    + $"Write {Quote($"{tight}.At(distance)")}, with the distance in metres.",
            { Name: nameof(Quantity) } when target.IsFractional() || target.IsAngle() => Formula(code, value),
            _ when given.IsText() && target.IsNumber() && value is LiteralExpressionSyntax text =>
                $"In quotes, {Quote(value)} is a text. For a number, write {Quote(text.Token.ValueText)}.",
            _ when target.IsText() && value is LiteralExpressionSyntax literal =>
                $"A text goes in double quotes: write {Quote($"\"{literal.Token.ValueText}\"")}.",
            { Name: "Vector" } when target.IsFractional() => $"{Quote(value)} is a vector. For its first entry, write {Quote($"{tight}[0]")}.",
            { Name: "Matrix" } when target.IsFractional() => $"{Quote(value)} is a matrix. For its first entry, write {Quote($"{tight}[0, 0]")}.",
            _ when Reshaped(code, value, given, target) is { } cure =>
                $"{Quote(value)} is {given.Described()}, but {target.Described()} is wanted: write {Quote(cure)}.",
            _ => null,
        };
    }

    private static bool Converts(CellCode code, ITypeSymbol given, ITypeSymbol wanted) => code.Compilation.HasImplicitConversion(given, wanted);

    /// <summary>In <c>2 * x</c>, it is <c>x</c> that may be empty.</summary>
    private static string Unwrapped(CellCode code, ExpressionSyntax value, ITypeSymbol type)
    {
        foreach (var part in value.DescendantNodes(node => node is BinaryExpressionSyntax or ParenthesizedExpressionSyntax))
        {
            if (part is IdentifierNameSyntax name && code.TypeOf(name) is { } own && own.Inner() is not null)
            {
                return MayBeEmpty(name, own, $"{name}.Value");
            }
        }

        return MayBeEmpty(value, type, $"{Tight(value)}.Value");
    }

    /// <summary>An angle given to Abs or Pow turns the call into a formula, which is seldom what was meant.</summary>
    private static string Formula(CellCode code, ExpressionSyntax value)
    {
        var angle = value.DescendantNodes().OfType<ArgumentSyntax>().FirstOrDefault(argument =>
            NameOf(argument.Parent!.Parent) is "Abs" or "Pow" or "Sqrt" or "Hypot" && code.TypeOf(argument.Expression).IsAngle()
        );
        return angle is not null
            ? AngleForNumber(angle.Expression)
            : $"{Quote(value)} is a formula of a model, and has no number until that is adjusted. "
                + $"Take it from the result, as in {Quote($"model.Adjust()[{value}].Value")}.";
    }

    private static string? Reshaped(CellCode code, ExpressionSyntax value, ITypeSymbol given, ITypeSymbol wanted)
    {
        if (given.IsSequence())
        {
            return wanted switch
            {
                { Name: "Vector" } => $"VectorOf({value})",
                { Name: "Matrix" } => $"MatrixOf({value})",
                { Name: "List" } when given.Name != "List" => $"{Tight(value)}.ToList()",
                IArrayTypeSymbol when given is not IArrayTypeSymbol => $"{Tight(value)}.ToArray()",
                _ => null,
            };
        }

        // An estimate has its Value, and an adjusted point its Point.
        var parts = given.GetMembers().OfType<IPropertySymbol>().Where(part => Converts(code, part.Type, wanted)).ToList();
        var chosen = parts.Find(part => part.Name == "Value" || part.Name == wanted.Name);
        if (chosen is null && given is INamedTypeSymbol { IsTupleType: true } tuple && Converts(code, tuple.TupleElements[0].Type, wanted))
        {
            return $"{Tight(value)}.{tuple.TupleElements[0].Name}";
        }

        return chosen is null ? null : $"{Tight(value)}.{chosen.Name}";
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

        if (value is CastExpressionSyntax cast && code.TypeOf(cast.Type) is { } named && !Converts(code, code.TypeOf(cast.Expression) ?? named, named))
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
            _ => code.Model.GetTypeInfo(value).ConvertedType,
        };
        return wanted is null ? null : Mismatch(code, value, wanted);
    }

    /// <summary>The compiler complains about any one of the overloads. The one that was meant is the one that is easiest to reach.</summary>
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
            .OrderBy(misfits => misfits.Count(misfit => Cure(code, misfit.Value, misfit.Wanted) is null))
            .ThenBy(misfits => misfits.Count(misfit => code.TypeOf(misfit.Value).Inner() is not { } inner || !Converts(code, inner, misfit.Wanted)))
            .ThenBy(misfits => misfits.Count(misfit => misfit.Wanted.Name is nameof(Quantity) or nameof(Position)))
            .FirstOrDefault();
        return nearest is [var first, ..] ? Mismatch(code, first.Value, first.Wanted) : null;
    }

    private static IEnumerable<(ExpressionSyntax Value, ITypeSymbol Wanted)> Misfits(CellCode code, BaseArgumentListSyntax list, IMethodSymbol method)
    {
        foreach (var (index, argument) in list.Arguments.Index())
        {
            var parameter = argument.NameColon is { } label
                ? method.Parameters.FirstOrDefault(named => named.Name == $"{label.Name}")
                : method.Parameters[Math.Min(index, method.Parameters.Length - 1)];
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
                yield return (argument.Expression, wanted);
            }
        }
    }

    private static bool Fits(CellCode code, ExpressionSyntax value, ITypeSymbol wanted) =>
        value is LambdaExpressionSyntax || code.Model.ClassifyConversion(value, wanted).IsImplicit;

    private static Finding? Mismatch(CellCode code, ExpressionSyntax value, ITypeSymbol wanted)
    {
        if (Cure(code, value, wanted) is { } cure)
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
}

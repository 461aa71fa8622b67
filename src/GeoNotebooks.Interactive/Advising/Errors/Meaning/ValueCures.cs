using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>How to make one kind of value of another.</summary>
internal static class ValueCures
{
    private static readonly string[] UnitsOfAngle = ["Gon", "Mgon", "Degrees", "Radians"];

    public static string MayBeEmpty(ExpressionSyntax value, ITypeSymbol type, string cure) =>
        $"{Quote(value)} is {type.Inner()!.Described()} that may still be empty ({Quote(type.Written())}). "
        + $"To use what is in it, write {Quote(cure)}.";

    public static string NumberForAngle(CellCode code, ExpressionSyntax number)
    {
        var evident = AngleUnits.Evident(code, number);
        var unit = evident ?? LikelyUnit(code, number);
        var cure = Quote($"{unit}({Unbracketed(number)})");
        var rest = UnitsOfAngle.Where(other => other != unit).Select(Quote).ToList();
        var others = evident is null ? $", or {rest[0]}, {rest[1]} or {rest[2]} in the same way" : "";
        return $"{Quote(number)} is a bare number, but an angle is wanted. Name its unit: write {cure}{others}.";
    }

    public static string AngleForNumber(ExpressionSyntax angle)
    {
        if (angle.Parent?.Parent?.Parent is InvocationExpressionSyntax call && NameOf(call) is "Sin" or "Cos" or "Tan")
        {
            return $"{Quote(call.Expression)} takes only a number. For an angle, write {Quote($"{NameOf(call)}({angle})")}.";
        }

        return $"{Quote(angle)} is an angle, but a number is wanted. Name the unit: write {Quote($"{Tight(angle)}.Gon")}, "
            + "or `.Mgon`, `.Degrees` or `.Radians` in the same way.";
    }

    public static string AnglesForNumbers(ExpressionSyntax angles) =>
        $"{Quote(angles)} holds angles, but numbers are wanted. Name the unit: write {Quote($"{Tight(angles)}.Select(a => a.Gon)")}.";

    public static string Formula(ExpressionSyntax value) =>
        $"{Quote(value)} is a formula of a model, whose number comes from the result, as in {Quote($"model.Adjust()[{value}].Value")}. "
        + "If no model is meant, it was made from something that may be empty, such as a `Point?`: put `.Value` after that.";

    public static string MetresAfterNumber(ExpressionSyntax number) =>
        $"Lengths are in metres without saying so: write {Quote($"{number}".TrimEnd('m', 'M'))}.";

    /// <summary>How to make the wanted kind of this value; null if no way is known.</summary>
    public static string? Cure(CellCode code, ExpressionSyntax value, ITypeSymbol wanted)
    {
        if (code.TypeOf(value) is not { } given)
        {
            return null;
        }

        if (LacksOnlyValue(code, value, wanted))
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
            _ when given.IsFractional() && target.SpecialType == SpecialType.System_Single =>
                "A `float` keeps only seven digits, too few for coordinates. Write `double` instead.",
            _ when given.Element().IsAngle() && (target.IsFractional() || target.Element().IsFractional()) => AnglesForNumbers(value),
            _ when given.IsNumber() && target.SpecialType == SpecialType.System_Boolean =>
                $"A condition is a comparison, such as {Quote($"{value} != 0")}.",
            _ when value is TupleExpressionSyntax tuple && DecimalCommas.In(tuple.Arguments.GetSeparators()) is [var comma, ..] =>
                DecimalCommas.Explain(comma).Plain,
            { Name: nameof(Precision) } when target.IsFractional() =>
                $"{Quote(value)} is a precision that grows with the distance, but a number is wanted. "
                    + $"Write {Quote($"{tight}.At(distance)")}, with the distance in metres.",
            { Name: nameof(Quantity) } when target.IsFractional() || target.IsAngle() => StrayFormulas.Behind(code, value)?.Plain
                ?? Formula(value),
            _ when target.IsNumber() && value is LiteralExpressionSyntax text && IsNumeral(text.Token.Value) =>
                $"In quotes, {Quote(value)} is a text. For a number, write {Quote(text.Token.ValueText)}.",
            _ when Lookups.ForText(code, value, target) is { } named => named,
            _ when target.IsFractional() && value is InvocationExpressionSyntax call && ShownAsText(code, call) is { } number => number,
            { Name: "Complex" } when target.IsFractional() =>
                $"{Quote(value)} is a complex number. For an ordinary one, write {Quote($"{tight}.Real")}.",
            _ when target.IsText() && value is LiteralExpressionSyntax literal =>
                $"A text goes in double quotes: write {Quote($"\"{literal.Token.ValueText}\"")}.",
            { Name: "Vector" } when target.IsFractional() =>
                $"{Quote(value)} is a vector. For its first entry, write {Quote($"{tight}[0]")}.",
            { Name: "Matrix" } when target.IsFractional() =>
                $"{Quote(value)} is a matrix. For its first entry, write {Quote($"{tight}[0, 0]")}.",
            _ when Reshaped(code, value, given, target) is { } cure =>
                $"{Quote(value)} is {given.Described()}, but {target.Described()} is wanted: write {Quote(cure)}.",
            _ => null,
        };
    }

    public static bool LacksOnlyValue(CellCode code, ExpressionSyntax value, ITypeSymbol wanted) =>
        code.TypeOf(value).Inner() is { } inner && Converts(code, inner, wanted);

    /// <summary>The library's results are in radians, and a σ is mostly stated in mgon.</summary>
    private static string LikelyUnit(CellCode code, ExpressionSyntax number)
    {
        if (IsFromResult(code, number))
        {
            return "Radians";
        }

        var isSigma = Calls.ParametersFor(code, number).Exists(parameter => parameter.Name.StartsWith("sigma", StringComparison.Ordinal));
        return isSigma ? "Mgon" : "Gon";
    }

    private static bool IsFromResult(CellCode code, ExpressionSyntax number) =>
        Unbracketed(number) switch
        {
            PrefixUnaryExpressionSyntax signed => IsFromResult(code, signed.Operand),
            BinaryExpressionSyntax binary => IsFromResult(code, binary.Left) || IsFromResult(code, binary.Right),
            MemberAccessExpressionSyntax member => code.TypeOf(member.Expression)?.Name is nameof(AdjustedObservation) or nameof(Estimate),
            IdentifierNameSyntax name when code.Declarations.OnlyValueOf(name) is { } first && first.SyntaxTree == code.Tree =>
                IsFromResult(code, first),
            _ => false,
        };

    private static string? ShownAsText(CellCode code, InvocationExpressionSyntax call)
    {
        if (call.Expression is not MemberAccessExpressionSyntax { Expression: var shown } || code.TypeOf(shown).IsSequence())
        {
            return null;
        }

        return NameOf(call) switch
        {
            nameof(Show.InMm) => $"`InMm()` makes a text, for showing. For a number of millimetres, write {Quote($"1000 * {shown}")}.",
            nameof(Show.InMgon) => $"`InMgon()` makes a text, for showing. For a number of mgon, write {Quote($"{shown}.Mgon")}.",
            _ => null,
        };
    }

    private static bool IsNumeral(object? value) => value is string text && double.TryParse(text, CultureInfo.InvariantCulture, out _);

    private static bool Converts(CellCode code, ITypeSymbol given, ITypeSymbol wanted) =>
        code.Compilation.HasImplicitConversion(given, wanted);

    /// <summary>In <c>2 * x</c>, it is <c>x</c> that may be empty.</summary>
    public static string Unwrapped(CellCode code, ExpressionSyntax value, ITypeSymbol type)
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

    private static string? Reshaped(CellCode code, ExpressionSyntax value, ITypeSymbol given, ITypeSymbol wanted)
    {
        if (given.IsSequence())
        {
            return wanted switch
            {
                { Name: "Vector" } when given.Element().IsFractional() => $"VectorOf({value})",
                { Name: "Matrix" } when given.Element().IsSequence() => $"MatrixOf({value})",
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
}

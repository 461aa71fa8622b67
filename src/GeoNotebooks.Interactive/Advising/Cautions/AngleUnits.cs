using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>A bare number that is evidently in one unit of angle, given to a function that takes another.</summary>
internal static class AngleUnits
{
    /// <summary>The unit of a literal beyond a full turn in radians: gon or degrees, but there is no telling which.</summary>
    private const string Large = "large";

    public static Advice? Caution(CellCode code, InvocationExpressionSyntax call)
    {
        var function = Phrases.NameOf(call);
        var isTrigonometric = function is "Sin" or "Cos" or "Tan";
        if (!(isTrigonometric || function is "Gon" or "Degrees" or "Radians") || call.ArgumentList.Arguments is not [var argument])
        {
            return null;
        }

        var number = argument.Expression;
        var taken = isTrigonometric ? "Radians" : function;
        var given = UnitOf(code, number);
        if (given is null || given == taken || (given == Large && taken != "Radians") || !code.TypeOf(number).IsNumber())
        {
            return null;
        }

        if (code.SymbolOf(call)?.ContainingType?.Name is not (nameof(Math) or nameof(Units) or nameof(Double)))
        {
            return null;
        }

        var fault = $"{Phrases.Quote(call)} takes {Phrases.Quote(number)} to be in {taken.ToLowerInvariant()}.";
        string Cure(string unit) => Phrases.Quote(isTrigonometric ? InRadians(code, call, unit) : $"{unit}({number})");
        if (given == Large)
        {
            return code.Caution(call.Span, $"{fault} If it is in gon, write {Cure("Gon")}; if in degrees, {Cure("Degrees")}.");
        }

        if (isTrigonometric && number is MemberAccessExpressionSyntax member && code.TypeOf(member.Expression).IsAngle())
        {
            return code.Caution(call.Span, $"{fault} Give it the angle itself: {Phrases.Quote($"{function}({member.Expression})")}.");
        }

        return code.Caution(call.Span, $"{fault} It is in {given.ToLowerInvariant()}, so write {Cure(given)}.");
    }

    /// <summary>"Gon", "Mgon", "Degrees" or "Radians", if the way a number is written tells its unit.</summary>
    public static string? Evident(CellCode code, ExpressionSyntax number) => UnitOf(code, number) is { } unit and not Large ? unit : null;

    private static string InRadians(CellCode code, InvocationExpressionSyntax call, string unit)
    {
        var number = call.ArgumentList.Arguments[0].Expression;
        if (!code.Model.LookupSymbols(call.SpanStart, name: unit).IsEmpty)
        {
            return $"{Phrases.NameOf(call)}({unit}({number}))";
        }

        // A notebook without the course's first cell has no angles.
        return $"{call.Expression}({Phrases.Tight(number)} * Math.PI / {(unit == "Degrees" ? "180" : "200")})";
    }

    /// <summary>The name of the function that makes an angle of this number, or null if its syntax does not tell.</summary>
    private static string? UnitOf(CellCode code, ExpressionSyntax number) =>
        Phrases.Unbracketed(number) switch
        {
            LiteralExpressionSyntax { Token.Value: > 6 or > Math.Tau + 0.02 } => Large,
            PrefixUnaryExpressionSyntax signed => UnitOf(code, signed.Operand),
            BinaryExpressionSyntax binary => UnitOf(code, binary),
            MemberAccessExpressionSyntax { Name.Identifier.Text: "Gon" or "Mgon" or "Degrees" or "Radians" } member => member
                .Name
                .Identifier
                .Text,
            InvocationExpressionSyntax call when Phrases.NameOf(call) is "Atan2" or "Atan" or "Asin" or "Acos" => "Radians",
            IdentifierNameSyntax name when code.Declarations.OnlyValueOf(name) is { } value => UnitOf(code, value),
            _ => null,
        };

    private static string? UnitOf(CellCode code, BinaryExpressionSyntax binary)
    {
        var sign = binary.OperatorToken.Text;
        if (sign is "+" or "-")
        {
            var left = UnitOf(code, binary.Left);
            var right = UnitOf(code, binary.Right);
            if (left is null || right is null)
            {
                // 100 - x says little while x is unknown, but angle.Gon - x says enough.
                return new[] { left, right }.FirstOrDefault(unit => unit is not (null or Large));
            }

            return left == Large ? right : left;
        }

        // Twice or half an angle keeps its unit. Any other factor may be the conversion.
        if (sign is "*" or "/" && $"{binary.Right}" is "2" or "2.0")
        {
            return UnitOf(code, binary.Left);
        }

        return sign == "*" && $"{binary.Left}" is "2" or "0.5" ? UnitOf(code, binary.Right) : null;
    }
}

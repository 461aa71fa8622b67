using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>What C# has for the names of Python, MATLAB and spreadsheets.</summary>
internal static class ForeignNames
{
    public static bool IsModule(string name) => name is "math" or "np" or "numpy";

    public static string? Value(CellCode code, string name) =>
        name switch
        {
            "True" or "TRUE" => "true",
            "False" or "FALSE" => "false",
            "None" or "NULL" or "Null" or "nil" => "null",
            "π" => code.MathName("PI"),
            "nan" or "NaN" => "double.NaN",
            _ => null,
        };

    /// <summary>The whole call, as it is written in C#.</summary>
    public static string? Call(CellCode code, InvocationExpressionSyntax call)
    {
        var arguments = call.ArgumentList.Arguments;
        var name = Phrases.NameOf(call).ToLowerInvariant();
        if (arguments is [var only] && OfOneValue(code, name, only.Expression) is { } cure)
        {
            return cure;
        }

        return (name, arguments.Count) switch
        {
            ("print" or "println" or "disp" or "printf" or "fprintf" or "writeline", _) =>
                $"Console.WriteLine({string.Join(" + \" \" + ", arguments.Select(Printed))})",
            ("range", 2) => $"Enumerable.Range({arguments[0]}, {arguments[1]} - {Phrases.Tight(arguments[0].Expression)})",
            ("sum", > 1) => $"new[] {{ {arguments} }}.Sum()",
            ("mean" or "average", > 1) => $"new[] {{ {arguments} }}.Average()",
            ("dot", 2) => $"{Phrases.Tight(arguments[0].Expression)} * {Phrases.Tight(arguments[1].Expression)}",
            ("mod", 2) => $"{Phrases.Tight(arguments[0].Expression)} % {Phrases.Tight(arguments[1].Expression)}",
            ("if", 3) => $"{arguments[0]} ? {arguments[1]} : {arguments[2]}",
            ("pi", 0) => code.MathName("PI"),
            _ => Function(name) is { } function ? $"{code.MathName(function)}({arguments})" : null,
        };
    }

    public static string? Member(ITypeSymbol owner, string name) =>
        name.ToLowerInvariant() switch
        {
            "length" or "count" or "size" or "len" when owner.IsSequence() => Size(owner),
            "t" or "transposed" when owner.Name == "Matrix" => "Transpose()",
            "inv" when owner.Name == "Matrix" => "Inverse()",
            "shape" or "rows" when owner.Name == "Matrix" => "RowCount",
            "append" or "push" when owner.Name == "List" => "Add",
            "mean" when owner.IsSequence() => "Average",
            "deg" when owner.IsAngle() => "Degrees",
            "rad" when owner.IsAngle() => "Radians",
            "e" or "east" or "easting" when owner.Name == nameof(Point) => "X",
            "n" or "north" or "northing" when owner.Name == nameof(Point) => "Y",
            _ => null,
        };

    private static string Printed(ArgumentSyntax argument) =>
        argument.Parent is ArgumentListSyntax { Arguments.Count: 1 } ? $"{argument}" : Phrases.Tight(argument.Expression);

    private static string? OfOneValue(CellCode code, string name, ExpressionSyntax value)
    {
        var type = code.TypeOf(value);
        var owner = Phrases.Tight(value);
        return name switch
        {
            "len" or "length" or "numel" or "size" or "count" => $"{owner}.{Size(type)}",
            "sum" => $"{owner}.Sum()",
            "mean" or "average" => $"{owner}.Average()",
            "max" when type.IsSequence() => $"{owner}.Max()",
            "min" when type.IsSequence() => $"{owner}.Min()",
            "sorted" or "sort" => $"{owner}.Order()",
            "range" => $"Enumerable.Range(0, {value})",
            "inv" or "inverse" or "minverse" => $"{owner}.Inverse()",
            "transpose" => $"{owner}.Transpose()",
            "det" => $"{owner}.Determinant()",
            "norm" => $"{owner}.L2Norm()",
            "eye" => $"Identity({value})",
            "zeros" => $"new double[{value}]",
            "diag" => $"DiagonalOf({value})",
            "array" when value is CollectionExpressionSyntax list => Lists.AsMatrix(list) ?? $"VectorOf({list.Elements})",
            "not" => $"!{owner}",
            "str" or "num2str" => $"{owner}.ToString()",
            "sqr" or "square" => $"{code.MathName("Pow")}({value}, 2)",
            "sind" => $"Sin(Degrees({value}))",
            "cosd" => $"Cos(Degrees({value}))",
            "tand" => $"Tan(Degrees({value}))",
            "cot" => $"1 / {code.MathName("Tan")}({value})",
            "radians" or "deg2rad" when Phrases.NameOf(value.Parent!.Parent!.Parent) != "Radians" => $"Degrees({value}).Radians",
            "rad2deg" => $"Radians({value}).Degrees",
            _ => null,
        };
    }

    private static string? Function(string name) =>
        name switch
        {
            "ln" => "Log",
            "power" => "Pow",
            "arcsin" => "Asin",
            "arccos" => "Acos",
            "arctan" or "atn" => "Atan",
            "arctan2" => "Atan2",
            "ceil" => "Ceiling",
            "fabs" => "Abs",
            "root" or "squareroot" => "Sqrt",
            _ => null,
        };

    private static string Size(ITypeSymbol? list) =>
        list switch
        {
            IArrayTypeSymbol or { SpecialType: SpecialType.System_String } => "Length",
            { Name: "Matrix" } => "RowCount",
            { Name: "List" or "Dictionary" or "Vector" or "IReadOnlyList" } => "Count",
            _ => "Count()",
        };
}

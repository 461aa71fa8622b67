using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Variables that are declared twice, too late or without a type, and statements that store nothing.</summary>
internal static class Variables
{
    private const string LeftOfEquals = "`=` stores a value in the variable on its left, which must be a name. To compare, write `==`.";

    public static Finding? Explain(Slip slip)
    {
        var name = slip.Code.Text.ToString(slip.Span);
        var plain = (slip.Id, slip.Node) switch
        {
            ("CS0102" or "CS0128", VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type: var type } } variable) =>
                $"`{name}` exists already. To give it a value, leave out {Quote(type)}: write {Quote(Assignment(variable))}.",
            ("CS0102" or "CS0128" or "CS0111", _) => $"`{name}` exists already in this cell. Give this one another name.",
            ("CS0136", _) => $"`{name}` is in use already around this loop or function. Give this one another name.",
            ("CS7019", VariableDeclaratorSyntax variable) =>
                $"`var` makes a new `{name}`, which cannot be worked out from itself. To change the old one, write {Quote(variable)}.",
            ("CS0841", _) => $"`{name}` is used before the line that makes it. Move that line up.",
            ("CS0165", _) => $"`{name}` has no value yet. Give it one where it is declared, as in `double {name} = 0;`",
            ("CS0818" or "CS0815", VariableDeclaratorSyntax { Initializer: null or { Value: LiteralExpressionSyntax } } variable) =>
                $"`var` needs a value to tell the type from. Give one, or name the type, as in `double? {variable.Identifier} = null;`",
            ("CS0819", _) => "`var` makes one variable at a time. Give each a line of its own, with its own `var`.",
            ("CS0200" or "CS1612" or "CS8852", _) => ReadOnly(slip),
            ("CS1656", _) => $"`{name}` cannot be given a new value. Put the result in a new variable.",
            ("CS0131", _) => LeftOfEquals,
            ("CS0201", BinaryExpressionSyntax { OperatorToken.Text: "==" } test) =>
                $"`==` only compares. To store a value, write {Quote($"{test.Left} = {test.Right}")}.",
            ("CS0201", _) => Lost(slip.Code, $"{slip.Node}"),
            ("CS0161", _) => $"`{name}` must give a value in every case. End it with `return`, followed by the value.",
            _ => null,
        };
        return plain is null ? null : slip.Says(plain);
    }

    /// <summary>C# reads the statement <c>a * b;</c> as the declaration of a pointer, and its errors are about that.</summary>
    public static Finding? LostProduct(Slip slip)
    {
        var product = slip.Statement?.ChildNodes().OfType<VariableDeclarationSyntax>().FirstOrDefault();
        if (product is not { Type: PointerTypeSyntax })
        {
            return null;
        }

        var plain = product.Variables[0].Initializer is null ? Lost(slip.Code, $"{product}") : LeftOfEquals;
        return new(product.Span, plain);
    }

    private static string Lost(CellCode code, string value)
    {
        // The last line of an answer is taken.
        var shown = code.Exercise.IsAnswer ? $"write {Displayed(value)}" : "make it the last line, with no `;`.";
        return $"{Quote(value)} is worked out and then lost. To see it, {shown} To keep it, write {Quote($"var result = {value};")}";
    }

    private static string Assignment(VariableDeclaratorSyntax variable)
    {
        var isShort = variable.Initializer is not null && variable.Span.Length <= 60;
        return isShort ? $"{variable}" : $"{variable.Identifier} = ...";
    }

    private static string ReadOnly(Slip slip)
    {
        var isOfPoint = slip.Node is MemberAccessExpressionSyntax member && slip.Code.TypeOf(member.Expression)?.Name == nameof(Point);
        var cure = isOfPoint ? "Make a new point, with `new Point(x, y)`." : "Put the new value in a variable of your own.";
        return $"{Quote(slip.Node)} can be read, but not changed. {cure}";
    }
}

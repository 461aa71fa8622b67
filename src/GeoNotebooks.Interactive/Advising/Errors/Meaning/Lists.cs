using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Square brackets where they do not make a list, or do not pick from one.</summary>
internal static class Lists
{
    public static Finding? Explain(Slip slip) =>
        (slip.Id, slip.Node) switch
        {
            ("CS0411", _) => InLambda(slip),
            ("CS9176" or "CS9174" or "CS9185", CollectionExpressionSyntax list) => Untyped(slip.Code, list),
            ("CS0820", VariableDeclaratorSyntax { Initializer.Value: var values }) => new(
                values.Span,
                $"A list in braces starts with `new[]`: write {Quote($"new[] {values}")}."
            ),
            ("CS0021", ElementAccessExpressionSyntax access) => NoIndexer(slip.Code, access),
            ("CS0022" or "CS7036" or "CS1501", ElementAccessExpressionSyntax access) => IndexCount(slip.Code, access),
            _ => null,
        };

    /// <summary>A list of rows as a matrix; null for any other list.</summary>
    public static string? AsMatrix(CollectionExpressionSyntax list) =>
        list.Elements is [ExpressionElementSyntax { Expression: CollectionExpressionSyntax }, ..] ? $"MatrixOf({list.Elements})" : null;

    private static Finding? InLambda(Slip slip)
    {
        var arguments = (slip.Whole.Parent as InvocationExpressionSyntax)?.ArgumentList.Arguments ?? [];
        var list = arguments
            .Select(argument => (argument.Expression as LambdaExpressionSyntax)?.Body ?? argument.Expression)
            .OfType<CollectionExpressionSyntax>()
            .FirstOrDefault();
        return list is null ? null : Untyped(slip.Code, list);
    }

    private static Finding Untyped(CellCode code, CollectionExpressionSyntax list)
    {
        var wanted = code.Model.GetTypeInfo(list).ConvertedType?.OrInner()?.Name;
        var cure = wanted switch
        {
            "Vector" => $"VectorOf({list.Elements})",
            nameof(Point) => $"new Point({list.Elements})",
            _ when list.Elements.Count == 0 => "new List<double>()",
            _ => AsMatrix(list) ?? $"new[] {{ {list.Elements} }}",
        };
        return new(list.Span, $"Here C# cannot tell what kind of list {Quote(list)} is: write {Quote(cure)}.");
    }

    private static Finding? NoIndexer(CellCode code, ElementAccessExpressionSyntax access)
    {
        if (code.TypeOf(access.Expression) is not { } type || access.ArgumentList.Arguments is not [var index, ..])
        {
            return null;
        }

        var owner = Tight(access.Expression);
        if (type is INamedTypeSymbol { IsTupleType: true } tuple)
        {
            var names = tuple.TupleElements.Select(element => element.Name).ToList();
            var parts = Wording.List(names.Select(name => Quote($"{owner}.{name}")));
            var unpacked = $"var ({string.Join(", ", names.Select(name => char.ToLowerInvariant(name[0]) + name[1..]))}) = {owner};";
            return new(access.Span, $"The parts of {Quote(owner)} have names, not numbers: {parts}. Or unpack them: {Quote(unpacked)}");
        }

        if (type.OrInner()?.Name == nameof(Point))
        {
            var point = type.Inner() is null ? owner : $"{owner}.Value";
            var coordinates = $"{Quote($"{point}.X")} and {Quote($"{point}.Y")}";
            return new(access.Span, $"The coordinates of a point have names, not numbers: {coordinates}.");
        }

        if (type.IsSequence())
        {
            var cure = Quote($"{owner}.ToArray()[{index}]");
            return new(access.Span, $"{Quote(owner)} is a sequence, whose entries have no numbers until it is an array: write {cure}.");
        }

        return new(access.Span, $"{Quote(owner)} is {type.Described()}, not a list, so `[...]` has nothing to pick from.");
    }

    private static Finding? IndexCount(CellCode code, ElementAccessExpressionSyntax access)
    {
        var indices = access.ArgumentList.Arguments;
        var owner = access.Expression;
        var type = code.TypeOf(owner);
        if (indices.Count == 1 && access.Parent is ElementAccessExpressionSyntax outer)
        {
            var cure = Quote($"{owner}[{indices}, {outer.ArgumentList.Arguments}]");
            return new(outer.Span, $"The row and the column go in one pair of brackets: write {cure}.");
        }

        if (indices.Count == 1 && type?.Name == "Matrix")
        {
            var entry = Quote($"{owner}[{indices}, 0]");
            var row = Quote($"{owner}.Row({indices})");
            return new(access.Span, $"A matrix needs a row and a column, as in {entry}. For a row, write {row}.");
        }

        if (indices.Count == 2 && type is IArrayTypeSymbol { ElementType: IArrayTypeSymbol })
        {
            return new(access.Span, $"{Quote(owner)} is a list of lists: write {Quote($"{owner}[{indices[0]}][{indices[1]}]")}.");
        }

        return indices.Count == 2 ? new(access.Span, $"{Quote(owner)} takes one index: write {Quote($"{owner}[{indices[0]}]")}.") : null;
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>A method without its brackets. The compiler has a different error for each place where it may stand.</summary>
internal static class MissingCalls
{
    public static Finding? Explain(Slip slip)
    {
        if (slip.Id is not ("CS0119" or "CS0428" or "CS0019" or "CS0021" or "CS0023" or "CS0201" or "CS1503" or "CS8917" or "CS0446"))
        {
            return null;
        }

        SyntaxNode[] suspects = slip.Whole switch
        {
            BinaryExpressionSyntax binary => [binary.Left, binary.Right],
            PrefixUnaryExpressionSyntax signed => [signed.Operand],
            ElementAccessExpressionSyntax access => [access.Expression],
            var whole => [whole],
        };
        return suspects.OfType<ExpressionSyntax>().Select(suspect => Explain(slip.Code, suspect)).OfType<Finding>().FirstOrDefault();
    }

    /// <summary><c>var fit = network.Adjust;</c> compiles, and the error comes where <c>fit</c> is used.</summary>
    public static Finding? Kept(Slip slip)
    {
        foreach (var name in slip.Whole.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>())
        {
            if (name.Parent is InvocationExpressionSyntax || slip.Code.TypeOf(name)?.TypeKind != TypeKind.Delegate)
            {
                continue;
            }

            if (slip.Code.Declarations.OnlyValueOf(name) is MemberAccessExpressionSyntax method && method.SyntaxTree == slip.Code.Tree)
            {
                return Explain(slip.Code, method);
            }
        }

        return null;
    }

    public static Finding? Explain(CellCode code, ExpressionSyntax name)
    {
        if (name is not (SimpleNameSyntax or MemberAccessExpressionSyntax) || name.Parent is InvocationExpressionSyntax)
        {
            return null;
        }

        var methods = code.Model.GetMemberGroup(name).OfType<IMethodSymbol>().ToList();
        if (methods.Count == 0)
        {
            return null;
        }

        var fault = $"`{NameOf(name)}` is a function, and works only with round brackets after it";
        var takesNothing = methods.Exists(method => method.Parameters.All(parameter => parameter.IsOptional || parameter.IsParams));
        if (!takesNothing && name.Parent is ElementAccessExpressionSyntax access)
        {
            return new(access.Span, $"{fault}: write {Quote($"{name}({access.ArgumentList.Arguments})")}.");
        }

        var written = name.Span.Length <= 60 ? $"{name}" : $".{NameOf(name)}";
        return new(name.Span, $"{fault}: write {Quote(takesNothing ? $"{written}()" : $"{written}(...)")}.");
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>Round brackets after what is no function, and calls with the wrong number of arguments.</summary>
internal static class Calls
{
    public static Finding? Explain(Slip slip) =>
        slip.Id switch
        {
            "CS1955" or "CS0149" or "CS0118" or "CS0119" when slip.Whole.Parent is InvocationExpressionSyntax call => NoFunction(
                slip.Code,
                call
            ),
            "CS0119" or "CS0120" => TypeForValue(slip),
            "CS1501" or "CS7036" or "CS1729" or "CS1739" => WrongArguments(slip),
            "CS0121"
                when slip.Whole.Parent is InvocationExpressionSyntax { ArgumentList.Arguments: [var first, ..] } call
                    && slip.Code.TypeOf(first.Expression).IsWhole() => new(
                call.Span,
                $"{Quote(first)} is a whole number, which has no decimals: write {Quote($"(double){first}")}."
            ),
            "CS0426" when slip.Node.Parent is QualifiedNameSyntax { Parent: ObjectCreationExpressionSyntax } name => new(
                name.Span,
                $"What follows `new` needs brackets of its own: write {Quote($"new {name.Left}().{name.Right}")}."
            ),
            "CS0825" => VarInHeading(slip),
            "CS8917" when slip.Node is LambdaExpressionSyntax => slip.Says(ForeignSyntax.Typed),
            _ => null,
        };

    /// <summary>The functions, constructors or indexers that a call may have meant.</summary>
    public static List<IMethodSymbol> Candidates(CellCode code, SyntaxNode call)
    {
        var group = code.Model.GetMemberGroup(call is InvocationExpressionSyntax invocation ? invocation.Expression : call);
        var symbols = group.IsEmpty ? code.Model.GetSymbolInfo(call).CandidateSymbols : group;
        return [.. symbols.Select(symbol => (symbol as IPropertySymbol)?.GetMethod ?? symbol).OfType<IMethodSymbol>().Where(IsOffered)];
    }

    /// <summary>The parameters that a value may be meant for, one from each overload; none if it is no argument.</summary>
    public static List<IParameterSymbol> ParametersFor(CellCode code, ExpressionSyntax value)
    {
        if (value.Parent is not ArgumentSyntax { Parent: BaseArgumentListSyntax { Parent: { } call } list } argument)
        {
            return [];
        }

        var overloads = Candidates(code, call).Where(method => Takes(method, list.Arguments.Count));
        return [.. overloads.Select(method => ParameterOf(method, list, argument)).OfType<IParameterSymbol>()];
    }

    public static IParameterSymbol? ParameterOf(IMethodSymbol method, BaseArgumentListSyntax list, ArgumentSyntax argument)
    {
        if (argument.NameColon is { } label)
        {
            return method.Parameters.FirstOrDefault(named => named.Name == $"{label.Name}");
        }

        return method.Parameters[Math.Min(list.Arguments.IndexOf(argument), method.Parameters.Length - 1)];
    }

    private static Finding? VarInHeading(Slip slip)
    {
        if (slip.Node.Parent is ParameterSyntax parameter)
        {
            return slip.Says($"An argument of a function needs its type, not `var`. For a number, write `double {parameter.Identifier}`.");
        }

        if (slip.Node.Parent is not (MethodDeclarationSyntax or LocalFunctionStatementSyntax))
        {
            return null;
        }

        var name = slip.Node.GetLastToken().GetNextToken();
        return slip.Says($"A function starts with the type of its answer, not with `var`. For a number, write `double {name}`.");
    }

    private static bool IsOffered(IMethodSymbol method) =>
        !method.IsImplicitlyDeclared && (method.DeclaredAccessibility == Accessibility.Public || !method.DeclaringSyntaxReferences.IsEmpty);

    private static Finding? NoFunction(CellCode code, InvocationExpressionSyntax call)
    {
        var callee = call.Expression;
        var arguments = call.ArgumentList.Arguments;
        var info = code.Model.GetSymbolInfo(callee);
        var symbol = info.Symbol ?? info.CandidateSymbols.FirstOrDefault();
        if (symbol is INamedTypeSymbol type)
        {
            var plain = type.IsAngle()
                ? $"An angle is made by naming its unit: write {Quote($"Gon({arguments})")}."
                : $"To make {type.Described()}, put `new` before it: write {Quote($"new {call}")}.";
            return new(call.Span, plain);
        }

        if (arguments.Count == 0)
        {
            return new(call.Span, $"{Quote(callee)} is a value, not a function: leave out the `()`.");
        }

        var value = symbol switch
        {
            IFieldSymbol variable => variable.Type,
            ILocalSymbol variable => variable.Type,
            IPropertySymbol property => property.Type,
            _ => code.TypeOf(callee),
        };
        if (value.OrInner().IsNumber() || value.IsAngle())
        {
            return new(call.Span, $"A product needs its `*`: write {Quote($"{callee} * {call.ArgumentList}")}.");
        }

        var entry = Quote($"{callee}[{arguments}]");
        var counting = code.TypeOf(arguments[0].Expression).IsText() ? "" : " Counting starts at 0.";
        return new(call.Span, $"{Quote(callee)} is no function. To pick an entry, write {entry}.{counting}");
    }

    private static Finding? TypeForValue(Slip slip)
    {
        var name = slip.Node is MemberAccessExpressionSyntax member ? member.Expression : slip.Node as ExpressionSyntax;
        if (name is null)
        {
            return null;
        }

        var info = slip.Code.Model.GetSymbolInfo(name);
        if ((info.Symbol ?? info.CandidateSymbols.FirstOrDefault()) is not INamedTypeSymbol)
        {
            return null;
        }

        return new(name.Span, $"`{name}` is a kind of thing, not one of them. Use your variable, or make one with `new {name}(...)`.");
    }

    private static Finding? WrongArguments(Slip slip)
    {
        var call = slip.Node.FirstAncestorOrSelf<SyntaxNode>(node => node is InvocationExpressionSyntax or ObjectCreationExpressionSyntax);
        if (call?.ChildNodes().OfType<ArgumentListSyntax>().FirstOrDefault() is not { } list)
        {
            return null;
        }

        if (call is ObjectCreationExpressionSyntax creation && $"{creation.Type}" == nameof(Angle))
        {
            return new(call.Span, $"An angle is made by naming its unit: write {Quote($"Gon{list}")}.");
        }

        var candidates = Candidates(slip.Code, call);
        if (candidates.Count == 0)
        {
            return null;
        }

        var commas = DecimalCommas.In(list.Arguments.GetSeparators());
        if (commas.Count > 0 && candidates.Exists(method => Takes(method, list.Arguments.Count - commas.Count)))
        {
            return DecimalCommas.Explain(commas[0]);
        }

        var name = call is ObjectCreationExpressionSyntax made ? $"new {made.Type}" : NameOf(call);
        if (name is "Max" or "Min" && list.Arguments is [var only] && slip.Code.TypeOf(only.Expression).IsSequence())
        {
            return new(call.Span, $"`{name}` compares two numbers. For a list, write {Quote($"{Tight(only.Expression)}.{name}()")}.");
        }

        var forms = candidates
            .OrderBy(method => Math.Abs(method.Parameters.Count(parameter => !parameter.IsOptional) - list.Arguments.Count))
            .Select(method => Quote($"{name}({string.Join(", ", Shown(method, slip.Id == "CS1739").Select(parameter => parameter.Name))})"))
            .Distinct()
            .Take(2);
        var fault = slip.Id == "CS1739" ? $"has no argument `{slip.Node}`" : $"is given {Wording.Count(list.Arguments.Count, "argument")}";
        return slip.Says($"`{name}` {fault}. It is written {string.Join(" or ", forms)}.");
    }

    private static IEnumerable<IParameterSymbol> Shown(IMethodSymbol method, bool withOptional) =>
        method.Parameters.Where(parameter => withOptional || !parameter.IsOptional);

    public static bool Takes(IMethodSymbol method, int count) =>
        count >= method.Parameters.Count(parameter => !parameter.IsOptional && !parameter.IsParams)
        && (count <= method.Parameters.Length || method.Parameters is [.., { IsParams: true }]);
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static GeoNotebooks.Interactive.Phrases;

namespace GeoNotebooks.Interactive;

/// <summary>A name that stands for nothing: misspelt, from another language, never declared, or from a cell that has not run.</summary>
internal static class UnknownNames
{
    public static Finding? Explain(Slip slip)
    {
        if (slip.Id == "CS1504")
        {
            return slip.Says("There is no such file. Check its name; a path starts from the folder of the notebook.");
        }

        if (slip is not { Id: "CS0103" or "CS0246", Node: SimpleNameSyntax name })
        {
            return null;
        }

        if ($"{name}" == "T" && name.Identifier.GetPreviousToken().Text == "^")
        {
            return Powers.Explain(slip.Code, name);
        }

        if (name.Parent is InvocationExpressionSyntax { Parent: AssignmentExpressionSyntax formula } call && formula.Left == call)
        {
            return new(formula.Span, ForeignSyntax.Typed);
        }

        if (name.Parent is MemberAccessExpressionSyntax member && ForeignNames.IsModule($"{name}"))
        {
            return FromModule(slip.Code, name, member);
        }

        return slip.Id == "CS0246" ? UnknownType(slip, name) : Foreign(slip, name) ?? UnknownValue(slip, name);
    }

    private static Finding FromModule(CellCode code, SimpleNameSyntax module, MemberAccessExpressionSyntax member)
    {
        while (member.Parent is MemberAccessExpressionSyntax longer)
        {
            member = longer;
        }

        if (member.Parent is InvocationExpressionSyntax call && ForeignNames.Call(code, call) is { } whole)
        {
            return new(call.Span, $"C# has no `{module}`: write {Quote(whole)}.");
        }

        var cure = FromMath(code, NameOf(member));
        var rest = cure is null ? ", which belongs to Python." : $": write `{cure}`.";
        return new(member.Span, $"C# has no `{module}`{rest}");
    }

    private static string? FromMath(CellCode code, string name)
    {
        var math = code.Compilation.GetTypeByMetadataName("System.Math");
        var meant = math?.MemberNames.FirstOrDefault(member => Spelling.DiffersInCase(member, name));
        return meant is null ? null : code.MathName(meant);
    }

    private static Finding? Foreign(Slip slip, SimpleNameSyntax name)
    {
        if (name.Parent is InvocationExpressionSyntax call && ForeignNames.Call(slip.Code, call) is { } whole)
        {
            return new(call.Span, $"C# has no `{name}`: write {Quote(whole)}.");
        }

        return ForeignNames.Value(slip.Code, $"{name}") is { } value ? slip.Says($"C# has no `{name}`: write `{value}`.") : null;
    }

    private static Finding UnknownType(Slip slip, SimpleNameSyntax name)
    {
        if ($"{name}".ToLowerInvariant() is "var" or "let" or "dim" or "val" or "auto" or "real" or "number")
        {
            return slip.Says($"A new variable starts with `var`, not with `{name}`.");
        }

        if (name.Parent is VariableDeclarationSyntax { Variables: [{ Initializer: null } module] } && $"{name}" == "import")
        {
            return slip.Says($"Nothing needs importing, and C# has no `{module}`. Remove this line.");
        }

        var types = slip.Code.Model.LookupNamespacesAndTypes(name.SpanStart);
        var near = Spelling.Nearest(name.Identifier.Text, types);
        return slip.Says(NotLoaded(slip, name) ?? Misspelt(name, near) ?? $"There is no type `{name}`. For a new variable, write `var`.");
    }

    private static Finding UnknownValue(Slip slip, SimpleNameSyntax name)
    {
        var isCalled = name.Parent is InvocationExpressionSyntax;
        var fitting = slip
            .Code.Model.LookupSymbols(name.SpanStart)
            .Where(symbol => Fits(symbol, name) && !IsLessonVariable(slip.Code, symbol));
        var near = Spelling.Nearest(name.Identifier.Text, fitting);
        var isOnlyCase = near is not null && Spelling.DiffersInCase(near, $"{name}");
        if (!(isOnlyCase && near!.Length > 1) && Undeclared(name) is { } declaration)
        {
            var other = near is null ? "" : $" Or did you mean `{near}`?";
            var plain = $"`{name}` is new, and a new variable starts with `var`: write {Quote(declaration)}.{other}";
            return new(name.Parent is ArgumentSyntax part ? part.Parent!.Span : name.Span, plain);
        }

        var mayBeOfMath = isCalled != Spelling.DiffersInCase($"{name}", "pi");
        if (!isOnlyCase && mayBeOfMath && FromMath(slip.Code, $"{name}") is { } math)
        {
            return slip.Says($"`{name}` is not known here: write `{math}`.");
        }

        return slip.Says(
            NotLoaded(slip, name)
                ?? OutOfScope(slip, name)
                ?? Misspelt(name, near)
                ?? Lookups.ForUnknown(slip.Code, name)
                ?? NeverMade(slip.Code, name)
        );
    }

    /// <summary>In an exercise, the lesson's <c>t</c> is no spelling of <c>T</c>: it holds something else.</summary>
    private static bool IsLessonVariable(CellCode code, ISymbol symbol) => symbol is IFieldSymbol && code.Exercise.IsOfLesson(symbol);

    private static bool Fits(ISymbol symbol, SimpleNameSyntax use) =>
        use.Parent switch
        {
            InvocationExpressionSyntax => symbol is IMethodSymbol,
            MemberAccessExpressionSyntax => symbol is not IMethodSymbol,
            // An unknown e is a variable that was never made, and not Euler's number.
            _ => symbol is not (IMethodSymbol or INamespaceOrTypeSymbol or { Name: "E", DeclaringSyntaxReferences: [] }),
        };

    private static string? Undeclared(SimpleNameSyntax name)
    {
        SyntaxNode target = name.Parent is ArgumentSyntax { Parent: TupleExpressionSyntax tuple } ? tuple : name;
        if (target.Parent is not AssignmentExpressionSyntax { OperatorToken.Text: "=" } assignment || assignment.Left != target)
        {
            return null;
        }

        return assignment.Parent is ExpressionStatementSyntax or ForStatementSyntax ? $"var {assignment}" : null;
    }

    private static string? NotLoaded(Slip slip, SimpleNameSyntax name)
    {
        var isOfCourse =
            $"{name}"
            is nameof(Exercise)
                or nameof(Network)
                or nameof(Model)
                or nameof(Point)
                or nameof(Angle)
                or nameof(Dataset)
                or nameof(Figure)
                or nameof(Table)
                or nameof(Facts)
                or "Gon"
                or "Mgon"
                or "Mm"
                or "Degrees"
                or "Radians"
                or "Distance"
                or "Bearing"
                or "VectorOf"
                or "MatrixOf";
        if (!isOfCourse || !slip.Code.Model.LookupSymbols(name.SpanStart, name: "Gon").IsEmpty)
        {
            return null;
        }

        return $"`{name}` comes with the course. Run the first cell, `#load \"setup.csx\"`, before this one.";
    }

    private static string? OutOfScope(Slip slip, SimpleNameSyntax name)
    {
        var inner = slip
            .Code.Root.DescendantTokens()
            .FirstOrDefault(token =>
                token.Text == $"{name}" && token.Parent is VariableDeclaratorSyntax or ParameterSyntax or ForEachStatementSyntax
            );
        if (inner.Parent is null)
        {
            return null;
        }

        var line = slip.Code.LineOf(inner.SpanStart);
        return Invariant($"`{name}` exists only inside the loop, function or braces where line {line} makes it. Declare it before them.");
    }

    private static string? Misspelt(SimpleNameSyntax name, string? near)
    {
        if (near is null)
        {
            return null;
        }

        return Spelling.DiffersInCase(near, name.Identifier.Text)
            ? $"Capitals matter in C#: write `{near}`, not `{name}`."
            : $"`{name}` is not known here. Did you mean `{near}`? If not, run the cell that makes it first.";
    }

    private static string NeverMade(CellCode code, SimpleNameSyntax name)
    {
        var quotes = MayBeText(code, name) ? $"; a text needs quotes, as in `\"{name}\"`" : "";
        return $"`{name}` is not known here. If an earlier cell or exercise makes it, complete that one and run it first. "
            + $"Otherwise check the spelling{quotes}.";
    }

    private static bool MayBeText(CellCode code, SimpleNameSyntax name)
    {
        if (name.Parent is MemberAccessExpressionSyntax or InvocationExpressionSyntax or ElementAccessExpressionSyntax)
        {
            return false;
        }

        if (name.Parent is BinaryExpressionSyntax { OperatorToken.Text: not ("+" or "==" or "!=") })
        {
            return false;
        }

        var parameters = Calls.ParametersFor(code, name);
        var text = code.Compilation.GetSpecialType(SpecialType.System_String);
        return parameters.Count == 0
            || parameters.Exists(taken => taken.IsParams || code.Compilation.HasImplicitConversion(text, taken.Type));
    }
}

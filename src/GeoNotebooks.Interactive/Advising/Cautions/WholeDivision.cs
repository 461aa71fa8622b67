using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Interactive;

/// <summary>A division of whole numbers that drops a fraction which was wanted.</summary>
internal static class WholeDivision
{
    public static Advice? Caution(CellCode code, BinaryExpressionSyntax division)
    {
        if (!MayBeWhole(code, division) || IsIndex(division) || HasRemainderBeside(division) || !code.TypeOf(division).IsWhole())
        {
            return null;
        }

        var dividend = ValueOf(code, division.Left);
        var divisor = ValueOf(code, division.Right);
        if (divisor is not (null or 0) && IsMultiple(code, division.Left, divisor.Value))
        {
            return null;
        }

        var cure = Phrases.Quote(Cure(code, division));
        if (dividend is null || divisor is null or 0)
        {
            var general = $"{Phrases.Quote(division)} divides whole numbers, so C# drops the fraction. To keep it, write {cure}.";
            return WantsFraction(code, division) ? code.Caution(division.Span, general) : null;
        }

        if (dividend % divisor == 0 || WantsWhole(code, division))
        {
            return null;
        }

        var outcome = Invariant($"{Phrases.Quote(division)} is {dividend / divisor}");
        return code.Caution(division.Span, $"{outcome}: C# drops the fraction when it divides whole numbers. To keep it, write {cure}.");
    }

    /// <summary>From syntax alone, so that most divisions never need the semantic model.</summary>
    private static bool MayBeWhole(CellCode code, ExpressionSyntax expression) =>
        Phrases.Unbracketed(expression) switch
        {
            LiteralExpressionSyntax literal => literal.Token.Value is int or long,
            PrefixUnaryExpressionSyntax signed => MayBeWhole(code, signed.Operand),
            BinaryExpressionSyntax binary => MayBeWhole(code, binary.Left) && MayBeWhole(code, binary.Right),
            CastExpressionSyntax cast => $"{cast.Type}" is "int" or "long",
            IdentifierNameSyntax name when !IsFractional(name.Identifier.Text) => MayBeWhole(code, code.Declarations.Of(name)),
            var other => !IsFractional(Phrases.NameOf(other)),
        };

    private static bool MayBeWhole(CellCode code, SyntaxNode? declared) =>
        declared switch
        {
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax { Type.IsVar: true }, Initializer: { } first } => MayBeWhole(
                code,
                first.Value
            ),
            VariableDeclaratorSyntax { Parent: VariableDeclarationSyntax declaration } => $"{declaration.Type}" is "int" or "long",
            ParameterSyntax { Type: { } type } => $"{type}" is "int" or "long",
            _ => true,
        };

    private static bool IsFractional(string name) =>
        name
            is "PI"
                or "Sqrt"
                or "Pow"
                or "Sin"
                or "Cos"
                or "Tan"
                or "Atan2"
                or "Hypot"
                or "Distance"
                or "Bearing"
                or "Average"
                or "Mm"
                or "Gon"
                or "Mgon"
                or "Degrees"
                or "Radians"
                or "Sigma";

    private static bool IsIndex(SyntaxNode division) => Outermost(division).Parent?.Parent is BracketedArgumentListSyntax;

    /// <summary>Whoever writes <c>i / 3</c> beside <c>i % 3</c> knows what they do.</summary>
    private static bool HasRemainderBeside(BinaryExpressionSyntax division) =>
        division
            .Ancestors()
            .OfType<MemberDeclarationSyntax>()
            .Take(1)
            .SelectMany(statement => statement.DescendantNodes().OfType<BinaryExpressionSyntax>())
            .Any(other => other.OperatorToken.Text == "%" && $"{other.Right}" == $"{division.Right}");

    /// <summary>After <c>var n = 2 * k</c>, nothing is lost in <c>n / 2</c>.</summary>
    private static bool IsMultiple(CellCode code, ExpressionSyntax dividend, long divisor) =>
        Phrases.Unbracketed(dividend) switch
        {
            LiteralExpressionSyntax { Token.Value: int factor } => factor % divisor == 0,
            BinaryExpressionSyntax { OperatorToken.Text: "*" } product => IsMultiple(code, product.Left, divisor)
                || IsMultiple(code, product.Right, divisor),
            IdentifierNameSyntax name when code.Declarations.OnlyValueOf(name) is { } value => IsMultiple(code, value, divisor),
            _ => false,
        };

    private static long? ValueOf(CellCode code, ExpressionSyntax expression)
    {
        if (expression is IdentifierNameSyntax name && code.Declarations.OnlyValueOf(name) is LiteralExpressionSyntax literal)
        {
            return literal.Token.Value as int?;
        }

        var constant = code.Model.GetConstantValue(expression).Value;
        return constant as int? ?? constant as long?;
    }

    /// <summary>The whole of the arithmetic that a value is part of.</summary>
    private static ExpressionSyntax Outermost(SyntaxNode value) => Arithmetic(value).Last();

    private static IEnumerable<ExpressionSyntax> Arithmetic(SyntaxNode value) =>
        value.Ancestors().TakeWhile(IsArithmetic).Prepend(value).Cast<ExpressionSyntax>();

    private static bool IsArithmetic(SyntaxNode node) =>
        node
            is ParenthesizedExpressionSyntax
                or PrefixUnaryExpressionSyntax
                or BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "*" or "/" };

    /// <summary>Whether the quotient goes where only a whole number can, or is cut on purpose.</summary>
    private static bool WantsWhole(CellCode code, ExpressionSyntax division)
    {
        if (BecomesFractional(code, division))
        {
            return false;
        }

        return Outermost(division).Parent switch
        {
            CastExpressionSyntax or ArrayRankSpecifierSyntax or RangeExpressionSyntax => true,
            EqualsValueClauseSyntax { Parent.Parent: VariableDeclarationSyntax { Type.IsVar: false } } => true,
            EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable } => IsOnlyIndex(code, variable),
            ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax call } argument => Phrases.NameOf(call)
                is not ("Abs" or "Min" or "Max" or "WriteLine" or "display")
                && code.Model.GetTypeInfo(argument.Expression).ConvertedType.IsWhole(),
            _ => false,
        };
    }

    private static bool IsOnlyIndex(CellCode code, VariableDeclaratorSyntax variable) =>
        UsesOf(code, variable).ToList() is [_, ..] uses && uses.TrueForAll(IsIndex);

    private static bool WantsFraction(CellCode code, ExpressionSyntax division)
    {
        if (
            Outermost(division).Parent is EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax variable }
            && variable.Parent is VariableDeclarationSyntax { Type.IsVar: true }
            && UsesOf(code, variable).Any(use => BecomesFractional(code, use) || IsShown(use))
        )
        {
            return true;
        }

        return BecomesFractional(code, division) || IsShown(division);
    }

    private static IEnumerable<IdentifierNameSyntax> UsesOf(CellCode code, VariableDeclaratorSyntax variable) =>
        code
            .Root.DescendantNodes()
            .OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.Text == variable.Identifier.Text && code.Declarations.Of(name) == variable);

    private static bool IsShown(ExpressionSyntax value) =>
        CellCode.IsResult(Outermost(value))
        || (Outermost(value).Parent is ArgumentSyntax argument && Phrases.NameOf(argument.Parent!.Parent) == nameof(Exercise.Check));

    private static bool BecomesFractional(CellCode code, ExpressionSyntax value)
    {
        if (Outermost(value).Parent is CastExpressionSyntax cast && code.TypeOf(cast).IsFractional())
        {
            return true;
        }

        return Arithmetic(value)
            .Select(part => code.Model.GetTypeInfo(part).ConvertedType.OrInner())
            .Any(type => type.IsFractional() || type?.Name is nameof(Quantity) or nameof(Precision));
    }

    private static string Cure(CellCode code, BinaryExpressionSyntax division)
    {
        foreach (var side in new[] { division.Left, division.Right })
        {
            if (side is LiteralExpressionSyntax literal && char.IsDigit(literal.Token.Text[^1]))
            {
                return code.Rewritten(division, side.Span, $"{side}.0");
            }
        }

        return $"(double){division}";
    }
}

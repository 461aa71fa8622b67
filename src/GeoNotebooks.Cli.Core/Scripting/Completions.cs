using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Cli;

/// <param name="Name">What is typed.</param>
/// <param name="Signature">Its type and parameters.</param>
/// <param name="Id">Its name in XML documentation.</param>
internal sealed record Completion(string Name, string Signature, string? Id);

/// <summary>What may be typed at the end of a cell's text: the members of the value before a dot, or else the names in scope. It runs nothing.</summary>
internal sealed class Completions(CellCompiler compiler)
{
    /// <summary>Stands for the word that is being typed, so that the cell parses even before its first letter.</summary>
    private const string Placeholder = "__";

    private const int MostInScope = 60;

    /// <summary>What every value has, and no lesson needs.</summary>
    private static readonly string[] Plumbing =
    [
        "Equals",
        "GetHashCode",
        "GetType",
        "ReferenceEquals",
        "Deconstruct",
        "Display",
        nameof(CellHelpers.RunningLine),
    ];

    private static readonly SymbolDisplayFormat Brief = SymbolDisplayFormat
        .MinimallyQualifiedFormat.RemoveMemberOptions(SymbolDisplayMemberOptions.IncludeContainingType)
        .RemoveParameterOptions(SymbolDisplayParameterOptions.IncludeDefaultValue);

    private readonly Dictionary<(CSharpCompilation?, string), CSharpCompilation> outlines = [];

    /// <summary>In the order in which names are offered.</summary>
    private enum Origin
    {
        Reader,
        Library,
        ForeignExtension,
    }

    /// <param name="cells">The code from the top of the page, the last cell cut off at the caret.</param>
    public List<Completion> AtEndOf(IReadOnlyList<string> cells)
    {
        var typed = cells[^1];
        var start = typed.Length;
        while (start > 0 && SyntaxFacts.IsIdentifierPartCharacter(typed[start - 1]))
        {
            start--;
        }

        var compilation = compiler.Outline(OutlineOf(cells.SkipLast(1)), typed[..start] + Placeholder);
        var tree = compilation.SyntaxTrees.Last();
        var word = tree.GetRoot().FindToken(start);
        if (word.Text != Placeholder || word.SpanStart != start)
        {
            return [];
        }

        var model = compilation.GetSemanticModel(tree);
        var dot = word.GetPreviousToken();
        if (dot.IsKind(SyntaxKind.DotToken))
        {
            return [.. Describe(MembersBefore(dot, model, start))];
        }

        var inScope = model
            .LookupSymbols(start)
            .Where(symbol => symbol.Name.StartsWith(typed[start..], StringComparison.OrdinalIgnoreCase));
        return [.. Describe(inScope).Take(MostInScope)];
    }

    private static IEnumerable<ISymbol> MembersBefore(SyntaxToken dot, SemanticModel model, int position)
    {
        var owner = dot.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Expression,
            QualifiedNameSyntax name => name.Left,
            MemberBindingExpressionSyntax binding => binding.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()?.Expression,
            _ => null,
        };
        if (owner is null)
        {
            return [];
        }

        if (model.GetSymbolInfo(owner).Symbol is INamespaceOrTypeSymbol container)
        {
            return model.LookupStaticMembers(position, container);
        }

        var type = model.GetTypeInfo(owner).Type;
        var isAfterQuestionMark = dot.Parent is MemberBindingExpressionSyntax;
        if (isAfterQuestionMark && type is INamedTypeSymbol { Name: nameof(Nullable), TypeArguments: [var held] })
        {
            type = held;
        }

        if (type is null or IErrorTypeSymbol)
        {
            return [];
        }

        return model
            .LookupSymbols(position, type, includeReducedExtensionMethods: true)
            .Where(member => !member.IsStatic && member is not ITypeSymbol);
    }

    /// <summary>One entry to a name. The reader's own names come first, and what other libraries attach to a value last.</summary>
    private static IEnumerable<Completion> Describe(IEnumerable<ISymbol> symbols) =>
        symbols
            .Where(symbol => symbol.CanBeReferencedByName && !Plumbing.Contains(symbol.Name) && !IsAttachedToEverything(symbol))
            .OrderBy(OriginOf)
            .ThenBy(symbol => symbol.Name, StringComparer.OrdinalIgnoreCase)
            .DistinctBy(symbol => symbol.Name)
            .Select(symbol => new Completion(symbol.Name, symbol.ToDisplayString(Brief), Definition(symbol).GetDocumentationCommentId()));

    private static bool IsAttachedToEverything(ISymbol symbol) =>
        symbol is IMethodSymbol { ReducedFrom.Parameters: [{ Type: ITypeParameterSymbol }, ..] };

    private static Origin OriginOf(ISymbol symbol)
    {
        if (symbol.Locations is [{ IsInSource: true }, ..])
        {
            return Origin.Reader;
        }

        var isOurs = symbol.ContainingAssembly?.Name.StartsWith(nameof(GeoNotebooks), StringComparison.Ordinal) == true;
        return symbol is IMethodSymbol { ReducedFrom: not null } && !isOurs ? Origin.ForeignExtension : Origin.Library;
    }

    private static ISymbol Definition(ISymbol symbol) => ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;

    private CSharpCompilation? OutlineOf(IEnumerable<string> cells)
    {
        CSharpCompilation? last = null;
        foreach (var source in cells)
        {
            if (!outlines.TryGetValue((last, source), out var outline))
            {
                outline = compiler.Outline(last, source);
                outlines[(last, source)] = outline;
            }

            last = outline;
        }

        return last;
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Tests;

public class LayeringTests
{
    private static readonly List<string> Layers =
    [
        "Measures",
        "Estimation",
        "Quality",
        "Surveying",
        "Geodesy",
        "Transformations",
        "Networks",
        "Files",
    ];

    [Fact]
    public void A_folder_of_the_library_uses_only_those_above_it()
    {
        var root = Repository.PathOf("src", "GeoNotebooks");
        var trees = Sources(root)
            .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path), path: Path.GetRelativePath(root, path)))
            .ToList();
        var usings = CSharpSyntaxTree.ParseText(
            "global using System; global using System.IO; global using System.Linq; global using System.Collections.Generic; global using System.Threading;"
        );
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path => !Path.GetFileName(path).StartsWith("GeoNotebooks", StringComparison.Ordinal));
        var compilation = CSharpCompilation.Create(
            "Library",
            [.. trees, usings],
            libraries.Select(path => MetadataReference.CreateFromFile(path))
        );
        static int LayerOf(SyntaxTree tree) => Layers.IndexOf(tree.FilePath.Split(Path.DirectorySeparatorChar)[0]);

        var uses = (
            from tree in trees
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            let symbol = model.GetSymbolInfo(name).Symbol
            where symbol is not (null or INamespaceSymbol) && symbol.DeclaringSyntaxReferences.Length > 0
            select (
                Text: $"{tree.FilePath} uses {name}",
                Step: symbol.DeclaringSyntaxReferences.Min(place => LayerOf(place.SyntaxTree)) - LayerOf(tree)
            )
        ).ToList();

        Assert.DoesNotContain(trees, tree => LayerOf(tree) < 0);
        Assert.Contains(uses, use => use.Step < 0);
        Assert.Empty(uses.Where(use => use.Step > 0).Select(use => use.Text).Distinct());
    }

    [Fact]
    public void The_library_knows_no_notebook_or_console_and_three_files_know_the_kernel()
    {
        Assert.DoesNotContain(typeof(Model).Assembly.GetReferencedAssemblies(), name =>
            name.Name is "System.Console" or "Plotly.NET" || name.Name.Contains("Interactive", StringComparison.Ordinal)
        );
        Assert.Equal(
            ["KernelAdvice.cs", "KernelHost.cs", "Kit.cs"],
            Sources(Repository.PathOf("src"))
                .Where(path => File.ReadAllText(path).Contains("Microsoft.DotNet.Interactive", StringComparison.Ordinal))
                .Select(Path.GetFileName)
                .Order()
        );
    }

    private static IEnumerable<string> Sources(string folder) =>
        Directory
            .GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .Where(path => !Path.GetRelativePath(folder, path).Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj"));
}

using System.Collections.Immutable;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace GeoNotebooks.Cli;

/// <summary>A cell that is ready to run.</summary>
/// <param name="Compilation">What the next cell is compiled after.</param>
/// <param name="Entry">Runs it. Its argument holds the variables of the cells before it, and is given its own.</param>
/// <param name="Cautions">What is legal but probably not meant.</param>
internal sealed record CompiledCell(CSharpCompilation Compilation, Func<object?[], Task<object?>> Entry, List<Advice> Cautions)
{
    /// <summary>Whether it ends in a value to show, even if that is null.</summary>
    public bool EndsInValue()
    {
        var tree = Compilation.SyntaxTrees.Last();
        if (tree.GetCompilationUnitRoot().Members.LastOrDefault() is not GlobalStatementSyntax last)
        {
            return false;
        }

        return last.Statement is ExpressionStatementSyntax { SemicolonToken.IsMissing: true } value
            && Compilation.GetSemanticModel(tree).GetTypeInfo(value.Expression).Type?.SpecialType != SpecialType.System_Void;
    }
}

/// <summary>Compiles cells as Jupyter's kernel does, each as a script that follows another. Roslyn's own scripting wants assemblies on a disk.</summary>
/// <param name="folder">The notebook's folder, where <c>#load</c> looks.</param>
/// <param name="imageOf">The bytes of an assembly by its name, or null if there is none.</param>
internal sealed class CellCompiler(string folder, Func<string, byte[]?> imageOf)
{
    private static readonly string[] Imports =
    [
        "System",
        "System.Text",
        "System.Collections",
        "System.Collections.Generic",
        "System.Threading.Tasks",
        "System.Linq",
        typeof(CellHelpers).FullName!,
    ];

    /// <summary>What a cell may use without <c>#r</c>, and the facades through which the course's libraries name those types.</summary>
    private static readonly string[] Framework =
    [
        "System.Private.CoreLib",
        "netstandard",
        "System.Runtime",
        "System.Runtime.Numerics",
        "System.Collections",
        "System.Collections.Concurrent",
        "System.Console",
        "System.Linq",
        "System.Linq.Expressions",
        "System.Text.Json",
        "System.Text.RegularExpressions",
        "System.Threading.Tasks.Parallel",
        "Microsoft.CSharp",
        "Microsoft.AspNetCore.Html.Abstractions",
        typeof(CellHelpers).Assembly.GetName().Name!,
    ];

    private static int compiled;

    private readonly Libraries libraries = new(imageOf);
    private readonly Dictionary<(CSharpCompilation?, string), CompiledCell> known = [];

    private CSharpCompilationOptions Options =>
        field ??= new(
            OutputKind.DynamicallyLinkedLibrary,
            allowUnsafe: true,
            concurrentBuild: false,
            warningLevel: 0,
            sourceReferenceResolver: new SourceFileResolver([], folder),
            metadataReferenceResolver: libraries,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default
        );

    /// <summary>The cell, or else null and what is wrong with it.</summary>
    public CompiledCell? Compile(CSharpCompilation? before, string source, out List<Advice> errors)
    {
        errors = [];
        if (known.TryGetValue((before, source), out var cell))
        {
            return cell;
        }

        errors = KernelCommands.Refusals(source);
        if (errors.Count > 0)
        {
            return null;
        }

        var tree = CellSyntax.Parse(source);
        var asWritten = Chain(before, tree);
        using var image = new MemoryStream();
        var compilation = Chain(before, LineMarks.Into(tree));
        var parses = !tree.GetDiagnostics().Any(fault => fault.Severity == DiagnosticSeverity.Error);
        if (!parses || !compilation.Emit(image).Success)
        {
            // The marks would shift the columns of the errors, and may even be their cause.
            compilation = asWritten;
            image.SetLength(0);
            if (compilation.Emit(image) is { Success: false } failure)
            {
                var asCompilerSays = new Advice(true, 0, 0, 0, "", string.Join("\n", failure.Diagnostics));
                errors = Advised(() => Adviser.OnErrors(compilation, tree, failure.Diagnostics)) ?? [asCompilerSays];
                return null;
            }
        }

        var entry = Load(image, compilation);
        var cautions = Advised(() => Adviser.Cautions(asWritten, tree)) ?? [];
        cell = new(compilation, entry, cautions);
        known[(before, source)] = cell;
        return cell;
    }

    /// <summary>What a cell declares, for the editor. Nothing is emitted, and errors do not matter.</summary>
    public CSharpCompilation Outline(CSharpCompilation? before, string source) =>
        known.GetValueOrDefault((before, source))?.Compilation ?? Chain(before, CellSyntax.Parse(source));

    /// <summary>Loads an emitted cell, and returns the method that Roslyn gives a script to run it.</summary>
    private static Func<object?[], Task<object?>> Load(MemoryStream image, CSharpCompilation compilation)
    {
        image.Position = 0;
        var assembly = AssemblyLoadContext.Default.LoadFromStream(image);
        var script = assembly.GetType(compilation.ScriptClass!.MetadataName)!;
        return script.GetMethod("<Factory>")!.CreateDelegate<Func<object?[], Task<object?>>>();
    }

    /// <summary>Null if the adviser itself fails, which must not cost the cell its result or its errors.</summary>
    private static List<Advice>? Advised(Func<List<Advice>> advise)
    {
        try
        {
            return advise();
        }
        catch (Exception)
        {
            return null;
        }
    }

    private CSharpCompilation Chain(CSharpCompilation? before, SyntaxTree tree)
    {
        var number = Interlocked.Increment(ref compiled);
        var options = Options.WithScriptClassName(Invariant($"Submission#{number}"));
        var name = Invariant($"Cell{number}");
        if (before is null)
        {
            var references = Framework.Select(libraries.Named).OfType<MetadataReference>();
            return CSharpCompilation.CreateScriptCompilation(name, tree, references, options.WithUsings(Imports));
        }

        // Given the earlier cell at once, Roslyn would check all its code again.
        var alone = CSharpCompilation.CreateScriptCompilation(name, tree, options: options);
        return alone.WithScriptCompilationInfo(alone.ScriptCompilationInfo!.WithPreviousScriptCompilation(before));
    }

    /// <summary>Answers <c>#r</c> by the name of the file, wherever the notebook expects it to lie.</summary>
    private sealed class Libraries(Func<string, byte[]?> imageOf) : MetadataReferenceResolver
    {
        private readonly Dictionary<string, PortableExecutableReference> opened = [];

        public PortableExecutableReference? Named(string name)
        {
            if (!opened.TryGetValue(name, out var library) && imageOf(name) is { } image)
            {
                library = MetadataReference.CreateFromImage(ImmutableCollectionsMarshal.AsImmutableArray(image));
                opened[name] = library;
            }

            return library;
        }

        public override ImmutableArray<PortableExecutableReference> ResolveReference(
            string reference,
            string? baseFilePath,
            MetadataReferenceProperties properties
        )
        {
            var file = reference.Split('/', '\\')[^1];
            var name = file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase) ? file[..^".dll".Length] : file;
            return Named(name) is { } library ? [library] : [];
        }

        public override bool Equals(object? other) => ReferenceEquals(this, other);

        public override int GetHashCode() => opened.GetHashCode();
    }
}

using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace GeoNotebooks.Tests;

/// <summary>A cell that is compiled after earlier ones, but not run.</summary>
internal sealed class TriedCell(Script script)
{
    private static readonly ScriptOptions Kernel = ScriptOptions
        .Default.AddReferences(typeof(Enumerable).Assembly)
        .AddImports("System", "System.Text", "System.Collections.Generic", "System.Linq");

    /// <summary>The start of a notebook without setup.csx.</summary>
    public static TriedCell Bare { get; } = new(CSharpScript.Create("", Kernel));

    /// <summary>The start of a lesson.</summary>
    public static TriedCell Setup { get; } = new(CSharpScript.Create("", WithCourse()));

    /// <summary>A lesson that has reached its exercises.</summary>
    public static TriedCell Lesson { get; } =
        Setup.Then(
            """
            double x = 2, y = 3;
            var n = 6;
            var inGon = 52.5;
            Point pillarA = (0, 0), pillarC = (30, 40);
            Point? adjustedT = null;
            Angle? bearingToT = null;
            double? constant = null;
            var angle = Gon(50);
            double[] values = [1, 2, 3];
            var list = new List<double>();
            var angles = new[] { Gon(1), Gon(2) };
            var m = MatrixOf([1, 2], [3, 4]);
            var v = VectorOf(1, 2);
            var both = Intersection.OfCircles(pillarA, 30, pillarC, 30);
            var network = new Network();
            var fit = network.Adjust();
            """
        );

    public Compilation Compilation => script.GetCompilation();

    public List<Advice> Errors => Adviser.OnErrors(Compilation, Compilation.SyntaxTrees.Last(), Compilation.GetDiagnostics());

    public List<Advice> Cautions => Adviser.Cautions(Compilation, Compilation.SyntaxTrees.Last());

    public TriedCell Then(string code) => new(script.ContinueWith(code));

    private static ScriptOptions WithCourse()
    {
        var usings = File.ReadAllLines(Repository.PathOf("notebooks", "setup.csx"))
            .Where(line => line.StartsWith("global using", StringComparison.Ordinal))
            .Select(line => line.Split(' ')[^1].TrimEnd(';'));
        string[] libraries = ["GeoNotebooks", "GeoNotebooks.Interactive", "MathNet.Numerics", "Plotly.NET", "Plotly.NET.CSharp"];
        return Kernel
            .AddReferences(libraries.Concat(["DynamicObj", "FSharp.Core"]).Select(System.Reflection.Assembly.Load))
            .AddReferences(typeof(Microsoft.DotNet.Interactive.Kernel).Assembly)
            .AddImports(usings.Append("Microsoft.DotNet.Interactive.Kernel"))
            .WithSourceResolver(new SourceFileResolver([], Repository.PathOf("notebooks")));
    }
}

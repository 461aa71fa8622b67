using System.Diagnostics;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;

namespace GeoNotebooks.Interactive;

/// <summary>
/// Finds the line of a cell that threw. The kernel compiles without debugging symbols, but the instructions are the same with them,
/// so the cell is compiled once more to look up where the stack trace stopped.
/// </summary>
internal static class ThrownLine
{
    /// <summary>From 1; 0 if the exception did not pass through the cell.</summary>
    public static int Of(Exception thrown, Compilation compilation, SyntaxTree cell)
    {
        using var image = new MemoryStream();
        using var symbols = new MemoryStream();
        if (!compilation.Emit(image, symbols, options: new(debugInformationFormat: DebugInformationFormat.PortablePdb)).Success)
        {
            return 0;
        }

        symbols.Position = 0;
        using var provider = MetadataReaderProvider.FromPortablePdbStream(symbols);
        var reader = provider.GetMetadataReader();
        foreach (var frame in new StackTrace(thrown).GetFrames())
        {
            if (frame.GetMethod() is not { } method || method.Module.Assembly.GetName().Name != compilation.AssemblyName)
            {
                continue;
            }

            var points = reader.GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(method.MetadataToken)).GetSequencePoints();
            var point = points.LastOrDefault(passed => !passed.IsHidden && passed.Offset <= frame.GetILOffset());
            if (!point.Document.IsNil && reader.GetString(reader.GetDocument(point.Document).Name) == cell.FilePath)
            {
                return point.StartLine;
            }
        }

        return 0;
    }
}

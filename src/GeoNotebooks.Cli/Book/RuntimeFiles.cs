using System.Buffers.Binary;
using System.IO.Compression;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text;
using System.Text.Json;

namespace GeoNotebooks.Cli;

/// <summary>
/// The runtime and the course's files, as the scripts of the book's folder <c>runtime</c>. A page opened from a disk may fetch
/// nothing, but it may load scripts, so each file travels in one, gzipped and in base64.
/// </summary>
internal static class RuntimeFiles
{
    /// <summary>Small enough for a page to read without a pause, and few enough to ask a server for at once.</summary>
    private const int PartSize = 1_500_000;

    /// <summary>The scripts by their paths in the book. The first lists the others.</summary>
    public static Dictionary<string, string> Of(Course course)
    {
        var packed = Runtime()
            .Concat(CourseFiles(course))
            .AsParallel()
            .AsOrdered()
            .Select(file => $"{JsonSerializer.Serialize(file.Name)}:\"{Convert.ToBase64String(Gzipped(file.Bytes))}\",\n");
        var parts = new List<StringBuilder> { new() };
        foreach (var entry in packed)
        {
            if (parts[^1].Length > PartSize)
            {
                parts.Add(new());
            }

            parts[^1].Append(entry);
        }

        var scripts = new Dictionary<string, string> { ["runtime/index.js"] = Invariant($"geonbData({parts.Count});\n") };
        foreach (var (index, part) in parts.Index())
        {
            scripts[Invariant($"runtime/part-{index + 1}.js")] = $"geonbData({{\n{part}}});\n";
        }

        return scripts;
    }

    private static List<(string Name, byte[] Bytes)> Runtime()
    {
        var files = new List<(string, byte[])>();
        var summaries = new SortedDictionary<string, string>(StringComparer.Ordinal);
        using var archive = ZipFile.OpenRead(Path.Combine(AppContext.BaseDirectory, "runtime.zip"));
        foreach (var entry in archive.Entries.OrderBy(entry => entry.Name, StringComparer.Ordinal))
        {
            using var content = entry.Open();
            if (entry.Name.EndsWith(".xml", StringComparison.Ordinal))
            {
                MemberSummaries.Add(content, summaries);
                continue;
            }

            var bytes = new byte[entry.Length];
            content.ReadExactly(bytes);
            if (entry.Name.EndsWith(".dll", StringComparison.Ordinal))
            {
                BlankUnusedParts(bytes);
            }

            files.Add((entry.Name, bytes));
        }

        files.Add(("summaries.json", JsonSerializer.SerializeToUtf8Bytes(summaries)));
        return files;
    }

    /// <summary>The datasets and the scripts that cells load, at their paths in the runtime's memory. Hidden files stay at home.</summary>
    private static IEnumerable<(string Name, byte[] Bytes)> CourseFiles(Course course)
    {
        var everyDepth = new EnumerationOptions { RecurseSubdirectories = true };
        var datasets = Path.Combine(course.Root, "datasets");
        var paths = Directory.GetFiles(course.Notebooks, "*.csx").ToList();
        foreach (var keys in Directory.GetDirectories(course.Notebooks, "keys"))
        {
            paths.AddRange(Directory.GetFiles(keys, "*.csx", everyDepth));
        }

        if (Directory.Exists(datasets))
        {
            paths.AddRange(Directory.GetFiles(datasets, "*", everyDepth));
        }

        return paths
            .Order(StringComparer.Ordinal)
            .Select(path => ("/course/" + Path.GetRelativePath(course.Root, path).Replace('\\', '/'), File.ReadAllBytes(path)));
    }

    /// <summary>Zeros take 2 MB less to send than what no browser reads: Windows' signatures, a second plotly.js, and tables for the F# compiler.</summary>
    private static void BlankUnusedParts(byte[] assembly)
    {
        using var image = new PEReader(new MemoryStream(assembly));
        var signature = image.PEHeaders.PEHeader!.CertificateTableDirectory;
        assembly.AsSpan(signature.RelativeVirtualAddress, signature.Size).Clear();
        var directory = image.PEHeaders.CorHeader!.ResourcesDirectory;
        if (!image.PEHeaders.TryGetDirectoryOffset(directory, out var resources))
        {
            return;
        }

        var metadata = image.GetMetadataReader();
        foreach (var resource in metadata.ManifestResources.Select(metadata.GetManifestResource))
        {
            if (IsUnused(metadata.GetString(resource.Name)))
            {
                var lengthAndData = assembly.AsSpan(resources + (int)resource.Offset);
                lengthAndData.Slice(sizeof(int), BinaryPrimitives.ReadInt32LittleEndian(lengthAndData)).Clear();
            }
        }
    }

    private static bool IsUnused(string resource) =>
        resource.StartsWith("FSharpSignature", StringComparison.Ordinal)
        || resource.StartsWith("FSharpOptimization", StringComparison.Ordinal)
        || resource.EndsWith(".min.js", StringComparison.Ordinal);

    private static byte[] Gzipped(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.SmallestSize))
        {
            gzip.Write(bytes);
        }

        return packed.ToArray();
    }
}

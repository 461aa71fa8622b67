using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>The files that a command will write, checked before any work is done. A dash stands for standard output.</summary>
internal sealed class Outputs
{
    public const string Printed = "-";

    private const char ByteOrderMark = '\uFEFF';

    private readonly Terminal terminal;

    public Outputs(Terminal terminal, IEnumerable<string> inputs, string?[] paths)
    {
        this.terminal = terminal;
        AnyPrinted = paths.Contains(Printed);

        // Only Linux is sure to tell Sights.csv from sights.csv.
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var read = inputs.Where(File.Exists).Select(OutputFile.Resolve).ToHashSet(comparer);
        var written = new HashSet<string>(comparer);
        foreach (var path in paths.OfType<string>())
        {
            Claim(path, read, written);
        }
    }

    public bool AnyPrinted { get; }

    /// <summary>The full path of a folder that the user named.</summary>
    public static string Folder(string path)
    {
        if (string.IsNullOrWhiteSpace(path) || File.Exists(path))
        {
            throw new ToolException($"'{path}': expected the name of a folder.");
        }

        return Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
    }

    /// <summary>The text is made only if there is a path.</summary>
    public void Write(string? path, Func<string> text) => Write(path, stream =>
        {
            var content = path == Printed ? text().TrimStart(ByteOrderMark) : text();
            stream.Write(Encoding.UTF8.GetBytes(content));
        });

    public void Write(string? path, Action<Stream> write)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (path is null)
        {
            return;
        }

        if (path == Printed)
        {
            Print(write);
            return;
        }

        try
        {
            OutputFile.Write(path, write);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new ToolException($"{path}: the file could not be written. {failure.Message}");
        }
    }

    private static void Claim(string path, HashSet<string> read, HashSet<string> written)
    {
        var full = path is Printed or "" ? path : OutputFile.Resolve(path);
        if (path == "" || path.StartsWith("--", StringComparison.Ordinal))
        {
            throw new ToolException($"'{path}': expected the name of a file to write.");
        }

        if (read.Contains(full))
        {
            throw new ToolException($"'{path}': this is an input, and is never written over.");
        }

        if (Directory.Exists(full))
        {
            throw new ToolException($"'{path}': this is a folder; expected the name of a file.");
        }

        if (!written.Add(full))
        {
            throw new ToolException($"'{path}': two outputs cannot go to the same place.");
        }
    }

    private void Print(Action<Stream> write)
    {
        if (terminal.Out is StreamWriter console)
        {
            write(console.BaseStream);
            return;
        }

        using var whole = new MemoryStream();
        write(whole);
        terminal.Out.Write(Encoding.UTF8.GetString(whole.ToArray()));
    }
}

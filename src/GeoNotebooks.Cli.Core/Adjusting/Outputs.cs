using System.Text;

namespace GeoNotebooks.Cli;

/// <summary>The files that a command will write, checked before any work is done. A dash stands for standard output.</summary>
internal sealed class Outputs
{
    private readonly Terminal terminal;

    public Outputs(Terminal terminal, IEnumerable<string> inputs, string?[] paths)
    {
        (this.terminal, AnyPrinted) = (terminal, paths.Contains("-"));

        // Only Linux is sure to tell Sights.csv from sights.csv.
        var comparer = OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;
        var (read, written) = (inputs.Where(File.Exists).Select(OutputFile.Resolve).ToHashSet(comparer), new HashSet<string>(comparer));
        foreach (var path in paths.OfType<string>())
        {
            var full = path is "-" or "" ? path : OutputFile.Resolve(path);
            var fault =
                path == "" || path.StartsWith("--", StringComparison.Ordinal) ? "expected the name of a file to write"
                : read.Contains(full) ? "this is an input, and is never written over"
                : Directory.Exists(full) ? "this is a folder; expected the name of a file"
                : written.Add(full) ? null
                : "two outputs cannot go to the same place";
            if (fault is not null)
            {
                throw new ToolException($"'{path}': {fault}.");
            }
        }
    }

    public bool AnyPrinted { get; }

    /// <summary>The full path of a folder that the user named.</summary>
    public static string Folder(string path) =>
        string.IsNullOrWhiteSpace(path) || File.Exists(path)
            ? throw new ToolException($"'{path}': expected the name of a folder.")
            : Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));

    public void Write(string? path, Func<string> text) =>
        Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(path == "-" ? text().TrimStart('\uFEFF') : text())));

    public void Write(string? path, Action<Stream> write)
    {
        terminal.Cancellation.ThrowIfCancellationRequested();
        if (path == "-" && terminal.Out is StreamWriter console)
        {
            write(console.BaseStream);
        }
        else if (path == "-")
        {
            using var whole = new MemoryStream();
            write(whole);
            terminal.Out.Write(Encoding.UTF8.GetString(whole.ToArray()));
        }
        else if (path is not null)
        {
            try
            {
                OutputFile.Write(path, write);
            }
            catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
            {
                throw new ToolException($"{path}: the file could not be written. {failure.Message}");
            }
        }
    }
}

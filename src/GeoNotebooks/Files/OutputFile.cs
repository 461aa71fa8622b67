using System.Text;

namespace GeoNotebooks;

/// <summary>Writes a file whole or not at all: first beside its place, then renamed into it.</summary>
internal static class OutputFile
{
    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Leaves a file that already holds these bytes untouched, since another program may have it open.</summary>
    public static void Refresh(string path, byte[] bytes)
    {
        if (!File.Exists(path) || !File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes))
        {
            Write(path, stream => stream.Write(bytes));
        }
    }

    public static void Write(string path, Action<Stream> write)
    {
        var target = new FileInfo(Resolve(path));
        if (Directory.Exists(target.FullName))
        {
            throw new IOException($"{path} is a folder; expected the name of a file.");
        }

        // A device or a pipe must be written to, not replaced.
        if (!OperatingSystem.IsWindows() && Path.GetFullPath(path).StartsWith("/dev/", StringComparison.Ordinal) && File.Exists(path))
        {
            using var device = File.OpenWrite(path);
            write(device);
            return;
        }

        var draft = Path.Combine(Directory.CreateDirectory(target.DirectoryName!).FullName, $".{Path.GetRandomFileName()}");
        try
        {
            using (var stream = File.Create(draft))
            {
                write(stream);
            }

            File.Move(draft, target.FullName, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }

    /// <summary>The full path with every link followed, so that two names for one file compare equal.</summary>
    public static string Resolve(string path)
    {
        var file = new FileInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)));
        var real = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        return Path.GetDirectoryName(real) is { } folder ? Path.Combine(Resolve(folder), Path.GetFileName(real)) : real;
    }
}

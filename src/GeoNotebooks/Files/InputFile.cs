using System.Text;

namespace GeoNotebooks;

/// <summary>The one place where input files are opened and decoded.</summary>
internal static class InputFile
{
    public const long MostBytes = 1_000_000_000;

    /// <summary>UTF-16 is recognised from this many bytes.</summary>
    private const int Head = 400;

    static InputFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static byte[] Bytes(string path)
    {
        try
        {
            var file = new FileInfo(path);
            if (Directory.Exists(path))
            {
                throw new InputException($"{path}: this is a folder; expected a file.");
            }

            if (!file.Exists)
            {
                throw new InputException($"{path}: there is no such file.");
            }

            if (file.Length > MostBytes)
            {
                throw new InputException($"{path}: the file is larger than the limit of 1 GB.");
            }

            return File.ReadAllBytes(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{path}: the file cannot be read. {failure.Message}");
        }
    }

    /// <summary>Follows a byte-order mark; else takes UTF-16 by its zero bytes, UTF-8 if it is valid, and Windows-1252 if not.</summary>
    public static string Text(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), UnmarkedEncodingOf(bytes), detectEncodingFromByteOrderMarks: true);

        // The reader only finds the encoding: reading through it would hold a large text twice.
        reader.Peek();
        var text = reader.CurrentEncoding.GetString(bytes);

        // Files joined end to end keep their marks, and DOS ended a file with Ctrl-Z.
        return text.Replace("\uFEFF", "", StringComparison.Ordinal).TrimEnd('\u001A');
    }

    private static Encoding UnmarkedEncodingOf(byte[] bytes)
    {
        var head = bytes.AsSpan(0, Math.Min(bytes.Length, Head));
        if (head.Count((byte)0) > head.Length / 4)
        {
            var isZeroFirst = head.IndexOf((byte)0) % 2 == 0;
            return isZeroFirst ? Encoding.BigEndianUnicode : Encoding.Unicode;
        }

        return System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.GetEncoding(1252);
    }
}

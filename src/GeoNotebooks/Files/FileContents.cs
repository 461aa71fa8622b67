namespace GeoNotebooks;

/// <summary>An input file, which is recognised by what it holds and not by its name.</summary>
internal sealed class FileContents(string path, byte[] bytes)
{
    public string Path => path;

    public byte[] Bytes => bytes;

    /// <summary>Whether it starts as a zip archive, which is .xlsx, or as a compound document, which is .xls.</summary>
    public bool IsWorkbook => bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    public string Text => field ??= InputFile.Text(bytes);
}

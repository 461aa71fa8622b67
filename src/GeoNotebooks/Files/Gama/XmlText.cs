using System.Text;
using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>Recognises and decodes an XML file.</summary>
internal static partial class XmlText
{
    /// <summary>The declaration is looked for in this many letters or bytes.</summary>
    private const int Head = 200;

    public static bool IsIn(FileContents file) =>
        !file.IsWorkbook && file.Text.AsSpan().TrimStart() is ['<', '?' or '!' or (>= 'a' and <= 'z'), ..];

    /// <summary>The text in the encoding that its declaration names, unless the bytes plainly say otherwise.</summary>
    public static string Of(FileContents file)
    {
        var text = LegacyEncodingOf(file)?.GetString(file.Bytes) ?? file.Text;
        return text.TrimEnd('\0');
    }

    private static Encoding? LegacyEncodingOf(FileContents file)
    {
        var isWide = file.Bytes.AsSpan(0, Math.Min(Head, file.Bytes.Length)).Contains((byte)0);
        if (isWide || System.Text.Unicode.Utf8.IsValid(file.Bytes))
        {
            return null;
        }

        var declaration = Declaration().Match(file.Text[..Math.Min(Head, file.Text.Length)]);
        if (!declaration.Success)
        {
            return null;
        }

        var name = declaration.Groups[1].Value.Replace("cp-", "windows-", StringComparison.OrdinalIgnoreCase);
        return CodePagesEncodingProvider.Instance.GetEncoding(name);
    }

    [GeneratedRegex("""<\?xml[^>]*encoding\s*=\s*["']([-\w]+)""")]
    private static partial Regex Declaration();
}

using System.Text.RegularExpressions;

namespace GeoNotebooks.Tests;

internal static class Manual
{
    /// <summary>The fenced blocks of one language in a page, without their indentation.</summary>
    public static string[] Blocks(string page, string language) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(Repository.PathOf(page)).ReplaceLineEndings("\n"),
                    $@"^( *)```{language}\n(.*?)^\1```",
                    RegexOptions.Multiline | RegexOptions.Singleline
                )
                .Select(block => Regex.Replace(block.Groups[2].Value, "^" + block.Groups[1].Value, "", RegexOptions.Multiline)),
        ];
}

using System.Text;
using System.Text.RegularExpressions;

namespace GeoNotebooks;

/// <summary>A column's header, such as "Angle zénithal (gr)", as a key that ignores case, accents and spacing, and a unit.</summary>
internal sealed partial record Heading(string Text, string Key, string? Unit)
{
    public static Heading Of(string text) =>
        WithUnit().Match(text) is { Success: true } match
            ? new(text, KeyOf(match.Groups[1].Value), match.Groups[2].Value.Trim())
            : new(text, KeyOf(text), null);

    public static string KeyOf(string text) =>
        string.Concat(text.Normalize(NormalizationForm.FormD).Where(char.IsLetterOrDigit)).ToLowerInvariant();

    [GeneratedRegex(@"^(.+?)[(\[]([^)\]]*)[)\]]\s*$", RegexOptions.Singleline)]
    private static partial Regex WithUnit();
}

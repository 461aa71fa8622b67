using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace GeoNotebooks.Cli;

/// <summary>The text of the book, section by section, as a script that a page loads when its reader starts to search.</summary>
internal sealed partial class SearchIndex
{
    private readonly List<Entry> entries = [];

    public void Add(string page, string title, string html)
    {
        foreach (var (link, heading, body) in Sections(page, html))
        {
            var code = string.Join(" ", Listing().Matches(body).Select(listing => listing.Value));
            var prose = Formula().Replace(Listing().Replace(body, " "), " … ");
            entries.Add(new(link, title, heading == "" ? title : heading, TextOf(prose), TextOf(code)));
        }
    }

    /// <summary>Adds each row of a page's tables by itself, under the text of its first cell.</summary>
    public void AddTerms(string page, string title, string html)
    {
        foreach (var (link, _, body) in Sections(page, html))
        {
            foreach (var row in Row().Matches(body).Select(row => row.Groups))
            {
                entries.Add(new(link, title, TextOf(row["term"].Value), TextOf(row["meaning"].Value), ""));
            }
        }
    }

    public string ToScript() => $"geonbData({JsonSerializer.Serialize(entries, JsonSerializerOptions.Web)});\n";

    private static IEnumerable<(string Link, string Heading, string Body)> Sections(string page, string html)
    {
        var sections = BeforeHeading().Split(html).Where(section => !string.IsNullOrWhiteSpace(section));
        foreach (var section in sections)
        {
            var heading = Heading().Match(section);
            var anchor = heading.Success ? "#" + WebUtility.HtmlDecode(heading.Groups["id"].Value) : "";
            yield return (Uri.EscapeDataString(page) + anchor, TextOf(heading.Groups["text"].Value), section[heading.Length..]);
        }
    }

    private static string TextOf(string html) => Spaces().Replace(WebUtility.HtmlDecode(Tag().Replace(html, "")), " ").Trim();

    [GeneratedRegex("(?=<h[1-3] id=)")]
    private static partial Regex BeforeHeading();

    [GeneratedRegex("""^<h[1-3] id="(?<id>[^"]*)">(?<text>.*?)</h[1-3]>""", RegexOptions.Singleline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"<tr>\s*<td>(?<term>.*?)</td>\s*<td>(?<meaning>.*?)</td>", RegexOptions.Singleline)]
    private static partial Regex Row();

    [GeneratedRegex("<pre>.*?</pre>", RegexOptions.Singleline)]
    private static partial Regex Listing();

    [GeneratedRegex("<div class=\"formula\">.*?</div>", RegexOptions.Singleline)]
    private static partial Regex Formula();

    [GeneratedRegex("<[^>]*>")]
    private static partial Regex Tag();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    private sealed record Entry(string Link, string Page, string Heading, string Text, string Code);
}

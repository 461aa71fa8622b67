using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GeoNotebooks.Cli;

/// <summary>The line of documentation that the editor shows for a member, from the compiler's XML files.</summary>
internal static partial class MemberSummaries
{
    private const int Longest = 220;

    public static void Add(Stream documentation, IDictionary<string, string> summaries)
    {
        var members = XDocument.Load(documentation, LoadOptions.PreserveWhitespace).Descendants("member");
        foreach (var member in members)
        {
            var id = member.Attribute("name")?.Value;
            if (id is null || !Wanted().IsMatch(id))
            {
                continue;
            }

            if (member.Element("summary") is { } summary)
            {
                var text = Spaces().Replace(TextOf(summary), " ").Trim();
                summaries[id] = Lettering.Shorten(text, Longest);
            }
        }
    }

    private static string TextOf(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { IsEmpty: true, FirstAttribute: { } target } => BareName(target.Value),
            XElement element => string.Concat(element.Nodes().Select(TextOf)),
            _ => "",
        };

    /// <summary>"Select" from "M:System.Linq.Enumerable.Select``2(...)".</summary>
    private static string BareName(string id)
    {
        var withoutParameters = id.Split('(')[0];
        var lastPart = withoutParameters.Split(':', '.')[^1];
        return lastPart.Split('`')[0];
    }

    /// <summary>The course's libraries whole, and of the others what a lesson's cell is likely to hold.</summary>
    [GeneratedRegex(
        @"^.:(GeoNotebooks"
            + @"|MathNet\.Numerics\.(LinearAlgebra\.(Matrix|Vector|Factorization|Create)|Distributions|Statistics)"
            + @"|System\.(Math|Double|Int32|Int64|Boolean|String|Char|Array|Object|Nullable|ValueTuple|Random|Console|Linq)\b"
            + @"|System\.(Collections\.Generic|IO\.(File|Path|Directory)|Text\.StringBuilder)\b)"
    )]
    private static partial Regex Wanted();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}

using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace GeoNotebooks.Cli;

/// <summary>The line of documentation that the editor shows for a member, from the compiler's XML files.</summary>
internal static partial class MemberSummaries
{
    private const int Longest = 220;

    public static void Add(Stream documentation, IDictionary<string, string> summaries)
    {
        foreach (var member in XDocument.Load(documentation, LoadOptions.PreserveWhitespace).Descendants("member"))
        {
            if (member.Attribute("name")?.Value is { } id && Wanted().IsMatch(id) && member.Element("summary") is { } summary)
            {
                summaries[id] = Lettering.Shorten(Spaces().Replace(TextOf(summary), " ").Trim(), Longest);
            }
        }
    }

    private static string TextOf(XNode node) =>
        node switch
        {
            XText text => text.Value,
            XElement { IsEmpty: true, FirstAttribute.Value: var target } => target.Split('(')[0].Split(':', '.')[^1].Split('`')[0],
            XElement element => string.Concat(element.Nodes().Select(TextOf)),
            _ => "",
        };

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

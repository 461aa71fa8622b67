using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace GeoNotebooks;

/// <summary>Walks a gama-local file. Its sections come in any order, so nothing joins the survey until all is read.</summary>
internal sealed partial class GamaReader(string path, Intake intake)
{
    private const int MostDepth = 32;

    private readonly GamaPoints points = new(path, intake);
    private readonly List<GamaGroup> groups = [];
    private GamaDefaults defaults = new();
    private double referenceSigma = 10;
    private int networks;

    public static bool IsXml(string text) => text.AsSpan().TrimStart() is ['<', '?' or '!' or (>= 'a' and <= 'z'), ..];

    /// <summary>The text in the encoding that its declaration names, unless the bytes plainly say otherwise.</summary>
    public static string Decoded(byte[] bytes, string text)
    {
        var named = Declaration()
            .Match(text[..Math.Min(200, text.Length)])
            .Groups[1]
            .Value.Replace("cp-", "windows-", StringComparison.OrdinalIgnoreCase);
        var legacy =
            named != "" && !bytes.AsSpan(0, Math.Min(200, bytes.Length)).Contains((byte)0) && !System.Text.Unicode.Utf8.IsValid(bytes);
        return ((legacy ? CodePagesEncodingProvider.Instance.GetEncoding(named)?.GetString(bytes) : null) ?? text).TrimEnd('\0');
    }

    public void Read(string text)
    {
        // A DOCTYPE is skipped unread, so nothing is fetched and no entity is expanded.
        var start = text.Length - text.AsSpan().TrimStart().Length;
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
            LineNumberOffset = text.AsSpan(0, start).Count('\n'),
        };
        using var xml = XmlReader.Create(new StringReader(text[start..]), settings);
        try
        {
            Walk(xml);
        }
        catch (XmlException fault)
        {
            intake.Fault(path, Math.Max(1, fault.LineNumber), $"the XML is not well formed. {fault.Message}");
            return;
        }

        var first = intake.Survey.Observations.Count;
        points.AddToSurvey(defaults.Frame);
        groups.ForEach(group => group.AddToSurvey(referenceSigma));
        intake.RequireDeclared(first);
    }

    private void Walk(XmlReader xml)
    {
        var (element, parents, skipBelow) = (new GamaElement(xml), new string[MostDepth + 2], int.MaxValue);
        parents[0] = "";
        var visit = () => Visit(element, parents[xml.Depth]);
        while (xml.Read())
        {
            if (xml.Depth > MostDepth)
            {
                throw new InputException(
                    Invariant($"{path}:{((IXmlLineInfo)xml).LineNumber}: elements are nested deeper than the limit of {MostDepth}.")
                );
            }

            if (xml.Depth > skipBelow)
            {
                continue;
            }

            var parent = parents[xml.Depth];
            if (xml.NodeType == XmlNodeType.Element && element.Load(parent))
            {
                (parents[xml.Depth + 1], skipBelow) = (element.Name, element.Name == "description" ? xml.Depth : int.MaxValue);
                intake.Try(path, element.Line, visit);
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                skipBelow = xml.Depth;
                intake.Fault(
                    path,
                    element.Line,
                    parent == ""
                        ? $"this XML is a <{element.Name}>; expected <gama-local>"
                        : $"<{parent}> cannot hold <{element.Name}>; expected {GamaElement.ChildrenOf(parent)}"
                );
            }
            else if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && parent == "cov-mat")
            {
                groups[^1].Covariances.Append(xml.Value);
            }
            else if (xml.NodeType == XmlNodeType.Text && xml.Value.Trim() != "")
            {
                intake.Fault(
                    path,
                    ((IXmlLineInfo)xml).LineNumber + xml.Value.AsSpan(0, xml.Value.Length - xml.Value.TrimStart().Length).Count('\n'),
                    $"'{xml.Value.Trim()}' stands outside any tag; is a < missing"
                );
            }
        }
    }

    private void Visit(GamaElement element, string parent)
    {
        if (element.Name is "obs" or "coordinates" or "height-differences" or "vectors")
        {
            groups.Add(new(path, intake, defaults));
        }

        // A misspelt stdev or to_dh would change the result without a word.
        foreach (var name in element.HasStrangers ? element.Strangers : [])
        {
            Action<string, int, string> report =
                parent is "" or "gama-local" or "network" && element.Name != "points-observations" ? intake.Warn : intake.Fault;
            report(path, element.Line, $"<{element.Name}> has an attribute '{name}', which the format does not know");
        }

        switch (element.Name)
        {
            case "network":
                ReadNetwork(element);
                break;
            case "parameters":
                ReadParameters(element);
                break;
            case "points-observations":
                defaults = defaults.With(element);
                break;
            case "point" when parent != "coordinates":
                points.Read(element, observed: false);
                break;
            case "point":
                points.Read(element, observed: true);
                groups[^1].Read(element);
                break;
            case not ("gama-local" or "gama-xml" or "description"):
                groups[^1].Read(element);
                break;
        }
    }

    private void ReadNetwork(GamaElement element)
    {
        var frame = InputFrame.Parse(element["axes-xy"] ?? "ne") ?? throw element.Fault("axes-xy", InputFrame.Choices);
        var anticlockwise = element["angles"]?.ToLowerInvariant() switch
        {
            null or "left-handed" => false,
            "right-handed" => true,
            _ => throw element.Fault("angles", "left-handed or right-handed"),
        };
        defaults =
            ++networks == 1
                ? new() { Frame = frame, Anticlockwise = anticlockwise }
                : throw new FormatException("a second <network>; expected one in a file");
        intake.UseFrame(frame, path, element.Line);
    }

    private void ReadParameters(GamaElement element)
    {
        var survey = intake.Survey;
        referenceSigma =
            element.Number("sigma-apr") is not { } sigma ? referenceSigma
            : sigma > 0 ? sigma
            : throw element.Fault("sigma-apr", "a value above zero");
        survey.Alpha =
            element.Number("conf-pr") is not { } confidence ? survey.Alpha
            : confidence is > 1e-6 and < 1 ? Math.Round(1 - confidence, 15)
            : throw element.Fault("conf-pr", "a probability such as 0.95");
        survey.Sigmas = element["sigma-act"] switch
        {
            null => survey.Sigmas,
            "apriori" => Sigmas.APriori,
            "aposteriori" => Sigmas.APosteriori,
            _ => throw element.Fault("sigma-act", "apriori or aposteriori"),
        };
        if ((element["latitude"] ?? element["ellipsoid"]) is not null)
        {
            intake.Warn(path, element.Line, "latitude and ellipsoid are not applied; --curvature allows for curvature and refraction");
        }
    }

    [GeneratedRegex("""<\?xml[^>]*encoding\s*=\s*["']([-\w]+)""")]
    private static partial Regex Declaration();
}

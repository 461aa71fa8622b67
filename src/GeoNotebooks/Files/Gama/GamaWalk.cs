using System.Xml;

namespace GeoNotebooks;

/// <summary>Walks the XML of a gama-local file, and reports whatever stands where the format does not allow it.</summary>
/// <param name="path">The file.</param>
/// <param name="log">For its faults.</param>
/// <param name="visit">Takes each element that is in its place, with the name of its parent.</param>
/// <param name="takeCovariances">Takes the text inside a cov-mat.</param>
internal sealed class GamaWalk(string path, ReadingLog log, Action<GamaElement, string> visit, Action<string> takeCovariances)
{
    private const int MostDepth = 32;

    /// <summary>For each depth, the name of the element that holds it.</summary>
    private readonly string[] parents = new string[MostDepth + 2];

    /// <summary>The contents of a description or of an unknown element, deeper than this, are passed over.</summary>
    private int skipBelow = int.MaxValue;

    /// <summary>Says whether the XML was well formed.</summary>
    public bool Through(string text)
    {
        // A DOCTYPE is skipped unread, so nothing is fetched and no entity is expanded.
        var settings = new XmlReaderSettings
        {
            DtdProcessing = DtdProcessing.Ignore,
            XmlResolver = null,
            IgnoreComments = true,
            IgnoreWhitespace = true,
            LineNumberOffset = BlankLinesBefore(text),
        };
        using var xml = XmlReader.Create(new StringReader(text.TrimStart()), settings);
        try
        {
            Walk(xml);
            return true;
        }
        catch (XmlException fault)
        {
            log.Fault(new(path, Math.Max(1, fault.LineNumber)), $"the XML is not well formed. {fault.Message}");
            return false;
        }
    }

    private static int BlankLinesBefore(string text) => text.AsSpan(0, text.Length - text.AsSpan().TrimStart().Length).Count('\n');

    private static int LineOf(XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    private void Walk(XmlReader xml)
    {
        var element = new GamaElement(xml);
        var visitCurrent = () => visit(element, parents[xml.Depth]);
        parents[0] = "";
        while (xml.Read())
        {
            if (xml.Depth > MostDepth)
            {
                throw new InputException(Invariant($"{path}:{LineOf(xml)}: elements are nested deeper than the limit of {MostDepth}."));
            }

            if (xml.Depth > skipBelow)
            {
                continue;
            }

            if (xml.NodeType != XmlNodeType.Element)
            {
                TakeText(xml);
            }
            else if (Enter(element, xml.Depth))
            {
                log.Try(new(path, element.Line), visitCurrent);
            }
        }
    }

    /// <summary>Says whether the element may stand where it does.</summary>
    private bool Enter(GamaElement element, int depth)
    {
        var parent = parents[depth];
        if (element.Load(parent))
        {
            parents[depth + 1] = element.Name;
            skipBelow = element.Name == "description" ? depth : int.MaxValue;
            return true;
        }

        skipBelow = depth;
        var fault =
            parent == ""
                ? $"this XML is a <{element.Name}>; expected <gama-local>"
                : $"<{parent}> cannot hold <{element.Name}>; expected {GamaElement.ChildrenOf(parent)}";
        log.Fault(new(path, element.Line), fault);
        return false;
    }

    private void TakeText(XmlReader xml)
    {
        if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && parents[xml.Depth] == "cov-mat")
        {
            takeCovariances(xml.Value);
        }
        else if (xml.NodeType == XmlNodeType.Text && xml.Value.Trim() != "")
        {
            log.Fault(new(path, LineOf(xml) + BlankLinesBefore(xml.Value)), $"'{xml.Value.Trim()}' stands outside any tag; is a < missing");
        }
    }
}

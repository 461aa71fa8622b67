using System.Xml;

namespace GeoNotebooks;

/// <summary>The attributes of the element that a reader stands on, as numbers and names. A bad one throws <see cref="FormatException"/>.</summary>
internal sealed class GamaElement(XmlReader xml)
{
    private static readonly Dictionary<string, (string Children, string Attributes)> Schema = new()
    {
        [""] = ("gama-local gama-xml", ""),
        ["gama-local"] = ("network", "version"),
        ["gama-xml"] = ("network", "version"),
        ["network"] = ("description parameters points-observations", "axes-xy angles epoch"),
        ["description"] = ("", ""),
        ["parameters"] = (
            "",
            "sigma-apr conf-pr tol-abs sigma-act algorithm language encoding angular angles latitude ellipsoid cov-band update-constrained-coordinates"
        ),
        ["points-observations"] = (
            "point obs coordinates height-differences vectors",
            "distance-stdev direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev"
        ),
        ["point"] = ("", "id x y z fix adj"),
        ["obs"] = ("direction distance angle s-distance z-angle azimuth dh cov-mat", "from orientation from_dh"),
        ["coordinates"] = ("point cov-mat", ""),
        ["height-differences"] = ("dh cov-mat", ""),
        ["vectors"] = ("vec cov-mat", ""),
        ["cov-mat"] = ("", "dim band"),
        ["angle"] = ("", "from bs fs to rs val stdev from_dh bs_dh fs_dh"),
        ["dh"] = ("", "from to val stdev dist"),
        ["vec"] = ("", "from to dx dy dz from_dh to_dh"),
    };

    private static readonly Dictionary<string, (HashSet<string> Children, HashSet<string> Attributes)> Allowed = Schema
        .Keys.Concat(["direction", "distance", "s-distance", "z-angle", "azimuth"])
        .ToDictionary(
            name => name,
            name =>
                Schema.GetValueOrDefault(name, ("", "from to val stdev from_dh to_dh")) is var (children, attributes)
                    ? (children.Split(' ').ToHashSet(), attributes.Split(' ').Append("extern").ToHashSet())
                    : default
        );

    private readonly List<(string Name, string Value)> attributes = [];

    public string Name { get; private set; } = "";

    public int Line { get; private set; }

    /// <summary>Attributes that the format does not have.</summary>
    public IEnumerable<string> Strangers =>
        attributes.Select(attribute => attribute.Name).Where(name => !Allowed[Name].Attributes.Contains(name));

    public bool HasStrangers { get; private set; }

    public string? this[string name]
    {
        get
        {
            foreach (var attribute in attributes)
            {
                if (attribute.Name == name)
                {
                    return attribute.Value is "" ? null : attribute.Value;
                }
            }

            return null;
        }
    }

    public static string ChildrenOf(string parent) =>
        Schema.GetValueOrDefault(parent).Children is [_, ..] children
            ? Wording.List(children.Split(' ').Select(child => $"<{child}>"))
            : "nothing";

    /// <summary>Takes in the current element, and says whether its parent may hold it.</summary>
    public bool Load(string parent)
    {
        (Name, Line, HasStrangers) = (xml.LocalName, ((IXmlLineInfo)xml).LineNumber, false);
        attributes.Clear();
        var known = Allowed[parent].Children.Contains(Name) ? Allowed[Name].Attributes : null;
        while (xml.MoveToNextAttribute())
        {
            if (xml.NamespaceURI.Length == 0)
            {
                attributes.Add((xml.LocalName, xml.Value.Trim()));
                HasStrangers |= known?.Contains(xml.LocalName) == false;
            }
        }

        xml.MoveToElement();
        return known is not null;
    }

    public string Required(string name) => this[name] ?? throw new FormatException($"<{Name}> has no {name}");

    public double? Number(string name) =>
        this[name] is not { } text ? null
        : Numbers.TryParse(text, out var value) && Math.Abs(value) < Intake.Largest ? value
        : throw Fault(name, "a number below 1e9");

    /// <summary>An angle in gon, or in degrees if it is written 57-32-28.4.</summary>
    public (double Radians, bool Sexagesimal)? Angle(string name)
    {
        try
        {
            return this[name] is not { } text ? null
                : AngleText.Parse(text, AngleUnit.Gon) is var (angle, unit) && Math.Abs(angle.Radians) < 10 * Math.Tau
                    ? (angle.Radians, unit != AngleUnit.Gon)
                : throw new FormatException();
        }
        catch (FormatException)
        {
            throw Fault(name, "an angle in gon, or in degrees written as 57-32-28.4");
        }
    }

    public FormatException Fault(string name, string expected) => new($"<{Name}> has {name}=\"{this[name]}\"; expected {expected}");
}

using System.Xml;

namespace GeoNotebooks;

/// <summary>The attributes of the element that a reader stands on, as numbers and names. A bad one throws <see cref="FormatException"/>.</summary>
internal sealed class GamaElement(XmlReader xml)
{
    private const string OfASight = "from to val stdev from_dh to_dh";

    /// <summary>A larger angle is no reading of any circle.</summary>
    private const int MostTurns = 10;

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
        ["direction"] = ("", OfASight),
        ["distance"] = ("", OfASight),
        ["s-distance"] = ("", OfASight),
        ["z-angle"] = ("", OfASight),
        ["azimuth"] = ("", OfASight),
        ["angle"] = ("", "from bs fs to rs val stdev from_dh bs_dh fs_dh"),
        ["dh"] = ("", "from to val stdev dist"),
        ["vec"] = ("", "from to dx dy dz from_dh to_dh"),
    };

    private static readonly Dictionary<string, (HashSet<string> Children, HashSet<string> Attributes)> Allowed = Schema.ToDictionary(
        element => element.Key,
        element => (WordsOf(element.Value.Children).ToHashSet(), WordsOf(element.Value.Attributes).Append("extern").ToHashSet())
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

    public static string[] WordsOf(string text) => text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);

    public static string ChildrenOf(string parent) =>
        Schema.GetValueOrDefault(parent).Children is [_, ..] children
            ? Wording.List(children.Split(' ').Select(child => $"<{child}>"))
            : "nothing";

    /// <summary>Takes in the current element, and says whether its parent may hold it.</summary>
    public bool Load(string parent)
    {
        Name = xml.LocalName;
        Line = ((IXmlLineInfo)xml).LineNumber;
        HasStrangers = false;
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

    public double? Number(string name)
    {
        if (this[name] is not { } text)
        {
            return null;
        }

        if (!Numbers.TryParse(text, out var value) || !(Math.Abs(value) < Reading.Largest))
        {
            throw Fault(name, "a number below 1e9");
        }

        return value;
    }

    /// <summary>An angle in gon, or in degrees if it is written 57-32-28.4.</summary>
    public (double Radians, AngleUnit Unit)? Angle(string name)
    {
        if (this[name] is not { } text)
        {
            return null;
        }

        return AngleIn(text) ?? throw Fault(name, "an angle in gon, or in degrees written as 57-32-28.4");
    }

    public FormatException Fault(string name, string expected) => new($"<{Name}> has {name}=\"{this[name]}\"; expected {expected}");

    private static (double Radians, AngleUnit Unit)? AngleIn(string text)
    {
        try
        {
            var (angle, unit) = AngleText.Parse(text, AngleUnit.Gon);
            var family = unit == AngleUnit.Gon ? AngleUnit.Gon : AngleUnit.Dms;
            return Math.Abs(angle.Radians) < MostTurns * Math.Tau ? (angle.Radians, family) : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}

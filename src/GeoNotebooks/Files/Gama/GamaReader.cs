namespace GeoNotebooks;

/// <summary>Reads a gama-local file. Its sections come in any order, so no entry is given until all is read.</summary>
/// <param name="path">The file.</param>
/// <param name="isPlan">Whether values may be left out.</param>
/// <param name="roundsAt">How many sets of directions each station has had, in all the XML files.</param>
/// <param name="log">For its faults.</param>
internal sealed class GamaReader(string path, bool isPlan, Dictionary<string, int> roundsAt, ReadingLog log)
{
    /// <summary>Below this, the level of the test would round to 1.</summary>
    private const double LeastConfidence = 1e-6;

    private readonly List<BookEntry> heading = [];
    private readonly GamaPoints points = new(path);
    private readonly List<GamaGroup> groups = [];
    private GamaDefaults defaults = new();
    private bool hasNetwork;

    /// <summary>The format's default for sigma-apr.</summary>
    private double referenceSigma = 10;

    public IEnumerable<BookEntry> Read(FileContents file)
    {
        var walk = new GamaWalk(path, log, Visit, text => groups[^1].Covariances.Append(text));
        if (!walk.Through(XmlText.Of(file)))
        {
            return heading;
        }

        return heading.Concat(points.Entries(defaults.Conventions.Frame)).Concat(Readings());
    }

    /// <summary>Lets each group go once it is given, so that the readings and the observations made of them are never all held together.</summary>
    private IEnumerable<BookEntry> Readings()
    {
        groups.Reverse();
        while (groups.Count > 0)
        {
            var group = groups[^1];
            groups.RemoveAt(groups.Count - 1);
            foreach (var entry in group.Entries(referenceSigma, log))
            {
                yield return entry;
            }
        }
    }

    private void Visit(GamaElement element, string parent)
    {
        if (GamaGroup.StartsWith(element.Name))
        {
            groups.Add(new(path, defaults, isPlan, roundsAt));
        }

        if (element.HasStrangers)
        {
            ReportStrangers(element, parent);
        }

        switch (element.Name)
        {
            case "gama-local" or "gama-xml" or "description":
                break;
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
            default:
                groups[^1].Read(element);
                break;
        }
    }

    /// <summary>Among the data, a misspelt stdev or to_dh would change the result without a word.</summary>
    private void ReportStrangers(GamaElement element, string parent)
    {
        var isAboveData = parent is "" or "gama-local" or "network" && element.Name != "points-observations";
        foreach (var name in element.Strangers)
        {
            var message = $"<{element.Name}> has an attribute '{name}', which the format does not know";
            if (isAboveData)
            {
                log.Warn(At(element), message);
            }
            else
            {
                log.Fault(At(element), message);
            }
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
        if (hasNetwork)
        {
            throw new FormatException("a second <network>; expected one in a file");
        }

        hasNetwork = true;
        defaults = new() { Conventions = defaults.Conventions with { Frame = frame, Anticlockwise = anticlockwise } };
        heading.Add(new AxesEntry(At(element), frame));
    }

    private void ReadParameters(GamaElement element)
    {
        var sigma = element.Number("sigma-apr");
        if (sigma <= 0)
        {
            throw element.Fault("sigma-apr", "a value above zero");
        }

        referenceSigma = sigma ?? referenceSigma;
        heading.Add(new SettingsEntry(At(element), AlphaOf(element), SigmasOf(element)));
        if ((element["latitude"] ?? element["ellipsoid"]) is not null)
        {
            log.Warn(At(element), "latitude and ellipsoid are not applied; --curvature allows for curvature and refraction");
        }
    }

    private static double? AlphaOf(GamaElement parameters) =>
        parameters.Number("conf-pr") switch
        {
            null => null,

            // Rounded, so that 0.95 gives 0.05 itself.
            double confidence when confidence is > LeastConfidence and < 1 => Math.Round(1 - confidence, 15),
            _ => throw parameters.Fault("conf-pr", "a probability such as 0.95"),
        };

    private static Sigmas? SigmasOf(GamaElement parameters) =>
        parameters["sigma-act"] switch
        {
            null => null,
            "apriori" => Sigmas.APriori,
            "aposteriori" => Sigmas.APosteriori,
            _ => throw parameters.Fault("sigma-act", "apriori or aposteriori"),
        };

    private SourceLine At(GamaElement element) => new(path, element.Line);
}

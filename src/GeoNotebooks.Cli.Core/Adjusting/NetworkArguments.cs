using System.CommandLine;

namespace GeoNotebooks.Cli;

/// <summary>The files and options that <c>adjust</c> and <c>design</c> share.</summary>
internal sealed class NetworkArguments
{
    private readonly Argument<string[]> files = new("FILE")
    {
        Description = "Field books (CSV or Excel) and gama-local XML, in any order.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> direction = Sigma("direction", "of a direction, such as 5mgon or 3arcsec");
    private readonly Option<string> zenith = Sigma("zenith", "of a zenith angle");
    private readonly Option<string> angle = Sigma("angle", "of a horizontal angle");
    private readonly Option<string> azimuth = Sigma("azimuth", "of an azimuth");
    private readonly Option<string> distance = Sigma("distance", "of a distance, such as 5mm+5ppm");
    private readonly Option<string> height = Sigma("height", "of a height difference, such as 2mm");
    private readonly Option<string> angles = new Option<string>("--angles")
    {
        Description = "The unit of angles that have none in the file.",
    }.AcceptOnlyFromAmong("gon", "deg", "dms");
    private readonly Option<bool> free = new("--free") { Description = "Hold no point: fit the network to the given coordinates instead." };
    private readonly Option<bool> curvature = new("--curvature")
    {
        Description = "Allow for the Earth's curvature and for refraction (k = 0.13) in zenith angles.",
    };

    public Command Command(string name, string description) =>
        new(name, description) { files, direction, zenith, angle, azimuth, distance, height, angles, free, curvature };

    public string[] Files(ParseResult parsed)
    {
        // The parser takes an option that it does not know for one more file.
        var named = parsed.GetRequiredValue(files);
        var misspelt = Array.Find(named, file => file is ['-', '-', ..] && !File.Exists(file));
        if (misspelt is not null)
        {
            throw new ToolException($"There is no option {misspelt}. See --help.");
        }

        return named;
    }

    public Network Read(ParseResult parsed, bool planned)
    {
        Angle? Angular(Option<string> option) =>
            ReadSigma(parsed, option, text => Angle.Parse(text), sigma => sigma.Radians > 0, "5mgon or 3arcsec");
        var network = NetworkFile.Read(
            Files(parsed),
            new()
            {
                Angles = parsed.GetValue(angles) switch
                {
                    "gon" => AngleUnit.Gon,
                    "deg" => AngleUnit.Degrees,
                    "dms" => AngleUnit.Dms,
                    _ => null,
                },
                SigmaDirection = Angular(direction),
                SigmaZenith = Angular(zenith),
                SigmaAngle = Angular(angle),
                SigmaAzimuth = Angular(azimuth),
                SigmaDistance = ReadSigma(parsed, distance, Precision.Parse, sigma => sigma.At(1) > 0, "5mm+5ppm"),
                SigmaHeight = ReadSigma(parsed, height, Precision.Parse, sigma => sigma is { Constant: > 0, Ppm: 0 }, "2mm")?.Constant,
                Planned = planned,
            }
        );
        if (parsed.GetValue(free))
        {
            network = network.Free();
        }

        if (parsed.GetValue(curvature))
        {
            network = network.Curvature();
        }

        return network;
    }

    /// <summary>Null if the option was not given.</summary>
    private static T? ReadSigma<T>(ParseResult parsed, Option<string> option, Func<string, T> parse, Func<T, bool> valid, string example)
        where T : struct
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        ToolException Refusal() => new($"{option.Name} is '{text}'; expected a value above zero with its unit, such as {example}.");
        T sigma;
        try
        {
            sigma = parse(text);
        }
        catch (FormatException)
        {
            throw Refusal();
        }

        if (!valid(sigma))
        {
            throw Refusal();
        }

        return sigma;
    }

    private static Option<string> Sigma(string kind, string of) =>
        new($"--sigma-{kind}") { Description = $"The standard deviation {of}, where the file gives none.", HelpName = "SIGMA" };
}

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

    public string[] Files(ParseResult parsed) =>
        parsed.GetRequiredValue(files) is var named && Array.Find(named, file => file is ['-', '-', ..] && !File.Exists(file)) is { } option
            ? throw new ToolException($"There is no option {option}. See --help.")
            : named;

    public Network Read(ParseResult parsed, bool planned)
    {
        T? Value<T>(Option<string> option, Func<string, T> parse, Func<T, bool> valid, string example)
            where T : struct
        {
            try
            {
                return parsed.GetValue(option) is not { } text ? null
                    : parse(text) is var value && valid(value) ? value
                    : throw new FormatException();
            }
            catch (FormatException)
            {
                throw new ToolException(
                    $"{option.Name} is '{parsed.GetValue(option)}'; expected a value above zero with its unit, such as {example}."
                );
            }
        }

        Angle? Angular(Option<string> option) => Value(option, text => Angle.Parse(text), sigma => sigma.Radians > 0, "5mgon or 3arcsec");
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
                SigmaDistance = Value(distance, Precision.Parse, sigma => sigma.At(1) > 0, "5mm+5ppm"),
                SigmaHeight = Value(height, Precision.Parse, sigma => sigma is { Constant: > 0, Ppm: 0 }, "2mm")?.Constant,
                Planned = planned,
            }
        );
        network = parsed.GetValue(free) ? network.Free() : network;
        return parsed.GetValue(curvature) ? network.Curvature() : network;
    }

    private static Option<string> Sigma(string kind, string of) =>
        new($"--sigma-{kind}") { Description = $"The standard deviation {of}, where the file gives none.", HelpName = "SIGMA" };
}

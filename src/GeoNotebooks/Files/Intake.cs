namespace GeoNotebooks;

/// <summary>The survey that the readers fill, and the faults that they find on the way, so that one run lists them all.</summary>
internal sealed class Intake(ReadOptions options)
{
    /// <summary>No length on Earth or in orbit comes near this, in metres.</summary>
    public const double Largest = 1e9;

    private readonly HashSet<string> said = [];
    private readonly List<(int From, int To)> needingDeclaration = [];
    private readonly Dictionary<string, Axes> declared = [];
    private string? frameSource;
    private bool anyAngle;

    public ReadOptions Options => options;

    public Survey Survey { get; } = new() { Angles = options.Angles ?? AngleUnit.Gon };

    public List<string> Faults { get; } = [];

    /// <summary>How many sets of directions each station has had in XML files.</summary>
    public Dictionary<string, int> Rounds { get; } = [];

    public void Fault(string file, int line, string fault) => Faults.Add(Invariant($"{file}:{line}: {Sentence(fault)}"));

    /// <summary>For a fault that every row of a column would repeat.</summary>
    public void FaultOnce(string file, int line, string fault)
    {
        if (said.Add(file + fault))
        {
            Fault(file, line, fault);
        }
    }

    /// <summary>The same warning about one file is given at its first line only.</summary>
    public void Warn(string file, int line, string warning)
    {
        if (said.Add(file + warning))
        {
            Survey.Warnings.Add(Invariant($"{file}:{line}: {Sentence(warning)}"));
        }
    }

    /// <summary>Runs a step on one line of a file, and turns its refusal into a fault of that line.</summary>
    public void Try(string file, int line, Action step)
    {
        try
        {
            step();
        }
        catch (Exception refusal) when (refusal is ArgumentException or FormatException)
        {
            Fault(file, line, refusal.Message);
        }
    }

    /// <summary>Reports keep the unit of the first angle read.</summary>
    public void NoteUnit(AngleUnit unit) => (Survey.Angles, anyAngle) = (anyAngle ? Survey.Angles : unit, true);

    public void UseFrame(InputFrame frame, string file, int line)
    {
        if (frameSource is not null && frame != Survey.Frame)
        {
            FaultOnce(file, line, $"its axes ({frame}) are not those of {frameSource} ({Survey.Frame}); expected the same in all files");
        }

        (Survey.Frame, frameSource) = frameSource is null ? (frame, file) : (Survey.Frame, frameSource);
    }

    /// <summary>The precision that the options give this kind, or else a fault that asks for it.</summary>
    public Precision? DefaultSigma(ObservationKind kind, string file, int line, string remedy)
    {
        var (sigma, option) = options.DefaultFor(kind);
        if (sigma is null)
        {
            FaultOnce(
                file,
                line,
                $"no standard deviation is given for the {NetworkObservation.NameOf(kind)}: {remedy}{(option is null ? "" : $", or use {option}")}"
            );
        }

        return sigma;
    }

    /// <summary>Notes that these coordinates of a point are fixed or to be adjusted.</summary>
    public void Declare(string id, Axes axes) => declared[id] = declared.GetValueOrDefault(id) | axes;

    /// <summary>Notes that the observations from this one on may use only declared points.</summary>
    public void RequireDeclared(int first) => needingDeclaration.Add((first, Survey.Observations.Count));

    public Survey Finish(string files)
    {
        Faults.AddRange(Survey.Observations.Select(Survey.Coincidence).OfType<string>());
        if (Faults.Count > 0 || Survey.Observations.Count == 0)
        {
            throw Faults.Count > 0
                ? new InputException(Faults)
                : new($"{(files == "" ? "No file was given" : files)}: no observation was found. Give the file of sights too.");
        }

        SetAsideUndeclared();
        WarnOfLookalikes();
        return Survey;
    }

    private static string Sentence(string text) =>
        (text.Length > 400 ? $"{text[..200]} ... {text[^150..]}" : text).ReplaceLineEndings(" ") + (text[^1] is '.' or '?' ? "" : ".");

    private void SetAsideUndeclared()
    {
        var statuses = Survey.Points.ConvertAll(point => declared.GetValueOrDefault(point.Id));
        foreach (var i in needingDeclaration.SelectMany(range => Enumerable.Range(range.From, range.To - range.From)))
        {
            var observation = Survey.Observations[i];
            foreach (var (place, axes) in Survey.Earth.TemplateOf(observation).Needs)
            {
                if (
                    (axes & ~statuses[observation.PointAt(place)]) is not Axes.None and var missing
                    && Survey.Points[observation.PointAt(place)].Id is var id
                )
                {
                    var reason = declared.ContainsKey(id)
                        ? $"the {(missing == Axes.Height ? "height" : "position")} of {id} is neither fixed nor adjusted"
                        : $"the point {id} is not declared";
                    Survey.Observations[i] = observation with { Excluded = reason };
                    Warn(observation.File!, observation.Line, $"{reason}, so the observations that need it are set aside");
                }
            }
        }
    }

    /// <summary>A spreadsheet turns 007 into 7 or 7.0, and a hand types a for A.</summary>
    private void WarnOfLookalikes()
    {
        static string Core(NetworkPoint point) =>
            (point.Id.EndsWith(".0", StringComparison.Ordinal) ? point.Id[..^2] : point.Id).TrimStart('0');
        var alike = Survey.Points.TrueForAll(point => point.Given != Axes.None)
            ? []
            : Survey.Points.GroupBy(Core, StringComparer.OrdinalIgnoreCase);
        foreach (var names in alike.Where(points => points.Count() > 1 && points.Any(point => point.Given == Axes.None)).Take(20))
        {
            Survey.Warnings.Add(
                $"{Wording.List(names.Select(point => point.Id))} are taken as different points: names are compared letter by letter."
            );
        }
    }
}

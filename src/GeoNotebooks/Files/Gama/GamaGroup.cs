using System.Text;

namespace GeoNotebooks;

/// <summary>One obs, height-differences, coordinates or vectors element: readings that may share an orientation and a covariance matrix.</summary>
/// <param name="path">The file.</param>
/// <param name="defaults">What the enclosing elements say.</param>
/// <param name="isPlan">Whether a value may be left out.</param>
/// <param name="roundsAt">How many sets of directions each station has had, in all the XML files.</param>
internal sealed class GamaGroup(string path, GamaDefaults defaults, bool isPlan, Dictionary<string, int> roundsAt)
{
    private const double Millimetre = 1e-3;

    private static readonly Dictionary<string, ObservationKind> Sights = new()
    {
        ["direction"] = DirectionKind.Instance,
        ["angle"] = AngleKind.Instance,
        ["azimuth"] = AzimuthKind.Instance,
        ["distance"] = DistanceKind.Instance,
        ["s-distance"] = SlopeDistanceKind.Instance,
        ["z-angle"] = ZenithKind.Instance,
        ["dh"] = HeightDifferenceKind.Instance,
    };

    private readonly List<Item> items = [];
    private GamaMatrix? matrix;
    private string? station;
    private double? instrumentHeight;
    private string? set;

    /// <summary>How many readings the elements so far should have given. There are fewer after a fault.</summary>
    private int expected;

    /// <summary>The text inside its cov-mat.</summary>
    public StringBuilder Covariances => field ??= new();

    public static bool StartsWith(string element) => element is "obs" or "coordinates" or "height-differences" or "vectors";

    /// <summary>Reads the group's own element, or one inside it.</summary>
    public void Read(GamaElement element)
    {
        if (StartsWith(element.Name))
        {
            instrumentHeight = element.Number("from_dh");
            station = element["from"];
            return;
        }

        switch (element.Name)
        {
            case "cov-mat" when matrix is not null:
                throw new FormatException("a second <cov-mat>; expected one in a group");
            case "cov-mat":
                matrix = new(element);
                break;
            case "point":
                ReadCoordinates(element);
                break;
            case "vec":
                ReadVector(element);
                break;
            default:
                expected++;
                ReadSight(element, Sights[element.Name]);
                break;
        }
    }

    /// <param name="referenceSigma">The standard deviation of a kilometre of levelling, in millimetres.</param>
    /// <param name="log">For the faults of its matrix.</param>
    public IEnumerable<ReadingGroup> Entries(double referenceSigma, ReadingLog log)
    {
        // After a fault the matrix no longer fits, and would only repeat it in other words.
        if (matrix is not null && items.Count == expected)
        {
            var at = new SourceLine(path, matrix.Line);
            return log.TryRead(at, () => Correlated(matrix, at)) is { } correlated ? [correlated] : [];
        }

        return items.Select(item => new Pointing(item.Reading.At, [WithSigma(item, referenceSigma)], defaults.Conventions));
    }

    private CorrelatedReadings Correlated(GamaMatrix given, SourceLine at)
    {
        var covariances = given.Entries(Covariances, items.ConvertAll(item => item.Unit));
        var readings = items.ConvertAll(item => item.Reading with { Sigma = Reading.StandInSigma });
        return new(at, readings, defaults.Conventions, covariances);
    }

    private Reading WithSigma(Item item, double referenceSigma)
    {
        var byLength = item.Kilometres is { } kilometres ? referenceSigma * Math.Sqrt(kilometres) : (double?)null;
        if ((item.Sigma ?? byLength) is { } sigma)
        {
            return item.Reading with { Sigma = new(item.Unit * sigma, item.Ppm) };
        }

        return matrix is null ? item.Reading : item.Reading with { Sigma = Reading.StandInSigma };
    }

    private void ReadSight(GamaElement element, ObservationKind kind)
    {
        var from = element["from"] ?? station ?? element.Required("from");
        var angle = kind.IsAngle ? element.Angle("val") : null;
        var value = kind.IsAngle ? angle?.Radians : element.Number("val");
        RequireUnlessPlanned(value, element, "val");
        if (kind.HasOrientation)
        {
            set ??= NextSetAt(from);
        }

        var (target, backsight) = EndsOf(element, kind);
        var reading = new Reading(new(path, element.Line), kind, from, target, value)
        {
            WrittenIn = angle?.Unit,
            Backsight = backsight,
            InstrumentHeight = element.Number("from_dh") ?? instrumentHeight,
            TargetHeight = element.Number("to_dh"),
            Set = set ?? "",
        };
        var sigma = element.Number("stdev");
        items.Add(
            new(reading, kind.IsAngle ? SmallUnitOf(angle?.Unit) : Millimetre)
            {
                Sigma = sigma ?? defaults.SigmaOf(kind, value),
                Ppm = value is null && sigma is null ? defaults.PpmOf(kind) : 0,
                Kilometres = element.Number("dist"),
            }
        );
    }

    private static double SmallUnitOf(AngleUnit? unit) => (unit == AngleUnit.Dms ? Units.ArcSeconds(1) : Units.Dmgon(1)).Radians;

    private static (string Target, string? Backsight) EndsOf(GamaElement element, ObservationKind kind)
    {
        if (!kind.HasBacksight)
        {
            return (element.Required("to"), null);
        }

        // Old files name an angle's points to and rs.
        var target = element["fs"] ?? element["rs"] ?? element.Required("fs");
        return (target, element["bs"] ?? element["to"] ?? element.Required("bs"));
    }

    /// <summary>A station's first set has no name, and the others are numbered from 2.</summary>
    private string NextSetAt(string from)
    {
        var round = roundsAt.GetValueOrDefault(from) + 1;
        roundsAt[from] = round;
        return round > 1 ? Invariant($"{round}") : "";
    }

    private void ReadCoordinates(GamaElement element)
    {
        var id = element.Required("id");
        var given = Xyz.All.Select(CoordinateKind.X.Along).Where(kind => element[kind.Name] is not null).ToList();
        if (given.Count == 0)
        {
            throw new FormatException($"the observed point {id} has no coordinates");
        }

        ReadComponents(element, given, id, null);
    }

    private void ReadVector(GamaElement element) =>
        ReadComponents(element, [VectorKind.Dx, VectorKind.Dy, VectorKind.Dz], element.Required("from"), element.Required("to"));

    /// <summary>Each component's attribute has the name of its kind.</summary>
    private void ReadComponents(GamaElement element, List<ComponentKind> kinds, string from, string? to)
    {
        expected += kinds.Count;
        foreach (var kind in kinds)
        {
            var value = element.Number(kind.Name);
            RequireUnlessPlanned(value, element, kind.Name);
            var reading = new Reading(new(path, element.Line), kind, from, to, value)
            {
                InstrumentHeight = element.Number("from_dh"),
                TargetHeight = element.Number("to_dh"),
            };
            items.Add(new(reading, Millimetre));
        }
    }

    private void RequireUnlessPlanned(double? value, GamaElement element, string attribute)
    {
        if (value is null && !isPlan)
        {
            throw new FormatException($"<{element.Name}> has no {attribute}");
        }
    }

    /// <summary>A reading whose precision must wait for the end of the file, since the parameters and the matrix may follow it.</summary>
    /// <param name="Reading">All of it but its standard deviation.</param>
    /// <param name="Unit">What its standard deviation and covariances are counted in.</param>
    private readonly record struct Item(Reading Reading, double Unit)
    {
        /// <summary>In that unit, if the file gives one.</summary>
        public double? Sigma { get; init; }

        public double Ppm { get; init; }

        /// <summary>The length of a levelled line.</summary>
        public double? Kilometres { get; init; }
    }
}

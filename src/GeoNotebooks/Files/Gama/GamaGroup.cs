using System.Text;

namespace GeoNotebooks;

/// <summary>One obs, height-differences, coordinates or vectors element: observations that may share an orientation and a covariance matrix.</summary>
internal sealed class GamaGroup(string path, Intake intake, GamaDefaults defaults)
{
    private const double Millimetre = 1e-3;

    private readonly List<Entry> entries = [];
    private (int Line, double Size, double Band)? matrix;
    private string? station;
    private double instrumentHeight;
    private string? set;
    private int expected;

    public StringBuilder Covariances => field ??= new();

    public void Read(GamaElement element)
    {
        switch (element.Name)
        {
            case "obs" or "coordinates" or "height-differences" or "vectors":
                (station, instrumentHeight) = (element["from"], element.Number("from_dh") ?? 0);
                break;
            case "cov-mat":
                matrix = matrix is not null
                    ? throw new FormatException("a second <cov-mat>; expected one in a group")
                    : (
                        element.Line,
                        element.Number("dim") ?? throw element.Fault("dim", "the number of observations"),
                        element.Number("band") ?? throw element.Fault("band", "the number of diagonals above the main one")
                    );
                break;
            case "point":
                ReadComponents(element, ObservationKind.X, element.Required("id"), null, [.. "xyz".Select(axis => $"{axis}")]);
                break;
            case "vec":
                ReadComponents(element, ObservationKind.Dx, element.Required("from"), element.Required("to"), ["dx", "dy", "dz"]);
                break;
            default:
                expected++;
                ReadSight(element);
                break;
        }
    }

    public void AddToSurvey(double referenceSigma)
    {
        // After a fault the matrix no longer fits, and would only repeat it in other words.
        if (matrix is var (line, size, band) && entries.Count == expected)
        {
            intake.Try(path, line, () => AddCorrelated(size, band));
            return;
        }

        foreach (var (observation, unit, sigma, kilometres) in entries)
        {
            var precision =
                (sigma ?? (referenceSigma * Math.Sqrt(kilometres ?? double.NaN))) is var small && (sigma ?? kilometres) is not null
                    ? new Precision(unit * small, observation.Sigma.Ppm)
                : matrix is not null ? 1
                : intake.DefaultSigma(
                    observation.Kind,
                    path,
                    observation.Line,
                    observation.Kind < ObservationKind.Dx ? "add a stdev" : "add a <cov-mat>"
                ) ?? 1;
            intake.Try(path, observation.Line, () => intake.Survey.Add(observation with { Sigma = precision }));
        }
    }

    private void ReadSight(GamaElement element)
    {
        var kind = element.Name switch
        {
            "direction" => ObservationKind.Direction,
            "angle" => ObservationKind.Angle,
            "azimuth" => ObservationKind.Azimuth,
            "distance" => ObservationKind.Distance,
            "s-distance" => ObservationKind.SlopeDistance,
            "z-angle" => ObservationKind.Zenith,
            _ => ObservationKind.HeightDifference,
        };
        var (from, isAngle) = (
            element["from"] ?? station ?? element.Required("from"),
            kind is <= ObservationKind.Azimuth or ObservationKind.Zenith
        );
        var angle = isAngle ? element.Angle("val") : null;
        var value = (isAngle ? angle?.Radians : element.Number("val"))
            ?? (intake.Options.Planned ? (double?)null : throw new FormatException($"<{element.Name}> has no val"));
        if (angle is { Sexagesimal: var sexagesimal })
        {
            intake.NoteUnit(sexagesimal ? AngleUnit.Dms : AngleUnit.Gon);
        }

        if (kind == ObservationKind.Direction && set is null)
        {
            set = (intake.Rounds[from] = intake.Rounds.GetValueOrDefault(from) + 1) is > 1 and var round ? Invariant($"{round}") : "";
        }

        // Old files name an angle's points to and rs.
        var reversed = defaults.Anticlockwise && kind <= ObservationKind.Azimuth;
        var to = kind == ObservationKind.Angle ? element["fs"] ?? element["rs"] ?? element.Required("fs") : element.Required("to");
        var observation = new NetworkObservation(
            kind,
            from,
            to,
            reversed ? -value : value,
            new(0, value is null && element["stdev"] is null ? defaults.PpmOf(kind) : 0)
        )
        {
            Backsight = kind == ObservationKind.Angle ? element["bs"] ?? element["to"] ?? element.Required("bs") : null,
            InstrumentHeight = element.Number("from_dh") ?? instrumentHeight,
            TargetHeight = element.Number("to_dh") ?? 0,
            Set = set ?? "",
            Reversed = reversed,
            File = path,
            Line = element.Line,
        };
        var unit = !isAngle ? Millimetre : (angle?.Sexagesimal == true ? Units.ArcSeconds(1) : Units.Dmgon(1)).Radians;
        entries.Add(new(observation, unit, element.Number("stdev") ?? defaults.SigmaOf(kind, value), element.Number("dist")));
    }

    private void ReadComponents(GamaElement element, ObservationKind first, string from, string? to, string[] names)
    {
        var axes = Enumerable.Range(0, 3).Where(axis => to is not null || element[names[axis]] is not null).ToList();
        expected += axes.Count > 0 ? axes.Count : throw new FormatException($"the observed point {from} has no coordinates");
        foreach (var axis in axes)
        {
            var value = element.Number(names[axis])
                ?? (intake.Options.Planned ? (double?)null : throw new FormatException($"<{element.Name}> has no {names[axis]}"));
            entries.Add(
                new(
                    defaults.Frame.Component(first, axis, from, to, value) with
                    {
                        InstrumentHeight = element.Number("from_dh") ?? 0,
                        TargetHeight = element.Number("to_dh") ?? 0,
                        File = path,
                        Line = element.Line,
                    },
                    Millimetre,
                    null,
                    null
                )
            );
        }
    }

    private void AddCorrelated(double size, double band)
    {
        var count = entries.Count;
        if (size != count || band < 0 || !double.IsInteger(band))
        {
            throw new FormatException(
                Invariant(
                    $"<cov-mat> has dim=\"{size}\" and band=\"{band}\"; expected the dim of its {Wording.Count(count, "observation")}, and a whole band"
                )
            );
        }

        var (words, width) = (
            Covariances.ToString().Split(default(char[]), StringSplitOptions.RemoveEmptyEntries),
            (int)Math.Min(band, count - 1)
        );
        if (words.Length != (long)count * (width + 1) - (long)width * (width + 1) / 2)
        {
            throw new FormatException(
                Invariant(
                    $"<cov-mat> holds {Wording.Count(words.Length, "number")}; expected {(long)count * (width + 1) - (long)width * (width + 1) / 2} for that dim and band"
                )
            );
        }

        var places = Enumerable
            .Range(0, count)
            .SelectMany(row => Enumerable.Range(row, Math.Min(width + 1, count - row)).Select(column => (Row: row, Column: column)));
        var covariances = places.Zip(words, (place, word) =>
            (
                place.Row,
                place.Column,
                Numbers.TryParse(word, out var value)
                    ? value * entries[place.Row].Unit * entries[place.Column].Unit
                    : throw new FormatException($"'{word}' in <cov-mat> is not a number")
            )
        );
        var (sigmas, pairs) = CovarianceMatrix.Split([.. covariances], count, i => $"{entries[i].Observation}");
        var first = intake.Survey.Observations.Count;
        foreach (var (i, entry) in entries.Index())
        {
            intake.Try(path, entry.Observation.Line, () => intake.Survey.Add(entry.Observation with { Sigma = sigmas[i] }));
        }

        intake.Survey.Correlations.AddRange(pairs.Select(pair => pair with { First = first + pair.First, Second = first + pair.Second }));
    }

    /// <param name="Observation">All of it but its standard deviation.</param>
    /// <param name="Unit">What its standard deviation and covariances are counted in.</param>
    /// <param name="Sigma">Its standard deviation in that unit, if the file gives one.</param>
    /// <param name="Kilometres">The length of a levelled line.</param>
    private readonly record struct Entry(NetworkObservation Observation, double Unit, double? Sigma, double? Kilometres);
}

namespace GeoNotebooks;

/// <summary>What a file may leave unsaid. A precision or unit that the file does give is never overridden.</summary>
public sealed record ReadOptions
{
    /// <summary>The unit of angles written as bare numbers under a header with no unit.</summary>
    public AngleUnit? Angles { get; init; }

    /// <summary>The standard deviation of a direction.</summary>
    public Angle? SigmaDirection { get; init; }

    /// <summary>The standard deviation of a zenith angle.</summary>
    public Angle? SigmaZenith { get; init; }

    /// <summary>The standard deviation of a horizontal angle.</summary>
    public Angle? SigmaAngle { get; init; }

    /// <summary>The standard deviation of an azimuth.</summary>
    public Angle? SigmaAzimuth { get; init; }

    /// <summary>The standard deviation of a horizontal or slope distance.</summary>
    public Precision? SigmaDistance { get; init; }

    /// <summary>The standard deviation of a height difference, in metres.</summary>
    public double? SigmaHeight { get; init; }

    /// <summary>Whether the files describe a plan, so that sights need no measured value.</summary>
    public bool Planned { get; init; }

    internal (Precision? Sigma, string? Option) DefaultFor(ObservationKind kind) =>
        kind switch
        {
            ObservationKind.Direction => (SigmaDirection?.Radians, "--sigma-direction"),
            ObservationKind.Zenith => (SigmaZenith?.Radians, "--sigma-zenith"),
            ObservationKind.Angle => (SigmaAngle?.Radians, "--sigma-angle"),
            ObservationKind.Azimuth => (SigmaAzimuth?.Radians, "--sigma-azimuth"),
            ObservationKind.Distance or ObservationKind.SlopeDistance => (SigmaDistance, "--sigma-distance"),
            ObservationKind.HeightDifference => (SigmaHeight, "--sigma-height"),
            _ => (null, null),
        };
}

/// <summary>Reads networks from field books (CSV or Excel) and gama-local XML. Each file is recognised by its contents, not its name.</summary>
public static class NetworkFile
{
    /// <summary>The network that these files hold together, in any order.</summary>
    /// <exception cref="InputException">A file cannot be used. Every fault is listed, with its file and line.</exception>
    public static Network Read(params IEnumerable<string> paths) => Read(paths, new ReadOptions());

    /// <summary>The network that these files hold together, with precisions and a unit for what they leave unsaid.</summary>
    /// <exception cref="InputException">A file cannot be used. Every fault is listed, with its file and line.</exception>
    public static Network Read(IEnumerable<string> paths, ReadOptions options)
    {
        var (intake, all, seen) = (new Intake(options), paths.ToList(), new HashSet<string>());
        foreach (var path in all)
        {
            try
            {
                var bytes = InputFile.Bytes(path);
                Read(
                    path,
                    seen.Add(OutputFile.Resolve(path))
                        ? bytes
                        : throw new InputException($"{path}: the file is given twice, which would count its observations twice."),
                    intake
                );
            }
            catch (InputException failure)
            {
                intake.Faults.AddRange(failure.Faults);
            }
        }

        return new(intake.Finish(Wording.List(all)));
    }

    internal static void Read(string path, byte[] bytes, Intake intake)
    {
        if (Workbook.IsOne(bytes))
        {
            FieldBook.Read(path, Workbook.Sheets(path, bytes), intake);
        }
        else if (InputFile.Text(bytes) is var text && GamaReader.IsXml(text))
        {
            new GamaReader(path, intake).Read(GamaReader.Decoded(bytes, text));
        }
        else
        {
            FieldBook.Read(path, [TextTable.FromCsv(path, text, Columns.Score)], intake);
        }
    }
}

namespace GeoNotebooks;

/// <summary>What the enclosing elements say of every observation: the axes, the sense of angles, and the default standard deviations.</summary>
internal sealed record GamaDefaults
{
    private static readonly (DefaultPrecision Precision, string Attribute)[] Angular =
    [
        (DefaultPrecision.Direction, "direction-stdev"),
        (DefaultPrecision.Angle, "angle-stdev"),
        (DefaultPrecision.Zenith, "zenith-angle-stdev"),
        (DefaultPrecision.Azimuth, "azimuth-stdev"),
    ];

    /// <summary>Those of a file that states none: x north, y east, and angles clockwise.</summary>
    public Conventions Conventions { get; init; } = new(SigmaRemedy) { Frame = new('n', 'e'), NeedsDeclaredPoints = true };

    private Dictionary<DefaultPrecision, double?> OfAngles { get; init; } = [];

    private DistanceLaw? OfDistances { get; init; }

    /// <summary>The defaults within a points-observations element, which inherits none from an earlier one.</summary>
    public GamaDefaults With(GamaElement section) =>
        this with
        {
            OfAngles = Angular.ToDictionary(each => each.Precision, each => section.Number(each.Attribute)),
            OfDistances = LawIn(section),
        };

    /// <summary>In the small unit of the observation.</summary>
    public double? SigmaOf(ObservationKind kind, double? value)
    {
        if (kind.DefaultPrecision != DefaultPrecision.Distance)
        {
            return OfAngles.GetValueOrDefault(kind.DefaultPrecision);
        }

        var kilometres = Math.Abs(value ?? 0) / 1000;
        return OfDistances is { } law ? law.A + law.B * Math.Pow(kilometres, law.C) : null;
    }

    /// <summary>For a distance that is only planned, the part that will grow with it.</summary>
    public double PpmOf(ObservationKind kind) =>
        kind.DefaultPrecision == DefaultPrecision.Distance && OfDistances is { C: 1 } law ? law.B : 0;

    private static string SigmaRemedy(ObservationKind kind) => kind is ComponentKind ? "add a <cov-mat>" : "add a stdev";

    private static DistanceLaw? LawIn(GamaElement section)
    {
        if (section["distance-stdev"] is not { } text)
        {
            return null;
        }

        var words = GamaElement.WordsOf(text);
        double[] terms = [0, 0, 1];
        foreach (var (i, word) in words.Index())
        {
            if (words.Length > terms.Length || !Numbers.TryParse(word, out terms[i]))
            {
                throw section.Fault("distance-stdev", "one to three numbers: a, b and c of a + b D^c");
            }
        }

        return new(terms[0], terms[1], terms[2]);
    }

    /// <summary>a + b Dᶜ, in millimetres with D in kilometres.</summary>
    private sealed record DistanceLaw(double A, double B, double C);
}

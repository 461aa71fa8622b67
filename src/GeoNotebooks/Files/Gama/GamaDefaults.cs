namespace GeoNotebooks;

/// <summary>What the enclosing elements say of every observation: the axes, the sense of angles, and the default standard deviations.</summary>
internal sealed record GamaDefaults
{
    private static readonly (ObservationKind Kind, string Attribute)[] Angular =
    [
        (ObservationKind.Direction, "direction-stdev"),
        (ObservationKind.Angle, "angle-stdev"),
        (ObservationKind.Zenith, "zenith-angle-stdev"),
        (ObservationKind.Azimuth, "azimuth-stdev"),
    ];

    public InputFrame Frame { get; init; } = new('n', 'e');

    public bool Anticlockwise { get; init; }

    private Dictionary<ObservationKind, double?> OfAngles { get; init; } = [];

    /// <summary>a, b and c of a + b Dᶜ, in millimetres with D in kilometres.</summary>
    private double[]? OfDistances { get; init; }

    /// <summary>The defaults within a points-observations element, which inherits none from an earlier one.</summary>
    public GamaDefaults With(GamaElement section) =>
        this with
        {
            OfAngles = Angular.ToDictionary(each => each.Kind, each => section.Number(each.Attribute)),
            OfDistances = section["distance-stdev"]?.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries) is not { } parts
                ? null
                :
                [
                    .. parts.Select(part =>
                        parts.Length <= 3 && Numbers.TryParse(part, out var value)
                            ? value
                            : throw section.Fault("distance-stdev", "one to three numbers: a, b and c of a + b D^c")
                    ),
                ],
        };

    /// <summary>In the small unit of the observation.</summary>
    public double? SigmaOf(ObservationKind kind, double? value) =>
        kind is not (ObservationKind.Distance or ObservationKind.SlopeDistance)
            ? OfAngles.GetValueOrDefault(kind)
            : OfDistances?[0]
                + (
                    OfDistances?.ElementAtOrDefault(1) * Math.Pow(Math.Abs(value ?? 0) / 1000, OfDistances is [_, _, var power] ? power : 1)
                );

    /// <summary>For a distance that is only planned, the part that will grow with it.</summary>
    public double PpmOf(ObservationKind kind) =>
        kind is ObservationKind.Distance or ObservationKind.SlopeDistance && OfDistances is [_, _] or [_, _, 1] ? OfDistances[1] : 0;
}

using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>The observation equations of a network, each written once in terms of the sight vector east, north and up.</summary>
/// <param name="refraction">The coefficient of refraction if zenith angles allow for it and for curvature; null on a flat Earth.</param>
internal class Earth(double? refraction)
{
    public const double MeanRadius = 6_371_000;
    public const double UsualRefraction = 0.13;

    private readonly Template?[] shared = new Template?[4 * (int)ObservationKind.Custom];

    public double? Refraction => refraction;

    public virtual Earth With(double coefficient) => new(coefficient);

    /// <summary>The equation on a flat map, which tells what an observation needs and what it determines.</summary>
    public Template TemplateOf(NetworkObservation observation) =>
        observation.Custom?.Template
        ?? (
            shared[IndexOf(observation)] ??= Record(observation, FlatSight, distance =>
                refraction is { } k ? distance * ((1 - k) / (2 * MeanRadius)) : 0
            )
        );

    /// <summary>The equation that is adjusted.</summary>
    public virtual Template ExactTemplateOf(NetworkObservation observation) => TemplateOf(observation);

    /// <summary>The observations as a flat map would have them, for starting values.</summary>
    public virtual List<NetworkObservation> OnTheMap(List<NetworkObservation> measured) => measured;

    protected static int IndexOf(NetworkObservation observation) =>
        4 * (int)observation.Kind + (observation.Reversed ? 2 : 0) + (observation.SecondFace ? 1 : 0);

    /// <param name="observation">One of the kind to record.</param>
    /// <param name="sight">The vector from the station to its target (1) or backsight (2) in the station's horizon: from instrument to signal if raised, else from mark to mark.</param>
    /// <param name="bending">What a zenith angle gains over a horizontal distance, from curvature and refraction.</param>
    protected static Template Record(
        NetworkObservation observation,
        Func<NetworkObservation, int, bool, (Quantity East, Quantity North, Quantity Up)> sight,
        Func<Quantity, Quantity> bending
    )
    {
        var (from, to) = (Template.Point(0), Template.Point(1));
        var (east, north, up) = sight(
            observation,
            1,
            observation.Kind is ObservationKind.SlopeDistance or ObservationKind.Zenith or ObservationKind.Dz
        );
        var back = sight(observation, observation.Kind == ObservationKind.Angle ? 2 : 1, false);
        var zenith = Atan2(Hypot(east, north), up) + bending(Hypot(east, north));
        var computed = observation.Kind switch
        {
            ObservationKind.Direction => Atan2(east, north)
                - Template.Blank(SlotKind.Orientation, 0, "rad")
                + (observation.SecondFace ? Math.PI : 0),
            ObservationKind.Angle => Atan2(east, north) - Atan2(back.East, back.North),
            ObservationKind.Azimuth => Atan2(east, north),
            ObservationKind.Distance => Hypot(east, north),
            ObservationKind.SlopeDistance => Hypot(east, north, up),
            ObservationKind.Zenith => observation.SecondFace ? -zenith : zenith,
            ObservationKind.Dx => east,
            ObservationKind.Dy => north,
            ObservationKind.Dz => up,
            ObservationKind.HeightDifference => to.Z - from.Z,
            ObservationKind.X => from.X,
            ObservationKind.Y => from.Y,
            _ => from.Z,
        };
        return Template.Equate(observation.Reversed ? -computed : computed, observation.Unit);
    }

    private static (Quantity East, Quantity North, Quantity Up) FlatSight(NetworkObservation observation, int target, bool raised)
    {
        var (from, to) = (Template.Point(0), Template.Point(target));
        return (
            to.X - from.X,
            to.Y - from.Y,
            raised ? to.Z - from.Z + Template.Blank(SlotKind.TargetHeight) - Template.Blank(SlotKind.InstrumentHeight) : to.Z - from.Z
        );
    }
}

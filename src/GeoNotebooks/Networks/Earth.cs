using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>The observation equations of a network, each written once in terms of the sight vector east, north and up.</summary>
/// <param name="refraction">The coefficient of refraction if zenith angles allow for it and for curvature; null on a flat Earth.</param>
internal class Earth(double? refraction)
{
    public const double MeanRadius = 6_371_000;
    public const double UsualRefraction = 0.13;

    private readonly Template?[] shared = new Template?[2 * (int)ObservationKind.Custom];

    public double? Refraction => refraction;

    public virtual Template TemplateOf(NetworkObservation observation) =>
        observation.Custom?.Template ?? (shared[2 * (int)observation.Kind + (observation.SecondFace ? 1 : 0)] ??= Record(observation));

    protected Template Record(NetworkObservation observation)
    {
        var (from, to) = (Template.Point(0), Template.Point(1));
        var (east, north, up) = Sight(observation, 1, raised: observation.Kind is ObservationKind.SlopeDistance or ObservationKind.Zenith);
        var back = Sight(observation, observation.Kind == ObservationKind.Angle ? 2 : 1, raised: false);
        var zenith = Atan2(Hypot(east, north), up) + Bending(Hypot(east, north));
        var computed = observation.Kind switch
        {
            ObservationKind.Direction => Atan2(east, north) - Template.Blank(SlotKind.Orientation, 0, "rad") + (observation.SecondFace ? Math.PI : 0),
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
        return Template.Equate(computed, observation.Unit);
    }

    /// <summary>The vector from the station to the point in this place of the observation, in the station's horizon.</summary>
    /// <param name="observation">The observation.</param>
    /// <param name="target">1 for its target, 2 for its backsight.</param>
    /// <param name="raised">Whether it runs from the instrument to the signal instead of from mark to mark.</param>
    protected virtual (Quantity East, Quantity North, Quantity Up) Sight(NetworkObservation observation, int target, bool raised)
    {
        var (from, to) = (Template.Point(0), Template.Point(target));
        return (to.X - from.X, to.Y - from.Y, raised ? to.Z - from.Z + Template.Blank(SlotKind.TargetHeight) - Template.Blank(SlotKind.InstrumentHeight) : to.Z - from.Z);
    }

    /// <summary>What a zenith angle gains over a horizontal distance: half the angle between the verticals, less refraction.</summary>
    protected virtual Quantity Bending(Quantity distance) => refraction is { } k ? distance * ((1 - k) / (2 * MeanRadius)) : 0;
}

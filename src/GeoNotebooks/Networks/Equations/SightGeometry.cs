using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>A line of sight in the station's horizon, as formulas.</summary>
internal readonly record struct SightLine(Quantity East, Quantity North, Quantity Up)
{
    public Quantity Bearing => Atan2(East, North);

    public Quantity LevelLength => Hypot(East, North);

    public Quantity Length => Hypot(East, North, Up);

    public Quantity Zenith => Atan2(LevelLength, Up);
}

/// <summary>What the equation of a kind of observation is made from. A flat Earth and an ellipsoid each supply their own.</summary>
internal abstract class SightGeometry
{
    // The places of an observation's points among the blanks of its template.
    public const int StationPlace = 0;
    public const int TargetPlace = 1;
    public const int BacksightPlace = 2;

    public static Position Station => Template.Point(StationPlace);

    public static Position Target => Template.Point(TargetPlace);

    /// <summary>The bearing of the circle's zero, for a kind that <see cref="ObservationKind.HasOrientation"/>.</summary>
    public static Quantity Orientation => Template.Blank(SlotKind.Orientation, 0, "rad");

    public SightLine MarkToMark() => InHorizon(Between(TargetPlace, raised: false));

    public SightLine InstrumentToSignal() => InHorizon(Between(TargetPlace, raised: true));

    public SightLine ToBacksight() => InHorizon(Between(BacksightPlace, raised: false));

    /// <summary>From the station to the target along the Earth's own axes: from instrument to signal if raised, else from mark to mark.</summary>
    public (Quantity Dx, Quantity Dy, Quantity Dz) Baseline(bool raised) => Between(TargetPlace, raised);

    /// <summary>What a zenith angle gains over a horizontal distance, from curvature and refraction.</summary>
    public abstract Quantity Bending(Quantity distance);

    protected abstract (Quantity Dx, Quantity Dy, Quantity Dz) Between(int place, bool raised);

    protected abstract SightLine InHorizon((Quantity Dx, Quantity Dy, Quantity Dz) vector);
}

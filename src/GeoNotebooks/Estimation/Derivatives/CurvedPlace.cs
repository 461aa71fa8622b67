namespace GeoNotebooks;

/// <summary>Where a <see cref="Position"/> stands on a curved Earth, on which differences of x and y give no true distance or bearing.</summary>
internal abstract class CurvedPlace
{
    /// <summary>How far east and north another place lies, in the horizon of this one.</summary>
    public abstract (Quantity East, Quantity North) OffsetTo(CurvedPlace target);

    /// <summary>The place of a point of the same network's map. Without a height, it takes that of this place.</summary>
    public abstract CurvedPlace? Below(Point onMap);
}

namespace GeoNotebooks;

/// <summary>How an angle is written.</summary>
public enum AngleUnit
{
    /// <summary>400 to the turn; also called grads.</summary>
    Gon,

    /// <summary>Decimal degrees.</summary>
    Degrees,

    /// <summary>Degrees, minutes and seconds.</summary>
    Dms,

    /// <summary>2π to the turn.</summary>
    Radians,
}

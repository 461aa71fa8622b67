namespace GeoNotebooks;

/// <summary>Values written with their unit: <c>Gon(64.3736)</c>, <c>Mm(5) + Ppm(5)</c>. Meant for <c>using static</c>.</summary>
public static class Units
{
    /// <summary>An angle in gon, 400 to the turn.</summary>
    public static Angle Gon(double gon) => new(gon * Math.PI / 200);

    /// <summary>An angle in thousandths of a gon.</summary>
    public static Angle Mgon(double mgon) => Gon(mgon / 1e3);

    /// <summary>An angle in ten-thousandths of a gon (centesimal seconds).</summary>
    public static Angle Dmgon(double dmgon) => Gon(dmgon / 1e4);

    /// <summary>An angle in decimal degrees.</summary>
    public static Angle Degrees(double degrees) => new(degrees * Math.PI / 180);

    /// <summary>An angle in degrees, minutes and seconds, none of them negative. For a negative angle write <c>-Dms(0, 30)</c>.</summary>
    /// <exception cref="ArgumentException">A part is negative, or the minutes or seconds reach 60.</exception>
    public static Angle Dms(int degrees, int minutes, double seconds = 0)
    {
        var inRange = degrees >= 0 && minutes is >= 0 and < 60 && seconds is >= 0 and < 60;
        if (!inRange)
        {
            throw new ArgumentException(
                Invariant($"Dms({degrees}, {minutes}, {seconds}): minutes and seconds run from 0 to 60, and a minus sign goes before Dms.")
            );
        }

        return Degrees(degrees + minutes / 60.0 + seconds / 3600);
    }

    /// <summary>An angle in sexagesimal seconds.</summary>
    public static Angle ArcSeconds(double seconds) => Degrees(seconds / 3600);

    /// <summary>An angle in radians.</summary>
    public static Angle Radians(double radians) => new(radians);

    /// <summary>Millimetres as metres, the unit of every length.</summary>
    public static double Mm(double millimetres) => millimetres / 1e3;

    /// <summary>The part of a distance's standard deviation that grows with it, in millimetres per kilometre.</summary>
    public static Precision Ppm(double ppm) => new(0, ppm);
}

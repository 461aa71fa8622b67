namespace GeoNotebooks;

/// <summary>The constants of a point on the ellipsoid: latitude and longitude as linear functions of y and x, how its plumb line leans, and the centre of the map.</summary>
internal enum ChartTerm
{
    LatitudeAtZero,
    LatitudePerMetre,
    LongitudeAtZero,
    LongitudePerMetre,
    PlumbLatitude,
    PlumbLongitude,
    MapLatitude,
    MapLongitude,
}

/// <summary>What turns the unknowns of a point into its latitude and longitude, in radians.</summary>
/// <param name="terms">In the order of <see cref="ChartTerm"/>.</param>
internal sealed class PointChart(double[] terms)
{
    public const int TermCount = (int)ChartTerm.MapLongitude + 1;

    public double this[ChartTerm term] => terms[(int)term];

    public double Latitude(double y) => this[ChartTerm.LatitudeAtZero] + this[ChartTerm.LatitudePerMetre] * y;

    public double Longitude(double x) => this[ChartTerm.LongitudeAtZero] + this[ChartTerm.LongitudePerMetre] * x;

    /// <summary>The blank for one term of the point in this place of a template.</summary>
    public static Quantity Blank(int place, ChartTerm term) => Template.Blank(SlotKind.Chart, place * TermCount + (int)term, "");

    /// <summary>The place and the term that such a blank stands for.</summary>
    public static (int Place, ChartTerm Term) TermOf(Slot slot) => (slot.Place / TermCount, (ChartTerm)(slot.Place % TermCount));
}

namespace GeoNotebooks;

/// <summary>The points and unknowns of a network, as a formula of your own sees them.</summary>
public sealed class NetworkTerms
{
    private readonly Survey survey;
    private readonly CurvedEarth? earth;
    private readonly List<Position> positions = [];

    /// <param name="survey">The network.</param>
    /// <param name="earth">What its points stand on; null for a flat map.</param>
    internal NetworkTerms(Survey survey, CurvedEarth? earth = null)
    {
        this.survey = survey;
        this.earth = earth;
    }

    internal List<string> Points { get; } = [];

    /// <summary>The coordinates of a point, fixed or unknown. Only those that the formula uses need to be determined.</summary>
    /// <remarks>
    /// On the ellipsoid, <c>Distance</c> and <c>Bearing</c> between two of these mean what <see cref="Network.Distance"/> and
    /// <see cref="Network.Azimuth"/> observe. X and Y are on the network's map, so their differences give no true length or bearing.
    /// </remarks>
    public Position this[string id]
    {
        get
        {
            Survey.RequireName(id);
            if (!Points.Contains(id))
            {
                positions.Add(PositionAt(Points.Count, id));
                Points.Add(id);
            }

            return positions[Points.IndexOf(id)];
        }
    }

    /// <summary>An unknown that <see cref="Network.Unknown"/> has added.</summary>
    public Quantity Unknown(string name)
    {
        var index = survey.Extras.FindIndex(extra => name.Equals(extra.Name));
        if (index < 0)
        {
            throw new ArgumentException($"The network has no unknown named '{name}'. Add it first, with Unknown(\"{name}\", start).");
        }

        return Template.Blank(SlotKind.Extra, index, survey.Extras[index].Unit);
    }

    private Position PositionAt(int place, string id)
    {
        if (earth is null)
        {
            return Template.Point(place, id);
        }

        var curved = EllipsoidPlace.Blank(earth.Ellipsoid, place, earth);
        var (x, y) = curved.OnTheMap();
        return new(x, y, Template.Point(place).Z, id) { Place = curved };
    }
}

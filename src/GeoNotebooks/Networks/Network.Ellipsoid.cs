namespace GeoNotebooks;

// Networks on the ellipsoid.
public sealed partial class Network
{
    /// <summary>
    /// An empty network on an ellipsoid, adjusted in three dimensions with no projection. Each station is levelled on its plumb line
    /// where its deflection is known, and else on the normal; an azimuth is then astronomic or geodetic.
    /// </summary>
    /// <remarks>
    /// A slope distance is a chord, a distance lies in the station's horizon, a vector is geocentric, and heights and their differences are
    /// above the ellipsoid. A height that no observation determines stays as given. x and y are a map on the horizon of the first point,
    /// while standard deviations and ellipses follow each point's own east and north. There is no refraction unless <see cref="Curvature"/> sets it.
    /// In your own formulas and on a result's positions, <c>Distance</c> and <c>Bearing</c> mean what <see cref="Distance"/> and <see cref="Azimuth"/> observe.
    /// </remarks>
    public Network(Ellipsoid ellipsoid) => Survey = new() { Earth = new CurvedEarth(ellipsoid) };

    /// <summary>Holds a point of a network on the ellipsoid at this latitude, longitude and height.</summary>
    public Network Fixed(string id, Geodetic place) => Fixed(id, OnTheMap(id, place));

    /// <summary>Gives a new point of a network on the ellipsoid its starting position. <see cref="FixedHeight"/> holds its height.</summary>
    public Network Approximate(string id, Geodetic place) => Approximate(id, OnTheMap(id, place));

    /// <summary>Observes the position of a control point on the ellipsoid, with this standard deviation in metres east, north and up.</summary>
    public Network Weighted(string id, Geodetic place, double sigma) => Weighted(id, OnTheMap(id, place), sigma).Approximate(id, place);

    /// <summary>Gives the deflection of the vertical at a station of a network on the ellipsoid.</summary>
    public Network Deflection(string id, Deflection deflection)
    {
        Curved(id);
        if (!(deflection.Total.Degrees < 1))
        {
            throw new ArgumentException($"The deflection at {id} is {deflection}; expected less than one degree. Check its unit.");
        }

        Survey.Change(id, point => point with { Deflection = deflection });
        return this;
    }

    private CurvedEarth Curved(string id) =>
        Survey.Earth as CurvedEarth
        ?? throw new InvalidOperationException(
            $"{id}: this network is flat. For latitudes, longitudes and deflections, start from new Network(ellipsoid)."
        );

    private Point OnTheMap(string id, Geodetic place)
    {
        var earth = Curved(id).Centred(place);
        var (x, y) = earth.ToMap(id, place);
        Survey.Earth = earth;
        return new(x, y, place.Height);
    }
}

using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>
/// An ellipsoid to adjust on. Points are mapped onto the horizon of the first one, and that map serves for starting
/// values and figures. Each point's unknowns then move it along its own east and north, so that its ellipse is true.
/// </summary>
internal sealed class CurvedEarth(Ellipsoid ellipsoid, LocalFrame? map = null, double refraction = 0) : Earth(refraction)
{
    /// <summary>From the centre of the map, in metres.</summary>
    private const double MostReach = 3_000_000;

    /// <summary>In degrees. At a pole there is no east.</summary>
    private const double MostLatitude = 89.9;

    /// <summary>A point of the map has been lowered onto the ellipsoid when it is this near, in metres.</summary>
    private const double OnSurface = 1e-8;

    private const int MostLowerings = 40;

    private readonly Templates exact = new(new EllipsoidGeometry(ellipsoid, refraction));

    public Ellipsoid Ellipsoid => ellipsoid;

    public bool HasMap => map is not null;

    private LocalFrame Map =>
        map ?? throw new AdjustmentException("A network on the ellipsoid needs at least one point with a latitude and a longitude.");

    public override Earth With(double coefficient) => new CurvedEarth(ellipsoid, map, coefficient);

    /// <summary>The same Earth, with its map centred here if it had none.</summary>
    public CurvedEarth Centred(Geodetic place)
    {
        if (map is not null)
        {
            return this;
        }

        var horizon = new LocalFrame(ellipsoid, new(place.Latitude, place.Longitude));
        return new(ellipsoid, horizon, Refraction ?? 0);
    }

    public (double X, double Y) ToMap(string id, Geodetic place)
    {
        var local = Map.ToLocal(ellipsoid.ToCartesian(new(place.Latitude, place.Longitude)));
        var isInRange = Hypot(local.X, local.Y, local.Z) < MostReach && Math.Abs(place.Latitude.Degrees) < MostLatitude;
        if (!isInRange)
        {
            throw new ArgumentException(
                $"The point {id} ({place}) is out of range: a network lies within 3000 km of its first point, and not within 0.1° of a pole."
            );
        }

        return (local.X, local.Y);
    }

    /// <summary>The chart of a point that starts at this place on the map.</summary>
    public PointChart ChartOf(NetworkPoint point, double x, double y, double height)
    {
        var place = FromMap(x, y);
        var perNorth = 1 / (ellipsoid.MeridianRadius(place.Latitude) + height);
        var perEast = 1 / ((ellipsoid.PrimeVerticalRadius(place.Latitude) + height) * Cos(place.Latitude));
        return new([
            place.Latitude.Radians - perNorth * y,
            perNorth,
            place.Longitude.Radians - perEast * x,
            perEast,
            point.Deflection.Xi.Radians,
            point.Deflection.Eta.Radians / Cos(place.Latitude),
            Map.Origin.Latitude.Radians,
            Map.Origin.Longitude.Radians,
        ]);
    }

    public override Template ExactTemplateOf(NetworkObservation observation) => observation.Custom?.OnEllipsoid ?? exact.Of(observation);

    /// <summary>Geocentric vectors are turned into the map's axes. One that lacks a component cannot be, and is left out.</summary>
    public override List<NetworkObservation> OnTheMap(List<NetworkObservation> measured)
    {
        var rotation = Map.Rotation;
        var mapped = new List<NetworkObservation>();
        foreach (var (i, observation) in measured.Index())
        {
            if (observation.Kind is not VectorKind)
            {
                mapped.Add(observation);
            }
            else if (StartsWholeVector(measured, i))
            {
                foreach (var axis in Xyz.All)
                {
                    var turned = Xyz.All.Sum(from => rotation[axis, from] * measured[i + from].Value);
                    mapped.Add(measured[i + axis] with { Value = turned });
                }
            }
        }

        return mapped;
    }

    private static bool StartsWholeVector(List<NetworkObservation> measured, int first) =>
        measured[first].Kind == VectorKind.Dx && measured.ElementAtOrDefault(first + Xyz.Z)?.Kind == VectorKind.Dz;

    /// <summary>The place on the ellipsoid straight below a point of the map.</summary>
    private Geodetic FromMap(double x, double y)
    {
        var up = 0.0;
        var place = ellipsoid.ToGeodetic(Map.ToCartesian(new(x, y, up)));
        for (var round = 0; round < MostLowerings && Math.Abs(place.Height) > OnSurface; round++)
        {
            up -= place.Height;
            place = ellipsoid.ToGeodetic(Map.ToCartesian(new(x, y, up)));
        }

        return place;
    }
}

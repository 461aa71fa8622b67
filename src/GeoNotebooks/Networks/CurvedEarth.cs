using static GeoNotebooks.Functions;

namespace GeoNotebooks;

/// <summary>
/// The observation equations on an ellipsoid. Points are mapped onto the horizon of the first one, and that map serves for starting
/// values and figures. Each point's unknowns then move it along its own east and north, so that its ellipse is true.
/// </summary>
internal sealed class CurvedEarth(Ellipsoid ellipsoid, LocalFrame? map = null, double refraction = 0) : Earth(refraction)
{
    /// <summary>The constants of a point: its latitude and longitude as linear functions of y and x, and how its plumb line differs in each.</summary>
    public const int Constants = 6;

    private const double MostReach = 3_000_000;

    private readonly Template?[] exact = new Template?[4 * (int)ObservationKind.Custom];

    public Ellipsoid Ellipsoid => ellipsoid;

    private LocalFrame Map =>
        map ?? throw new AdjustmentException("A network on the ellipsoid needs at least one point with a latitude and a longitude.");

    public override Earth With(double coefficient) => new CurvedEarth(ellipsoid, map, coefficient);

    /// <summary>The same Earth, with its map centred here if it had none.</summary>
    public CurvedEarth Centred(Geodetic place) =>
        map is null ? new(ellipsoid, new(ellipsoid, new(place.Latitude, place.Longitude)), Refraction ?? 0) : this;

    public (double X, double Y) ToMap(string id, Geodetic place) =>
        Map.ToLocal(ellipsoid.ToCartesian(new(place.Latitude, place.Longitude))) is var local
        && Hypot(local.X, local.Y, local.Z) < MostReach
        && Math.Abs(place.Latitude.Degrees) < 89.9
            ? (local.X, local.Y)
            : throw new ArgumentException(
                $"The point {id} ({place}) is out of range: a network lies within 3000 km of its first point, and not within 0.1° of a pole."
            );

    public double[] ConstantsOf(NetworkPoint point, double x, double y, double height)
    {
        var (place, up) = (ellipsoid.ToGeodetic(Map.ToCartesian(new(x, y, 0))), 0.0);
        for (var round = 0; round < 40 && Math.Abs(place.Height) > 1e-8; round++)
        {
            place = ellipsoid.ToGeodetic(Map.ToCartesian(new(x, y, up -= place.Height)));
        }

        var (perNorth, perEast) = (
            1 / (ellipsoid.MeridianRadius(place.Latitude) + height),
            1 / ((ellipsoid.PrimeVerticalRadius(place.Latitude) + height) * Cos(place.Latitude))
        );
        return
        [
            place.Latitude.Radians - perNorth * y,
            perNorth,
            place.Longitude.Radians - perEast * x,
            perEast,
            point.Deflection.Xi.Radians,
            point.Deflection.Eta.Radians / Cos(place.Latitude),
        ];
    }

    public override Template ExactTemplateOf(NetworkObservation observation) =>
        observation.Custom?.Template
        ?? (exact[IndexOf(observation)] ??= Record(observation, Sight, distance => distance * (-Refraction!.Value / (2 * MeanRadius))));

    /// <summary>Geocentric vectors turned into the map's axes.</summary>
    public override List<NetworkObservation> OnTheMap(List<NetworkObservation> measured)
    {
        var rotation = Map.Rotation;
        return
        [
            .. measured
                .Index()
                .SelectMany(each =>
                    each.Item.Kind switch
                    {
                        ObservationKind.Dx when each.Index + 2 < measured.Count && measured[each.Index + 2].Kind == ObservationKind.Dz =>
                            Enumerable
                                .Range(0, 3)
                                .Select(axis =>
                                    measured[each.Index + axis] with
                                    {
                                        Value = Enumerable.Range(0, 3).Sum(i => rotation[axis, i] * measured[each.Index + i].Value),
                                    }
                                ),
                        ObservationKind.Dx or ObservationKind.Dy or ObservationKind.Dz => [],
                        _ => [each.Item],
                    }
                ),
        ];
    }

    private static Quantity Constant(int place, int which) => Template.Blank(SlotKind.Chart, place * Constants + which, "");

    private (Quantity East, Quantity North, Quantity Up) Sight(NetworkObservation observation, int target, bool raised)
    {
        Quantity Latitude(int place) => Constant(place, 0) + Constant(place, 1) * Template.Point(place).Y;
        Quantity Longitude(int place) => Constant(place, 2) + Constant(place, 3) * Template.Point(place).X;
        Position At(int place, SlotKind lift) =>
            ellipsoid.ToCartesian(
                Latitude(place),
                Longitude(place),
                raised ? Template.Point(place).Z + Template.Blank(lift) : Template.Point(place).Z
            );
        var (from, to) = (At(0, SlotKind.InstrumentHeight), At(target, SlotKind.TargetHeight));
        var (dx, dy, dz) = (to.X - from.X, to.Y - from.Y, to.Z - from.Z);
        if (observation.Kind is ObservationKind.Dx or ObservationKind.Dy or ObservationKind.Dz)
        {
            return (dx, dy, dz);
        }

        var (latitude, longitude) = (Latitude(0) + Constant(0, 4), Longitude(0) + Constant(0, 5));
        var outwards = Cos(longitude) * dx + Sin(longitude) * dy;
        return (
            Cos(longitude) * dy - Sin(longitude) * dx,
            Cos(latitude) * dz - Sin(latitude) * outwards,
            Cos(latitude) * outwards + Sin(latitude) * dz
        );
    }
}

using static GeoNotebooks.Hypothesis;

namespace GeoNotebooks;

/// <summary>The errors of an instrument or a reduction, which touch every observation of a kind.</summary>
internal static class InstrumentErrors
{
    private const double MetresPerKilometre = 1000;

    private static readonly PatternCause Scale = new(
        "scale",
        "one scale error in all distances",
        "Likely cause: ground distances against grid coordinates, or a wrong atmospheric correction. Reduce the distances to the grid, or correct them."
    );

    private static readonly PatternCause Constant = new(
        "constant",
        "one constant error in all distances",
        "Likely cause: a wrong prism constant. Check it on a known length, and correct the distances."
    );

    private static readonly PatternCause Collimation = new(
        "collimation",
        "a collimation error",
        "Likely cause: a collimation error. Take the mean of the two faces, or correct each reading, and calibrate the instrument."
    );

    private static readonly PatternCause Tilt = new(
        "trunnion",
        "a tilt of the trunnion axis",
        "Likely cause: a tilted trunnion axis. Take the mean of the two faces, and calibrate the instrument."
    );

    private static readonly PatternCause Index = new(
        "index",
        "an index error of the vertical circle",
        "Likely cause: an index error of the vertical circle. Take the mean of the two faces, or correct each reading, and calibrate the instrument."
    );

    private static readonly PatternCause Refraction = new(
        "refraction",
        "curvature and refraction",
        "Likely cause: the Earth's curvature, or refraction. Allow for them with Curvature() or --curvature, or try another coefficient of refraction."
    );

    private static readonly PatternCause North = new(
        "north",
        "one error in all azimuths",
        "Likely cause: true or magnetic north against grid north. Reduce the azimuths to the grid."
    );

    public static IEnumerable<Hypothesis> Of(FitSights sights)
    {
        var byKind = sights.All.ToLookup(i => sights[i].Kind.DefaultPrecision);
        return
        [
            .. OfDistances(sights, byKind[DefaultPrecision.Distance]),
            .. OfDirections(sights, byKind[DefaultPrecision.Direction]),
            .. OfZeniths(sights, byKind[DefaultPrecision.Zenith]),
            new(North, sights.EffectOf(byKind[DefaultPrecision.Azimuth], _ => 1), PatternUnit.Radians, (size, above) =>
                $"All azimuths are {LargeOrSmall(above)} by {size}."
            ),
        ];
    }

    private static IEnumerable<Hypothesis> OfDistances(FitSights sights, IEnumerable<int> distances)
    {
        // In proportion to the observed values, shrinking every distance to nothing would explain a free network perfectly.
        var adjusted = sights.EffectOf(distances, i => sights.Fit.Observations[i].Adjusted);
        yield return new(Scale, adjusted, PatternUnit.Ratio, (size, above) => $"All distances are {LongOrShort(above)} by {size}.");

        var alike = sights.EffectOf(distances, _ => 1);
        yield return new(Constant, alike, PatternUnit.Metres, (size, above) => $"All distances are {LongOrShort(above)} by {size}.");
    }

    private static IEnumerable<Hypothesis> OfDirections(FitSights sights, IEnumerable<int> directions)
    {
        if (!HasBothFaces(sights, directions))
        {
            yield break;
        }

        double Slope(int i) => sights.Line(i).Rise / sights.Line(i).Level;

        // A collimation error grows with 1 / sin z, and a tilt of the trunnion axis with cot z.
        var sideways = sights.EffectOf(directions, i => sights.Face(i) * double.Hypot(1, Slope(i)));
        yield return new(Collimation, sideways, PatternUnit.Radians, (size, above) =>
            $"The directions split by face: the first reads {LargeOrSmall(above)} by {size}, and the second {LargeOrSmall(!above)} by as much."
        );

        var tilted = sights.EffectOf(directions, i => sights.Face(i) * Slope(i));
        yield return new(Tilt, tilted, PatternUnit.Radians, (size, _) =>
            $"The directions split by face on steep sights, by {size} each way times the slope."
        );
    }

    private static IEnumerable<Hypothesis> OfZeniths(FitSights sights, IEnumerable<int> zeniths)
    {
        var opening = HasBothFaces(sights, zeniths) ? "The zenith angles split by face: both read" : "All zenith angles read";
        var alike = sights.EffectOf(zeniths, _ => 1);
        yield return new(Index, alike, PatternUnit.Radians, (size, above) => $"{opening} {LargeOrSmall(above)} by {size}.");

        var growing = sights.EffectOf(zeniths, i => sights.Face(i) * sights.Line(i).Level / MetresPerKilometre);
        yield return new(Refraction, growing, PatternUnit.RadiansPerKilometre, (size, above) =>
            $"The zenith angles are {LargeOrSmall(above)} by {size} of the sight."
        );
    }

    private static bool HasBothFaces(FitSights sights, IEnumerable<int> readings) =>
        readings.Any(i => sights[i].SecondFace) && readings.Any(i => !sights[i].SecondFace);
}

namespace GeoNotebooks;

/// <summary>The flat Earth that a network is adjusted on, which gives each observation its equation.</summary>
/// <param name="refraction">The coefficient of refraction if zenith angles allow for it and for curvature; else null.</param>
internal class Earth(double? refraction)
{
    public const double MeanRadius = 6_371_000;
    public const double UsualRefraction = 0.13;

    private readonly Templates flat = new(new FlatGeometry(refraction));

    public double? Refraction => refraction;

    public virtual Earth With(double coefficient) => new(coefficient);

    /// <summary>The equation on a flat map, which tells what an observation needs and what it determines.</summary>
    public Template TemplateOf(NetworkObservation observation) => flat.Of(observation);

    /// <summary>The equation that is adjusted.</summary>
    public virtual Template ExactTemplateOf(NetworkObservation observation) => TemplateOf(observation);

    /// <summary>The observations as a flat map would have them, for starting values.</summary>
    public virtual List<NetworkObservation> OnTheMap(List<NetworkObservation> measured) => measured;
}

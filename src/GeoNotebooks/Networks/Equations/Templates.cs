using System.Collections.Concurrent;

namespace GeoNotebooks;

/// <summary>Records the equation of each kind of observation once, for one geometry.</summary>
internal sealed class Templates(SightGeometry geometry)
{
    /// <summary>A kind has a template for either sense and either face.</summary>
    private const int Variants = 4;

    private readonly ConcurrentDictionary<ObservationKind, Template?[]> recorded = [];

    public Template Of(NetworkObservation observation)
    {
        if (observation.Custom is { } formula)
        {
            return formula.Template;
        }

        var variants = recorded.GetOrAdd(observation.Kind, static _ => new Template?[Variants]);
        var variant = (observation.Reversed ? 2 : 0) + (observation.SecondFace ? 1 : 0);
        return variants[variant] ??= Record(observation);
    }

    private Template Record(NetworkObservation observation)
    {
        var computed = observation.Kind.Equation(geometry);
        if (observation.SecondFace)
        {
            computed = observation.Kind.InSecondFace(computed);
        }

        if (observation.Reversed)
        {
            computed = -computed;
        }

        return Template.Equate(computed, observation.Unit);
    }
}

namespace GeoNotebooks;

// What snooping and the robust methods ask of a network.
public sealed partial class NetworkAdjustment : ISurveyed
{
    IEnumerable<int[]> ISurveyed.Vectors
    {
        get
        {
            var sights = Array.ConvertAll(Problem.Observations, observation => (NetworkObservation)observation.Name);
            var hasVectors = Array.Exists(sights, sight => sight.Kind is VectorKind);
            return hasVectors ? Suspicions.Measurements(sights).Where(members => members.Length > 1) : [];
        }
    }

    /// <summary>For a network that could not be adjusted whole, what was left out to reach this result.</summary>
    internal List<Culprit>? GrossErrors { get; init; }

    Screening? ISurveyed.Screen()
    {
        if (GrossErrors is not null)
        {
            return new(With(Solved, Sigmas), GrossErrors);
        }

        // A simulated or reweighted result no longer has its survey's values.
        var isOfSurvey = Problem.Observations == Model.Problem.Observations && Converged;
        if (!isOfSurvey || new GrossErrorSearch(Model.Survey, Solved.Options with { Iterations = null }, this).Run() is not { } screening)
        {
            return null;
        }

        // A pattern in this fit comes first. Failing that, the gross error may have hidden one.
        var screened = (NetworkAdjustment)screening.Fit;
        var known = new Lazy<List<ResidualPattern>>(() => patterns.Value is [_, ..] found ? found : screened.patterns.Value);
        return screening with { Fit = new NetworkAdjustment(screened.Model, screened.Solved, Sigmas, known) };
    }
}

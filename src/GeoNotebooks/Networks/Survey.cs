using System.Runtime.InteropServices;
using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>The contents of a <see cref="Network"/>, with the checks that every way of filling it shares.</summary>
internal sealed class Survey
{
    /// <summary>A field book whose sets are not marked would otherwise give a warning for every row.</summary>
    private const int MostWarnings = 20;

    private Dictionary<string, int> numbers = new(StringComparer.Ordinal);

    /// <summary>The last observation of each thing, which a repeat is compared with. A copy makes its own when it first needs it.</summary>
    private Dictionary<Subject, int>? latest = [];

    public List<NetworkPoint> Points { get; private set; } = [];

    public List<NetworkObservation> Observations { get; private set; } = [];

    public List<Correlation> Correlations { get; private set; } = [];

    public List<Parameter> Extras { get; private set; } = [];

    /// <summary>What a reader noticed, to be repeated in every result.</summary>
    public List<string> Warnings { get; private set; } = [];

    public Earth Earth { get; set; } = new(null);

    /// <summary>Whether fixed points are let go, and the datum falls on the points marked for it or else on those with coordinates.</summary>
    public bool Free { get; set; }

    public Sigmas Sigmas { get; set; } = Sigmas.APosteriori;

    public AngleUnit Angles { get; set; }

    /// <summary>The level of the global test in reports.</summary>
    public double Alpha { get; set; } = 0.05;

    public InputFrame Frame { get; set; } = new();

    /// <summary>Shared by the copies that one adjustment and its search for gross errors make.</summary>
    public object Origin { get; private set; } = new();

    public static void RequireName(string id)
    {
        if (string.IsNullOrWhiteSpace(id))
        {
            throw new ArgumentException("A point needs a name.");
        }
    }

    public Survey Copy()
    {
        var copy = (Survey)MemberwiseClone();
        copy.numbers = new(numbers, StringComparer.Ordinal);
        copy.latest = null;
        copy.Points = [.. Points];
        copy.Observations = [.. Observations];
        copy.Correlations = [.. Correlations];
        copy.Extras = [.. Extras];
        copy.Warnings = [.. Warnings];
        return copy;
    }

    /// <summary>A copy for one adjustment, which nothing added later will reach.</summary>
    public Survey Snapshot()
    {
        var copy = Copy();
        copy.Origin = new();
        return copy;
    }

    public int? Find(string id) => numbers.TryGetValue(id, out var number) ? number : null;

    /// <summary>The number of a point, which is added if it is new.</summary>
    public int Number(string id)
    {
        if (numbers.TryGetValue(id, out var number))
        {
            return number;
        }

        RequireName(id);
        numbers[id] = Points.Count;
        Points.Add(new(id));
        return Points.Count - 1;
    }

    /// <summary>Gives a point coordinates. A starting value never replaces a fixed one.</summary>
    public void Place(string id, (double X, double Y)? plan, double? z, Axes fix)
    {
        if (!double.IsFinite((plan?.X ?? 0) + (plan?.Y ?? 0) + (z ?? 0)))
        {
            throw new ArgumentException($"A coordinate of {id} is not a finite number.");
        }

        Change(id, point => point.PlacedAt(plan, z, fix));
    }

    /// <summary>Changes what is known of a point, which is added if it is new.</summary>
    public void Change(string id, Func<NetworkPoint, NetworkPoint> change)
    {
        var number = Number(id);
        Points[number] = change(Points[number]);
    }

    /// <exception cref="ArgumentException">The observation is impossible; nothing is added.</exception>
    public void Add(NetworkObservation observation)
    {
        RequirePossible(observation);
        if (observation.Custom is not null)
        {
            Observations.Add(observation);
            return;
        }

        var ends = (From: Number(observation.From), To: NumberIfAny(observation.To), Backsight: NumberIfAny(observation.Backsight));
        var subject = new Subject(observation.Kind, ends.From, ends.To, ends.Backsight);
        latest ??= LatestOfEach();
        ref var index = ref CollectionsMarshal.GetValueRefOrAddDefault(latest, subject, out var isRepeat);
        var earlier = isRepeat ? Observations[index] : null;
        index = Observations.Count;
        if (ObservationChecks.DiffersWidely(observation, earlier) && Warnings.Count < MostWarnings)
        {
            Warnings.Add(
                $"{observation.Place}{observation} differs widely from its earlier reading. If the circle was turned or the instrument set up again, give each round its own set."
            );
        }

        // Taking the names from the points lets a million observations share their strings.
        Observations.Add(
            observation with
            {
                From = Points[ends.From].Id,
                To = ends.To < 0 ? null : Points[ends.To].Id,
                Numbers = ends,
                Repeat = earlier is null ? 0 : earlier.Repeat + 1,
                SecondFace = observation.SecondFace || ObservationChecks.IsInSecondFace(observation, earlier),
            }
        );
    }

    /// <summary>Adds correlated observations, which take their standard deviations from the matrix.</summary>
    public void Add(IReadOnlyList<NetworkObservation> group, Matrix<double> covariance)
    {
        var (sigmas, pairs) = CovarianceMatrix.Split(covariance, group.Count, i => $"{group[i]}");
        var members = group.Select((observation, i) => observation with { Sigma = sigmas[i] }).ToList();
        foreach (var member in members)
        {
            RequirePossible(member);
        }

        var first = Observations.Count;
        foreach (var member in members)
        {
            Add(member);
        }

        Correlate(first, pairs);
    }

    /// <summary>Adds correlations whose observations are counted from this one.</summary>
    public void Correlate(int first, IEnumerable<Correlation> pairs) =>
        Correlations.AddRange(pairs.Select(pair => pair with { First = first + pair.First, Second = first + pair.Second }));

    /// <summary>Why a horizontal sight between two fixed points is impossible, or null. No derivative would reveal it, since neither end moves.</summary>
    public string? Coincidence(NetworkObservation sight)
    {
        if (!sight.Kind.IsHorizontal || sight.Excluded is not null)
        {
            return null;
        }

        foreach (var end in (ReadOnlySpan<int>)[sight.Numbers.To, sight.Numbers.Backsight])
        {
            if (end >= 0 && Points[end].IsFixedOn(Points[sight.Numbers.From]))
            {
                return $"{sight.Place}{sight}: {sight.From} and {Points[end].Id} are fixed at the same position; expected two different places.";
            }
        }

        return null;
    }

    /// <summary>A copy with only some of the observations.</summary>
    public Survey Keep(Func<NetworkObservation, bool> keep)
    {
        var copy = Copy();
        copy.Observations = [];
        var places = new int[Observations.Count];
        Array.Fill(places, -1);
        foreach (var (i, observation) in Observations.Index())
        {
            if (keep(observation))
            {
                places[i] = copy.Observations.Count;
                copy.Observations.Add(observation);
            }
        }

        copy.Correlations = [.. Renumber(places)];
        return copy;
    }

    /// <summary>The correlations under a new numbering of the observations, in which −1 leaves one out.</summary>
    public IEnumerable<Correlation> Renumber(IReadOnlyList<int> places) =>
        Correlations
            .Where(pair => places[pair.First] >= 0 && places[pair.Second] >= 0)
            .Select(pair => pair with { First = places[pair.First], Second = places[pair.Second] });

    private int NumberIfAny(string? id) => id is null ? -1 : Number(id);

    private void RequirePossible(NetworkObservation observation)
    {
        if (ObservationChecks.FaultOf(observation, Angles) is { } fault)
        {
            throw new ArgumentException($"{observation}: {fault}.");
        }
    }

    private Dictionary<Subject, int> LatestOfEach()
    {
        var found = new Dictionary<Subject, int>();
        foreach (var (i, observation) in Observations.Index())
        {
            if (observation.Custom is null)
            {
                var (from, to, backsight) = observation.Numbers;
                found[new(observation.Kind, from, to, backsight)] = i;
            }
        }

        return found;
    }

    /// <summary>What an observation measures. Its repeats have the same.</summary>
    private readonly record struct Subject(ObservationKind Kind, int From, int To, int Backsight);
}

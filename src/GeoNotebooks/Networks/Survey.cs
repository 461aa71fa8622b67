using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>The contents of a <see cref="Network"/>, with the checks that every way of filling it shares.</summary>
internal sealed class Survey
{
    private Dictionary<string, int> numbers = new(StringComparer.Ordinal);
    private Dictionary<(ObservationKind, int, int, int), int>? latest = [];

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

    public Survey Copy()
    {
        var copy = (Survey)MemberwiseClone();
        (copy.numbers, copy.latest) = (new(numbers, StringComparer.Ordinal), null);
        (copy.Points, copy.Observations, copy.Correlations, copy.Extras, copy.Warnings) = (
            [.. Points],
            [.. Observations],
            [.. Correlations],
            [.. Extras],
            [.. Warnings]
        );
        return copy;
    }

    public int? Find(string id) => numbers.TryGetValue(id, out var number) ? number : null;

    /// <summary>The number of a point, which is added if it is new.</summary>
    public int Number(string id)
    {
        if (!numbers.TryGetValue(id, out var number))
        {
            numbers[id] = number = string.IsNullOrWhiteSpace(id) ? throw new ArgumentException("A point needs a name.") : Points.Count;
            Points.Add(new(id));
        }

        return number;
    }

    /// <summary>Gives a point coordinates. A starting value never replaces a fixed one.</summary>
    public void Place(string id, (double X, double Y)? plan, double? z, Axes fix)
    {
        if (!double.IsFinite((plan?.X ?? 0) + (plan?.Y ?? 0) + (z ?? 0)))
        {
            throw new ArgumentException($"A coordinate of {id} is not a finite number.");
        }

        var number = Number(id);
        var point = Points[number];
        var (planHeld, heightHeld) = (point.Fixed.HasFlag(Axes.Plan), point.Fixed.HasFlag(Axes.Height));
        if (planHeld && fix.HasFlag(Axes.Plan) && plan is var (x, y) && point.Plan is var (oldX, oldY) && plan != point.Plan)
        {
            throw new ArgumentException(
                $"The point {id} is fixed at two positions, {Numbers.Significant(double.Hypot(x - oldX, y - oldY), 4)} m apart. Keep one, or give the other another name."
            );
        }

        if (heightHeld && fix.HasFlag(Axes.Height) && z is not null && z != point.Z)
        {
            throw new ArgumentException(
                Invariant($"The point {id} is fixed at two heights, {point.Z} and {z}. Keep one, or give the other another name.")
            );
        }

        point = point with { Plan = planHeld ? point.Plan : plan ?? point.Plan, Z = heightHeld ? point.Z : z ?? point.Z };
        Points[number] = point with { Fixed = point.Fixed | (fix & point.Given) };
    }

    /// <exception cref="ArgumentException">The observation is impossible; nothing is added.</exception>
    public void Add(NetworkObservation observation)
    {
        if (FaultOf(observation) is { } fault)
        {
            throw new ArgumentException($"{observation}: {fault}.");
        }

        if (observation.Custom is not null)
        {
            Observations.Add(observation);
            return;
        }

        var ends = (
            From: Number(observation.From),
            To: observation.To is null ? -1 : Number(observation.To),
            Backsight: observation.Backsight is null ? -1 : Number(observation.Backsight)
        );
        latest ??= Observations
            .Index()
            .Where(o => o.Item.Custom is null)
            .GroupBy(o => KeyOf(o.Item.Kind, o.Item.Numbers))
            .ToDictionary(same => same.Key, same => same.Last().Index);
        var earlier = latest.TryGetValue(KeyOf(observation.Kind, ends), out var index) ? Observations[index] : null;
        latest[KeyOf(observation.Kind, ends)] = Observations.Count;
        if (
            earlier is { Kind: ObservationKind.Direction }
            && earlier.Set == observation.Set
            && Math.Abs(Math.Sin(observation.Value - earlier.Value ?? 0)) > 0.01
            && Warnings.Count < 20
        )
        {
            Warnings.Add(
                $"{observation.Place}{observation} differs widely from its earlier reading. If the circle was turned or the instrument set up again, give each round its own set."
            );
        }

        Observations.Add(
            observation with
            {
                From = Points[ends.From].Id,
                To = ends.To < 0 ? null : Points[ends.To].Id,
                Numbers = ends,
                Repeat = earlier?.Repeat + 1 ?? 0,
                SecondFace = observation.SecondFace || IsInSecondFace(observation, earlier),
            }
        );
    }

    /// <summary>Adds correlated observations, which take their standard deviations from the matrix.</summary>
    public void Add(IReadOnlyList<NetworkObservation> group, Matrix<double> covariance)
    {
        var (sigmas, pairs) = CovarianceMatrix.Split(covariance, group.Count, i => $"{group[i]}");
        var members = group.Select((observation, i) => observation with { Sigma = sigmas[i] }).ToList();
        if (members.Find(member => FaultOf(member) is not null) is { } faulty)
        {
            throw new ArgumentException($"{faulty}: {FaultOf(faulty)}.");
        }

        var first = Observations.Count;
        members.ForEach(Add);
        Correlations.AddRange(pairs.Select(pair => new Correlation(first + pair.First, first + pair.Second, pair.Coefficient)));
    }

    /// <summary>Why a horizontal sight between two fixed points is impossible, or null. No derivative would reveal it, since neither end moves.</summary>
    public string? Coincidence(NetworkObservation sight)
    {
        bool Coincides(int other) =>
            other >= 0
            && (Points[other].Fixed & Points[sight.Numbers.From].Fixed & Axes.Plan) != 0
            && Points[other].Plan == Points[sight.Numbers.From].Plan;
        return
            sight is { Kind: <= ObservationKind.Distance, Excluded: null }
            && (
                Coincides(sight.Numbers.To) ? sight.To
                : Coincides(sight.Numbers.Backsight) ? sight.Backsight
                : null
            )
                is { } end
            ? $"{sight.Place}{sight}: {sight.From} and {end} are fixed at the same position; expected two different places."
            : null;
    }

    /// <summary>A copy with only some of the observations.</summary>
    public Survey Keep(Func<NetworkObservation, bool> keep)
    {
        var copy = Copy();
        var count = 0;
        var places = Observations.ConvertAll(observation => keep(observation) ? count++ : -1);
        copy.Observations = [.. Observations.Where((_, i) => places[i] >= 0)];
        copy.Correlations = [.. Renumber(places)];
        return copy;
    }

    /// <summary>The correlations under a new numbering of the observations, in which −1 leaves one out.</summary>
    public IEnumerable<Correlation> Renumber(IReadOnlyList<int> places) =>
        Correlations
            .Where(pair => places[pair.First] >= 0 && places[pair.Second] >= 0)
            .Select(pair => pair with { First = places[pair.First], Second = places[pair.Second] });

    private static (ObservationKind, int, int, int) KeyOf(ObservationKind kind, (int From, int To, int Backsight) ends) =>
        (kind, ends.From, ends.To, ends.Backsight);

    private static bool IsInSecondFace(NetworkObservation observation, NetworkObservation? earlier) =>
        observation.Kind switch
        {
            ObservationKind.Zenith => observation.Value > Math.PI,
            ObservationKind.Direction => earlier is { FirstFaceValue: { } first }
                && earlier.Set == observation.Set
                && observation.Value is { } reading
                && Math.Abs(Angle.Wrap(reading - first)) > Math.PI - 0.02,
            _ => false,
        };

    private string? FaultOf(NetworkObservation observation)
    {
        var (value, sigma) = (observation.Value, observation.Sigma);
        string Quote(double? number) =>
            observation.Unit == "rad" ? new Angle(number ?? 0).ToString(Angles) : Invariant($"{number} {observation.Unit}").TrimEnd();
        return observation.Kind switch
        {
            ObservationKind.Constraint => null,
            _ when !double.IsFinite((value ?? 0) + observation.InstrumentHeight + observation.TargetHeight) =>
                "a value is not a finite number",
            _ when observation.Custom is null && (observation.From == observation.To || observation.From == observation.Backsight) =>
                $"a sight from {observation.From} to itself; expected two different points",
            ObservationKind.Angle when observation.To == observation.Backsight =>
                $"an angle from {observation.To} to itself; expected three different points",
            ObservationKind.Distance or ObservationKind.SlopeDistance when value <= 0 =>
                $"the value is {Quote(value)}; expected a distance above zero",
            ObservationKind.Zenith when value is < 0 or > Math.Tau =>
                $"the value is {Quote(value)}; expected an angle from the zenith, within one turn",
            _ when !(sigma is { Constant: >= 0, Ppm: >= 0 } && sigma.At(value ?? 1) is > 1e-100 and < 1e100) =>
                $"the standard deviation is {Quote(sigma.At(value ?? 0))}; expected a value above zero",
            _ => null,
        };
    }
}

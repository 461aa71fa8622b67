namespace GeoNotebooks;

/// <summary>How robust estimation lowers the weight of an observation with a large standardised residual u.</summary>
public enum RobustMethod
{
    /// <summary>Beyond the limit k (1.5 by default), the weight is k / |u|: a blunder still pulls, but no harder as it grows.</summary>
    Huber,

    /// <summary>Beyond the limit c (3 by default), the weight is exp(1 − (u / c)²): a clear blunder loses all its say.</summary>
    Danish,
}

/// <summary>An adjustment repeated with weights that fall as residuals grow. It trusts the a priori precisions, and its tests are only approximate.</summary>
/// <typeparam name="TFit">The kind of result.</typeparam>
public sealed class RobustFit<TFit> : IReweighted
    where TFit : Adjustment
{
    private const double HuberLimit = 1.5;
    private const int MostRounds = 200;

    private readonly RobustMethod method;

    internal RobustFit(TFit fit, RobustMethod method, double? limit)
    {
        if (limit is not (null or > 0))
        {
            throw new ArgumentException(Invariant($"The limit of a robust method is {limit}: it must be above zero."));
        }

        // Least squares smears a blunder over its neighbours. Huber's minimum is unique, and hands the Danish method clean residuals.
        var spreads = fit
            .Observations.Select(observation => observation.Controlled ? observation.ResidualSigma : double.PositiveInfinity)
            .ToArray();
        var huber = method == RobustMethod.Huber ? limit ?? HuberLimit : HuberLimit;
        (this.method, Fit) = (method, fit);
        Converged = Iterate(method == RobustMethod.Huber ? 1e-3 : 3e-2, observation =>
            Math.Min(1, huber * spreads[observation.Index] / Math.Abs(observation.Residual))
        );
        if (method == RobustMethod.Danish)
        {
            Converged = Iterate(1e-2, observation => Danish(observation, limit ?? 3));
        }

        Lowered =
        [
            .. Fit
                .Observations.Where(observation => observation.Input.Weight < 0.999)
                .OrderBy(observation => (float)observation.Input.Weight),
        ];
    }

    /// <summary>The adjustment with the final weights.</summary>
    public TFit Fit { get; private set; }

    /// <summary>The observations whose weight was lowered, most first. Huber's method lowers one sound observation in seven a little.</summary>
    public IReadOnlyList<AdjustedObservation> Lowered { get; }

    /// <summary>How many times the adjustment was repeated.</summary>
    public int Rounds { get; private set; }

    /// <summary>Whether the weights settled.</summary>
    public bool Converged { get; }

    Adjustment IReweighted.Result => Fit;

    bool IReweighted.Settled => Converged;

    IEnumerable<object> IReweighted.Changes => Lowered;

    /// <summary>What was lowered.</summary>
    public override string ToString() =>
        $"{(method == RobustMethod.Huber ? "Huber's" : "The Danish")} method lowered the weight of {Wording.Count(Lowered.Count, "observation")}"
        + (
            Lowered.Where(observation => observation.Input.Weight < 0.25).ToList() is [_, ..] far
                ? $", below a quarter for {Wording.List(far.Select(observation => observation.Name), 4)}."
                : "."
        )
        + (Converged ? "" : Invariant($" The weights were still changing after {Rounds} rounds."));

    /// <summary>Judges an observation by what the others make of it, so that one which was lowered by mistake can come back.</summary>
    private static double Danish(AdjustedObservation observation, double limit)
    {
        if (!observation.Controlled)
        {
            return observation.Input.Weight;
        }

        var (control, variance) = (observation.Control, observation.Sigma * observation.Sigma * observation.Input.Factor);
        var u =
            Math.Abs(control.WeightedResidual)
            / control.Seen
            / Math.Sqrt(variance + control.Absorbed * variance / observation.Input.Weight / control.Seen);

        // The floor keeps the equations regular, and the blunder's share of RᵀWR negligible.
        var weight = u <= limit ? 1 : Math.Max(Math.Exp(1 - u * u / (limit * limit)), 1e-4 / (u * u));

        // Going halfway stops two observations that check only each other from taking turns.
        return Math.Abs(Math.Log(weight / observation.Input.Weight)) < 0.05 ? weight : Math.Sqrt(weight * observation.Input.Weight);
    }

    private bool Iterate(double tolerance, Func<AdjustedObservation, double> weigh)
    {
        for (var round = 0; round < MostRounds; round++, Rounds++)
        {
            var (old, now) = (
                Fit.Problem.Observations,
                Fit.Observations.Select(observation => observation.Input with { Weight = observation.Rejected ? 1 : weigh(observation) })
                    .ToArray()
            );
            if (now.Zip(old).All(pair => Math.Abs(Math.Log(pair.First.Weight / pair.Second.Weight)) < tolerance))
            {
                return true;
            }

            Fit = (TFit)Fit.With(Fit.Solved.Again(now, Invariant($"robust weights, round {Rounds + 1}")), Fit.Sigmas);
        }

        return false;
    }
}

namespace GeoNotebooks;

/// <summary>An adjustment repeated with weights that fall as residuals grow. It trusts the a priori precisions, and its tests are only approximate.</summary>
/// <typeparam name="TFit">The kind of result.</typeparam>
public sealed class RobustFit<TFit> : IReweighted
    where TFit : Adjustment
{
    /// <summary>The customary limits of the two methods, in standard deviations.</summary>
    private const double HuberLimit = 1.5;
    private const double DanishLimit = 3;

    /// <summary>Weights that are still changing after this many rounds are reported as such.</summary>
    private const int MostRounds = 200;

    /// <summary>Huber's weights have settled when none changes by this fraction. They creep, so it is small.</summary>
    private const double HuberTolerance = 1e-3;

    /// <summary>Huber's weights need only be rough when the Danish method starts from them.</summary>
    private const double StartTolerance = 3e-2;

    /// <summary>Danish weights fall by powers of ten, so a change of 1 % means nothing.</summary>
    private const double DanishTolerance = 1e-2;

    /// <summary>The least that a blunder adds to RᵀWR under the Danish method: negligible, and enough to keep the equations regular.</summary>
    private const double LeastSquare = 1e-4;

    /// <summary>A Danish weight that changes by less than this fraction is nearly settled, and goes the whole way.</summary>
    private const double SmallChange = 0.05;

    /// <summary>A weight nearer to 1 than this is within <see cref="HuberTolerance"/> of it, and does not count as lowered.</summary>
    private const double FullWeight = 0.999;

    /// <summary>Below this weight a standard deviation has more than doubled, and the summary names the observation.</summary>
    private const double Quarter = 0.25;

    private readonly RobustMethod method;

    internal RobustFit(TFit fit, RobustMethod method, double? limit)
    {
        if (limit is not (null or > 0))
        {
            throw new ArgumentException(Invariant($"The limit of a robust method is {limit}: it must be above zero."));
        }

        this.method = method;
        Fit = fit;
        if (method == RobustMethod.Huber)
        {
            Converged = IterateHuber(limit ?? HuberLimit, HuberTolerance);
        }
        else
        {
            // Least squares smears a blunder over its neighbours. Huber's minimum is unique, and hands the Danish method clean residuals.
            Converged = IterateHuber(HuberLimit, StartTolerance);
        }

        if (method == RobustMethod.Danish)
        {
            Converged = Iterate(DanishTolerance, observation => Danish(observation, limit ?? DanishLimit));
        }

        // Compared in single precision, so that rounding does not order equal weights.
        var lowered = Fit.Observations.Where(observation => observation.Input.Weight < FullWeight);
        Lowered = [.. lowered.OrderBy(observation => (float)observation.Input.Weight)];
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

    bool IReweighted.EstimatesPrecisions => false;

    IEnumerable<object> IReweighted.Changes => Lowered;

    /// <summary>What was lowered.</summary>
    public override string ToString()
    {
        var name = method == RobustMethod.Huber ? "Huber's" : "The Danish";
        var text = $"{name} method lowered the weight of {Wording.Count(Lowered.Count, "observation")}";
        var far = Lowered.Where(observation => observation.Input.Weight < Quarter).ToList();
        if (far.Count > 0)
        {
            text += $", below a quarter for {Wording.List(far.Select(observation => observation.Name), Analysis.MostNamed)}";
        }

        text += ".";
        if (!Converged)
        {
            text += Invariant($" The weights were still changing after {Rounds} rounds.");
        }

        return text;
    }

    /// <summary>Judges an observation by what the others make of it, so that one which was lowered by mistake can come back.</summary>
    private static double Danish(AdjustedObservation observation, double limit)
    {
        if (!observation.Controlled)
        {
            return observation.Input.Weight;
        }

        // The blunder that the others see in it, over the standard deviation of that: its own variance plus theirs.
        var control = observation.Control;
        var oldWeight = observation.Input.Weight;
        var blunder = Math.Abs(control.WeightedResidual) / control.Seen;
        var ownVariance = observation.Sigma * observation.Sigma * observation.Input.Factor;
        var othersVariance = control.Absorbed * ownVariance / oldWeight / control.Seen;
        var u = blunder / Math.Sqrt(ownVariance + othersVariance);
        var weight = u <= limit ? 1 : Math.Max(Math.Exp(1 - u * u / (limit * limit)), LeastSquare / (u * u));

        // Going halfway stops two observations that check only each other from taking turns.
        return Change(oldWeight, weight) < SmallChange ? weight : Math.Sqrt(weight * oldWeight);
    }

    /// <summary>The relative change of a weight, the same up as down.</summary>
    private static double Change(double before, double after) => Math.Abs(Math.Log(after / before));

    /// <summary>Residuals are measured against the standard deviations that they have before any weight changes.</summary>
    private bool IterateHuber(double limit, double tolerance)
    {
        var spreads = Fit
            .Observations.Select(observation => observation.Controlled ? observation.ResidualSigma : double.PositiveInfinity)
            .ToArray();
        return Iterate(tolerance, observation => Math.Min(1, limit * spreads[observation.Index] / Math.Abs(observation.Residual)));
    }

    /// <summary>Weighs and adjusts in turn, and returns whether the weights settled.</summary>
    private bool Iterate(double tolerance, Func<AdjustedObservation, double> weigh)
    {
        Measurement Reweighted(AdjustedObservation observation) =>
            observation.Input with
            {
                Weight = observation.Rejected ? 1 : weigh(observation),
            };

        for (var round = 0; round < MostRounds; round++)
        {
            var reweighted = Fit.Observations.Select(Reweighted).ToArray();
            var changes = Fit.Problem.Observations.Zip(reweighted, (before, after) => Change(before.Weight, after.Weight));
            if (changes.All(change => change < tolerance))
            {
                return true;
            }

            Rounds++;
            var solved = Fit.Solved.Again(reweighted, Invariant($"robust weights, round {Rounds}"));
            Fit = (TFit)Fit.With(solved, Fit.Sigmas);
        }

        return false;
    }
}

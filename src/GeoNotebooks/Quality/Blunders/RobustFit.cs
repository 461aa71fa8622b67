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

    /// <summary>A weight nearer to 1 than this is within <see cref="HuberTolerance"/> of it, and does not count as lowered.</summary>
    private const double FullWeight = 0.999;

    /// <summary>Below this weight a standard deviation has more than doubled, and the summary names the observation.</summary>
    private const double Quarter = 0.25;

    private readonly RobustMethod method;

    /// <summary>A sentence on what no test can tell apart, or nothing.</summary>
    private readonly string doubt;

    internal RobustFit(TFit fit, RobustMethod method, double? limit)
    {
        if (limit is not (null or > 0))
        {
            throw new ArgumentException(Invariant($"The limit of a robust method is {limit}: it must be above zero."));
        }

        this.method = method;
        var screening = Screening.Of(fit);
        var unweighted = screening.Fit;
        Fit = (TFit)unweighted;
        if (screening.Found.Count > 0)
        {
            Reweigh(RobustWeights.OfGross(Fit, screening.Found));
        }

        Converged = !screening.IsFinal && Settle(limit);

        // Compared in single precision, so that rounding does not order equal weights.
        var lowered = Fit.Observations.Where(observation => observation.Input.Weight < FullWeight);
        Lowered = [.. lowered.OrderBy(observation => (float)observation.Input.Weight)];
        doubt = Doubt(screening, unweighted);
    }

    /// <summary>The adjustment with the final weights.</summary>
    public TFit Fit { get; private set; }

    /// <summary>The observations whose weight was lowered, most first. Huber's method lowers one sound observation in seven a little. A gross error is also rejected.</summary>
    public IReadOnlyList<AdjustedObservation> Lowered { get; }

    /// <summary>How many times the adjustment was repeated.</summary>
    public int Rounds { get; private set; }

    /// <summary>Whether the weights settled.</summary>
    public bool Converged { get; }

    Adjustment IReweighted.Result => Fit;

    bool IReweighted.Settled => Converged;

    bool IReweighted.Warns => !Converged || doubt != "";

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

        text += $".{doubt}";
        if (!Converged && Rounds > 0)
        {
            text += Invariant($" The weights were still changing after {Rounds} rounds.");
        }

        return text;
    }

    private bool Settle(double? limit)
    {
        if (method == RobustMethod.Huber)
        {
            return Iterate(HuberTolerance, RobustWeights.Huber(Fit, limit ?? HuberLimit));
        }

        // Least squares smears a blunder over its neighbours. Huber's minimum is unique, and hands the Danish method clean residuals.
        Iterate(StartTolerance, RobustWeights.Huber(Fit, HuberLimit));
        return Iterate(DanishTolerance, RobustWeights.Danish(Fit, limit ?? DanishLimit));
    }

    /// <summary>Weighs and adjusts in turn, and returns whether the weights settled.</summary>
    private bool Iterate(double tolerance, Func<Adjustment, double[]> weigh)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var weights = weigh(Fit);
            var changes = Fit.Problem.Observations.Zip(weights, (before, after) => RobustWeights.Change(before.Weight, after));
            if (changes.All(change => change < tolerance))
            {
                return true;
            }

            try
            {
                Reweigh(weights);
            }
            catch (AdjustmentException)
            {
                // The last fit still stands, and is reported as unsettled.
                return false;
            }
        }

        return false;
    }

    private void Reweigh(double[] weights)
    {
        Rounds++;
        Measurement[] reweighted =
        [
            .. Fit.Problem.Observations.Zip(weights, (observation, weight) => observation with { Weight = weight }),
        ];
        var solved = Fit.Solved.Again(reweighted, Invariant($"robust weights, round {Rounds}"));
        Fit = (TFit)Fit.With(solved, Fit.Sigmas);
    }

    /// <summary>Observations with one statistic check only each other, so which of them loses its weight is chance.</summary>
    private string Doubt(Screening screening, Adjustment unweighted)
    {
        var doubtful = screening.Found.Find(gross => gross.Rivals.Length > 0) ?? Inseparable(unweighted);
        return doubtful is null ? "" : Culprit.Doubt(Fit.Observations[doubtful.Index].Name, doubtful.Rivals);
    }

    private Culprit? Inseparable(Adjustment unweighted)
    {
        double[] statistics = [.. unweighted.Observations.Select(observation => observation.W ?? 0)];
        var together = Wholes.Of(unweighted).SelectMany(whole => whole).ToHashSet();
        var far = Lowered.Where(observation => observation.Input.Weight < Quarter && !together.Contains(observation.Index));
        foreach (var index in far.Take(Analysis.MostNamed).Select(observation => observation.Index))
        {
            if (SnoopingRound.RivalsOf(unweighted.Problem, statistics, index) is [_, ..] rivals)
            {
                return new(index, statistics[index], rivals);
            }
        }

        return null;
    }
}

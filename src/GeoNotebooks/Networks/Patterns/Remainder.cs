using static GeoNotebooks.Cholesky;

namespace GeoNotebooks;

/// <summary>What one unit of an error adds to the observations that it touches: a column c of the model, had it an unknown for that error.</summary>
internal sealed class Effect(SolvedProblem solved, List<(int Observation, double PerUnit)> entries)
{
    private double? seen;

    public List<(int Observation, double PerUnit)> Entries => entries;

    /// <summary>cᵀ W Q_RR W c: what one unit adds to RᵀWR. It costs one solve.</summary>
    public double Seen => seen ??= Times(InResiduals());

    /// <summary>What it would add if no unknown took any of it up, correlations apart.</summary>
    public double Whole { get; } = entries.Sum(entry => Math.Pow(entry.PerUnit / solved.Problem.Observations[entry.Observation].Sigma, 2));

    /// <summary>cᵀ times a vector over the observations.</summary>
    public double Times(double[] vector) => entries.Sum(entry => entry.PerUnit * vector[entry.Observation]);

    /// <summary>W Q_RR W c.</summary>
    public double[] InResiduals()
    {
        var column = new double[solved.Residuals.Length];
        foreach (var (observation, perUnit) in entries)
        {
            column[observation] = perUnit;
        }

        return solved.Unexplained(column);
    }
}

/// <summary>
/// The residuals that a fit would have with unknowns for some errors, to first order and without adjusting again. With M = W Q_RR W, the
/// error of an <see cref="Effect"/> c is −cᵀWR / cᵀMc, and its unknown lowers RᵀWR by (cᵀWR)² / cᵀMc: the score test, which is w² when c
/// holds one observation. Allowing for it takes u uᵀ from M, where u = Mc / √(cᵀMc).
/// </summary>
internal sealed class Remainder
{
    /// <summary>If a smaller share of an error shows in the residuals, that is rounding noise.</summary>
    private const double Unseen = 1e-8;

    private readonly SolvedProblem solved;

    /// <summary>W R.</summary>
    private readonly double[] weighted;

    /// <summary>The u of each error allowed for.</summary>
    private readonly double[][] allowed;

    public Remainder(Adjustment fit)
        : this(fit.Solved, Array.ConvertAll(fit.Solved.Controls, control => control.WeightedResidual), [], fit.SumOfSquares) { }

    private Remainder(SolvedProblem solved, double[] weighted, double[][] allowed, double squares)
    {
        this.solved = solved;
        this.weighted = weighted;
        this.allowed = allowed;
        Squares = Math.Max(0, squares);
    }

    /// <summary>RᵀWR.</summary>
    public double Squares { get; }

    public int DegreesOfFreedom => solved.DegreesOfFreedom - allowed.Length;

    /// <summary>The variance factor, but never below 1: the stated precisions are trusted until the residuals refute them.</summary>
    public double Scatter => Math.Max(1, Squares / Math.Max(1, DegreesOfFreedom));

    /// <summary>By how much RᵀWR would fall.</summary>
    public double Gain(Effect effect) => IsSeen(effect) ? Math.Pow(effect.Times(weighted), 2) / Seen(effect) : 0;

    /// <summary>The size of an error that has a gain, and its a priori standard deviation.</summary>
    public (double Value, double Sigma) Size(Effect effect) => (-effect.Times(weighted) / Seen(effect), 1 / Math.Sqrt(Seen(effect)));

    /// <summary>The observation with the largest w, and the gain w² of rejecting it.</summary>
    public (int Observation, double Gain) Worst()
    {
        var worst = (Observation: 0, Gain: 0.0);
        for (var i = 0; i < weighted.Length; i++)
        {
            var gain = GainOf(i);
            if (gain > worst.Gain)
            {
                worst = (i, gain);
            }
        }

        return worst;
    }

    /// <summary>The w² of one observation.</summary>
    public double GainOf(int observation)
    {
        var seen = solved.Controls[observation].Seen;
        foreach (var u in allowed)
        {
            seen -= u[observation] * u[observation];
        }

        var sigma = solved.Problem.Observations[observation].Sigma;
        return seen * sigma * sigma > Unseen ? weighted[observation] * weighted[observation] / seen : 0;
    }

    /// <summary>What is left once these errors are allowed for too.</summary>
    public Remainder After(params IEnumerable<Effect> effects) => effects.Aggregate(this, (left, effect) => left.AfterOne(effect));

    private Remainder AfterOne(Effect effect)
    {
        if (!IsSeen(effect))
        {
            return this;
        }

        var product = effect.InResiduals();
        foreach (var earlier in allowed)
        {
            AddTo(product, -effect.Times(earlier), earlier);
        }

        var root = Math.Sqrt(Seen(effect));
        var u = Array.ConvertAll(product, entry => entry / root);
        double[] left = [.. weighted];
        AddTo(left, -effect.Times(weighted) / root, u);
        return new(solved, left, [.. allowed, u], Squares - Gain(effect));
    }

    private double Seen(Effect effect) => effect.Seen - allowed.Sum(u => Math.Pow(effect.Times(u), 2));

    private bool IsSeen(Effect effect) => Seen(effect) > Unseen * effect.Whole;
}

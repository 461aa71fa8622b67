using MathNet.Numerics.LinearAlgebra;

namespace GeoNotebooks;

/// <summary>Baarda's reliability: the blunders that the w test would just find, and what they would do if it did not. All of it is a priori.</summary>
public sealed class Reliability
{
    internal Reliability(Adjustment fit, double alpha, double power)
    {
        Fit = fit;
        Alpha = alpha;
        Power = power;
        Delta = CriticalValues.Delta(alpha, power);
    }

    /// <summary>The level of each w test.</summary>
    public double Alpha { get; }

    /// <summary>The probability with which a detectable blunder is found.</summary>
    public double Power { get; }

    /// <summary>δ, the shift of w that goes with that level and power.</summary>
    public double Delta { get; }

    /// <summary>Each observation's minimal detectable blunder δσ/√r, in metres or radians; null where nothing checks it.</summary>
    public IReadOnlyList<double?> DetectableBlunders => new ListView<double?>(Fit.Observations.Count, i => Detectable(Fit.Observations[i]));

    /// <summary>For each observation, the most that its detectable blunder moves any function of the unknowns, in standard deviations of that function.</summary>
    public IReadOnlyList<double?> Distortions =>
        new ListView<double?>(Fit.Observations.Count, i => DetectableBlunders[i] * Math.Sqrt(Fit.Observations[i].Control.Absorbed));

    internal Adjustment Fit { get; }

    /// <summary>External reliability: the shift of each unknown if this observation were too large by its detectable blunder.</summary>
    /// <exception cref="InvalidOperationException">Nothing checks the observation, so the shift has no bound.</exception>
    public LabelledMatrix Effect(string observation)
    {
        var chosen = Fit.Observation(observation);
        return new(
            $"Effect of a detectable blunder in {observation}",
            Vector<double>.Build.Dense(Effect(chosen)),
            Fit.Problem.UnknownLabels()
        );
    }

    /// <summary>The level, the power and δ.</summary>
    public override string ToString() =>
        $"level {Numbers.Significant(100 * Alpha, 3)} %, power {Numbers.Significant(100 * Power, 3)} %, δ = {Numbers.Fixed(Delta, 2)}";

    internal double[] Effect(AdjustedObservation observation)
    {
        var blunder = Detectable(observation)
            ?? throw new InvalidOperationException($"Nothing checks {observation.Name}: a blunder of any size in it goes unseen.");
        var solved = Fit.Solved;
        var rightHandSide = solved.Linear.MultiplyTransposed(solved.Influence(observation.Index));
        var shiftPerUnit = solved.Normal.Cofactors.Times(rightHandSide);
        return Cholesky.Scaled(-blunder, shiftPerUnit);
    }

    internal double? Detectable(AdjustedObservation observation) =>
        observation.Controlled ? Delta / Math.Sqrt(observation.Control.Seen) : null;
}

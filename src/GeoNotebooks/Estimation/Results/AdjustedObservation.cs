namespace GeoNotebooks;

/// <summary>An observation after the adjustment. Values are in its <see cref="Unit"/>: metres, or radians for an angle.</summary>
public sealed class AdjustedObservation
{
    /// <summary>With a smaller share of the redundancy than this, a residual is rounding noise and tests nothing.</summary>
    internal const double Uncontrolled = 1e-6;

    /// <summary>A redundancy number or a sum of squares is of the order of 1. Below this, only rounding keeps it from zero.</summary>
    private const double RoundingNoise = 1e-12;

    internal AdjustedObservation(SolvedProblem solved, int index)
    {
        Solved = solved;
        Index = index;
    }

    /// <summary>Its place in <see cref="Adjustment.Observations"/>.</summary>
    public int Index { get; }

    /// <summary>Its name.</summary>
    public string Name => $"{Input.Name}";

    /// <summary>"m", "rad", or the user's own unit.</summary>
    public string Unit => Input.Unit;

    /// <summary>Its group; in a network, its kind.</summary>
    public string Group => Input.Group;

    /// <summary>The measured value.</summary>
    public double Observed => Input.Value;

    /// <summary>The a priori standard deviation, as given.</summary>
    public double Sigma => Input.Sigma;

    /// <summary>Adjusted minus observed. For a rejected observation, what the others make of it minus what was observed.</summary>
    public double Residual => Solved.Residuals[Index] + Solved.Problem.CorrectionOf(Index, Solved.Unknowns);

    /// <summary>Observed + residual.</summary>
    public double Adjusted => Observed + Residual;

    /// <summary>Whether the observation was rejected, and so has no say in the result.</summary>
    public bool Rejected => Input.Blunder >= 0;

    /// <summary>The factor on its weight 1/σ²: 1 unless robust estimation or variance components changed it.</summary>
    public double Weight => Input.Weight / Input.Factor;

    /// <summary>The share of an error in it that shows in its own residual, from 0 to 1 unless it is correlated. The sum is the degrees of freedom.</summary>
    public double Redundancy => Math.Abs(Control.Redundancy) < RoundingNoise ? 0 : Control.Redundancy;

    /// <summary>Whether other observations check it. If not, no test can see a blunder in it, and its statistics are null.</summary>
    public bool Controlled => !Rejected && Control.Seen * Input.WeightedSigma * Input.WeightedSigma > Uncontrolled;

    /// <summary>The a priori standard deviation of the residual.</summary>
    public double ResidualSigma => Math.Sqrt(Control.ResidualVariance);

    /// <summary>Baarda's w: the residual over its a priori standard deviation, or (WR)ᵢ/√(W Q_RR W)ᵢᵢ under correlation. It is standard normal.</summary>
    public double? W => Controlled && !Solved.Problem.Planned ? Control.WeightedResidual / Math.Sqrt(Control.Seen) : null;

    /// <summary>Pope's τ: w over the a posteriori σ₀. It cannot exceed the root of the degrees of freedom. Null too if every residual is zero.</summary>
    public double? Tau => Squares > RoundingNoise ? W / Math.Sqrt(Squares / Solved.DegreesOfFreedom) : null;

    /// <summary>Student's t: w over the σ₀ that the adjustment would have without this observation. Null too below two degrees of freedom.</summary>
    public double? T
    {
        get
        {
            var freedom = Solved.DegreesOfFreedom;
            if (Tau is not { } tau || freedom < 2)
            {
                return null;
            }

            var leftToOthers = Math.Max(freedom - tau * tau, RoundingNoise);
            return tau * Math.Sqrt((freedom - 1) / leftToOthers);
        }
    }

    internal SolvedProblem Solved { get; }

    internal Control Control => Solved.Controls[Index];

    internal ref readonly Measurement Input => ref Solved.Problem.Observations[Index];

    private double Squares => Solved.Squares;

    /// <summary>The name and the residual.</summary>
    public override string ToString() => $"{Name}: residual {Solved.Problem.Quote(Residual, Unit)}";
}

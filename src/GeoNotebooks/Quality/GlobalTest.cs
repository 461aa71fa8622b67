using MathNet.Numerics;

namespace GeoNotebooks;

/// <summary>The two-sided χ² test of whether the residuals, taken together, suit the a priori precisions.</summary>
public sealed record GlobalTest
{
    internal GlobalTest(double statistic, int degreesOfFreedom, double alpha)
    {
        Statistic = statistic;
        DegreesOfFreedom = degreesOfFreedom;
        Alpha = alpha;
        (Lower, Upper) = CriticalValues.ChiSquare(alpha, degreesOfFreedom);
    }

    /// <summary>RᵀWR.</summary>
    public double Statistic { get; }

    /// <summary>Its degrees of freedom.</summary>
    public int DegreesOfFreedom { get; }

    /// <summary>The probability of rejecting a sound adjustment, half in each tail.</summary>
    public double Alpha { get; }

    /// <summary>Below this, the observations agree better than their precisions allow.</summary>
    public double Lower { get; }

    /// <summary>Above this, there is a blunder, a fault in the model, or too hopeful a precision.</summary>
    public double Upper { get; }

    /// <summary>The probability that a sound adjustment gives a larger statistic.</summary>
    public double UpperTail => SpecialFunctions.GammaUpperRegularized(DegreesOfFreedom / 2.0, Statistic / 2);

    /// <summary>Whether the statistic lies between the limits.</summary>
    public bool Passed => Statistic >= Lower && Statistic <= Upper;

    /// <summary>The verdict with its figures.</summary>
    public override string ToString()
    {
        var verdict = Passed ? "passed" : "failed";
        return $"Global test {verdict}: χ² = {Numbers.Fixed(Statistic, 3)} is {PlaceInRange()} "
            + $"the range {Numbers.Fixed(Lower, 3)} to {Numbers.Fixed(Upper, 3)} ({Wording.Count(DegreesOfFreedom, "degree")} of freedom, level {Numbers.Significant(100 * Alpha, 3)} %).";
    }

    private string PlaceInRange()
    {
        if (Passed)
        {
            return "within";
        }

        return Statistic < Lower ? "below" : "above";
    }
}

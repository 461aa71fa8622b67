namespace GeoNotebooks;

/// <summary>One group of observations during Förstner's iteration. Each round multiplies its factor by its RᵀWR over its redundancy.</summary>
/// <param name="name">The group.</param>
/// <param name="members">The indices of its observations.</param>
internal sealed class VarianceGroup(string name, int[] members)
{
    /// <summary>A factor has settled when it changes by less than this fraction, which the three digits that are shown do not see.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>Errors a hundred thousand times smaller than stated: the group's residuals vanish.</summary>
    private const double LeastFactor = 1e-10;

    /// <summary>With less redundancy than this, a group's residuals are rounding noise.</summary>
    private const double LeastRedundancy = 1e-6;

    /// <summary>A factor counts as rising if it grows by this ratio, which is ten times <see cref="Tolerance"/> above 1.</summary>
    private const double Rising = 1.001;

    public string Name => name;

    public int[] Members => members;

    /// <summary>The factor on its stated variances.</summary>
    public double Factor { get; private set; } = 1;

    /// <summary>Whether it has proved too weak to estimate. It then keeps its stated variances for good.</summary>
    public bool Weak { get; private set; }

    /// <summary>Whether the last round left its factor as it was.</summary>
    public bool Settled { get; private set; }

    public double RedundancyIn(SolvedProblem solved) => members.Sum(i => solved.Controls[i].Redundancy);

    /// <summary>Takes the next factor from an adjustment with the present one.</summary>
    public void Estimate(SolvedProblem solved)
    {
        var squares = members.Sum(i => solved.Residuals[i] * solved.Controls[i].WeightedResidual);
        var redundancy = RedundancyIn(solved);
        var estimate = Factor * squares / redundancy;

        // A group may start with little redundancy only because its stated precision is far too good. It gains more as its factor rises.
        var staysBelowOneDegree = redundancy < 1 && estimate < Rising * Factor;
        var vanishes = !(estimate > LeastFactor);
        if (vanishes || staysBelowOneDegree || redundancy < LeastRedundancy)
        {
            Weak = true;
        }

        var next = Weak ? 1 : estimate;
        Settled = Math.Abs(next / Factor - 1) < Tolerance;
        Factor = next;
    }

    /// <summary>Puts the factor on the variances of its members.</summary>
    public void ApplyTo(Measurement[] observations)
    {
        foreach (var i in members)
        {
            observations[i] = observations[i] with { Factor = observations[i].Factor * Factor };
        }
    }
}

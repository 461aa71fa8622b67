namespace GeoNotebooks;

/// <summary>Says when the iteration may stop.</summary>
internal static class Convergence
{
    /// <summary>An exact fit has no scatter to measure a step against. This much stands in for it.</summary>
    private const double LeastScatter = 1e-4;

    /// <summary>A step that has stopped shrinking, below this many a posteriori standard deviations, will get no better.</summary>
    private const double Stagnant = 1e-3;

    /// <summary>Where steps shrink slowly, all those still to come may add up to this share of the tolerance.</summary>
    private const double ShareOfRest = 0.1;

    /// <param name="linear">The conditions that gave the step.</param>
    /// <param name="step">The full step just found.</param>
    /// <param name="previous">The step before it, if any.</param>
    /// <param name="redundancy">The degrees of freedom.</param>
    /// <param name="tolerance">In standard deviations.</param>
    public static bool IsReached(Linearisation linear, LinearStep step, LinearStep? previous, int redundancy, double tolerance)
    {
        // Measured against the real scatter, since a priori values may be mere unit weights.
        var sigmaZero = redundancy > 0 ? Math.Sqrt(step.Squares / redundancy) : 0;
        var negligible = tolerance * Math.Clamp(sigmaZero, LeastScatter, 1);
        if (previous is null)
        {
            return step.Size < negligible;
        }

        var rate = step.Size / previous.Size;
        if (!(rate < 1))
        {
            var isStagnant = step.Size < Math.Max(negligible, Stagnant * sigmaZero);
            return isStagnant || IsRounding(linear, step);
        }

        var stillToCome = step.Size * rate / (1 - rate);
        return step.Size < negligible && stillToCome < ShareOfRest * negligible;
    }

    private static bool IsRounding(Linearisation linear, LinearStep step)
    {
        var length = step.Size * Math.Sqrt(Math.Max(1, step.Step.Length));
        return step.Size < 1 && length < RoundingNoise.Of(linear).OfObservations;
    }
}
